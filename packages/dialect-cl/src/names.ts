import type { Definition } from "@xelisp/interpreter";
import { specialForms, standardLibrary } from "@xelisp/interpreter/library";

/** What the library has under another name. */
const RENAMED = {
  member: "member*",
  assoc: "assoc*",
  rassoc: "rassoc*",
  remove: "remove*",
  delete: "delete*",
  "/": "div",
  rem: "rem*",
  random: "random*",
  flet: "lexical-flet",
  "char-code": "char-to-int",
  "code-char": "int-to-char",
  fdefinition: "symbol-function",
  "primitive-function": "function",
  "*features*": "features",
  "*standard-input*": "standard-input",
  "*standard-output*": "standard-output",
  "*print-circle*": "print-circle",
  "*print-gensym*": "print-gensym",
  "*print-length*": "print-length",
  "*print-level*": "print-level",
  "*print-readably*": "print-readably",
};

/** The library's variables that Common Lisp has too, and its other constants. The rest are hidden, or they would capture a program's own. */
const VARIABLES =
  `*gensym-counter* *random-state* pi most-positive-fixnum most-negative-fixnum char-code-limit
  array-dimension-limit array-total-size-limit call-arguments-limit multiple-values-limit emacs-major-version
  emacs-minor-version least-positive-normalized-float least-negative-normalized-float`.split(/\s+/);

/** There is one kind of float, so each of these has a name for each of Common Lisp's kinds. */
const FLOAT_LIMITS =
  `most-positive-float most-negative-float least-positive-float least-negative-float float-epsilon
  float-negative-epsilon`.split(/\s+/);

/** The variables of the usual plugins whose names a program may well choose for its own. */
const FREE = ["tab-width", "default-directory", "path-separator", "user-full-name", "buffer-file-name"];

const isVariable = ({ kind }: Definition): boolean => kind === "variable" || kind === "constant";
const isOperator = (each: Definition): boolean =>
  !isVariable(each) && each.kind !== "error" && each.kind !== "property";

const library = [specialForms, ...standardLibrary].flatMap(({ definitions }) => definitions);
const variableNames = new Set(library.filter(isVariable).map(({ name }) => name));

/** A name in the map brings its variable along, so the functions that share a name with one are declared instead. */
export const namesakes: readonly Definition[] = library.filter(
  (each) => isOperator(each) && variableNames.has(each.name),
);

/** The dialect's names. Beside its `own` definitions, XEmacs's functions and errors keep theirs. */
export function namesBeside(own: readonly Definition[]): Record<string, string | null> {
  const taken = new Set([...own.filter(isOperator).map(({ name }) => name), ...variableNames]);
  const names: Record<string, string | null> = { ...RENAMED };
  for (const { name, kind } of library) if (kind === "error" || !taken.has(name)) names[name] ??= name;
  // An alias would follow its target, which a program may be free to define.
  for (const alias of library) {
    if (alias.kind !== "alias" || names[alias.name] !== alias.name) continue;
    // It goes last, since an expansion is shown with the first name that a definition has.
    delete names[alias.name];
    names[alias.name] = alias.target;
  }
  for (const name of [...VARIABLES, ...FLOAT_LIMITS]) names[name] = name;
  for (const format of ["short", "single", "double", "long"])
    for (const name of FLOAT_LIMITS) names[name.replace("float", `${format}-float`)] = name;
  for (const name of FREE) names[name] = null;
  return names;
}
