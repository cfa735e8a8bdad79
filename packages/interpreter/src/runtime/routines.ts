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
  return new RoutineFrame(world, routine, depth, many).resume(null);
}

/** The routine is a generator, so it keeps what it has left to do itself. */
class RoutineFrame implements Frame {
  mark: number;
  /** How many bindings the routine itself has made. Those above them belong to the step that is being taken. */
  private ownBindings = 0;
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

  resume(first: Outcome): Outcome {
    const { world, routine, depth, site } = this;
    const { task } = world;
    try {
      for (let outcome = first; ; ) {
        const thrown = outcome === undefined ? task.unwindTo(this.mark + this.ownBindings, depth) : undefined;
        task.depth = depth;
        task.site = site;
        const next = outcome === undefined ? routine.throw(thrown) : routine.next(primary(outcome));
        if (next.done) return this.finish(next.value);
        this.ownBindings = task.bindings.top - this.mark;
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
    const waiting: Waiting = { promise: Promise.resolve(promise), failure: undefined };
    // The call may end without ever waiting, and a rejection that nothing looks at would end the host.
    waiting.promise.catch(() => {});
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
