import { listToArray, symbol } from "@xelisp/data";
import { arg, type Definition, defalias, defpredicate, defun, defvar } from "@xelisp/interpreter";
import {
  CLASS_MASK,
  Class,
  DESIGNATORS,
  type Scanner,
  skipLimit,
  stateFromList,
  workspace,
} from "@xelisp/plugin-buffers/model";
import { gnuRules } from "@xelisp/regexp";
import { failure } from "../../core/errors/failure.js";
import { count, position } from "../arguments.js";
import { scanners } from "./scanners.js";

const scanning = [workspace, scanners] as const;
const start = [...scanning, position("FROM"), arg.fixnum("COUNT")] as const;
const ppss = arg.converted(listToArray)("PPSS");

const FIELDS = `depth innermost-start last-complete-sexp-start string-terminator comment-depth quoted-p min-depth
  comment-style comment-or-string-start open-parens two-character-syntax`;

const WORDS = 1 << Class.word;

/** A bit for each class that a text names, or after a ^ for each of the others. */
function maskOf(classes: string): number {
  let mask = 0;
  for (const designator of classes) {
    const kind = designator === "-" ? Class.whitespace : DESIGNATORS.indexOf(designator);
    if (kind >= 0) mask |= 1 << kind;
  }
  return classes.startsWith("^") ? ~mask : mask;
}

/** Moves point towards `limit`, over the classes that have a bit in `mask`. */
function skip(scanner: Scanner, limit: number, mask: number): void {
  const { buffer } = scanner;
  const step = Math.sign(limit - buffer.point);
  const offset = Math.min(step, 0);
  while (buffer.point !== limit && mask & (1 << (scanner.entryAt(buffer.point + offset) & CLASS_MASK)))
    buffer.point += step;
}

/** Moves point, which is at the edge of a word, over it. A word also ends where the script changes. */
function overWord(scanner: Scanner, limit: number): void {
  const { buffer } = scanner;
  const step = Math.sign(limit - buffer.point);
  const offset = Math.min(step, 0);
  do buffer.point += step;
  while (
    buffer.point !== limit &&
    (scanner.entryAt(buffer.point + offset) & CLASS_MASK) === Class.word &&
    !(
      buffer.mayHaveWideCodes &&
      gnuRules.splitsWords?.(buffer.codeAfter(buffer.point - 1), buffer.codeAfter(buffer.point))
    )
  );
}

function overWords(scanner: Scanner, times: number): boolean {
  const { buffer } = scanner;
  const limit = times < 0 ? buffer.min : buffer.max;
  for (let left = Math.abs(times); left > 0; left--) {
    skip(scanner, limit, ~WORDS);
    if (buffer.point === limit) return false;
    overWord(scanner, limit);
  }
  return true;
}

function movers(direction: "forward" | "backward", sign: 1 | -1): Definition[] {
  const interactive = arg.any("INTERACTIVE").optional;
  return [
    defun(
      `skip-syntax-${direction}`,
      [...scanning, arg.text("SYNTAX"), position("LIM").optional],
      `Move point ${direction} over the characters whose classes are in SYNTAX, or with a first ^ are not,\nbut not past LIM. Return the distance moved.`,
      ({ current }, all, classes, limit) => {
        const { point } = current;
        skip(all.for(current), skipLimit(current, direction, limit), maskOf(classes));
        return current.point - point;
      },
    ),
    defpredicate(
      `${direction}-word`,
      [...scanning, count],
      `Move point ${direction} over N words. Return nil if the edge of the buffer came first.`,
      ({ current }, all, times = 1) => overWords(all.for(current), sign * times),
    ),
    defalias(`${direction}-word-strictly`, `${direction}-word`),
    defun(
      `${direction}-sexp`,
      [arg.lisp, ...scanning, count, interactive],
      `Move point ${direction} over N balanced expressions, or have \`forward-sexp-function' do so.`,
      (lisp, { current }, all, given = 1) => {
        const [times, mover] = [given === 0 ? 0 : sign * given, lisp.cell("forward-sexp-function").get()];
        if (mover !== null) return lisp.call(mover, times);
        const scanner = all.for(current);
        const end =
          scanner.over(current.point, times, 0, "expressions") ?? (times > 0 ? current.max : current.min);
        current.point = times < 0 ? scanner.beforePrefixes(end) : end;
        return null;
      },
    ),
    defun(
      `${direction}-list`,
      [...scanning, count, interactive],
      `Move point ${direction} over N parenthesized groups, and return it.`,
      ({ current }, all, times = 1) => {
        current.point =
          all.for(current).over(current.point, sign * times, 0, "lists") ??
          (sign * times > 0 ? current.max : current.min);
        return current.point;
      },
    ),
  ];
}

