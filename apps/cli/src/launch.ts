/** What the program needs from the file that Node.js started. */
export interface Launch {
  /** That file, for a worker to start from. */
  readonly entry: string;
  /** `import()`, which a cached script cannot use itself. */
  importModule(specifier: string): Promise<Record<string, unknown>>;
  /** Undefined where the program was loaded whole. */
  readonly pieces: Pieces | undefined;
}

/** The parts of the program that are loaded at first use. */
export interface Pieces {
  /** The text that says where a dialect's definitions are. */
  index(dialect: string): string;
  variable(piece: number, slot: number): unknown;
}

/** What the bundle exports. */
export interface Program {
  main?(launch: Launch): void;
}
