import {
  type Dialect,
  definePlugin,
  type Plugin,
  printStyles,
  structureRepresentations,
} from "@xelisp/interpreter";
import { standardLibrary } from "@xelisp/interpreter/library";
import { conditionDefinitions } from "./conditions/define.js";
import { handlers } from "./conditions/handlers.js";
import { restarts } from "./conditions/restarts.js";
import { signalling } from "./conditions/signalling.js";
import { arrays } from "./data/arrays.js";
import { basics } from "./data/basics.js";
import { fillPointers } from "./data/fill-pointers.js";
import { numbers } from "./data/numbers.js";
import { stringFunctions } from "./data/strings.js";
import { structureFunctions, structureObjects } from "./data/structures.js";
import { subtypes } from "./data/subtypes.js";
import { types } from "./data/types.js";
import { describing } from "./environment/describe.js";
import { repl } from "./environment/repl.js";
import { time } from "./environment/time.js";
import { tools } from "./environment/tools.js";
import { traceFunctions } from "./environment/trace.js";
import { compositeStreams } from "./io/composite.js";
import { dispatch, input } from "./io/input.js";
import { outputFunctions } from "./io/output.js";
import { printerVariables, printStyle } from "./io/printing.js";
import { streamFunctions } from "./io/streams.js";
import { control } from "./language/control.js";
import { definers } from "./language/definers.js";
import { tagbodies } from "./language/tagbody.js";
import { LATER_NAMES } from "./later-names.js";
import { namesakes, namesBeside } from "./names.js";

const definitions = [
  [namesakes, definers, control, tagbodies],
  [basics, numbers, arrays, fillPointers, stringFunctions, structureFunctions, types, subtypes],
  [conditionDefinitions, signalling, handlers, restarts],
  [printerVariables, streamFunctions, compositeStreams, outputFunctions, input],
  [traceFunctions, tools, describing, time, repl],
].flat(2);

const language: Plugin = definePlugin({
  name: "dialect-cl",
  partOf: () => commonLisp,
  definitions,
  // The library's macros use these too: `setf' must reach every array, and `ecase' signal Common Lisp's error.
  overrides: ["aref", "aset", "arrayp", "error", "cl--no-clause"],
  yields: LATER_NAMES,
  features: [":xelisp", ":common-lisp"],
  contributions: [printStyles.of(printStyle), structureRepresentations.of(structureObjects)],
});

/** The Common Lisp that a primer teaches: `createInterpreter({ dialect: commonLisp })`. */
export const commonLisp: Dialect = {
  name: "cl",
  syntax: "cl",
  binding: "lexical",
  library: standardLibrary,
  names: namesBeside(definitions),
  plugins: [language],
  dispatch,
};
