import {
  Char,
  type Integer,
  isInteger,
  isNumber,
  type LispNumber,
  LispObject,
  type Value,
  wrongType,
} from "@xelisp/data";
import { type ArgumentType, arg } from "../../plugin/index.js";

/** The integer that a character or a marker stands for in arithmetic. */
export function impliedInteger(value: Value): number | undefined {
  if (value instanceof Char) return value.code;
  return value instanceof LispObject ? value.toInteger?.() : undefined;
}

function implied(value: Value, predicate: string): number {
  const integer = impliedInteger(value);
  if (integer === undefined) throw wrongType(predicate, value);
  return integer;
}

export function toOperand(value: Value): LispNumber {
  return isNumber(value) ? value : implied(value, "number-char-or-marker-p");
}

export function toIntegerOperand(value: Value): Integer {
  return isInteger(value) ? value : implied(value, "integer-char-or-marker-p");
}

/** A number, or a character or marker that stands for one. */
export const operand: ArgumentType<LispNumber> = arg.converted(toOperand);

/** An integer, or a character or marker that stands for one. */
export const integerOperand: ArgumentType<Integer> = arg.converted(toIntegerOperand);
