/** What the program needs from the file that Node.js started. */
export interface Launch {
  /** That file, for a worker to start from. */
  readonly entry: string;
  /** `import()`, which a cached script cannot use itself. */
  importModule(specifier: string): Promise<Record<string, unknown>>;
}
