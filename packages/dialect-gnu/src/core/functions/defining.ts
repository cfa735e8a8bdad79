import {
  arrayToList,
  Cons,
  car,
  isList,
  isSymbol,
  LispError,
  LispString,
  type LispSymbol,
  listToArray,
  symbol,
  type Value,
} from "@xelisp/data";
import { arg, type Definition, defmacro, defun, defvar, form, type Lisp } from "@xelisp/interpreter";
import { isCallTo } from "@xelisp/interpreter/library";
import { entryFor } from "../../macros/expansion/environment.js";
import { failure } from "../errors/failure.js";
import { bodyForms, formOf, quoted } from "../forms.js";
import { recordInHistory } from "../loading/history.js";

/** The declarations that only set a property of the function's name. */
const PROPERTIES: Readonly<Record<string, string>> = {
  indent: "lisp-indent-function",
  "doc-string": "doc-string-elt",
  debug: "edebug-form-spec",
  pure: "pure",
  "side-effect-free": "side-effect-free",
  "important-return-value": "important-return-value",
  "interactive-only": "interactive-only",
  "no-font-lock-keyword": "no-font-lock-keyword",
  completion: "completion-predicate",
  modes: "command-modes",
  speed: "speed",
  safety: "safety",
  ftype: "function-type",
};

const subject = [arg.any("F"), arg.any("ARGLIST")] as const;

const handlers: readonly Definition[] = [
  ...Object.entries(PROPERTIES).map(([name, property]) =>
    defun(
      `byte-run--set-${name}`,
      [...subject, arg.any("VALUES").rest],
      `Return the form that sets the \`${property}' property of F, for (declare (${name} ...)).`,
      (defined, _list, values) => {
        const value = name === "modes" ? arrayToList(values) : (values[0] ?? null);
        return form("function-put", quoted(defined), quoted(property), quoted(value));
      },
    ),
  ),
  defun(
    "byte-run--set-compiler-macro",
    [...subject, arg.any("COMPILER-FUNCTION")],
    "Return the form that gives F a compiler macro. A lambda as COMPILER-FUNCTION also sees the variables of ARGLIST.",
    (name, parameters, expander) => {
      const [, own = null, ...code] = isCallTo(expander, "lambda") ? listToArray(expander) : [];
      const whole = formOf(["lambda", formOf([...listToArray(own), ...listToArray(parameters)]), ...code]);
      return form(
        "function-put",
        quoted(name),
        quoted("compiler-macro"),
        form("function", own ? whole : expander),
      );
    },
  ),
  defun(
    "byte-run--set-obsolete",
    [...subject, arg.any("NEW-NAME"), arg.any("WHEN")],
    "Return the form that calls `make-obsolete', for (declare (obsolete ...)).",
    (name, _list, successor, when) => form("make-obsolete", quoted(name), quoted(successor), quoted(when)),
  ),
  defun(
    "byte-run--set-advertised-calling-convention",
    [...subject, arg.any("SIGNATURE"), arg.any("WHEN")],
    "Return the form that calls `set-advertised-calling-convention', for the declaration of that name.",
    (name, _list, signature, when) =>
      form("set-advertised-calling-convention", quoted(name), quoted(signature), quoted(when)),
  ),
];

function declarationsAlist(isMacro: boolean): Value {
  const own = [...Object.keys(PROPERTIES), "obsolete", "advertised-calling-convention", "compiler-macro"];
  return formOf([
    ...(isMacro ? [] : [form("gv-setter", "gv--setter-defun-declaration")]),
    form("gv-expander", "gv--expander-defun-declaration"),
    ...own.map((property) => form(property, `byte-run--set-${property}`)),
  ]);
}

/** The forms that do what `specs`, the clauses of a `declare`, ask for the function or macro `name`. */
export function declarationEffects(
  lisp: Lisp,
  kind: "defun" | "macro",
  name: Value,
  parameters: Value,
  specs: readonly Value[],
): Value[] {
  return specs.flatMap((spec) => {
    const [property = null, ...values] = listToArray(spec);
    const entry = entryFor(property, lisp.cell(`${kind}-declarations-alist`).get());
    return entry === undefined ? [] : [lisp.function(car(entry.cdr)).call([name, parameters, ...values])];
  });
}

