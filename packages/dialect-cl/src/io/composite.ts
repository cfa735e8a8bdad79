import { spend, type Value } from "@xelisp/data";
import { arg, type Definition, defun, type Streams, streams } from "@xelisp/interpreter";
import { StreamObject } from "@xelisp/interpreter/library";

class BroadcastStream extends StreamObject {
  constructor(
    protected readonly all: Streams,
    private readonly targets: readonly Value[],
  ) {
    super();
  }

  get typeName(): string {
    return "broadcast-stream";
  }

  override write(text: string): void {
    this.checkOpen();
    spend(this.targets.length);
    for (const target of this.targets) this.all.write(target, text);
  }

  override flush(): void {
    for (const target of this.targets) if (target instanceof StreamObject) target.flush?.();
  }
}

class TwoWayStream extends BroadcastStream {
  constructor(
    all: Streams,
    private readonly source: Value,
    target: Value,
  ) {
    super(all, [target]);
  }

  override get typeName(): string {
    return "two-way-stream";
  }

  override take(): string | undefined {
    this.checkOpen();
    return this.all.input(this.source).take?.();
  }

  giveBack(text: string): void {
    this.all.input(this.source).giveBack?.(text);
  }
}

export const compositeStreams: readonly Definition[] = [
  defun(
    "make-broadcast-stream",
    [streams, arg.any("STREAMS").rest],
    "Return a stream that writes to each of STREAMS. With none, it discards what it is given.",
    (all, targets) => new BroadcastStream(all, targets),
  ),
  defun(
    "make-two-way-stream",
    [streams, arg.any("INPUT"), arg.any("OUTPUT")],
    "Return a stream that reads from INPUT and writes to OUTPUT.",
    (all, source, target) => new TwoWayStream(all, source, target),
  ),
];
