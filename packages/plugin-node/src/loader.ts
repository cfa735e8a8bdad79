import { readFileSync } from "node:fs";
import { unpack } from "./disk/reading.js";
import { codeOf, onFile } from "./errors.js";
import { expandHome } from "./names.js";

/** An interpreter's `loader` option that lets `load` and `require` read any file. One named `.gz` is unpacked. */
export function loader(path: string): Uint8Array | undefined {
  return onFile("Cannot open load file", path, () => {
    try {
      const bytes = readFileSync(expandHome(path));
      return path.endsWith(".gz") ? unpack(bytes) : bytes;
    } catch (error) {
      if (["ENOENT", "EISDIR", "ENOTDIR"].includes(codeOf(error) ?? "")) return undefined;
      throw error;
    }
  });
}
