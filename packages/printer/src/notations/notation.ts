/** All that differs between the syntaxes. */
export interface Notation {
  readonly nil: string;
  readonly vector: readonly [open: string, close: string];
  /** The prefix that stands for a list of two items, by the name of the first. */
  readonly abbreviations: ReadonlyMap<string, string>;
  symbol(name: string): string;
  bareSymbol(name: string): string;
  /** What goes between the quotes. */
  escapeString(text: string, escapeNewlines: boolean): string;
  char(code: number, escaped: boolean): string;
  float(value: number): string;
  bits(bits: Uint8Array, limit: number): string;
}

export const QUOTES: ReadonlyMap<string, string> = /* @__PURE__ */ new Map([
  ["quote", "'"],
  ["function", "#'"],
]);

export function bitString(bits: Uint8Array, limit: number): string {
  return `#*${bits.subarray(0, limit).join("")}${bits.length > limit ? "..." : ""}`;
}
