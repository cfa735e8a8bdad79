import { Cons, car, cdr, equal, LispSymbol, listToArray, symbol, symbolName, type Value } from "@xelisp/data";
import {
  arg,
  type Definition,
  defalias,
  defconst,
  defmacro,
  defun,
  form,
  type Lisp,
} from "@xelisp/interpreter";

/** `(defun (setf NAME) (VALUE ARGUMENT...) ...)`. */
function setterDefinition(name: Value, parameters: Value, body: readonly Value[]): Value {
  const [setter, args, value] = ["setter", "args", "value"].map((each) => new LispSymbol(each));
  return form(
    "progn",
    form("defun", setter, parameters, form("block", name, ...body)),
    form(
      "defsetf",
      name,
      form("&rest", args),
      form(value),
      form("list*", form("quote", setter), value, args),
    ),
    form("quote", form("setf", name)),
  );
}

/** `defun*` and `defmacro*` expand into a definition with a simple lambda list, which is what is installed. */
function definer(name: string, doc: string, wrap: (lambda: Value) => Value): Definition {
  return defmacro(
    name,
    [arg.lisp, arg.any("NAME"), arg.any("LAMBDA-LIST"), arg.any("BODY").rest],
    doc,
    (lisp, defined, parameters, body) => {
      if (defined instanceof Cons && defined.car === symbol("setf"))
        return setterDefinition(car(defined.cdr), parameters, body);
      const simple = cdr(cdr(lisp.expandOnce(form(`${name}*`, defined, parameters, ...body))));
      const quoted = form("quote", defined);
      return form(
        "progn",
        form("fset", quoted, wrap(form("primitive-function", new Cons(symbol("lambda"), simple)))),
        quoted,
      );
    },
  );
}

function variableDefiner(name: string, doc: string, sets: "if void" | "always"): Definition {
  return defmacro(
    name,
    [arg.symbol("NAME"), arg.any("VALUE").optional, arg.any("DOCUMENTATION").optional],
    doc,
    (variable, value) => {
      const quoted = form("quote", variable);
      const set = value === undefined ? null : form("set", quoted, value);
      const initialize = sets === "always" ? set : form("unless", form("boundp", quoted), set);
      return form("progn", form("proclaim", form("quote", form("special", variable))), initialize, quoted);
    },
  );
}

function isSimple(parameters: Value): boolean {
  return listToArray(parameters).every(
    (item) => item instanceof LispSymbol && !/^&(?!optional$|rest$)/.test(item.name),
  );
}

/** Puts a macro in front of the special form `function`, so that any lambda can have a full lambda list. */
export function useFullLambdaLists(lisp: Lisp): void {
  lisp.cell("primitive-function").definition = lisp.cell("function").definition;
  lisp.define(
    defmacro(
      "function",
      [arg.any("NAME")],
      "Return the function that NAME, a symbol or a lambda expression, stands for.",
      (name) =>
        form(
          name instanceof Cons && name.car === symbol("lambda") && !isSimple(car(name.cdr))
            ? "function*"
            : "primitive-function",
          name,
        ),
    ),
  );
}

export const definers: readonly Definition[] = [
  definer(
    "defun",
    "Define the function NAME. LAMBDA-LIST may have &optional, &rest, &key and &aux. BODY is a block called NAME.",
    (lambda) => lambda,
  ),
  definer(
    "defmacro",
    "Define the macro NAME. LAMBDA-LIST may destructure, and have &body and &whole.",
    (lambda) => form("cons", form("quote", "macro"), lambda),
  ),
  variableDefiner("defvar", "Make NAME special, and set it to VALUE if it has none.", "if void"),
  variableDefiner("defparameter", "Make NAME special, and set it to VALUE.", "always"),
  defmacro(
    "defconstant",
    [arg.symbol("NAME"), arg.any("VALUE"), arg.any("DOCUMENTATION").optional],
    "Make NAME a constant with the value VALUE.",
    (name, value) => form("cl--define-constant", form("quote", name), value),
  ),
  defun(
    "cl--define-constant",
    [arg.lisp, arg.symbol("NAME"), arg.any("VALUE")],
    "Do the work of `defconstant'.",
    (lisp, name, value) => {
      const old = lisp.cell(name).peek();
      // Loading a file again defines its constants again.
      if (old === undefined || !equal(old, value)) lisp.define(defconst(symbolName(name), () => value, ""));
      return name;
    },
  ),
  defalias("flet", "lexical-flet"),
];
