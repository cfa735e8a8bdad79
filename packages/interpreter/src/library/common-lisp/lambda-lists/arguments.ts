import { Cons, LispError, listToArray, type Value, wrongType } from "@xelisp/data";
import { guardWalk } from "@xelisp/data/internal";
import { memq } from "@xelisp/sets";
import { arg, type Definition, defun } from "../../../plugin/index.js";
import { isNamed } from "../../forms.js";

const ALLOW_OTHER_KEYS = ":allow-other-keys";

function checkCount(items: Value, min: number, max: number | undefined, name: Value, taken: number): null {
  let count = 0;
  let tail = items;
  for (; tail instanceof Cons && (max !== undefined || count < min); tail = tail.cdr) {
    guardWalk(items, tail, ++count);
  }
  if (tail !== null && (max !== undefined || count < min)) throw wrongType("listp", tail);
  if (count >= min && count <= (max ?? count)) return null;
  throw new LispError("wrong-number-of-arguments", [name, taken + count]);
}

function checkKeys(items: Value, allowed: Value, name: Value): null {
  let unknown: Value | undefined;
  let lenient: Value | undefined;
  let seen = 0;
  let tail = items;
  for (; tail instanceof Cons && tail.cdr instanceof Cons; tail = tail.cdr.cdr) {
    guardWalk(items, tail, ++seen);
    if (allowed instanceof Cons && memq(allowed, tail.car) !== null) continue;
    if (!isNamed(tail.car, ALLOW_OTHER_KEYS)) unknown = unknown === undefined ? tail.car : unknown;
    else if (lenient === undefined) lenient = tail.cdr.car;
  }
  if (tail !== null) throw new LispError("wrong-number-of-arguments", [name, listToArray(items).length]);
  if (unknown === undefined || (lenient ?? null) !== null || isNamed(allowed, "t")) return null;
  throw new LispError("invalid-keyword-argument", [unknown]);
}

function findKey(items: Value, keyword: Value): Value {
  let seen = 0;
  for (let tail = items; tail instanceof Cons && tail.cdr instanceof Cons; tail = tail.cdr.cdr) {
    if (tail.car === keyword) return tail.cdr;
    guardWalk(items, tail, ++seen);
  }
  return null;
}

const args = arg.any("ARGS");
const name = arg.any("NAME");

/** What the expansions of lambda lists call. */
export const argumentChecks: readonly Definition[] = [
  defun(
    "cl--check-count",
    [
      args,
      arg.natural("MIN"),
      arg.converted((max) => (typeof max === "number" ? max : undefined))("MAX"),
      name,
      arg.natural("TAKEN"),
    ],
    "Signal unless the list ARGS has MIN to MAX items. The function NAME had TAKEN arguments before them.",
    checkCount,
  ),
  defun(
    "cl--check-keys",
    [args, arg.any("KEYWORDS"), name],
    "Signal unless ARGS, given to NAME, are values for some of KEYWORDS. t stands for all keywords.",
    checkKeys,
  ),
  defun(
    "cl--find-key",
    [args, arg.any("KEYWORD")],
    "Return the tail of ARGS that starts with the value for KEYWORD, or nil if there is none.",
    findKey,
  ),
];
