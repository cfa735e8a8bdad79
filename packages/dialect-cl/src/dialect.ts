import { list, symbol } from "@xelisp/data";
import { type Dialect, definePlugin, xemacs } from "@xelisp/interpreter";
import { conditions } from "./conditions.js";
import { data } from "./data.js";
import { definers, useFullLambdaLists } from "./definers.js";
import { environment } from "./environment.js";
import { freeNames } from "./names.js";
import { streamFunctions, streamVariables } from "./streams.js";
import { stringFunctions } from "./strings.js";
import { useStructureObjects } from "./structures.js";

const definitions = [
  ...definers,
  ...data,
  ...stringFunctions,
  ...streamFunctions,
  ...conditions,
  ...environment,
];

const language = definePlugin({
  name: "dialect-cl",
  definitions,
  // Wherever Common Lisp and XEmacs use one name for different things, Common Lisp's holds.
  overrides: definitions.map(({ name }) => name),
  setup(lisp) {
    lisp.cell("features").set(list(symbol("common-lisp"), symbol("xelisp")));
    for (const name of streamVariables) lisp.cell(`*${name}*`).aliasTo(lisp.cell(name));
    freeNames(lisp);
    useFullLambdaLists(lisp);
    useStructureObjects(lisp);
  },
});

/** The Common Lisp that a primer teaches: `createInterpreter({ dialect: commonLisp })`. */
export const commonLisp: Dialect = {
  name: "cl",
  syntax: "cl",
  binding: "lexical",
  plugins: [...xemacs.plugins, language],
};
