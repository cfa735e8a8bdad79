import { isNumber, t, toFloat, type Value } from "@xelisp/data";
import { arg, type Definition, defroutine, type Lisp, type Routine, step } from "@xelisp/interpreter";
import { sleep } from "@xelisp/interpreter/library";

function* sleepFor(lisp: Lisp, seconds: number): Routine<void> {
  const end = performance.now() / 1000 + seconds;
  const left = (): number => end - performance.now() / 1000;
  while (left() > 0) {
    const next = lisp.cell("timer-list").get() && (yield step.call(lisp.function("timer--run-due"), []));
    yield* sleep(lisp, Math.max(0, Math.min(left(), isNumber(next) ? toFloat(next) : Infinity)));
  }
}

export const sleeping: readonly Definition[] = [
  defroutine(
    "sleep-for",
    [arg.lisp, arg.number("SECONDS"), arg.fixnum("MILLISECONDS").optional],
    "Wait for SECONDS and MILLISECONDS, running any timers, and return nil.",
    function* (lisp, seconds, milliseconds = 0): Routine<Value> {
      yield* sleepFor(lisp, toFloat(seconds) + milliseconds / 1000);
      return null;
    },
  ),
  defroutine(
    "sit-for",
    [arg.lisp, arg.number("SECONDS"), arg.any("NODISP").optional],
    "Like `sleep-for', but return t.",
    function* (lisp, seconds) {
      yield* sleepFor(lisp, toFloat(seconds));
      return t;
    },
  ),
];
