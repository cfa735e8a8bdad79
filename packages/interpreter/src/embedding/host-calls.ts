import { type Meter, metered, t } from "@xelisp/data";
import { settle } from "@xelisp/data/internal";
import type { Thrown } from "../runtime/signals.js";
import type { World } from "../runtime/world.js";
import { Budget, isBounded, type Limits, type Poll, withDefaults } from "./limits.js";
import type { CallOptions } from "./options.js";

const CATCHES_ALL = [{ conditions: [t] }];

/** The host's calls of one interpreter: their limits, and what they leave behind when they fail. */
export class HostCalls {
  /** How many are on JavaScript's stack. */
  private running = 0;
  /** The budget and the meter of the innermost of them. */
  private budget: Budget | undefined = undefined;
  private meter: Meter | undefined = undefined;

  /** `explain` makes what the host gets of what Lisp threw. */
  constructor(
    readonly world: World,
    private readonly limits: Limits,
    private readonly poll: Poll | undefined,
    readonly explain: (thrown: Thrown | undefined) => unknown,
  ) {
    world.task.depthLimit = limits.depth;
  }

  /** Makes a call that cannot wait. Inside another, it shares that one's limits. */
  run<T>(options: CallOptions, body: () => T): T {
    const { task } = this.world;
    const { depth, site } = task;
    const mark = task.bindings.top;
    const isOutermost = this.running === 0;
    const isMeasured = options.limits !== undefined || options.onUsage !== undefined;
    const hasOwnBudget = isMeasured || (isOutermost && (this.poll !== undefined || isBounded(this.limits)));
    const budget = hasOwnBudget ? this.budgetFor(options, this.budget) : this.budget;
    const meter = hasOwnBudget ? budget?.meter : this.meter;
    try {
      // Whatever is bound already belongs to a call that is waiting.
      if (isOutermost && mark > 0) task.signals.isolate();
      // The host gets every error first. The handlers around its call get the one that it throws, if it does.
      else task.signals.enterHandler(CATCHES_ALL);
      return this.within(budget, meter, options, false, body);
    } catch (caught) {
      throw this.explain(this.unwind(caught, mark, depth, meter));
    } finally {
      this.finish(mark);
      task.depth = depth;
      task.site = site;
      if (budget !== undefined) options.onUsage?.(budget.usage);
    }
  }

  /** A call that is part of another has only the limits that it asks for, beside those of `outer`. */
  budgetFor({ limits }: CallOptions, outer: Budget | undefined): Budget {
    this.world.isUnmetered.abandon();
    if (outer !== undefined) return new Budget(limits ?? {}, undefined, outer);
    return new Budget(withDefaults(limits, this.limits), this.poll, undefined);
  }

  /** Runs a call, or as much of one as comes before it next waits. */
  within<T>(
    budget: Budget | undefined,
    meter: Meter | undefined,
    options: CallOptions,
    canWait: boolean,
    body: () => T,
  ): T {
    const { task } = this.world;
    const outer = {
      budget: this.budget,
      meter: this.meter,
      canWait: task.canWait,
      depthLimit: task.depthLimit,
    };
    const depth = options.limits?.depth;
    if (depth !== undefined)
      task.depthLimit = this.running > 0 ? Math.min(task.maxDepth, task.depth + depth) : depth;
    this.running++;
    this.budget = budget;
    this.meter = meter;
    task.canWait = canWait;
    try {
      return metered(meter, meter === outer.meter ? body : () => countedEvenIfFailing(body));
    } finally {
      this.running--;
      this.budget = outer.budget;
      this.meter = outer.meter;
      task.canWait = outer.canWait;
      task.depthLimit = outer.depthLimit;
    }
  }

  /**
   * Unwinds a call that has failed, and gives what it threw. `closeFrames` ends the frames that it still has on the
   * heap. All this may run watchers, so it is done under the call's `meter`.
   */
  unwind(
    caught: unknown,
    mark: number,
    depth: number,
    meter: Meter | undefined,
    closeFrames?: (thrown: Thrown | undefined) => void,
  ): Thrown | undefined {
    const { task } = this.world;
    task.signals.fail(caught, undefined, depth);
    const thrown = task.pending;
    try {
      metered(meter, () => {
        closeFrames?.(thrown);
        task.unwindTo(mark, depth);
      });
    } catch {
      // A meter that has run out refuses its last report too.
    }
    return thrown;
  }

  /** Undoes what a call has left bound, and lets go of its values. */
  finish(mark: number): void {
    const { task } = this.world;
    task.bindings.unbindTo(mark);
    if (this.running > 0) return;
    task.bindings.trim();
    task.pending = undefined;
  }
}

/** `metered` makes its last report only after a success, and `onUsage` is owed the whole count. */
function countedEvenIfFailing<T>(body: () => T): T {
  try {
    return body();
  } catch (failure) {
    try {
      settle();
    } catch {
      // The first failure is the one to report.
    }
    throw failure;
  }
}
