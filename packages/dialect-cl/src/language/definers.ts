import {
  arrayToList,
  Cons,
  car,
  equal,
  isSymbol,
  LispString,
  LispSymbol,
  list,
  listToArray,
  symbol,
  symbolName,
  type Value,
  wrongType,
} from "@xelisp/data";
import {
  arg,
  type Definition,
  defconst,
  defineState,
  defmacro,
  defpredicate,
  defun,
  reference,
} from "@xelisp/interpreter";
import {
  expandLambda,
  form,
  formOf,
  isCallTo,
  isConstant,
  quote,
  temporary,
} from "@xelisp/interpreter/library";

/** The library's `function`, which takes simple lambda lists only. */
function primitiveFunction(designator: Value): Value {
  return form(reference("function"), designator);
}

function installed(name: Value, definition: Value): Value {
  return form("progn", form("fset", quote(name), definition), quote(name));
}

/** The symbol that holds the function `(setf NAME)`. */
function setterName(name: Value): Value {
  if (!isSymbol(name)) throw wrongType("symbolp", name);
  return symbol(`(setf ${symbolName(name)})`);
}

/** `(defun (setf NAME) (VALUE ARGUMENT...) ...)`. */
function setterDefinition(name: Value, parameters: Value, body: readonly Value[]): Value {
  const [setter, args, value] = [setterName(name), temporary("args"), temporary("value")];
  return form(
    "progn",
    installed(setter, primitiveFunction(expandLambda(name, parameters, body, { block: true }))),
    form("defsetf", name, form("&rest", args), form(value), form("list*", quote(setter), value, args)),
    quote(list(symbol("setf"), name)),
  );
}

function variableDefiner(name: string, doc: string, sets: "if void" | "always"): Definition {
  return defmacro(
    name,
    [arg.symbol("NAME"), arg.any("VALUE").optional, arg.string("DOCUMENTATION").optional],
    doc,
    (variable, value, text) => {
      const quoted = form("quote", variable);
      const set = value === undefined ? null : form("set", quoted, value);
      return form(
        "progn",
        form("proclaim", quote(list(symbol("special"), variable))),
        sets === "always" ? set : form("unless", form("boundp", quoted), set),
        text === undefined ? null : form("put", quoted, form("quote", "variable-documentation"), text),
        quoted,
      );
    },
  );
}

function isSimple(parameters: Value): boolean {
  return listToArray(parameters).every(
    (item) => item instanceof LispSymbol && !/^&(?!optional$|rest$)/.test(item.name),
  );
}

/** The library knows only the older option, whose function gets the depth too. */
function structureOption(option: Value): Value {
  if (!isCallTo(option, ":print-object")) return option;
  const [structure, stream, depth] = ["structure", "stream", "depth"].map(temporary);
  const call = form("funcall", form("function", car(option.cdr)), structure, stream);
  return form(":print-function", form("lambda", form(structure, stream, depth), call));
}

const constants = defineState(() => new Set<Value>([symbol("pi")]));
const definition = [arg.any("LAMBDA-LIST"), arg.any("BODY").rest] as const;

export const definers: readonly Definition[] = [
  defmacro(
    "function",
    [arg.any("NAME")],
    "Return the function that NAME, a symbol or a lambda expression, stands for.",
    (name) => {
      if (isCallTo(name, "setf")) return primitiveFunction(setterName(car(name.cdr)));
      if (!isCallTo(name, "lambda") || isSimple(car(name.cdr))) return primitiveFunction(name);
      const [parameters, ...body] = listToArray(name.cdr);
      return primitiveFunction(expandLambda(null, parameters, body));
    },
  ),
  defmacro(
    "defun",
    [arg.any("NAME"), ...definition],
    "Define the function NAME. LAMBDA-LIST may have &optional, &rest, &key and &aux. BODY is a block called NAME.",
    (name, parameters, body) =>
      isCallTo(name, "setf")
        ? setterDefinition(car(name.cdr), parameters, body)
        : installed(name, primitiveFunction(expandLambda(name, parameters, body, { block: true }))),
  ),
  defmacro(
    "defmacro",
    [arg.symbol("NAME"), ...definition],
    "Define the macro NAME. LAMBDA-LIST may destructure, and have &body and &whole.",
    (name, parameters, body) => {
      const expander = expandLambda(name, parameters, body, { block: true, macro: true });
      return installed(name, form("cons", form("quote", "macro"), primitiveFunction(expander)));
    },
  ),
  defmacro(
    "defstruct",
    [arg.any("NAME-AND-OPTIONS"), arg.any("SLOTS").rest],
    `Define a type of structure, NAME, with make-NAME, copy-NAME, NAME-p, and a place NAME-SLOT for each slot.
Each of SLOTS is SLOT or (SLOT DEFAULT [:read-only t]). The options, in (NAME OPTION...), are
  (:conc-name PREFIX)  (:constructor NAME [LAMBDA-LIST])  (:copier NAME)  (:predicate NAME)  (:include PARENT SLOT...)
  (:type list|vector)  :named  (:initial-offset N)  (:print-function FUNCTION)  (:print-object FUNCTION)`,
    (head, slots) =>
      formOf([
        "defstruct",
        head instanceof Cons ? arrayToList(listToArray(head).map(structureOption)) : head,
        ...slots,
      ]),
  ),
  variableDefiner("defvar", "Make NAME special, and set it to VALUE if it has none.", "if void"),
  variableDefiner("defparameter", "Make NAME special, and set it to VALUE.", "always"),
  defmacro(
    "defconstant",
    [arg.symbol("NAME"), arg.any("VALUE"), arg.text("DOCUMENTATION").optional],
    "Make NAME a constant with the value VALUE.",
    (name, value, doc = "") => form("cl--define-constant", form("quote", name), value, new LispString(doc)),
  ),
  defun(
    "cl--define-constant",
    [arg.lisp, arg.symbol("NAME"), arg.any("VALUE"), arg.text("DOCUMENTATION")],
    "Do the work of `defconstant'.",
    (lisp, name, value, doc) => {
      const old = lisp.cell(name).peek();
      // Loading a file again defines its constants again.
      if (old === undefined || !equal(old, value)) lisp.define(defconst(symbolName(name), () => value, doc));
      lisp.state(constants).add(name);
      return name;
    },
  ),
  defpredicate(
    "constantp",
    [constants, arg.any("FORM"), arg.any("ENVIRONMENT").optional],
    "Return t if FORM always has the same value: it is quoted, evaluates to itself, or names a constant.",
    (defined, code) => isConstant(code) || defined.has(code),
  ),
];
