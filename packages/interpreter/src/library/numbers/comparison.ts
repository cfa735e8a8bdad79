import {
  Char,
  compareNumbers,
  Float,
  HashTable,
  type Integer,
  type LispNumber,
  type Value,
} from "@xelisp/data";
import { arg, type Definition, defpredicate, defun } from "../../plugin/index.js";
import { integerOperand, operand, toOperand } from "./operands.js";

/** For two fixnums the difference may be rounded, but its sign is right. */
function order(a: Value, b: Value): number {
  return typeof a === "number" && typeof b === "number" ? a - b : compareNumbers(toOperand(a), toOperand(b));
}

const first = operand("FIRST");

/** As in XEmacs, the arguments after the first pair that fails are not checked. */
function chain(
  name: "=" | "<" | ">" | "<=" | ">=",
  relation: string,
  holds: (a: Value, b: Value) => boolean,
): Definition {
  return defpredicate(
    name,
    [first, arg.any("ARGS").rest],
    `Return t if each argument is ${relation} the next. They are numbers, characters or markers.`,
    (start, rest) => rest.every((next, index) => holds(index === 0 ? start : rest[index - 1], next)),
    { primitive: name, binary: holds },
  );
}

function isNan(value: Value): boolean {
  return value instanceof Float && Number.isNaN(value.value);
}

function allDifferent(start: LispNumber, rest: readonly Value[]): boolean {
  const seen = new HashTable("equalp", [[start, null]]);
  for (const item of rest) {
    const value = toOperand(item);
    if (seen.has(value) && !isNan(value)) return false;
    seen.set(value, null);
  }
  return true;
}

/** What `max` and `min` give back for an argument: a character stays one, and a marker is its position. */
function toExtreme(value: Value): LispNumber | Char {
  return value instanceof Char ? value : toOperand(value);
}

function extreme(name: "max" | "min", adjective: string, sign: 1 | -1): Definition {
  const better = (a: LispNumber | Char, b: LispNumber | Char): LispNumber | Char =>
    sign * order(a, b) < 0 || isNan(b) ? b : a;
  const candidate = arg.converted(toExtreme);
  return defun(
    name,
    [candidate("FIRST"), candidate("REST").rest],
    `Return the ${adjective} argument. A marker is returned as an integer.`,
    (start, rest) => rest.reduce(better, start),
    { primitive: name, binary: (a, b) => better(toExtreme(a), toExtreme(b)) },
  );
}

function isEven(value: Integer): boolean {
  return typeof value === "number" ? value % 2 === 0 : BigInt.asUintN(1, value) === 0n;
}

export const comparison: Definition[] = [
  chain("=", "equal in value to", (a, b) => order(a, b) === 0),
  chain("<", "less than", (a, b) => order(a, b) < 0),
  chain(">", "greater than", (a, b) => order(a, b) > 0),
  chain("<=", "at most", (a, b) => order(a, b) <= 0),
  chain(">=", "at least", (a, b) => order(a, b) >= 0),
  defpredicate("/=", [first, arg.any("ARGS").rest], "Return t if no two arguments are `='.", allDifferent, {
    primitive: "/=",
    binary: (a, b) => order(a, b) !== 0,
  }),
  extreme("max", "largest", 1),
  extreme("min", "smallest", -1),
  defpredicate(
    "zerop",
    [arg.number("NUMBER")],
    "Return t if NUMBER is zero.",
    (value) => order(value, 0) === 0,
    {
      primitive: "zerop",
    },
  ),
  defpredicate(
    "plusp",
    [operand("NUMBER")],
    "Return t if NUMBER is above zero.",
    (value) => order(value, 0) > 0,
  ),
  defpredicate(
    "minusp",
    [operand("NUMBER")],
    "Return t if NUMBER is below zero.",
    (value) => order(value, 0) < 0,
  ),
  defpredicate("evenp", [integerOperand("INTEGER")], "Return t if INTEGER is even.", isEven, {
    primitive: "evenp",
  }),
  defpredicate(
    "oddp",
    [integerOperand("INTEGER")],
    "Return t if INTEGER is odd.",
    (value) => !isEven(value),
    {
      primitive: "oddp",
    },
  ),
];
