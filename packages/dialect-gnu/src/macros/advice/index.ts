import { Cons, isSymbol, LispString, type LispSymbol, symbol, type Value } from "@xelisp/data";
import {
  arg,
  type Definition,
  defineState,
  defmacro,
  defpredicate,
  defun,
  form,
  type Lisp,
} from "@xelisp/interpreter";
import { isCallTo, temporary } from "@xelisp/interpreter/library";
import { formattedFailure } from "../../core/errors/failure.js";
import { bodyForms } from "../../core/forms.js";
import { closure, items, itemsOf, lambda, nameOf, propertyOf, quote } from "../forms.js";
import { defsetter, withPlace } from "../places/place.js";
import { addAdvice, adviceOf, isKnownAs, layerOf, removeAdvice, withAdvice, withoutAdvice } from "./chain.js";

type Name = LispSymbol | null;

/** The property that holds the advice of a function that is yet to be defined or loaded. */
const PENDING = "advice--pending";
const DEFINER = "defalias-fset-function";

function isPending(definition: Value | undefined): boolean {
  return definition === undefined || definition === null || isCallTo(definition, "autoload");
}

/** The function that bears a symbol's advice: its own, its macro's, or a pending one. */
function bearer(lisp: Lisp, name: Name): Value {
  const { definition = null } = lisp.cell(name);
  if (isPending(definition)) return propertyOf(lisp, name, PENDING);
  return isCallTo(definition, "macro") ? definition.cdr : definition;
}

function setBearer(lisp: Lisp, name: Name, changed: Value): void {
  const cell = lisp.cell(name);
  if (isPending(cell.definition)) cell.setProperty(PENDING, changed);
  else cell.definition = isCallTo(cell.definition, "macro") ? new Cons(symbol("macro"), changed) : changed;
}

function add(lisp: Lisp, name: Name, where: Value, advice: Value, properties: Value = null): null {
  const cell = lisp.cell(name);
  if (lisp.describeFunction(name)?.kind === "special form")
    throw formattedFailure(lisp, "Advice impossible: %S is a special form", name);
  const target = lisp.indirectFunction(name);
  if (isSymbol(cell.definition) && isCallTo(target, "macro")) cell.definition = target;
  setBearer(lisp, name, addAdvice(lisp, bearer(lisp, name), { where, function: advice, properties }));
  if (propertyOf(lisp, name, DEFINER) === null) cell.setProperty(DEFINER, symbol("advice--defalias-fset"));
  return null;
}

function remove(lisp: Lisp, name: Name, key: Value): null {
  const before = bearer(lisp, name);
  const after = removeAdvice(lisp, before, key);
  if (after !== before) setBearer(lisp, name, after);
  return null;
}

function redefine(lisp: Lisp, name: Name, definition: Value): Value {
  const all = adviceOf(bearer(lisp, name));
  const cell = lisp.cell(name);
  cell.setProperty(PENDING, null);
  cell.definition = definition ?? undefined;
  if (all.length > 0) setBearer(lisp, name, withAdvice(lisp, withoutAdvice(bearer(lisp, name)), all));
  return definition;
}

/** The form that gives `place`, as `add-function` takes it, what `change` makes of its function. */
function changePlace(lisp: Lisp, place: Value, change: (old: Value) => Value): Value {
  const [head, subject = null] = itemsOf(place);
  const standard = !(place instanceof Cons)
    ? form("default-value", quote(place))
    : nameOf(head) === "local"
      ? form("advice--buffer-local", subject)
      : nameOf(head) === "var"
        ? subject
        : place;
  return withPlace(lisp, standard, (read, store) => store(change(read)));
}

/** For each variable, the function that calls its default value: what a buffer's own advice is around. */
const defaultCallers = defineState(() => new Map<Value, Value>());

function member(definition: Value, key: Value): Value {
  let current = definition;
  for (let layer = layerOf(current); layer !== undefined; layer = layerOf(current)) {
    if (isKnownAs(layer.advice, key)) return current;
    current = layer.inner;
  }
  return null;
}

function visit(lisp: Lisp, visitor: Value, definition: Value): null {
  for (const advice of adviceOf(definition)) lisp.call(visitor, advice.function, advice.properties);
  return null;
}

const name = arg.symbol("SYMBOL");
const where = arg.any("WHERE");
const advice = arg.any("FUNCTION");
const properties = arg.any("PROPS").optional;
const advised = arg.any("FUNCTION-DEF");

