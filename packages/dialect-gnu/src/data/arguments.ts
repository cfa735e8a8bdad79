import { isInteger, type Value, wrongType } from "@xelisp/data";
import { type ArgumentType, arg } from "@xelisp/interpreter";
import { toSequence } from "@xelisp/interpreter/library";

export const object = [arg.any("OBJECT")] as const;
export const sequence = arg.converted(toSequence);
export const match = { test: arg.test, testNot: arg.test, key: arg.key };

/** An integer as a count or an index, where a bignum is as good as infinite. */
export function toCount(value: Value): number {
  if (isInteger(value)) return Number(value);
  throw wrongType("integerp", value);
}

export const count: ArgumentType<number> = arg.converted(toCount);
