import {
  Char,
  eq,
  eql,
  equal,
  equalp,
  Float,
  LispError,
  LispString,
  LispSymbol,
  Ratio,
  type Value,
} from "@xelisp/data";
import { sameText, signedEql, signedEqual } from "@xelisp/data/internal";
import type { MatchOptions, TestOptions } from "./types.js";

type Test = (a: Value, b: Value) => boolean;

/** What a search asks of each item. */
export interface Criterion {
  matches(item: Value): boolean;
}

/** The one meaning of `test`, `testNot` and `key`: whether an item's key matches what is `wanted`. */
export class Matcher implements Criterion {
  private readonly wanted: Value;
  private readonly key: ((item: Value) => Value) | undefined;
  /** Undefined where `===` gives the same answers. */
  private readonly test: Test | undefined;

  constructor(wanted: Value, options: MatchOptions) {
    const test = testOf(options);
    this.wanted = wanted;
    this.key = options.key;
    this.test = actsAsIdentity(test, wanted) ? undefined : test;
  }

  /** Whether only what is wanted, itself, matches. A search can then do without callbacks. */
  get isIdentity(): boolean {
    return this.test === undefined && this.key === undefined;
  }

  matches(item: Value): boolean {
    const { key, test } = this;
    const candidate = key === undefined ? item : key(item);
    return test === undefined ? candidate === this.wanted : test(this.wanted, candidate);
  }
}

/** Whether the options ask for no more than `equal`. A search for a string can then use `hasText`. */
export function isByEqual({ test, testNot, key }: MatchOptions): boolean {
  return isEqual(test) && testNot === undefined && key === undefined;
}

export function hasText(value: Value, text: string): boolean {
  return value instanceof LispString && sameText(value.text, text);
}

/** The comparison that `test` and `testNot` ask for. Signals `invalid-argument` when both are given. */
export function testOf({ test, testNot }: TestOptions): Test {
  if (testNot === undefined) return test ?? sameValue;
  if (test !== undefined) throw new LispError("invalid-argument", ["Both a test and a test-not were given"]);
  return (a, b) => !testNot(a, b);
}

/** `eql`, but JavaScript's own NaN matches itself, as it does in a `Set`. */
export function sameValue(a: Value, b: Value): boolean {
  return eql(a, b) || (Number.isNaN(a) && Number.isNaN(b));
}

function isEqual(test: Test | undefined): boolean {
  return test === equal || test === signedEqual;
}

function actsAsIdentity(test: Test, wanted: Value): boolean {
  if (test === eq) return true;
  if (test === sameValue || test === eql || test === signedEql) {
    return !(wanted instanceof Float || wanted instanceof Ratio || Number.isNaN(wanted));
  }
  if (wanted === null || wanted instanceof LispSymbol) return isEqual(test) || test === equalp;
  return isEqual(test) && (typeof wanted !== "object" || wanted instanceof Char);
}