export const adviceDefinitions: readonly Definition[] = [
  defun(
    "advice-add",
    [arg.cells, name, where, advice, properties],
    "Like `add-function', for the function or macro SYMBOL. The advice stays when SYMBOL is defined anew.",
    add,
  ),
  defun(
    "advice-remove",
    [arg.cells, name, advice],
    "Take FUNCTION, or the advice of that name, off SYMBOL.",
    remove,
  ),
  defun(
    "advice-member-p",
    [arg.cells, arg.any("ADVICE"), name],
    "Return non-nil if ADVICE, a function or a name, is on SYMBOL.",
    (lisp, key, each) => member(bearer(lisp, each), key),
  ),
  defun(
    "advice-mapc",
    [arg.lisp, arg.any("FUN"), name],
    "Call FUN with the function and the properties of each advice on SYMBOL.",
    (lisp, visitor, each) => visit(lisp, visitor, bearer(lisp, each)),
  ),
  defun(
    "advice-function-member-p",
    [arg.any("ADVICE"), advised],
    "Like `advice-member-p', for the function FUNCTION-DEF.",
    (key, definition) => member(definition, key),
  ),
  defun(
    "advice-function-mapc",
    [arg.lisp, arg.any("F"), advised],
    "Like `advice-mapc', for the function FUNCTION-DEF.",
    visit,
  ),
  defmacro(
    "define-advice",
    [arg.lisp, name, items("ARGS"), bodyForms],
    "Advise SYMBOL with a function of BODY. ARGS is (WHERE LAMBDA-LIST [NAME [DEPTH]]); it is called SYMBOL@NAME.",
    (lisp, target, spec, body) => {
      if (spec.length < 2 || spec.length > 4)
        throw formattedFailure(lisp, "Bad advice arguments: %S", form(...spec));
      const [how, list, label = null, depth = null] = spec;
      const options = depth === null ? null : quote(form(new Cons(symbol("depth"), depth)));
      if (label === null) return form("advice-add", quote(target), how, lambda(list, ...body), options);
      const own = symbol(`${nameOf(target)}@${label instanceof LispString ? label.text : nameOf(label)}`);
      return form(
        "prog1",
        form("defun", own, list, ...body),
        form("advice-add", quote(target), how, quote(own), options),
      );
    },
  ),
  defmacro(
    "add-function",
    [arg.lisp, where, arg.any("PLACE"), advice, properties],
    "Combine FUNCTION with the function in PLACE, which may also be (local 'VARIABLE) or (var VARIABLE).\n" +
      "WHERE is :around, :before, :after, :override, :before-while, :before-until, :after-while, :after-until,\n" +
      ":filter-args or :filter-return. The alist PROPS may give a `name', and a `depth' from -100, outermost, to 100.",
    (lisp, how, place, added, options = null) =>
      changePlace(lisp, place, (old) => form("advice--add", how, old, added, options)),
  ),
  defmacro(
    "remove-function",
    [arg.lisp, arg.any("PLACE"), advice],
    "Take FUNCTION, or the advice of that name, off the function in PLACE. See `add-function'.",
    (lisp, place, key) => changePlace(lisp, place, (old) => form("advice--remove-function", old, key)),
  ),
  defun(
    "advice--add",
    [arg.cells, where, advised, advice, properties],
    "Return FUNCTION-DEF with FUNCTION as advice.",
    (lisp, how, old, added, options = null) =>
      addAdvice(lisp, old, { where: how, function: added, properties: options }),
  ),
  defun(
    "advice--remove-function",
    [arg.cells, advised, advice],
    "Return FUNCTION-DEF without the advice FUNCTION.",
    removeAdvice,
  ),
  defun(
    "advice--defalias-fset",
    [arg.cells, name, arg.any("NEWDEF")],
    "Like `fset', but keep the advice on SYMBOL.",
    redefine,
  ),
  defun(
    "advice--symbol-function",
    [arg.cells, name],
    "Return the function that bears the advice on SYMBOL.",
    bearer,
  ),
  defpredicate(
    "advice--p",
    [advised],
    "Return t if FUNCTION-DEF has advice.",
    (definition) => layerOf(definition) !== undefined,
  ),
  defun(
    "advice--car",
    [advised],
    "Return the outermost advice of FUNCTION-DEF.",
    (definition) => layerOf(definition)?.advice.function ?? null,
  ),
  defun(
    "advice--cdr",
    [advised],
    "Return FUNCTION-DEF without its outermost advice.",
    (definition) => layerOf(definition)?.inner ?? null,
  ),
  defun(
    "advice--strip-macro",
    [advised],
    "Return FUNCTION-DEF, or the function of that macro.",
    (definition) => (isCallTo(definition, "macro") ? definition.cdr : definition),
  ),
  defun("advice--cd*r", [advised], "Return FUNCTION-DEF without any advice.", withoutAdvice),
  defun(
    "advice--buffer-local",
    [arg.lisp, defaultCallers, name],
    "Return this buffer's own value of SYMBOL, or else a function that calls its default value. This is a place.",
    (lisp, callers, variable) => {
      if (lisp.call("local-variable-p", variable) !== null) return lisp.cell(variable).get();
      const args = temporary("args");
      const caller =
        callers.get(variable) ??
        closure(lisp, form("&rest", args), form("apply", form("default-value", quote(variable)), args));
      callers.set(variable, caller);
      return caller;
    },
  ),
  defun(
    "advice--set-buffer-local",
    [arg.lisp, defaultCallers, name, advice],
    "Make FUNCTION this buffer's own value of SYMBOL, unless all that it does is to call the default value.",
    (lisp, callers, variable, value) => {
      if (value === callers.get(variable)) lisp.call("kill-local-variable", variable);
      else lisp.call("set", lisp.call("make-local-variable", variable), value);
      return value;
    },
  ),
  defsetter("advice--buffer-local", "advice--set-buffer-local"),
];
