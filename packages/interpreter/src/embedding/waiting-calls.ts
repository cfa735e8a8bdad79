import type { Meter, Value } from "@xelisp/data";
import { Halt } from "../plugin/halt.js";
import { Continuation } from "../runtime/continuation.js";
import type { Waiting } from "../runtime/frames.js";
import { type Outcome, primary } from "../runtime/outcome.js";
import type { HostCalls } from "./host-calls.js";
import type { Budget } from "./limits.js";
import type { Abortable, AsyncOptions } from "./options.js";
import { Turns } from "./turns.js";

/** How long Lisp runs before the event loop gets a turn. */
const SLICE_MILLISECONDS = 10;
const LONGEST_TIMEOUT = 2 ** 31 - 1;

class Aborted extends Halt {}

/** An asynchronous call that has begun and not ended. */
interface ActiveCall {
  readonly budget: Budget;
  /** Its own signal, and those of the calls that it is part of. */
  readonly aborts: readonly Abortable[];
  /** The turns of the calls that its host functions make. They run while it waits, and it goes on only after them. */
  readonly inner: Turns;
  /** What it has passed to the host function that it is waiting for. */
  lent: readonly Value[];
}

/** The host's calls under which Lisp can wait for a promise. They take turns. */
export class WaitingCalls {
  private readonly turns = new Turns();
  /** Each is inside the one before it. */
  private readonly active: ActiveCall[] = [];
  /** The one that is on JavaScript's stack. */
  private running: ActiveCall | undefined = undefined;

  /** When the event loop is next owed a turn. */
  private deadline = 0;

  constructor(private readonly calls: HostCalls) {}

  /** Notes that a host function has been given these values, and may call one of them back. */
  lend(args: readonly Value[]): void {
    if (this.running !== undefined) this.running.lent = args;
  }

  /** `begin` runs Lisp at depth 0. A call of a `callee` that is on loan is part of the call that lent it. */
  async run<T>(
    options: AsyncOptions,
    callee: Value | undefined,
    begin: () => Outcome,
    convert: (value: Value) => T,
  ): Promise<T> {
    const outer =
      this.running ?? this.active.findLast(({ lent }) => typeof callee === "object" && lent.includes(callee));
    const aborts = [...(outer?.aborts ?? []), ...(options.signal ? [options.signal] : [])];
    const turn = (outer?.inner ?? this.turns).take();
    const inner = new Turns();
    try {
      await firstOf(turn.start, aborts, Infinity);
      for (const signal of aborts) signal.throwIfAborted();
      const budget = this.calls.budgetFor(options, outer?.budget);
      return await this.perform({ budget, aborts, inner, lent: [] }, options, begin, convert);
    } finally {
      // A host function may have begun a call and not waited for it.
      void idle(inner).then(turn.end);
    }
  }

  private async perform<T>(
    call: ActiveCall,
    options: AsyncOptions,
    begin: () => Outcome,
    convert: (value: Value) => T,
  ): Promise<T> {
    const { calls } = this;
    const { task, neverWaits } = calls.world;
    const mark = task.bindings.top;
    const continuation = new Continuation(task, 0, null);
    neverWaits.abandon();
    if (this.active.length === 0) this.deadline = performance.now() + SLICE_MILLISECONDS;
    this.active.push(call);
    try {
      if (mark > 0) task.signals.isolate();
      let resume = (): void => continuation.begin(begin);
      for (;;) {
        const ended = this.slice(call, options, continuation, resume, convert);
        if (ended !== undefined) return ended.value;
        const halt = await this.pause(call);
        resume = () => halt && continuation.abandon(halt);
      }
    } catch (caught) {
      // A limit may run out just as the call is about to wait.
      const thrown = calls.unwind(caught, mark, 0, meterOf(call), (reason) => continuation.close(reason));
      throw thrown instanceof Aborted
        ? call.aborts.find(({ aborted }) => aborted)?.reason
        : calls.explain(thrown);
    } finally {
      this.active.pop();
      calls.finish(mark);
      task.depth = 0;
      task.site = undefined;
      options.onUsage?.(call.budget.usage);
    }
  }

