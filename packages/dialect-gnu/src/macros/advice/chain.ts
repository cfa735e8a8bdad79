import { Cons, equal, LispObject, LispString, listToArray, type Value } from "@xelisp/data";
import { form, type Lisp } from "@xelisp/interpreter";
import { isCallTo, temporary } from "@xelisp/interpreter/library";
import { formattedFailure } from "../../core/errors/failure.js";
import { closure, nameOf, quote } from "../forms.js";

/** One piece of advice. */
export interface Advice {
  readonly where: Value;
  readonly function: Value;
  /** An alist, which may give a `name` and a `depth`. */
  readonly properties: Value;
}

/** For each advised function, its outermost advice and the function that this is around. */
const advised = new WeakMap<object, { readonly advice: Advice; readonly inner: Value }>();

export function layerOf(definition: Value): { readonly advice: Advice; readonly inner: Value } | undefined {
  return definition instanceof LispObject || definition instanceof Cons ? advised.get(definition) : undefined;
}

/** All the advice of a function, outermost first. */
export function adviceOf(definition: Value): Advice[] {
  const all: Advice[] = [];
  for (let layer = layerOf(definition); layer !== undefined; layer = layerOf(layer.inner))
    all.push(layer.advice);
  return all;
}

export function withoutAdvice(definition: Value): Value {
  let inner = definition;
  for (let layer = layerOf(inner); layer !== undefined; layer = layerOf(inner)) inner = layer.inner;
  return inner;
}

function combination(where: string, advice: Value, inner: Value, args: Value): Value | undefined {
  const [own, old] = [form("apply", advice, args), form("apply", inner, args)];
  return {
    ":around": form("apply", advice, inner, args),
    ":before": form("progn", own, old),
    ":after": form("prog1", old, own),
    ":override": own,
    ":before-while": form("and", own, old),
    ":before-until": form("or", own, old),
    ":after-while": form("and", old, own),
    ":after-until": form("or", old, own),
    ":filter-args": form("apply", inner, form("funcall", advice, args)),
    ":filter-return": form("funcall", advice, old),
  }[where];
}

/**
 * The docstring and the `interactive` form of an advised function. The advice's form comes first, unless it is a
 * function of the other's.
 */
function headerOf(lisp: Lisp, advice: Value, inner: Value): Value[] {
  const doc = lisp.describeFunction(inner)?.doc;
  const interactive = [advice, inner]
    .flatMap((each) => listToArray(lisp.describeFunction(each)?.source ?? null))
    .find((each) => isCallTo(each, "interactive") && !isCallTo(listToArray(each)[1], "lambda"));
  return [
    ...(doc === undefined ? [] : [new LispString(doc)]),
    ...(interactive === undefined ? [] : [interactive]),
  ];
}

/** Puts `all`, outermost first, around a function. Each layer is plain Lisp, so it compiles and can wait. */
export function withAdvice(lisp: Lisp, definition: Value, all: readonly Advice[]): Value {
  return all.reduceRight((inner: Value, advice) => {
    const args = temporary("args");
    const where = nameOf(advice.where);
    const body = where.startsWith(":")
      ? combination(where, quote(advice.function), quote(inner), args)
      : undefined;
    if (body === undefined) throw formattedFailure(lisp, "Unknown add-function location `%S'", advice.where);
    const outer = closure(lisp, form("&rest", args), ...headerOf(lisp, advice.function, inner), body);
    if (outer instanceof LispObject || outer instanceof Cons) advised.set(outer, { advice, inner });
    return outer;
  }, definition);
}

function propertyNamed({ properties }: Advice, name: string): Value {
  const entry = listToArray(properties).find((each) => isCallTo(each, name));
  return entry instanceof Cons ? entry.cdr : null;
}

/** Whether `key` is the function of some advice, or its name. */
export function isKnownAs(advice: Advice, key: Value): boolean {
  return equal(advice.function, key) || (key !== null && equal(propertyNamed(advice, "name"), key));
}

/** Adds `advice`, in place of any with its name or function, outside all that is no less deep. */
export function addAdvice(lisp: Lisp, definition: Value, advice: Advice): Value {
  const name = propertyNamed(advice, "name");
  const isReplaced = (other: Advice): boolean =>
    name === null ? equal(other.function, advice.function) : equal(propertyNamed(other, "name"), name);
  const depthOf = (each: Advice): number => Number(propertyNamed(each, "depth") ?? 0);
  const others = adviceOf(definition).filter((other) => !isReplaced(other));
  const outer = others.filter((other) => depthOf(other) < depthOf(advice));
  return withAdvice(lisp, withoutAdvice(definition), [...outer, advice, ...others.slice(outer.length)]);
}

export function removeAdvice(lisp: Lisp, definition: Value, key: Value): Value {
  const all = adviceOf(definition);
  const kept = all.filter((advice) => !isKnownAs(advice, key));
  return kept.length === all.length ? definition : withAdvice(lisp, withoutAdvice(definition), kept);
}
