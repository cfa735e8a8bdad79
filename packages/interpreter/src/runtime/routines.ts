import { isValue, type Value } from "@xelisp/data";
import type { LispFunction } from "../plugin/lisp.js";
import type { Routine, Step } from "../plugin/routines.js";
import type { Frame, Waiting } from "./frames.js";
import { LateFunction } from "./late-function.js";
import { type Outcome, primary, resultOf } from "./outcome.js";
import { Procedure } from "./procedure.js";
import { toValue } from "./returned.js";
import type { Site } from "./site.js";
import type { World } from "./world.js";

/** Runs a builtin's routine, for Lisp code at `depth`. */
export function runRoutine(
  world: World,
  routine: Routine<Value | Step>,
  depth: number,
  many: boolean,
): Outcome {
  return new RoutineFrame(world, routine, depth, many).proceed(null);
}

/** The routine is a generator, so it keeps what it has left to do itself. */
class RoutineFrame implements Frame {
  /** The bindings above this belong to the step that is being taken. */
  mark: number | undefined;
  private readonly site: Site | undefined;

  constructor(
    private readonly world: World,
    private readonly routine: Routine<Value | Step>,
    readonly depth: number,
    private readonly many: boolean,
  ) {
    this.site = world.task.site;
    this.mark = world.task.bindings.top;
  }

  resume(outcome: Outcome): Outcome {
    return this.proceed(outcome);
  }

  proceed(first: Outcome): Outcome {
    const { world, routine, depth, site } = this;
    const { task } = world;
    try {
      for (let outcome = first; ; ) {
        const { pending } = task;
        if (outcome === undefined) task.bindings.unbindTo(this.mark ?? 0);
        task.depth = depth;
        task.site = site;
        const next = outcome === undefined ? routine.throw(pending) : routine.next(primary(outcome));
        if (next.done) return this.finish(next.value);
        this.mark = task.bindings.top;
        outcome = this.take(next.value, false);
        if (task.handed === undefined) continue;
        task.handed.push(this);
        return undefined;
      }
    } catch (caught) {
      return task.signals.fail(caught, site, depth);
    }
  }

  private finish(last: Value | Step = null): Outcome {
    const outcome = isStep(last) ? this.take(last, this.many) : toValue(last);
    return outcome === undefined ? undefined : this.world.task.unlessStale(this.depth, outcome);
  }

  private take(step: Step, many: boolean): Outcome {
    const { world, depth, site } = this;
    try {
      if (step.kind === "call") return call(step.callee, depth, step.args, many);
      return step.kind === "wait" ? this.wait(step.promise) : world.engine.evaluate(step, depth + 1, many);
    } catch (caught) {
      return world.task.signals.fail(caught, site, depth);
    }
  }

  private wait(promise: PromiseLike<unknown>): undefined {
    const { world, depth, site } = this;
    const { task } = world;
    const waiting: Waiting = { promise, failure: undefined };
    task.awaited = waiting;
    return task.defer(depth, () =>
      waiting.failure ? task.signals.fail(waiting.failure.reason, site, depth) : null,
    );
  }
}

function isStep(last: Value | Step): last is Step {
  return typeof last === "object" && !isValue(last);
}

export function call(callee: LispFunction, depth: number, args: readonly Value[], many: boolean): Outcome {
  if (callee instanceof Procedure) return callee.enter(depth, args, many);
  if (callee instanceof LateFunction) return callee.find().enter(depth, args, many);
  return resultOf(callee.values(args), many);
}
