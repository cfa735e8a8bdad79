import { symbol } from "@xelisp/data";
import { type Definition, type Lisp, xemacs } from "@xelisp/interpreter";

/** What the expansions of standard macros call, and a Common Lisp program is free to define for itself. */
const EXPANSION_FUNCTIONS =
  "while put aset setcar setcdr puthash fset setplist plist-put concat vconcat memq".split(" ");
/** The variables of the usual plugins that would otherwise capture a program's own. */
const PLUGIN_VARIABLES = ["tab-width", "default-directory", "path-separator"];
const KEPT_VARIABLES = /^(\*.*|pi)$/;

const definitions = xemacs.plugins.flatMap((plugin) => plugin.definitions);

/** XEmacs's definition of a name that this dialect takes over, under the name `cl--NAME`. */
export function inherited(name: string): Definition {
  const definition = definitions.find((each) => each.name === name);
  if (definition === undefined) throw new Error(`XEmacs has no ${name}`);
  return { ...definition, name: `cl--${name}` };
}

/** Has the reader give new symbols for some of XEmacs's names. The library goes on using the old ones. */
export function freeNames(lisp: Lisp): void {
  const variables = definitions.filter(({ kind, name }) => kind === "variable" && !KEPT_VARIABLES.test(name));
  for (const name of [...variables.map((each) => each.name), ...PLUGIN_VARIABLES, ...EXPANSION_FUNCTIONS]) {
    lisp.obarray.remove(name);
  }
  for (const name of EXPANSION_FUNCTIONS) lisp.cell(lisp.obarray.intern(name)).definition = symbol(name);
}
