import { isInteger, type Value, wrongType } from "@xelisp/data";
import { signedEql, signedEqual } from "@xelisp/data/internal";
import { type ArgumentType, arg } from "@xelisp/interpreter";
import { toSequence } from "@xelisp/interpreter/library";
import type { MatchOptions } from "@xelisp/sequences";

export const object = [arg.any("OBJECT")] as const;
export const sequence = arg.converted(toSequence);
export const match = { test: arg.test, testNot: arg.test, key: arg.key };
export const BY_EQUAL = { test: signedEqual };

/** The options, with Emacs's `eql` as the test if they have none. */
export function withEql<T extends MatchOptions>(options: T): T {
  return (options.test ?? options.testNot) === undefined ? { ...options, test: signedEql } : options;
}

/** An integer as a count or an index, where a bignum is as good as infinite. */
export function toCount(value: Value): number {
  if (isInteger(value)) return Number(value);
  throw wrongType("integerp", value);
}

export const count: ArgumentType<number> = arg.converted(toCount);
