import { symbol } from "@xelisp/data";
import { definePlugin, type Plugin, standardInputs } from "@xelisp/interpreter";
import { codings } from "@xelisp/interpreter/library";
import { bufferCoding } from "./buffer-coding.js";
import { forCommonLisp } from "./cl/index.js";
import { contents } from "./contents.js";
import { charsets } from "./disk/charsets.js";
import { files } from "./files.js";
import { forGnu } from "./gnu/index.js";
import { fileNames } from "./names.js";
import { processFunctions, useTimeZone } from "./process.js";
import { StandardInput } from "./standard-input.js";
import { userFunctions } from "./user.js";

let variant: Plugin | undefined;

function gnu(): Plugin {
  variant ??= forGnu(node);
  return variant;
}

/** Files, the environment and standard input. The functions that use a buffer need `@xelisp/plugin-buffers`. */
export const node: Plugin = definePlugin({
  name: "node",
  yields: `set-buffer-file-coding-system split-path user-full-name`.split(/\s+/),
  definitions: [...fileNames, ...files, ...contents, ...bufferCoding, ...processFunctions, ...userFunctions],
  contributions: [standardInputs.of((lisp) => new StandardInput(() => lisp.host.output("")))],
  variants: { gnu, cl: () => forCommonLisp(node) },
  setup(lisp) {
    lisp.state(codings).charsets = charsets;
    if (process.env.TZ !== undefined) useTimeZone(lisp, process.env.TZ);
    lisp.cell("system-type").set(symbol(process.platform === "win32" ? "windows-nt" : process.platform));
  },
});
