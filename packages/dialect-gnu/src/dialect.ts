import type { Dialect } from "@xelisp/interpreter";
import { standardLibrary } from "@xelisp/interpreter/library";
import { buffers } from "@xelisp/plugin-buffers";
import { translateError } from "./core/errors/translate.js";
import { core } from "./core/index.js";
import { data } from "./data/index.js";
import { editor } from "./editor/index.js";
import { ert } from "./ert/index.js";
import { fallbacks } from "./fallbacks/index.js";
import { files } from "./files/index.js";
import { libraries } from "./libraries/index.js";
import { macros } from "./macros/index.js";
import type { Part } from "./part.js";
import { strings } from "./strings/index.js";
import { text } from "./text/index.js";

const parts: readonly Part[] = [core, data, strings, text, macros, libraries, ert, editor, files, fallbacks];

/** GNU Emacs 28.2 without the editor: `createInterpreter({ dialect: gnu })`. */
export const gnu: Dialect = {
  name: "gnu",
  syntax: "gnu",
  binding: "dynamic",
  character: (code) => code,
  macroEnvironment: "macroexpand-all-environment",
  translateError,
  library: [...standardLibrary, buffers],
  names: Object.assign({}, ...parts.map(({ names }) => names)),
  plugins: parts.map(({ plugin }) => plugin),
};
