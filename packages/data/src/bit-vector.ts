import { reserve } from "./reserve.js";

const WRAPPER_BYTES = 200;

/** XEmacs's bit vector and GNU Emacs's bool vector. */
export class BitVector {
  /** One element, 0 or 1, for each bit. */
  readonly bits: Uint8Array;

  /** Takes the bits, or a length for that many zeros. */
  constructor(bits: number | ArrayLike<number>) {
    reserve(WRAPPER_BYTES + (typeof bits === "number" ? bits : bits.length));
    this.bits = typeof bits === "number" ? new Uint8Array(bits) : Uint8Array.from(bits);
  }
}
