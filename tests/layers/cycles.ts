import type { Import } from "./imports.js";

/** For each import that closes a cycle, the files on that cycle, with the first of them again at the end. */
export function findCycles(imports: readonly Import[]): string[][] {
  const targets = new Map<string, Set<string>>();
  for (const { file, target } of imports) {
    if (target !== undefined) targets.set(file, (targets.get(file) ?? new Set<string>()).add(target));
  }
  const cycles: string[][] = [];
  const finished = new Set<string>();

  function visit(file: string, path: readonly string[]): void {
    if (finished.has(file)) return;
    if (path.includes(file)) {
      cycles.push([...path.slice(path.indexOf(file)), file]);
      return;
    }
    for (const target of targets.get(file) ?? []) visit(target, [...path, file]);
    finished.add(file);
  }

  for (const file of targets.keys()) visit(file, []);
  return cycles;
}
