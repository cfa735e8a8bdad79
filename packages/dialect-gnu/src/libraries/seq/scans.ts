import { ListBuilder, type Value } from "@xelisp/data";
import {
  arg,
  type Definition,
  defun,
  type Lisp,
  type LispFunction,
  type Routine,
  step,
} from "@xelisp/interpreter";
import { toSequence } from "@xelisp/interpreter/library";
import { type Collector, counting, every, first, keeping, mapping, some } from "../collectors.js";
import { elementsOf, initialLength, isPlain, plainItems, search, toTheEnd, visitPlain } from "./sequences.js";

const sequence = arg.any("SEQUENCE");
const callee = arg.function("FUNCTION");
const predicate = arg.function("PRED");

function scan(lisp: Lisp, call: LispFunction, source: Value, collector: Collector): Value {
  const apply = call.callback(1);
  const visit = (item: Value): boolean => collector.take(apply(item), item);
  if (collector.mayStop || !isPlain(lisp, source)) search(lisp, source, visit);
  else visitPlain(source, visit, initialLength(source));
  return collector.result();
}

/** A program's own type of sequence may have no end, so it is never copied to be waited on. */
function* waitingScan(lisp: Lisp, call: LispFunction, source: Value, collector: Collector): Routine {
  if (!isPlain(lisp, source)) return scan(lisp, call, source, collector);
  for (const item of plainItems(source)) if (collector.take(yield step.call(call, [item]), item)) break;
  return collector.result();
}

function defscan(name: string, parameter: typeof callee, doc: string, collect: () => Collector): Definition {
  return defun(
    name,
    [arg.lisp, parameter, sequence],
    doc,
    (lisp, call, source) => scan(lisp, call, source, collect()),
    {
      routine: (lisp, call, source) => waitingScan(lisp, call, source, collect()),
    },
  );
}

function mapIndexed(lisp: Lisp, call: LispFunction, source: Value): Value {
  const apply = call.callback(2);
  const results = new ListBuilder();
  for (const [index, item] of elementsOf(lisp, source).entries()) results.add(apply(item, index));
  return results.finish();
}

/** The functions that call a function on each item in turn. */
export const scans: readonly Definition[] = [
  defun(
    "seq-do",
    [callee, arg.converted(toSequence)("SEQUENCE")],
    "Call FUNCTION on each item of SEQUENCE, and return SEQUENCE.",
    (call, source) => {
      const apply = call.callback(1);
      visitPlain(source, toTheEnd(apply), initialLength(source));
      return source;
    },
    {
      *routine(call, source) {
        for (const item of plainItems(source)) yield step.call(call, [item]);
        return source;
      },
    },
  ),
  defscan("seq-map", callee, "Return the list of what FUNCTION gives for each item of SEQUENCE.", mapping),
  defscan(
    "seq-keep",
    callee,
    "Return the list of the non-nil results of FUNCTION for the items of SEQUENCE.",
    () => keeping((result) => result ?? undefined),
  ),
  defscan(
    "seq-filter",
    predicate,
    "Return the list of the items of SEQUENCE for which PRED is non-nil.",
    () => keeping((result, item) => (result === null ? undefined : item)),
  ),
  defscan("seq-remove", predicate, "Return the list of the items of SEQUENCE for which PRED is nil.", () =>
    keeping((result, item) => (result === null ? item : undefined)),
  ),
  defscan(
    "seq-count",
    predicate,
    "Return the number of items of SEQUENCE for which PRED is non-nil.",
    counting,
  ),
  defscan("seq-some", predicate, "Return the first non-nil result of PRED for an item of SEQUENCE.", some),
  defscan("seq-every-p", predicate, "Return t if PRED is non-nil for all items of SEQUENCE.", every),
  defun(
    "seq-find",
    [arg.lisp, predicate, sequence, arg.any("DEFAULT").optional],
    "Return the first item of SEQUENCE for which PRED is non-nil, or else DEFAULT.",
    (lisp, call, source, fallback = null) => scan(lisp, call, source, first(fallback)),
    { routine: (lisp, call, source, fallback = null) => waitingScan(lisp, call, source, first(fallback)) },
  ),
  defun(
    "seq-reduce",
    [arg.lisp, callee, sequence, arg.any("INITIAL-VALUE")],
    "Combine INITIAL-VALUE with each item of SEQUENCE in turn, by FUNCTION of the result so far and the item.",
    (lisp, call, source, initial) => {
      const combine = call.callback(2);
      let result = initial;
      search(lisp, source, (item) => {
        result = combine(result, item);
        return false;
      });
      return result;
    },
    {
      *routine(lisp, call, source, initial) {
        let result = initial;
        for (const item of elementsOf(lisp, source)) result = yield step.call(call, [result, item]);
        return result;
      },
    },
  ),
  defun(
    "seq-map-indexed",
    [arg.lisp, callee, sequence],
    "Return the list of what FUNCTION gives for each item of SEQUENCE and its index.",
    mapIndexed,
    {
      *routine(lisp, call, source) {
        const results = new ListBuilder();
        for (const [index, item] of elementsOf(lisp, source).entries())
          results.add(yield step.call(call, [item, index]));
        return results.finish();
      },
    },
  ),
  defun(
    "seq-do-indexed",
    [arg.lisp, callee, sequence],
    "Call FUNCTION on each item of SEQUENCE and its index. Return nil.",
    (lisp, call, source) => {
      const apply = call.callback(2);
      let index = 0;
      search(
        lisp,
        source,
        toTheEnd((item) => apply(item, index++)),
      );
      return null;
    },
    {
      *routine(lisp, call, source) {
        for (const [index, item] of elementsOf(lisp, source).entries()) yield step.call(call, [item, index]);
        return null;
      },
    },
  ),
];
