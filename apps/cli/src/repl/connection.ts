import type { Worker } from "node:worker_threads";
import type { Launch } from "../launch.js";
import { output } from "../output.js";
import type { Reply, Request, Setup } from "./protocol.js";
import { WORKER_FLAG } from "./worker.js";

/** The terminal's end of the line to the interpreter's thread. */
export class Connection {
  /** The reply to the command line's own steps. */
  readonly started: Promise<Reply>;
  private readonly waiting: ((reply: Reply) => void)[] = [];

  private constructor(
    private readonly worker: Worker,
    private readonly interrupted: Int32Array,
  ) {
    this.started = new Promise((resolve) => this.waiting.push(resolve));
    worker.on("message", (reply: Reply) => this.waiting.shift()?.(reply));
    worker.on("error", (error) => {
      output.message(`xelisp: ${error.message}`);
      for (const resolve of this.waiting.splice(0)) resolve({ status: 1 });
    });
  }

  static async open({ entry }: Launch, args: readonly string[]): Promise<Connection> {
    const { Worker } = await import("node:worker_threads");
    const workerData: Setup = { args, interrupted: new Int32Array(new SharedArrayBuffer(4)) };
    return new Connection(
      new Worker(entry, { argv: [WORKER_FLAG, ...args], workerData }),
      workerData.interrupted,
    );
  }

  ask(request: Request): Promise<Reply> {
    Atomics.store(this.interrupted, 0, 0);
    this.worker.postMessage(request);
    return new Promise((resolve) => this.waiting.push(resolve));
  }

  interrupt(): void {
    Atomics.store(this.interrupted, 0, 1);
  }

  close(): void {
    this.worker.unref();
  }
}
