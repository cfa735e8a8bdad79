import { toFloat } from "./arithmetic.js";
import { arrayItem, arrayLength, isArray, type LispArray } from "./array.js";
import { foldCode } from "./case.js";
import { Char } from "./char.js";
import { Cons } from "./cons.js";
import { spendBulk } from "./meter.js";
import { Float, isNumber, Ratio } from "./number.js";
import { LispObject } from "./object.js";
import { LispString } from "./string.js";
import { LispSymbol } from "./symbol.js";
import type { Value } from "./value.js";

/** Hashes stay small enough for every engine to keep them unboxed. */
const HASH_MASK = 2 ** 30 - 1;
/** Looking at only so much of a structure ends the walk on any cycle. */
const MAX_PARTS = 4096;
const MAX_DEPTH = 64;
const CONS_SEED = 0x1b873593;
const ARRAY_SEED = 0x2c1b3c6d;
const CHAR_SEED = 0x297a2d39;
const SYMBOL_SEED = 0x632be5ab;

const identities = /* @__PURE__ */ new WeakMap<object, number>();
let identityCount = 0;
const floatBits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** A natural number that is the same for values that are `eq`. It may differ from run to run. */
export function eqHash(value: Value): number {
  return identityHash(value) & HASH_MASK;
}

/** A natural number that is the same for values that are `eql`. */
export function eqlHash(value: Value): number {
  return atomHash(value) & HASH_MASK;
}

/** A natural number that is the same for values that are `equal`. */
export function equalHash(value: Value): number {
  return new Digest(false).run(value);
}

/** A natural number that is the same for values that are `equalp`. */
export function equalpHash(value: Value): number {
  return new Digest(true).run(value);
}

function mix(hash: number, part: number): number {
  const mixed = Math.imul(hash ^ part, 0x9e3779b1);
  return ((mixed ^ (mixed >>> 15)) + 0x7ed55d16) | 0;
}

function textHash(text: string, seed: number): number {
  spendBulk(text.length);
  let hash = seed;
  for (let index = 0; index < text.length; index++) hash = mix(hash, text.charCodeAt(index));
  return hash;
}

function numberHash(value: number): number {
  if ((value | 0) === value || Number.isNaN(value)) return mix(0, value);
  floatBits.setFloat64(0, value);
  return mix(mix(0, floatBits.getInt32(0)), floatBits.getInt32(4));
}

function bignumHash(value: bigint): number {
  return numberHash(Number(value % 9007199254740881n));
}

function identityHash(value: Value): number {
  if (value === null) return SYMBOL_SEED;
  if (typeof value === "number") return numberHash(value);
  if (typeof value === "bigint") return bignumHash(value);
  if (value instanceof Char) return mix(CHAR_SEED, value.code);
  if (value instanceof LispSymbol && value.interned) return textHash(value.name, SYMBOL_SEED);
  let identity = identities.get(value);
  if (identity === undefined) {
    identity = mix(0, ++identityCount);
    identities.set(value, identity);
  }
  return identity;
}

function atomHash(value: Value): number {
  if (value instanceof Float) return numberHash(value.value);
  if (value instanceof Ratio) return mix(bignumHash(value.numerator), bignumHash(value.denominator));
  return identityHash(value);
}

/** Numbers that are `=` hash alike. Only an integer that a float holds exactly can be `=` to one. */
function looseAtomHash(value: Value): number {
  if (value instanceof Char) return mix(CHAR_SEED, foldCode(value.code));
  if (!isNumber(value)) return identityHash(value);
  if (typeof value === "bigint") return bignumHash(value);
  const float = toFloat(value);
  const large = value instanceof Float && Number.isInteger(float) && !Number.isSafeInteger(float);
  return large ? bignumHash(BigInt(float)) : numberHash(float);
}

class Digest {
  private partsLeft = MAX_PARTS;

  constructor(private readonly loose: boolean) {}

  run(value: Value): number {
    const hash = this.of(value, 0);
    spendBulk(MAX_PARTS - this.partsLeft);
    return hash & HASH_MASK;
  }

  private of(value: Value, depth: number): number {
    if (typeof value === "number") return numberHash(value);
    if (depth > MAX_DEPTH) return 0;
    if (value instanceof Cons) return this.ofList(value, depth);
    if (value instanceof LispString && !this.loose) return textHash(value.text, ARRAY_SEED);
    if (isArray(value)) return this.ofArray(value, depth);
    if (value instanceof LispObject && value.components) return this.ofParts(value.components(), depth);
    return this.loose ? looseAtomHash(value) : atomHash(value);
  }

  private ofParts(parts: readonly Value[], depth: number): number {
    spendBulk(parts.length);
    return this.ofArray([...parts], depth);
  }

  private ofList(list: Cons, depth: number): number {
    let hash = CONS_SEED;
    let tail: Value = list;
    for (; tail instanceof Cons; tail = tail.cdr) {
      if (this.partsLeft-- <= 0) return hash;
      hash = mix(hash, this.of(tail.car, depth + 1));
    }
    return mix(hash, this.of(tail, depth + 1));
  }

  private ofArray(array: LispArray, depth: number): number {
    const length = arrayLength(array);
    let hash = mix(ARRAY_SEED, length);
    for (let index = 0; index < length && this.partsLeft-- > 0; index++) {
      hash = mix(hash, this.of(arrayItem(array, index), depth + 1));
    }
    return hash;
  }
}
