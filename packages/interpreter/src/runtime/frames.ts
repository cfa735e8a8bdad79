import type { Value } from "@xelisp/data";
import type { Place } from "../plugin/lisp.js";
import type { Outcome } from "./outcome.js";

/** A dynamic variable that generated code kept out of its cell, and must put there now that it is handing over. */
export interface HiddenBinding {
  readonly place: Place;
  readonly value: Value;
  /** Whether the binding is on the stack already, and only its value was kept elsewhere. */
  readonly isBorrowed: boolean;
}

/** What a form or a builtin had left to do when it handed over. */
export interface Frame {
  readonly depth: number;
  /**
   * The top of the dynamic bindings when it began. A frame that has made bindings must say; `takeHanded` gives any
   * other the mark of the frame inside it.
   */
  mark: number | undefined;
  /** Emptied once they are bound. */
  readonly hidden?: HiddenBinding[] | undefined;
  /** Goes on, given the outcome of the frame above it. What it throws is taken for its outcome. */
  resume(outcome: Outcome): Outcome;
}

/** The innermost frame of a hand-over, which has no frame above it. */
export class Action implements Frame {
  mark: number | undefined = undefined;

  constructor(
    readonly depth: number,
    readonly resume: () => Outcome,
  ) {}
}

/** A promise that the task is waiting for. */
export interface Waiting {
  readonly promise: Promise<unknown>;
  /** Set where it was rejected, or cannot be waited for. */
  failure: { readonly reason: unknown } | undefined;
}
