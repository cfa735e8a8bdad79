/** What the terminal asks of the worker that has the interpreter. Each request gets one reply. */
export type Request =
  | { readonly kind: "input"; readonly text: string; readonly width: number }
  | { readonly kind: "complete"; readonly prefix: string; readonly isOperator: boolean }
  | { readonly kind: "describe"; readonly name: string }
  | { readonly kind: "end"; readonly status: number };

export interface Reply {
  /** Set when the program is to end. */
  readonly status?: number;
  /** The input needs more lines. */
  readonly isIncomplete?: boolean;
  readonly completions?: string[];
}

export interface Setup {
  readonly args: readonly string[];
  /** The terminal stores 1 here to stop what is running. */
  readonly interrupted: Int32Array;
}
