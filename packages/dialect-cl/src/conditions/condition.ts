import {
  arrayToList,
  Cons,
  isSymbol,
  LispError,
  LispObject,
  LispString,
  LispSymbol,
  listToArray,
  type PrintPart,
  symbol,
  t,
  type Value,
} from "@xelisp/data";
import { defineState, type Lisp, printing, reference } from "@xelisp/interpreter";
import { dottedItems, pairs, StringOutputStream } from "@xelisp/interpreter/library";
import { formatter } from "../io/format/format.js";
import { type ConditionType, conditionTypes } from "./types.js";

/** What a handler gets. */
export class Condition extends LispObject {
  readonly slots = new Map<Value, Value>();
  /** For one that stands for an error of the library's: its `(ERROR-SYMBOL . DATA)`. */
  origin: Cons | undefined = undefined;

  /** Its own type comes first in `lineage`. */
  constructor(readonly lineage: readonly ConditionType[]) {
    super();
  }

  get typeName(): string {
    return this.lineage[0].name.name;
  }

  override describe(): PrintPart[] {
    return this.origin === undefined ? [] : [this.origin];
  }

  is(type: Value): boolean {
    return this.lineage.some(({ name }) => name === type);
  }
}

/** The condition that an error's data stands for, so that each handler gets the same one. */
const carried = defineState(() => new WeakMap<Cons, Condition>());

function errorConditions(lisp: Lisp, name: Value): Value[] {
  return isSymbol(name) ? dottedItems(lisp.cell(name).getProperty("error-conditions") ?? null).items : [];
}

export function isErrorSymbol(lisp: Lisp, name: Value): boolean {
  return errorConditions(lisp, name).length > 0;
}

export function makeCondition(lisp: Lisp, type: Value, initargs: readonly Value[]): Condition {
  const lineage = lisp.state(conditionTypes).lineage(type);
  if (lineage.length === 0) throw new LispError("type-error", ["Not a type of condition", type]);
  const given = pairs("make-condition", initargs);
  for (const [key, make] of lineage.flatMap(({ defaults = [] }) => [...defaults]))
    if (!given.some(([each]) => each === key)) given.push([key, make.call([])]);
  const condition = new Condition(lineage);
  const slots = lineage.flatMap((each) => each.slots);
  for (const [key, value] of given.toReversed())
    for (const { name, initargs: keys } of slots) if (keys.includes(key)) condition.slots.set(name, value);
  for (const { name, initial } of slots)
    if (initial !== undefined && !condition.slots.has(name)) condition.slots.set(name, initial.call([]));
  return condition;
}

/** The slots that the data of one of the library's errors tells. */
function slotsFrom(name: Value, [first = null, second = null, third = null]: Value[]): Record<string, Value> {
  if (name === symbol("wrong-type-argument")) {
    const type =
      first instanceof LispSymbol && third === null ? symbol(first.name.replace(/-?p$/, "")) : first;
    return { datum: second, "expected-type": type };
  }
  return { name: first, datum: second, pathname: third, "expected-type": third };
}

/** The condition for an error, whoever signalled it. */
export function conditionOf(lisp: Lisp, name: Value, data: Value): Condition {
  const known = data instanceof Cons ? lisp.state(carried).get(data) : undefined;
  if (known !== undefined && (known.origin === undefined || known.origin.car === name)) return known;
  const types = lisp.state(conditionTypes);
  const condition = new Condition(types.lineage(types.ofError([name, ...errorConditions(lisp, name)])));
  condition.origin = new Cons(name, data);
  for (const [slot, value] of Object.entries(slotsFrom(name, dottedItems(data).items)))
    condition.slots.set(symbol(slot), value);
  if (data instanceof Cons) lisp.state(carried).set(data, condition);
  return condition;
}

/** The error that carries a condition to its handlers, or else to the host. */
export function errorFor(lisp: Lisp, condition: Condition): LispError {
  const { origin, lineage } = condition;
  if (origin !== undefined && isSymbol(origin.car)) return new LispError(origin.car, { data: origin.cdr });
  const { name } = lineage[0];
  const data = new Cons(
    name === symbol("simple-error") ? new LispString(report(lisp, condition)) : condition,
    null,
  );
  lisp.state(carried).set(data, condition);
  return new LispError(name, { data });
}

/** The condition that an error carries, unless that only stands for the error. */
export function carriedBy(lisp: Lisp, error: Value): Condition | undefined {
  const found =
    error instanceof Cons && error.cdr instanceof Cons ? lisp.state(carried).get(error.cdr) : undefined;
  return found?.origin === undefined ? found : undefined;
}

/** What `princ` writes for a condition. */
export function report(lisp: Lisp, condition: Condition): string {
  const { origin, lineage, slots } = condition;
  if (origin !== undefined) return lisp.state(printing).errorMessage(origin);
  const reporter = lineage.find((type) => type.report !== undefined)?.report;
  if (typeof reporter === "string") return reporter;
  if (reporter !== undefined) {
    const stream = new StringOutputStream();
    reporter.call([condition, stream]);
    return stream.text;
  }
  const format = lisp.state(formatter);
  const slot = (name: string): Value => slots.get(symbol(name)) ?? null;
  const control = slot("format-control");
  if (control instanceof LispString) return format(control.text, listToArray(slot("format-arguments")));
  if (condition.is(symbol("type-error")))
    return format("The value ~s is not of type ~s.", [slot("datum"), slot("expected-type")]);
  return format("Condition ~s was signalled.", [lineage[0].name]);
}

/** As `typep`, but XEmacs's error symbols count as types too, and the usual types need no call of Lisp. */
export function isOfType(lisp: Lisp, condition: Condition, type: Value): boolean {
  if (type === t) return true;
  if (lisp.state(conditionTypes).has(type)) return condition.is(type);
  if (isErrorSymbol(lisp, type)) return errorConditions(lisp, condition.origin?.car ?? null).includes(type);
  const holds = (part: Value): boolean => isOfType(lisp, condition, part);
  if (type instanceof Cons && type.car === symbol("or")) return listToArray(type.cdr).some(holds);
  if (type instanceof Cons && type.car === symbol("and")) return listToArray(type.cdr).every(holds);
  if (type instanceof Cons && type.car === symbol("not")) return !listToArray(type.cdr).some(holds);
  // A type that nothing has defined yet has no instances.
  if (isSymbol(type) && lisp.cell(type).getProperty("cl-deftype-handler") === undefined) return false;
  return lisp.call(reference("typep"), condition, type) !== null;
}

/** The condition that the arguments of `error` and its kin stand for. A format string makes a `simpleType`. */
export function designated(lisp: Lisp, datum: Value, args: readonly Value[], simpleType: string): Condition {
  if (datum instanceof Condition) return datum;
  if (datum instanceof LispString) {
    const initargs = [symbol(":format-control"), datum, symbol(":format-arguments"), arrayToList(args)];
    return makeCondition(lisp, symbol(simpleType), initargs);
  }
  const hasInitargs = args.length % 2 === 0 && args.every((item, index) => index % 2 === 1 || isSymbol(item));
  const isXemacs = isErrorSymbol(lisp, datum) && !(hasInitargs && lisp.state(conditionTypes).has(datum));
  return isXemacs ? conditionOf(lisp, datum, arrayToList(args)) : makeCondition(lisp, datum, args);
}
