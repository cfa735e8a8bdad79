import { isValue, LispError, type Value } from "@xelisp/data";
import type { Lisp } from "../plugin/lisp.js";
import type { Routine, Step } from "../plugin/routines.js";
import { MultipleValues, type Result } from "./procedure.js";

function take(step: Step, lisp: Lisp): Value[] {
  if (step.kind === "call") return step.callee.values(step.args);
  if (step.kind === "evaluate") return lisp.evaluate(step.form, step.options);
  if (step.kind === "source") return [lisp.evaluateSource(step.source, step.file, step.options)];
  step.promise.then(undefined, () => {});
  throw new LispError("host-error", ["Cannot wait for a promise here"]);
}

export function drive(routine: Routine<Value | Step>, lisp: Lisp, many: boolean): Result {
  let next = routine.next(null);
  while (!next.done) {
    let value: Value;
    try {
      value = take(next.value, lisp)[0] ?? null;
    } catch (caught) {
      next = routine.throw(caught);
      continue;
    }
    next = routine.next(value);
  }
  if (isValue(next.value)) return next.value;
  const values = take(next.value, lisp);
  return many && values.length !== 1 ? new MultipleValues(values) : (values[0] ?? null);
}
