import { compareNumbers } from "./arithmetic.js";
import { arrayItem, arrayLength, isArray, type LispArray } from "./array.js";
import { foldCase, foldCode } from "./case.js";
import { Char } from "./char.js";
import { Cons } from "./cons.js";
import { spend, spendBulk } from "./meter.js";
import { Float, isNumber, Ratio } from "./number.js";
import { LispObject } from "./object.js";
import { LispString } from "./string.js";
import { LispSymbol } from "./symbol.js";
import type { Value } from "./value.js";

/** Identity. Integers of any size, and characters, are `eq` when their values are. */
export function eq(a: Value, b: Value): boolean {
  return a === b;
}

/** `eq`, or numbers of the same type and value. As in XEmacs, `0.0` and `-0.0` are the same. */
export function eql(a: Value, b: Value): boolean {
  if (a === b) return true;
  if (a instanceof Float) return b instanceof Float && (a.value === b.value || Object.is(a.value, b.value));
  return (
    a instanceof Ratio && b instanceof Ratio && a.numerator === b.numerator && a.denominator === b.denominator
  );
}

/** `eql` as GNU Emacs has it: `0.0` and `-0.0` differ. */
export function signedEql(a: Value, b: Value): boolean {
  return a instanceof Float ? b instanceof Float && Object.is(a.value, b.value) : eql(a, b);
}

/** `eql`, or the same type with `equal` contents. It answers at any depth, and for circular structure too. */
export function equal(a: Value, b: Value): boolean {
  return equalBy(eql, a, b);
}

/** `equal` as GNU Emacs has it: `0.0` and `-0.0` differ. */
export function signedEqual(a: Value, b: Value): boolean {
  return equalBy(signedEql, a, b);
}

function equalBy(sameAtom: typeof eql, a: Value, b: Value): boolean {
  if (a === b) return true;
  if (typeof a === "number" || a === null || a instanceof LispSymbol) return false;
  if (typeof b === "number" || b === null || b instanceof LispSymbol) return false;
  if (a instanceof LispString) return b instanceof LispString && sameString(a, b);
  return new Comparison(false, sameAtom).run(a, b);
}

/** Like `equal`, but ignores case, the types of numbers, and whether an array is a vector, string or bits. */
export function equalp(a: Value, b: Value): boolean {
  return a === b || new Comparison(true, eql).run(a, b);
}

/** `===`, with its work counted. */
export function sameText(a: string, b: string): boolean {
  if (a.length !== b.length) return false;
  spendBulk(a.length);
  return a === b;
}

/** A string that is being changed is compared in place, since building its text would cost more. */
function sameString(a: LispString, b: LispString): boolean {
  if (a.isTextReady && b.isTextReady) return sameText(a.text, b.text);
  const { length } = a;
  if (length !== b.length) return false;
  let index = 0;
  while (index < length && a.codeAt(index) === b.codeAt(index)) index++;
  spendBulk(index);
  return index === length;
}

function sameFolded(a: LispString, b: LispString): boolean {
  if (a.length !== b.length) return false;
  return foldCase(a.text) === foldCase(b.text);
}

const MAX_RECURSION = 64;
/** Most comparisons end within this many steps, and so pay nothing for the search for cycles. */
const TRUSTED_STEPS = 4096;
const SAMPLE_INTERVAL = 256;

class Comparison {
  private steps = 0;
  private nextSample = TRUSTED_STEPS;
  /** Pairs that lay too deep to recurse into. */
  private deferred: [Value, Value][] | undefined = undefined;
  /** A union-find forest over a sample of the pairs entered. Meeting one again proves nothing new. */
  private assumed: Map<Value, Value> | undefined = undefined;

  constructor(
    private readonly loose: boolean,
    private readonly sameAtom: typeof eql,
  ) {}

  run(a: Value, b: Value): boolean {
    let same = this.same(a, b, 0);
    for (let pair = this.deferred?.pop(); same && pair !== undefined; pair = this.deferred?.pop()) {
      same = this.same(pair[0], pair[1], 0);
    }
    spend(this.steps);
    return same;
  }

  private same(first: Value, second: Value, depth: number): boolean {
    if (depth > MAX_RECURSION) {
      this.deferred ??= [];
      this.deferred.push([first, second]);
      return true;
    }
    let a = first;
    let b = second;
    for (; a instanceof Cons; a = a.cdr, b = b.cdr) {
      if (!(b instanceof Cons)) return false;
      if (a === b || this.revisits(a, b, 1)) return true;
      if (a.car !== b.car && !this.same(a.car, b.car, depth + 1)) return false;
    }
    return a === b || this.sameAtoms(a, b, depth);
  }

  private sameAtoms(a: Value, b: Value, depth: number): boolean {
    if (a instanceof LispString && b instanceof LispString) {
      return sameString(a, b) || (this.loose && sameFolded(a, b));
    }
    if (isArray(a)) {
      if (!isArray(b) || !(this.loose || a.constructor === b.constructor)) return false;
      if (arrayLength(a) !== arrayLength(b)) return false;
      return this.revisits(a, b, arrayLength(a)) || this.sameItems(a, b, depth);
    }
    if (a instanceof LispObject) return b instanceof LispObject && this.sameObjects(a, b, depth);
    if (this.sameAtom(a, b)) return true;
    if (!this.loose) return false;
    if (a instanceof Char) return b instanceof Char && foldCode(a.code) === foldCode(b.code);
    return isNumber(a) && isNumber(b) && compareNumbers(a, b) === 0;
  }

  private sameItems(a: LispArray, b: LispArray, depth: number): boolean {
    const length = arrayLength(a);
    if (length !== arrayLength(b)) return false;
    for (let index = 0; index < length; index++) {
      const x = arrayItem(a, index);
      const y = arrayItem(b, index);
      if (x !== y && !this.same(x, y, depth + 1)) return false;
    }
    return true;
  }

  private sameObjects(a: LispObject, b: LispObject, depth: number): boolean {
    if (a.constructor !== b.constructor || !a.components || !b.components) return false;
    const [ours, theirs] = [a.components(), b.components()];
    if (this.revisits(a, b, ours.length)) return true;
    if (!this.sameItems([...ours], [...theirs], depth)) return false;
    for (const [x, y] of a.pairWith?.(b) ?? []) {
      this.steps++;
      if (y === undefined || !this.same(x, y, depth + 1)) return false;
    }
    return true;
  }

  /** Each sample joins two classes, so that a walk over n objects ends within O(n) samples. */
  private revisits(a: Value, b: Value, work: number): boolean {
    this.steps += work;
    if (this.assumed !== undefined && this.root(a) === this.root(b)) return true;
    if (this.steps >= this.nextSample) {
      spend(this.steps);
      this.steps = 0;
      this.nextSample = SAMPLE_INTERVAL;
      this.assumed ??= new Map();
      this.assumed.set(this.root(a), this.root(b));
    }
    return false;
  }

  private root(value: Value): Value {
    let root = value;
    for (let up = this.assumed?.get(root); up !== undefined; up = this.assumed?.get(root)) root = up;
    if (root !== value) this.assumed?.set(value, root);
    return root;
  }
}
