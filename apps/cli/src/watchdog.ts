import { Halt, type InterpreterOptions } from "@xelisp/interpreter";

/** Of the heap, beyond which V8 would soon abort the process. */
const HEAP_SHARE = 0.7;
/** What may stay after a collection. It is less, so that collections do not follow each other at once. */
const LIVE_SHARE = 0.6;
/** Asking V8 takes time, so it is asked only after this much has been allocated, or after so many polls. */
const BYTES_BETWEEN_CHECKS = 2 ** 21;
const BYTES_PER_POLL = 2 ** 14;
const WAITING_POLL_MILLISECONDS = 20;

/** V8's own limit includes the young generation, which from Node.js 24 on may be most of a small heap. */
function oldSpaceLimit(): number {
  const flags = [process.env.NODE_OPTIONS, ...process.execArgv].join(" ");
  const megabytes = [...flags.matchAll(/--max[-_]old[-_]space[-_]size[= ](\d+)/g)].at(-1)?.[1];
  return Number(megabytes) * 2 ** 20 || Infinity;
}

/** Ends an evaluation that is out of time, nearly out of memory, or interrupted. */
export class Watchdog {
  private deadline = Infinity;
  private uncheckedBytes = 0;
  private readonly oldSpace = oldSpaceLimit();
  private collect: (() => void) | undefined = undefined;

  private constructor(
    private readonly seconds: number | undefined,
    private readonly interrupted: Int32Array | undefined,
    private readonly v8: typeof import("node:v8"),
    private readonly vm: typeof import("node:vm"),
  ) {}

  /** Undefined where there is nothing to watch for: compiled code is faster without polls. */
  static async create(seconds: number | undefined, interrupted?: Int32Array): Promise<Watchdog | undefined> {
    if (seconds === undefined && interrupted === undefined) return undefined;
    return new Watchdog(seconds, interrupted, await import("node:v8"), await import("node:vm")).restart();
  }

  restart(): this {
    this.deadline = performance.now() + (this.seconds ?? Infinity) * 1000;
    return this;
  }

  get isOverdue(): boolean {
    return performance.now() > this.deadline;
  }

  /** Lisp does not poll while it waits for a promise, so a timer does. */
  async whileWaiting<T>(run: (signal: AbortSignal) => Promise<T>): Promise<T> {
    const controller = new AbortController();
    const timer = setInterval(() => {
      const reason = this.reasonToStop();
      if (reason !== undefined) controller.abort(reason);
    }, WAITING_POLL_MILLISECONDS);
    try {
      return await run(controller.signal);
    } finally {
      clearInterval(timer);
    }
  }

  readonly poll: InterpreterOptions["poll"] = (bytes) => {
    const reason = this.reasonToStop();
    if (reason !== undefined) throw reason;
    this.uncheckedBytes += bytes + BYTES_PER_POLL;
    if (this.uncheckedBytes < BYTES_BETWEEN_CHECKS) return;
    this.uncheckedBytes = 0;
    if (this.share(bytes) <= HEAP_SHARE) return;
    // Much of it may be garbage.
    this.v8.setFlagsFromString("--expose-gc");
    this.collect ??= this.vm.runInNewContext("gc");
    this.collect?.();
    if (this.share(bytes) > LIVE_SHARE) throw new Halt("Out of memory");
  };

  private reasonToStop(): Halt | undefined {
    if (this.interrupted !== undefined && Atomics.load(this.interrupted, 0) !== 0)
      return new Halt("Interrupted");
    return this.isOverdue ? new Halt(`Timed out after ${this.seconds} s`) : undefined;
  }

  /** How full the heap would be with `bytes` more. */
  private share(bytes: number): number {
    const {
      used_heap_size: used,
      external_memory: external,
      heap_size_limit: limit,
    } = this.v8.getHeapStatistics();
    // Growing something holds the old copy and the new for a moment.
    return (used + external + 2 * bytes) / Math.min(limit, this.oldSpace);
  }
}