export const scanningFunctions: readonly Definition[] = [
  defvar(
    "parse-sexp-ignore-comments",
    null,
    "Non-nil makes motion over expressions take comments for whitespace.",
  ),
  defvar(
    "parse-sexp-lookup-properties",
    null,
    "Non-nil lets the `syntax-table' property give the syntax of text.",
  ),
  defvar(
    "comment-end-can-be-escaped",
    null,
    "Non-nil lets an escape take the meaning from the end of a comment.",
  ),
  defvar(
    "forward-sexp-function",
    null,
    "A function that `forward-sexp' calls with its count, in place of scanning.",
  ),
  ...movers("forward", 1),
  ...movers("backward", -1),
  defun(
    "scan-sexps",
    start,
    "Return the position COUNT balanced expressions from FROM, or nil if the buffer ends first.",
    ({ current }, all, from, times) => all.for(current).over(from, times, 0, "expressions") ?? null,
  ),
  defun(
    "scan-lists",
    [...start, arg.fixnum("DEPTH")],
    "Like `scan-sexps', counting only lists. The first is left from DEPTH levels inside it.",
    ({ current }, all, from, times, depth) => all.for(current).over(from, times, depth, "lists") ?? null,
  ),
  defpredicate(
    "forward-comment",
    [...scanning, arg.fixnum("COUNT")],
    "Move point over COUNT comments and the whitespace before them. Return nil if something else came first.",
    ({ current }, all, times) => {
      const scanner = all.for(current);
      const isDone = scanner.overComments(current.point, times);
      current.point = scanner.position;
      return isDone;
    },
  ),
  defun(
    "backward-prefix-chars",
    scanning,
    "Move point back over the characters, such as quotes, that are an expression's prefix.",
    ({ current }, all) => {
      current.point = all.for(current).beforePrefixes(current.point);
      return null;
    },
  ),
  defun(
    "parse-partial-sexp",
    [
      ...scanning,
      position("FROM"),
      position("TO"),
      arg.fixnum("TARGETDEPTH").optional,
      arg.boolean("STOPBEFORE").optional,
      arg.list("OLDSTATE").optional,
      arg.any("COMMENTSTOP").optional,
    ],
    `Parse from FROM, in OLDSTATE, to TO, leave point there, and return the state, which the \`ppss-' functions read.
Stop sooner at TARGETDEPTH, with STOPBEFORE before an expression, and with COMMENTSTOP after the start of a comment,
or if that is \`syntax-table', at either end of a comment or a string.`,
    ({ current }, all, from, to, depth, beforeExpression, old = null, stop) => {
      if (to < from) throw failure("End position is smaller than start position");
      const scanner = all.for(current);
      current.region(from, to);
      const at = stop === symbol("syntax-table") ? "edges" : stop ? "comments" : undefined;
      const state = stateFromList(from, old).advance(scanner, to, { depth, beforeExpression, at });
      current.point = state.position;
      return state.toList();
    },
  ),
  defun(
    "syntax-ppss",
    [...scanning, position("POS").optional],
    "Do what `parse-partial-sexp' does from the start of the buffer to POS or point, with a cache.",
    ({ current }, all, to = current.point) => {
      current.region(current.min, to);
      const state = all.stateAt(current, to);
      current.point = to;
      return state.toList();
    },
  ),
  defun(
    "syntax-ppss-flush-cache",
    [...scanning, position("BEG"), arg.any("IGNORED").rest],
    "Have the syntax of the text from BEG on worked out again.",
    ({ current }, all, from) => {
      all.flush(current, from);
      return null;
    },
  ),
  defun(
    "syntax-propertize",
    [...scanning, position("POS")],
    "Make sure that `syntax-propertize-function' has been over the text up to POS.",
    ({ current }, all, to) => {
      all.propertize(current, Math.min(to, current.max));
      return null;
    },
  ),
  ...FIELDS.split(/\s+/).map((field, index) =>
    defun(
      `ppss-${field}`,
      [ppss],
      `Return item ${index} of a state from \`parse-partial-sexp'.`,
      (items) => items[index] ?? null,
    ),
  ),
  defalias("syntax-ppss-depth", "ppss-depth"),
  defun(
    "syntax-ppss-context",
    [ppss],
    "Return `string' or `comment' if the state PPSS is in one, and otherwise nil.",
    ([, , , quote = null, comment = null]) =>
      quote !== null ? symbol("string") : comment !== null ? symbol("comment") : null,
  ),
  defun(
    "syntax-ppss-toplevel-pos",
    [ppss],
    "Return the start of the outermost list, string or comment that the state PPSS is in, or nil.",
    (items) => listToArray(items[9] ?? null)[0] ?? items[8] ?? null,
  ),
];