  /** Runs Lisp until it ends, or has to wait, or has had the thread for long enough. */
  private slice<T>(
    call: ActiveCall,
    options: AsyncOptions,
    continuation: Continuation,
    resume: () => void,
    convert: (value: Value) => T,
  ): { value: T } | undefined {
    const { task } = this.calls.world;
    let isOverdue = false;
    let reports = 0;
    const count = meterOf(call);
    const meter: Meter = (steps, bytes) => {
      const granted = count(steps, bytes);
      // The first report comes before any work, and however slow the machine is, each slice must do some.
      if (reports++ === 0 || isOverdue || performance.now() < this.deadline) return granted;
      isOverdue = true;
      task.markAllStale();
      return granted;
    };
    this.running = call;
    try {
      return this.calls.within(call.budget, meter, options, true, () => {
        resume();
        if (!continuation.run(() => isOverdue || task.awaited !== undefined)) return undefined;
        if (continuation.outcome === undefined) throw task.pending;
        return { value: convert(primary(continuation.outcome)) };
      });
    } finally {
      this.running = undefined;
      task.depth = 0;
      task.site = undefined;
    }
  }

  /** Waits for what the call is waiting for. Gives the `Halt` that ends it, if one is due. */
  private async pause(call: ActiveCall): Promise<unknown> {
    const { budget, aborts, inner } = call;
    const { task } = this.calls.world;
    const { awaited } = task;
    task.awaited = undefined;
    let isSettled = awaited === undefined;
    const settled =
      awaited &&
      settlementOf(awaited).then(() => {
        isSettled = true;
      });
    let halt: unknown;
    do {
      await firstOf(settled ?? Promise.resolve(), aborts, budget.millisecondsLeft);
      halt = dueHalt(call);
    } while (!isSettled && halt === undefined);
    // Promises that are settled already would otherwise keep the event loop from ever having a turn.
    if (performance.now() >= this.deadline) {
      await nextTurnOfEventLoop();
      this.deadline = performance.now() + SLICE_MILLISECONDS;
    }
    // This must be the last `await`: another inner call could begin during a later one.
    while (!inner.isIdle) await inner.taken;
    return halt ?? dueHalt(call);
  }
}

async function idle(turns: Turns): Promise<void> {
  while (!turns.isIdle) await turns.taken;
}

function settlementOf(waiting: Waiting): Promise<void> {
  return waiting.promise.then(
    () => {},
    (reason: unknown) => {
      waiting.failure = { reason };
    },
  );
}

/** It stops the work once a limit has run out, or the call has been aborted. */
function meterOf({ budget, aborts }: ActiveCall): Meter {
  return (steps, bytes) => {
    const granted = budget.meter(steps, bytes);
    if (aborts.some(({ aborted }) => aborted)) throw new Aborted();
    return granted;
  };
}

function dueHalt(call: ActiveCall): unknown {
  try {
    meterOf(call)(0, 0);
    return undefined;
  } catch (halt) {
    return halt;
  }
}

/** Settles when the promise does, or a signal is aborted, or the time is up. */
function firstOf(promise: Promise<void>, aborts: readonly Abortable[], milliseconds: number): Promise<void> {
  if (aborts.length === 0 && milliseconds === Infinity) return promise;
  return new Promise((resolve) => {
    const timer =
      milliseconds === Infinity ? undefined : setTimeout(end, Math.min(milliseconds + 1, LONGEST_TIMEOUT));
    function end(): void {
      clearTimeout(timer);
      for (const signal of aborts) signal.removeEventListener("abort", end);
      resolve();
    }
    for (const signal of aborts) signal.addEventListener("abort", end);
    void promise.then(end);
    if (aborts.some(({ aborted }) => aborted)) end();
  });
}

function nextTurnOfEventLoop(): Promise<void> {
  // A timer makes a browser wait for 4 ms, and Node.js for 1.
  const soon: unknown = Reflect.get(globalThis, "setImmediate");
  return new Promise((resolve) => {
    if (typeof soon === "function") soon(resolve);
    else {
      const { port1, port2 } = new MessageChannel();
      port1.addEventListener("message", () => {
        port1.close();
        resolve();
      });
      port1.start();
      port2.postMessage(undefined);
    }
  });
}
