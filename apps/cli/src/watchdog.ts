import { Halt, type InterpreterOptions } from "@xelisp/interpreter";

/** Of the heap, beyond which V8 would soon abort the process. */
const HEAP_SHARE = 0.7;
/** Asking V8 takes time, so it is asked only after this much has been allocated, or after so many polls. */
const BYTES_BETWEEN_CHECKS = 2 ** 21;
const BYTES_PER_POLL = 2 ** 14;

/** Ends an evaluation that is out of time, nearly out of memory, or interrupted. */
export class Watchdog {
  private deadline = Infinity;
  private uncheckedBytes = 0;

  private constructor(
    private readonly seconds: number | undefined,
    private readonly interrupted: Int32Array | undefined,
    private readonly v8: typeof import("node:v8"),
  ) {}

  /** Undefined where there is nothing to watch for: compiled code is faster without polls. */
  static async create(seconds: number | undefined, interrupted?: Int32Array): Promise<Watchdog | undefined> {
    if (seconds === undefined && interrupted === undefined) return undefined;
    return new Watchdog(seconds, interrupted, await import("node:v8")).restart();
  }

  restart(): this {
    this.deadline = performance.now() + (this.seconds ?? Infinity) * 1000;
    return this;
  }

  readonly poll: InterpreterOptions["poll"] = (bytes) => {
    if (this.interrupted !== undefined && Atomics.load(this.interrupted, 0) !== 0)
      throw new Halt("Interrupted");
    if (performance.now() > this.deadline) throw new Halt(`Timed out after ${this.seconds} s`);
    this.uncheckedBytes += bytes + BYTES_PER_POLL;
    if (this.uncheckedBytes < BYTES_BETWEEN_CHECKS) return;
    this.uncheckedBytes = 0;
    const {
      used_heap_size: used,
      external_memory: external,
      heap_size_limit: limit,
    } = this.v8.getHeapStatistics();
    // Growing something holds the old copy and the new for a moment.
    if (used + external + 2 * bytes > limit * HEAP_SHARE) throw new Halt("Out of memory");
  };
}
