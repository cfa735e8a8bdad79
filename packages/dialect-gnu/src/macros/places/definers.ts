import { arrayToList, LispSymbol, listToArray, type Value, wrongType } from "@xelisp/data";
import { arg, type Definition, deferror, defmacro, defun, form, type Lisp } from "@xelisp/interpreter";
import { isCallTo, temporary } from "@xelisp/interpreter/library";
import { formattedFailure } from "../../core/errors/failure.js";
import { bodyForms } from "../../core/forms.js";
import { items, lambda, quote } from "../forms.js";
import { accessorPair } from "./nested.js";
import { EXPANDER, functionPlace, once, Site, setterName, useOf, withPlace } from "./place.js";

const name = arg.symbol("NAME");
const place = arg.any("PLACE");

function defineExpander(defined: Value, handler: Value): Value {
  return form("put", quote(defined), form("quote", EXPANDER), handler);
}

/** `setter` is a form for the function from the forms of a value and of the arguments to the one that stores. */
function defineSetter(defined: Value, setter: Value): Value {
  const [use, args] = [temporary("do"), temporary("args")];
  return defineExpander(
    defined,
    lambda(form(use, "&rest", args), form("gv--defsetter", quote(defined), setter, use, args)),
  );
}

function defineSimpleSetter(defined: Value, setter: Value, fixesReturn: boolean): Value {
  const [value, args] = [temporary("value"), temporary("args")];
  const store = form("gv--simple-store", quote(setter), args, value, fixesReturn ? "t" : null);
  return defineSetter(defined, lambda(form(value, "&rest", args), store));
}

/** Handles a `declare` clause of a function. A lambda expression there also sees the function's parameters. */
function declaration(
  kind: "setter" | "expander",
  define: (name: Value, handler: Value) => Value,
): Definition {
  const expand = (lisp: Lisp, defined: Value, parameters: Value[], handler: Value): Value => {
    if (handler instanceof LispSymbol)
      return kind === "setter"
        ? defineSimpleSetter(defined, handler, false)
        : define(defined, form("function", handler));
    if (!isCallTo(handler, "lambda")) throw formattedFailure(lisp, `Bad gv-${kind} declaration: %S`, handler);
    const [own = null, ...body] = listToArray(handler.cdr);
    return define(defined, lambda(arrayToList([...listToArray(own), ...parameters]), ...body));
  };
  return defun(
    `gv--${kind}-defun-declaration`,
    [arg.lisp, name, items("ARGS"), arg.any("HANDLER")],
    `Return the form that does what (declare (gv-${kind} HANDLER)) asks for the function NAME of ARGS.`,
    expand,
  );
}

export const placeDefiners: readonly Definition[] = [
  deferror("gv-invalid-place", "Invalid place expression"),
  defun(
    "gv-get",
    [arg.lisp, place, arg.any("DO")],
    "Return the code that DO makes to work on PLACE.\n" +
      "DO gets a form that reads PLACE, and a function from the form of a value to one that stores it.",
    (lisp, target, receiver) => withPlace(lisp, target, useOf(lisp, receiver)),
  ),
  defmacro(
    "gv-letplace",
    [arg.any("VARS"), place, bodyForms],
    "Like `gv-get', with VARS, which is (GETTER SETTER), and BODY in place of the function.",
    (variables, target, body) => form("gv-get", target, lambda(variables, ...body)),
  ),
  defmacro(
    "gv-define-expander",
    [name, arg.any("HANDLER")],
    "Make calls of NAME places. HANDLER gets the function DO of `gv-get', and the arguments of the call.",
    defineExpander,
  ),
  defmacro(
    "gv-define-setter",
    [name, arg.any("ARGLIST"), bodyForms],
    "Make calls of NAME places. BODY makes the form that stores; ARGLIST gets the value and the arguments.",
    (defined, parameters, body) => defineSetter(defined, lambda(parameters, ...body)),
  ),
  defmacro(
    "gv-define-simple-setter",
    [name, arg.any("SETTER"), arg.boolean("FIX-RETURN").optional],
    "Make (setf (NAME ARGS...) VALUE) call (SETTER ARGS... VALUE). Give FIX-RETURN if that does not return VALUE.",
    (defined, setter, fixesReturn = false) => defineSimpleSetter(defined, setter, fixesReturn),
  ),
  defun(
    "gv--defsetter",
    [arg.lisp, name, arg.any("SETTER"), arg.any("DO"), items("ARGS")],
    "Return the code that DO makes for the place (NAME ARGS...). SETTER makes the form that stores in it.",
    (lisp, defined, setter, receiver, args) =>
      functionPlace(defined, (known, value) => lisp.call(setter, value, ...known))(
        args,
        useOf(lisp, receiver),
        new Site(lisp),
      ),
  ),
  defun(
    "gv--simple-store",
    [arg.any("SETTER"), items("ARGS"), arg.any("VALUE"), arg.boolean("FIX-RETURN")],
    "Return the form (SETTER ARGS... VALUE), or with FIX-RETURN one that does that and returns VALUE.",
    (setter, args, value, fixesReturn) =>
      fixesReturn
        ? once(value, (known) => form("progn", form(setter, ...args, known), known))
        : form(setter, ...args, value),
  ),
  declaration("setter", defineSetter),
  declaration("expander", defineExpander),
  defun(
    "gv-setter",
    [arg.any("NAME")],
    "Return the symbol that names the function (setf NAME).",
    (defined) => {
      if (defined instanceof LispSymbol) return setterName(defined);
      throw wrongType("symbolp", defined);
    },
  ),
  defmacro(
    "gv-ref",
    [arg.lisp, place],
    "Return a reference to PLACE, for `gv-deref'. It needs lexical binding.",
    (lisp, target) => withPlace(lisp, target, accessorPair),
  ),
  defun(
    "gv-deref",
    [arg.lisp, arg.cons("REF")],
    "Return the value at REF, from `gv-ref'. This is a place.",
    (lisp, pair) => lisp.call(pair.car),
  ),
  defmacro(
    "gv-synthetic-place",
    [arg.any("GETTER"), arg.any("SETTER")],
    "Evaluate GETTER. As a place, it is stored in by the form that the function SETTER makes of a value's.",
    (read) => read,
  ),
];
