import { arrayToList, Cons, isList, LispString, LispSymbol, listToArray, type Value } from "@xelisp/data";
import {
  arg,
  type Definition,
  defalias,
  defmacro,
  defun,
  defvalues,
  reference,
} from "../../../plugin/index.js";
import { bodyForms, form, formOf, misuse, quote, temporary } from "../../forms.js";
import { expandLambda } from "../lambda-lists/expand.js";
import { parseLambdaList } from "../lambda-lists/parse.js";
import { METHOD, methodParts, stabilize, toMethod, UPDATER } from "./place.js";
import { resolvePlace } from "./resolve.js";

const name = arg.symbol("NAME");
const arglist = arg.any("ARGLIST");

function defineMethod(accessor: Value, method: Value): Value {
  return form("progn", form("put", quote(accessor), form("quote", METHOD), method), quote(accessor));
}

function defineUpdater(accessor: Value, updater: Value): Value {
  const install = form("put", quote(accessor), form("quote", UPDATER), quote(updater));
  return form("progn", form("remprop", quote(accessor), form("quote", METHOD)), install, quote(accessor));
}

/** The method that evaluates a place's arguments and leaves the storing to `(WRITER STORE... ARGUMENT...)`. */
function methodFrom(accessor: Value, storeCount: number, writer: Value): Value {
  const args = temporary("args");
  const describe = form("cl--describe-place", quote(accessor), args, storeCount, writer);
  return form("function", form("lambda", form("&rest", args), describe));
}

/** The writer of `(defsetf ACCESSOR UPDATER t)`, whose updater does not return the value. */
function writerReturningValue(updater: Value): Value {
  const [store, args] = [temporary("store"), temporary("args")];
  const call = form("append", form("list", quote(updater)), args, form("list", store));
  return form(
    "function",
    form("lambda", form(store, "&rest", args), form("list", form("quote", reference("progn")), call, store)),
  );
}

function expandDefsetf(accessor: Value, first: Value, rest: Value[]): Value {
  const [second = null, ...body] = rest;
  if (first instanceof LispSymbol) {
    if (second === null || second instanceof LispString) return defineUpdater(accessor, first);
    return defineMethod(accessor, methodFrom(accessor, 1, writerReturningValue(first)));
  }
  if (!isList(first) || !(second instanceof Cons)) throw misuse("Malformed defsetf", accessor);
  const stores = listToArray(second);
  const writer = expandLambda(accessor, arrayToList(stores, first), body, { block: true });
  return defineMethod(accessor, methodFrom(accessor, stores.length, form("function", writer)));
}

function expandModifyMacro(macro: Value, parameters: Value, operator: Value, doc: Value | undefined): Value {
  const { required, optional, rest, keys, aux } = parseLambdaList(parameters);
  if (keys !== undefined || aux.length > 0)
    throw misuse("Only &optional and &rest are allowed here", parameters);
  const place = temporary("place");
  const args = [...required, ...optional.map(({ pattern }) => pattern)];
  const call = formOf([
    "list*",
    form("quote", reference("callf")),
    quote(operator),
    place,
    ...args,
    rest ?? null,
  ]);
  return formOf(["defmacro*", macro, new Cons(place, parameters), ...(doc ? [doc] : []), call]);
}

const placeAndEnvironment = [arg.lisp, arg.any("PLACE"), arg.any("ENV").optional] as const;

export const definers: readonly Definition[] = [
  defmacro(
    "defsetf",
    [arg.symbol("FUNC"), arg.any("ARG1"), arg.any("ARGS").rest],
    "Make calls of FUNC places.\n" +
      "(defsetf FUNC UPDATER) stores by calling UPDATER with FUNC's arguments and the value; add t if UPDATER\n" +
      "does not return the value. (defsetf FUNC ARGLIST (STORE) BODY...) is like a macro that returns the\n" +
      "storing form, with ARGLIST and STORE bound to forms that may be evaluated any number of times.",
    expandDefsetf,
  ),
  defmacro(
    "define-setf-method",
    [name, arglist, bodyForms],
    "Make calls of NAME places. BODY gets the unevaluated arguments, and returns what\n" +
      "`get-setf-method' would: a list of five parts, or five values.",
    (accessor, parameters, body) => {
      const args = temporary("args");
      const method = form("function", expandLambda(accessor, parameters, body, { block: true, macro: true }));
      const parts = form("cl--method-parts", form("multiple-value-list", form("apply", method, args)));
      return defineMethod(accessor, form("function", form("lambda", form("&rest", args), parts)));
    },
  ),
  defalias("define-setf-expander", "define-setf-method"),
  defmacro(
    "define-modify-macro",
    [name, arglist, arg.any("FUNC"), arg.any("DOC").optional],
    "Define NAME as a macro like `incf', which stores (FUNC PLACE ARGS...) in its first argument.\n" +
      "ARGLIST describes the arguments after the place.",
    expandModifyMacro,
  ),
  defun(
    "get-setf-method",
    placeAndEnvironment,
    "Return the list (TEMPORARIES VALUES (STORE) STORE-FORM ACCESS-FORM) that describes PLACE.\n" +
      "With TEMPORARIES bound in turn to VALUES, ACCESS-FORM reads the place and STORE-FORM stores STORE in it.",
    (lisp, place) => arrayToList(toMethod(resolvePlace(lisp, place))),
  ),
  defvalues(
    "get-setf-expansion",
    placeAndEnvironment,
    "Like `get-setf-method', but return the five parts as five values.",
    (lisp, place) => toMethod(resolvePlace(lisp, place)),
  ),

  defun(
    "cl--method-parts",
    [arg.cons("VALUES")],
    "Return the five parts of a setf method, from the list of the VALUES that it returned.",
    (values) => (values.cdr === null ? values.car : values),
  ),
  defun(
    "cl--describe-place",
    [arg.any("FUNC"), arg.converted(listToArray)("ARGS"), arg.natural("STORES"), arg.function("WRITER")],
    "Return the setf method for a call of FUNC with the forms ARGS.\n" +
      "WRITER gets STORES variables and stand-ins for ARGS, and returns the storing form.",
    (accessor, forms, storeCount, writer) => {
      const { bindings, args } = stabilize(forms, false);
      const stores = Array.from({ length: storeCount }, () => temporary("store"));
      return arrayToList(
        methodParts(bindings, stores, writer.call([...stores, ...args]), formOf([accessor, ...args])),
      );
    },
  ),
];
