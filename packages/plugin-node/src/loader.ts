import { readFileSync } from "node:fs";
import { codeOf, onFile } from "./errors.js";
import { expandHome } from "./names.js";

/** An interpreter's `loader` option that lets `load` and `require` read any file. */
export function loader(path: string): Uint8Array | undefined {
  return onFile("Cannot open load file", path, () => {
    try {
      return readFileSync(expandHome(path));
    } catch (error) {
      if (["ENOENT", "EISDIR", "ENOTDIR"].includes(codeOf(error) ?? "")) return undefined;
      throw error;
    }
  });
}
