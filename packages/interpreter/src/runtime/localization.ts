import type { Locate, Place } from "../plugin/lisp.js";
import type { DynamicBindings } from "./dynamic-bindings.js";

const NO_CONTEXTS: readonly unknown[] = [];

/** How a plugin gives one variable places other than its default value's, and what it must know to choose. */
export class Localization {
  /** The context of each binding of the default value. Only the first `count` are in force. */
  private readonly contexts: unknown[] = [];
  /** It is bound along with the variable, so it is undone with it. */
  private readonly count = { value: 0 };

  constructor(
    public locate: Locate,
    public context: (() => unknown) | undefined,
  ) {}

  /** Undefined stands for the default value's. */
  place(use: Parameters<Locate>[0]): Place | undefined {
    if (this.count.value === 0) return this.locate(use, NO_CONTEXTS);
    const { contexts } = this;
    if (contexts.length > this.count.value) contexts.length = this.count.value;
    return this.locate(use === "set" && this.context === undefined ? "bind" : use, contexts);
  }

  /** Call it when the default value has just been bound. */
  noteBinding(bindings: DynamicBindings): void {
    const { contexts, count } = this;
    const context = this.context?.();
    if (count.value > 0 && contexts[count.value - 1] === context) return;
    contexts[count.value] = context;
    bindings.bind(count, count.value + 1);
  }

  /** A binding that was made while the variable was plain has no record, and gets one for as long as it lasts. */
  noteEarlierBinding(bindings: DynamicBindings, storage: Place): void {
    this.contexts[0] = this.context?.();
    this.count.value = 1;
    bindings.afterOutermost(storage, () => {
      this.count.value = 0;
    });
  }
}
