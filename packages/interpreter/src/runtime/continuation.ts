import { LispError, LispSymbol } from "@xelisp/data";
import type { Insertion } from "./dynamic-bindings.js";
import type { Frame, Waiting } from "./frames.js";
import type { Outcome, Result } from "./outcome.js";
import type { Site } from "./site.js";
import type { Task } from "./task.js";

/** What JavaScript's call of Lisp has left to do, once Lisp has handed frames over. It runs them from the heap. */
export class Continuation {
  /** Outermost first. */
  private readonly frames: Frame[] = [];
  /** The site for an error that ends the call while it is paused. */
  private pausedAt: Site | undefined = undefined;
  private readonly callerFloor: number;
  /** How many calls are on JavaScript's stack under this. */
  private readonly callsBelow: number;

  /** `depth` is that of the Lisp code on whose behalf JavaScript made the call. */
  constructor(
    private readonly task: Task,
    private readonly depth: number,
    public outcome: Outcome,
  ) {
    this.callerFloor = task.floor;
    // However little room is left, each frame must be allowed some calls, or nothing would get done.
    this.callsBelow = Math.min(depth - task.floor, Math.floor(task.treeFrames * 0.875));
  }

  /** Starts the call itself. */
  begin(call: () => Outcome): void {
    const { task, depth } = this;
    task.site = undefined;
    try {
      this.outcome = call();
    } catch (caught) {
      this.outcome = task.signals.fail(caught, task.site, depth);
    }
  }

  /** Has a paused call fail where it is, and not go on. */
  abandon(reason: unknown): void {
    const innermost = this.frames.pop();
    this.outcome = this.task.signals.fail(reason, this.pausedAt, innermost?.depth ?? this.depth);
  }

  /** Unwinds whatever frames are left, for a `Halt`. */
  close(reason: unknown): void {
    if (this.frames.length === 0) return;
    this.abandon(reason);
    this.run(() => false);
  }

  /** Runs until `outcome` is final, and returns true; or until `mustPause` says so, after a hand-over. */
  run(mustPause: () => boolean): boolean {
    const { task, frames } = this;
    try {
      for (;;) {
        if (task.handed !== undefined) {
          this.absorb(takeHanded(task));
          this.pausedAt = task.site;
          if (mustPause()) return false;
        }
        const frame = frames.pop();
        if (frame === undefined) return true;
        task.setFloor(frame.depth - this.callsBelow);
        try {
          this.outcome = frame.resume(this.outcome);
        } catch (caught) {
          this.outcome = task.signals.fail(caught, task.site, frame.depth);
        }
      }
    } finally {
      task.setFloor(this.callerFloor);
    }
  }

  private absorb(handed: readonly Frame[]): void {
    for (let index = handed.length - 1; index >= 0; index--) this.frames.push(handed[index]);
    this.outcome = null;
    // The calls under this one are still on JavaScript's stack, and get their turn when it returns.
    this.task.staleDepth = Math.min(this.task.staleDepth, this.depth);
  }
}

/** Ends a hand-over. Gives every frame its mark, and binds the variables that the frames had hidden. */
export function takeHanded(task: Task): Frame[] {
  const { handed = [], bindings } = task;
  task.handed = undefined;
  const insertions: Insertion[] = [];
  let index = bindings.top;
  for (const frame of handed) {
    // A frame's hidden bindings were made before all those of the frames inside it.
    for (const binding of frame.hidden?.toReversed() ?? []) insertions.push({ ...binding, index });
    frame.mark ??= index;
    index = frame.mark;
  }
  if (insertions.length === 0) return handed;
  bindings.insert(insertions);
  // Each binding that was inserted has moved the marks of the frames inside its own.
  let shift = 0;
  for (const frame of handed.toReversed()) {
    frame.mark = (frame.mark ?? 0) + shift;
    for (const { isBorrowed } of frame.hidden?.splice(0) ?? []) if (!isBorrowed) shift++;
  }
  return handed;
}

/** Runs the frames that have just been handed over, without having the calls under them hand over too. */
export function resumeInPlace(task: Task): Outcome {
  const frames = takeHanded(task);
  let outcome: Outcome = null;
  for (let index = 0; index < frames.length; index++) {
    outcome = frames[index].resume(outcome);
    if (task.handed === undefined) continue;
    task.handed.push(...frames.slice(index + 1));
    break;
  }
  return outcome;
}

/** Runs Lisp for JavaScript code that expects an exception when it fails, and its own bindings back. */
export function callFromJavaScript(task: Task, run: (depth: number) => Outcome): Result {
  task.prepareToNest();
  const { depth, site } = task;
  const mark = task.bindings.top;
  let outcome: Outcome;
  try {
    outcome = run(depth);
  } catch (caught) {
    outcome = task.signals.fail(caught, task.site, task.depth);
  }
  if (outcome === undefined) return finishCall(task, depth, site, mark);
  task.depth = depth;
  task.site = site;
  return outcome;
}

/** The rest of `callFromJavaScript`, where Lisp has given no result. JavaScript's own frames cannot wait. */
export function finishCall(task: Task, depth: number, site: Site | undefined, mark: number): Result {
  const continuation = new Continuation(task, depth, undefined);
  continuation.run(() => {
    if (task.awaited !== undefined) refuse(task.awaited, task, site);
    return false;
  });
  task.depth = depth;
  task.site = site;
  if (continuation.outcome !== undefined) return continuation.outcome;
  throw task.unwindTo(mark, depth);
}

/** Makes a wait fail at once, with an error that says why it cannot be. */
function refuse(waiting: Waiting, task: Task, site: Site | undefined): void {
  task.awaited = undefined;
  const caller = site?.form?.car instanceof LispSymbol ? `\`${site.form.car.name}'` : "a builtin";
  const reason = task.canWait
    ? `in code that ${caller} runs, since that cannot be suspended`
    : "in a synchronous call: use evaluateAsync or callAsync";
  waiting.failure = { reason: new LispError("host-error", [`Cannot wait for a promise ${reason}`]) };
}
