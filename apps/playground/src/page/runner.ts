import type { Program } from "../program.js";
import type { Report } from "../report.js";

/** Runs one program at a time in a worker, so that the page stays alive whatever the program does. */
export class Runner {
  private worker: Worker | undefined;
  private running = false;

  constructor(private readonly receive: (report: Report) => void) {}

  run(program: Program): void {
    this.stop();
    this.worker ??= this.startWorker();
    this.running = true;
    this.worker.postMessage(program);
  }

  /** Returns whether a program was running. */
  stop(): boolean {
    if (!this.running) return false;
    this.worker?.terminate();
    this.worker = undefined;
    this.running = false;
    return true;
  }

  private startWorker(): Worker {
    const worker = new Worker(new URL("../worker/main.ts", import.meta.url), { type: "module" });
    worker.addEventListener("message", ({ data }: MessageEvent<Report>) => {
      // What a stopped worker had sent may still arrive.
      if (worker !== this.worker) return;
      if (data.kind === "done") this.running = false;
      this.receive(data);
    });
    worker.addEventListener("error", ({ message }) => {
      if (worker !== this.worker) return;
      this.stop();
      this.receive({ kind: "error", text: message ?? "The interpreter could not be loaded." });
      this.receive({ kind: "done", milliseconds: 0 });
    });
    return worker;
  }
}
