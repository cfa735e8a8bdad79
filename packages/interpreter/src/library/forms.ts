import {
  arrayToList,
  Cons,
  intern,
  isKeyword,
  LispError,
  LispString,
  LispSymbol,
  type List,
  listToArray,
  t,
  type Value,
} from "@xelisp/data";
import { guardWalk } from "@xelisp/data/internal";
import { arg, reference } from "../plugin/index.js";

/** A variable and the form that gives its first value. */
export type LetClause = readonly [variable: Value, initial: Value];

export const bodyForms = arg.any("BODY").rest;

/** These heads are syntax, which programs and the evaluator know by the symbol itself. */
const SYNTAX = /^(quote|function|lambda|autoload|t|[&:].*)$/;

/**
 * Builds a form, in which JavaScript strings stand for symbols. One at the head refers to the library's definition,
 * so an expansion works whatever a dialect or a program has made of the name.
 */
export function form(...items: (Value | string)[]): List {
  return formOf(items);
}

/** Like `form`, for any number of items. */
export function formOf(items: readonly (Value | string)[]): List {
  let list: List = null;
  for (let index = items.length - 1; index >= 0; index--) {
    const item = items[index];
    if (typeof item !== "string") list = new Cons(item, list);
    else list = new Cons(index === 0 && !SYNTAX.test(item) ? reference(item) : intern(item), list);
  }
  return list;
}

/** A variable that no code of the user's can name. */
export function temporary(name: string): LispSymbol {
  return new LispSymbol(name);
}

export function isNamed(value: Value | undefined, name: string): boolean {
  return value instanceof LispSymbol && value.name === name;
}

export function isCallTo(
  value: Value | undefined,
  name: string,
): value is Cons & { readonly car: LispSymbol } {
  return value instanceof Cons && isNamed(value.car, name);
}

/** Whether a form gives the same object whenever it is evaluated. */
export function isConstant(value: Value): boolean {
  if (value instanceof LispSymbol) return value === t || isKeyword(value);
  return !(value instanceof Cons) || isCallTo(value, "quote");
}

export function quote(value: Value): Value {
  return value instanceof Cons || !isConstant(value) ? form("quote", value) : value;
}

export function progn(body: readonly Value[]): Value {
  return body.length > 1 ? formOf(["progn", ...body]) : (body[0] ?? null);
}

export function bindingList(bindings: readonly LetClause[]): List {
  return arrayToList(bindings.map(([variable, initial]) => form(variable, initial)));
}

export function letStar(bindings: readonly LetClause[], body: readonly Value[]): Value {
  return bindings.length === 0 ? progn(body) : formOf(["let*", bindingList(bindings), ...body]);
}

/** Evaluates `value` once, ahead of the form that `use` makes from a stand-in for it. */
export function evaluateOnce(value: Value, use: (known: Value) => Value): Value {
  if (isConstant(value)) return use(value);
  const known = temporary("value");
  return letStar([[known, value]], [use(known)]);
}

/** Sets the variables once all the values are known. */
export function assignInParallel(assignments: readonly LetClause[]): Value {
  const [last, ...others] = assignments.toReversed();
  if (last === undefined) return null;
  return others.reduce<Value>(
    (later, [variable, value]) => form("setq", variable, form("prog1", value, later)),
    form("setq", last[0], last[1]),
  );
}

/** A call of the function that `designator` evaluates to: a direct one where its name is written out. */
export function callOf(designator: Value, args: readonly Value[]): Value {
  const name = quotedName(designator);
  return name === undefined ? formOf(["funcall", designator, ...args]) : formOf([name, ...args]);
}

/** The symbol in `'NAME` or `#'NAME`. */
export function quotedName(designator: Value): LispSymbol | undefined {
  if (!isCallTo(designator, "function") && !isCallTo(designator, "quote")) return undefined;
  const [name] = listToArray(designator.cdr);
  return name instanceof LispSymbol ? name : undefined;
}

/** The items of a list, or an atom alone. */
export function itemsOf(spec: Value): Value[] {
  return spec instanceof Cons ? listToArray(spec) : [spec];
}

/** The items of a list, and the atom that ends it. */
export function dottedItems(list: Value): { items: Value[]; end: Value } {
  const items: Value[] = [];
  let end = list;
  for (; end instanceof Cons; end = end.cdr) guardWalk(list, end, items.push(end.car));
  return { items, end };
}

/** Groups the arguments of the macro `name` two by two. */
export function pairs(name: string, items: readonly Value[]): LetClause[] {
  if (items.length % 2 !== 0) throw new LispError("wrong-number-of-arguments", [intern(name), items.length]);
  return Array.from({ length: items.length / 2 }, (_, index) => [items[2 * index], items[2 * index + 1]]);
}

/** Parts the docstring, declarations and `interactive` form at the head of a body from its code. */
export function splitBody(body: readonly Value[]): { header: Value[]; code: Value[] } {
  const isHeader = (item: Value, index: number): boolean =>
    item instanceof LispString
      ? index < body.length - 1
      : isCallTo(item, "declare") || isCallTo(item, "interactive");
  const start = body.findIndex((item, index) => !isHeader(item, index));
  return start < 0
    ? { header: [...body], code: [] }
    : { header: body.slice(0, start), code: body.slice(start) };
}

/** The error for a macro call that makes no sense. */
export function misuse(message: string, ...culprits: Value[]): LispError {
  return new LispError("error", [message, ...culprits]);
}
