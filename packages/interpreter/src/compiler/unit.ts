import type { Fact } from "../runtime/facts.js";
import type { Code } from "../runtime/procedure.js";
import type { Runtime } from "../runtime/runtime.js";

/** Generated code, with what must stay true for it to be right. */
export class Unit {
  /** The epoch in which the facts were last seen to hold. The code itself compares it. */
  epoch: number;
  /** The code does not run deeper than this, so that it stays within JavaScript's stack. */
  maxDepth = 0;
  code: Code = () => null;
  facts: readonly Fact[] = [];
  private failedAt = -1;
  private readonly retained: number;

  constructor(
    private readonly runtime: Runtime,
    /** Called when other code would be better, or this has become wrong. */
    readonly retire: (reason: "improvable" | "wrong") => void,
  ) {
    this.epoch = -1;
    this.retained = runtime.retained.length;
  }

  /** Whether the code may run now. */
  holds(): boolean {
    const { observer, signals, retained } = this.runtime;
    if (this.epoch === observer.epoch) return true;
    if (signals.handlerIsWaiting || this.failedAt === observer.epoch) return false;
    if (retained.length === this.retained && this.facts.every((fact) => fact.holds())) {
      this.epoch = observer.epoch;
      return true;
    }
    this.failedAt = observer.epoch;
    this.retire("wrong");
    return false;
  }
}
