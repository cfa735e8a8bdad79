import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { codeOf, onFile } from "./errors.js";
import { expandHome } from "./names.js";

/** An interpreter's `loader` option that lets `load` and `require` read any file. One named `.gz` is unpacked. */
export function loader(path: string): Uint8Array | undefined {
  return onFile("Cannot open load file", path, () => {
    try {
      const bytes = readFileSync(expandHome(path));
      return path.endsWith(".gz") ? gunzip(bytes) : bytes;
    } catch (error) {
      if (["ENOENT", "EISDIR", "ENOTDIR"].includes(codeOf(error) ?? "")) return undefined;
      throw error;
    }
  });
}

/** Importing zlib would slow down every start, and few programs need it. */
function gunzip(bytes: Uint8Array): Uint8Array {
  const zlib: typeof import("node:zlib") = createRequire(process.execPath)("node:zlib");
  return zlib.gunzipSync(bytes);
}
