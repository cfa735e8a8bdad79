/** Lets asynchronous calls run one after another, in the order in which they asked. */
export class Turns {
  private last: Promise<void> = Promise.resolve();
  private unfinished = 0;

  get isIdle(): boolean {
    return this.unfinished === 0;
  }

  /** `start` settles when all earlier turns are over. `end` must be called, whether or not it was awaited. */
  take(): { start: Promise<void>; end(): void } {
    const start = this.last;
    let end = (): void => {};
    const ended = new Promise<void>((resolve) => {
      end = resolve;
    });
    this.unfinished++;
    this.last = Promise.all([start, ended]).then(() => {
      this.unfinished--;
    });
    return { start, end };
  }

  /** Settles when the turns that have been taken so far are over. */
  get taken(): Promise<void> {
    return this.last;
  }
}
