import { LispError, LispObject, type PrintPart, reserve, type Value } from "@xelisp/data";
import type { TextBuffer } from "./buffer.js";
import type { Anchor } from "./text/anchors.js";

const MARKER_BYTES = 80;

/** A position that moves with the text. Its buffer does not refer to it, so a forgotten one costs nothing. */
export class Marker extends LispObject {
  /** Whether text inserted at the marker goes before it. */
  advances = false;
  private owner: TextBuffer | undefined = undefined;
  private anchor: Anchor | undefined = undefined;

  constructor() {
    super();
    reserve(MARKER_BYTES);
  }

  get typeName(): string {
    return "marker";
  }

  get buffer(): TextBuffer | undefined {
    return this.owner?.isLive ? this.owner : undefined;
  }

  get position(): number | undefined {
    return this.anchor && this.buffer?.anchors.positionOf(this.anchor);
  }

  moveTo(buffer: TextBuffer | undefined, position = 1): this {
    this.anchor = buffer?.anchors.at(Math.max(1, Math.min(position, buffer.size + 1)), this.advances);
    this.owner = buffer;
    return this;
  }

  override toInteger(): number {
    const { position } = this;
    if (position === undefined) throw new LispError("invalid-argument", ["Marker does not point anywhere"]);
    return position;
  }

  override describe(): PrintPart[] {
    return [this.buffer === undefined ? "in no buffer" : `at ${this.position} in ${this.buffer.name}`];
  }

  override components(): Value[] {
    return [this.buffer ?? null, this.position ?? null];
  }
}
