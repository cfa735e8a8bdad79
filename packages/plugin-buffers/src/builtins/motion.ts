import { LispString, reserve, t, type Value } from "@xelisp/data";
import { arg, type Definition, defineState, defun } from "@xelisp/interpreter";
import type { TextBuffer } from "../buffer.js";
import { skipLimit } from "../motion.js";
import { type SkipSet, skipSets } from "../skip-set.js";
import { workspace } from "../workspace.js";
import { counting, inBuffer, position, query, question } from "./arguments.js";
import { plainMotion } from "./plain-motion.js";

function forwardWord(buffer: TextBuffer, times: number): Value {
  const limit = times < 0 ? buffer.min : buffer.max;
  for (let left = Math.abs(times); left > 0; left--) {
    buffer.point = buffer.skip(buffer.point, limit, (code) => buffer.syntax(code) !== "w");
    if (buffer.point === limit) return null;
    buffer.point = buffer.skip(buffer.point, limit, (code) => buffer.syntax(code) === "w");
  }
  return t;
}

/** Gives the set for a text, which obeys `case-fold-search`. */
const sets = defineState((lisp) => {
  const foldCase = lisp.cell("case-fold-search");
  const [exact, folding] = [skipSets(false), skipSets(true)];
  return (text: string): SkipSet => (foldCase.peek() ? folding : exact)(text);
});

function skippers(direction: "forward" | "backward"): Definition[] {
  const limit = [position("LIMIT").optional, inBuffer] as const;
  const result = "but not past LIMIT. Return the distance moved.";
  return [
    defun(
      `skip-chars-${direction}`,
      [workspace, sets, arg.text("STRING"), ...limit],
      `Move point ${direction} over the characters in STRING, ${result}\nSTRING is like the inside of [...] in a regexp, but a backslash quotes.`,
      (all, setFor, text, bound, target) => {
        const buffer = all.buffer(target);
        return setFor(text).skip(buffer, skipLimit(buffer, direction, bound));
      },
    ),
    defun(
      `skip-syntax-${direction}`,
      [workspace, arg.text("SYNTAX"), ...limit],
      `Move point ${direction} over the characters whose classes are in SYNTAX, or with a first ^ are not,\n${result}`,
      (all, classes, bound, target) => {
        const buffer = all.buffer(target);
        const wanted = classes.replaceAll("-", " ");
        const { point } = buffer;
        const passes = (code: number): boolean =>
          wanted.includes(buffer.syntax(code)) !== wanted.startsWith("^");
        buffer.point = buffer.skip(point, skipLimit(buffer, direction, bound), passes);
        return buffer.point - point;
      },
    ),
  ];
}

export const motion: readonly Definition[] = [
  ...plainMotion({ query, question, counting }),
  defun(
    "goto-char",
    [workspace, position("POSITION"), inBuffer],
    "Move point as near to POSITION as it can go, and return where that is.",
    (all, to, target) => {
      const buffer = all.buffer(target);
      buffer.point = buffer.clamp(to);
      return buffer.point;
    },
  ),
  counting(
    "forward-word",
    "Move point over COUNT words. Return nil if the edge of the buffer came first, and otherwise t.",
    forwardWord,
  ),
  counting("backward-word", "Like `forward-word', backwards.", (buffer, times) =>
    forwardWord(buffer, -times),
  ),
  ...skippers("forward"),
  ...skippers("backward"),
  defun(
    "skip-chars-quote",
    [arg.text("STRING")],
    "Return the set that makes `skip-chars-forward' skip exactly the characters of STRING.",
    (text) => {
      reserve(2 * text.length);
      return new LispString(text.replace(/[-^[\\]/g, "\\$&"));
    },
  ),
];
