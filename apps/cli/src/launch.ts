import type { NameRole } from "./manners.js";

/** What the program needs from the file that Node.js started. */
export interface Launch {
  /** That file, for a worker to start from. */
  readonly entry: string;
  /** `import()`, which a cached script cannot use itself. */
  importModule(specifier: string): Promise<Record<string, unknown>>;
  /** Reads the bundle that has the gnu dialect, to ask it. */
  isGnuName(name: string, role: NameRole): boolean;
}

/** What a bundle exports. */
export interface Program {
  main?(launch: Launch): void;
  isGnuName?: Launch["isGnuName"];
}
