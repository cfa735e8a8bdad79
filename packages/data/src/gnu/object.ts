import { LispObject, type PrintPart } from "../object.js";
import { symbol } from "../symbol.js";
import type { Value } from "../value.js";

/** The types that GNU Emacs writes as a row of slots. */
export type SlottedType = "record" | "byte-code" | "char-table" | "sub-char-table";

/**
 * One of GNU Emacs's vector-like objects, with its slots as they are written: a record `#s(type ...)`, a
 * byte-code function `#[...]`, a char table `#^[...]`, or a part of one, `#^^[...]`.
 */
export class GnuObject extends LispObject {
  readonly type: SlottedType;
  /** A record's first slot names its type. */
  readonly slots: Value[];

  constructor(type: SlottedType, slots: Value[]) {
    super();
    this.type = type;
    this.slots = slots;
  }

  override get typeName(): SlottedType {
    return this.type;
  }

  override describe(): PrintPart[] {
    return this.slots.flatMap((slot) => [" ", slot]).slice(1);
  }

  override components(): readonly Value[] {
    return [symbol(this.type), this.slots];
  }
}