/** Takes the `declare` forms out of the head of a body. */
function takeDeclarations(forms: readonly Value[]): { specs: Value[]; code: Value[] } {
  const specs: Value[] = [];
  const code: Value[] = [];
  let isInHead = true;
  for (const [index, each] of forms.entries()) {
    if (isInHead && isCallTo(each, "declare")) specs.push(...listToArray(each.cdr));
    else {
      const isDoc = index === 0 && (each instanceof LispString || isCallTo(each, ":documentation"));
      isInHead &&= isDoc || isCallTo(each, "interactive");
      code.push(each);
    }
  }
  return { specs, code: code.length === 0 ? [null] : code };
}

function definer(kind: "defun" | "macro") {
  return (lisp: Lisp, name: LispSymbol | null, parameters: Value, forms: Value[]): Value => {
    if (name === null) throw failure("Cannot define ’nil’ as a function");
    if (!isList(parameters) || (kind === "defun" && !listToArray(parameters).every(isSymbol)))
      throw failure(`Malformed arglist: ${lisp.call("prin1-to-string", parameters)}`);
    const { specs, code } = takeDeclarations(forms);
    const effects = declarationEffects(lisp, kind, name, parameters, specs);
    const lambda = form("function", formOf(["lambda", parameters, ...code]));
    const define = form(
      "defalias",
      quoted(name),
      kind === "macro" ? form("cons", quoted("macro"), lambda) : lambda,
      ...(isCallTo(code[0], ":documentation") ? listToArray(code[0].cdr) : []),
    );
    return effects.length === 0 ? define : formOf(["prog1", define, ...effects]);
  };
}

function fset(lisp: Lisp, name: LispSymbol | null, definition: Value): Value {
  if (name === null && definition !== null) throw new LispError("setting-constant", [name]);
  lisp.cell(name).definition = definition ?? undefined;
  return definition;
}

function defalias(lisp: Lisp, name: LispSymbol | null, definition: Value, doc: Value = null): Value {
  const cell = lisp.cell(name);
  recordInHistory(lisp, new Cons(symbol(isCallTo(definition, "autoload") ? "autoload" : "defun"), name));
  // This is how advice outlasts a new definition.
  const setter = cell.getProperty("defalias-fset-function");
  if (setter) lisp.call(setter, name, definition);
  else fset(lisp, name, definition);
  if (doc !== null) cell.setProperty("function-documentation", doc);
  return name;
}

const definition = [arg.cells, arg.symbol("NAME"), arg.any("ARGLIST"), bodyForms] as const;
const nameAndDefinition = [arg.lisp, arg.symbol("SYMBOL"), arg.any("DEFINITION")] as const;

export const defining: readonly Definition[] = [
  ...handlers,
  defvar(
    "defun-declarations-alist",
    () => declarationsAlist(false),
    "A list of (PROPERTY FUNCTION) for `declare' in `defun'. FUNCTION makes a form from the name, the arglist and the values.",
  ),
  defvar(
    "macro-declarations-alist",
    () => declarationsAlist(true),
    "Like `defun-declarations-alist', for `defmacro'.",
  ),
  defmacro(
    "defun",
    definition,
    "Define NAME as a function, and return NAME. BODY may start with a docstring, a `declare' and an `interactive' form.",
    definer("defun"),
  ),
  defmacro(
    "defsubst",
    definition,
    "Like `defun'. The compiler decides by itself which calls to put in line.",
    definer("defun"),
  ),
  defmacro(
    "defmacro",
    definition,
    "Define NAME as a macro. BODY gets the arguments of a call unevaluated, and returns the form to evaluate instead.",
    definer("macro"),
  ),
  defmacro(
    "declare-function",
    [arg.any("FN"), arg.any("FILE"), arg.any("ARGS").rest],
    "Tell a compiler that FILE defines FN. Evaluating it gives nil.",
    () => null,
  ),
  defmacro(
    ":documentation",
    [arg.any("FORM")],
    "At the start of a body, this stands in the place of a docstring. Evaluating it gives nil.",
    () => null,
  ),
  defun("fset", nameAndDefinition, "Make DEFINITION the function of SYMBOL, and return DEFINITION.", fset),
  defun(
    "defalias",
    [...nameAndDefinition, arg.any("DOCSTRING").optional],
    "Like `fset', but keep SYMBOL's advice, note the definition in `load-history', and return SYMBOL.",
    defalias,
  ),
];
