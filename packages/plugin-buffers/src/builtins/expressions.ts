import { arrayToList, Char, LispError, listToArray, symbol, t, type Value } from "@xelisp/data";
import { arg, type Definition, defpredicate, defun } from "@xelisp/interpreter";
import type { TextBuffer } from "../buffer.js";
import type { ParseLimits } from "../syntax/parse.js";
import { Scanner } from "../syntax/scan.js";
import { stateFromList } from "../syntax/state-list.js";
import type { ScanRules } from "../syntax/text.js";
import { workspace } from "../workspace.js";
import { count, counting, inBuffer, position } from "./arguments.js";

const RULES: ScanRules = {
  ignoresComments: true,
  failure: (message) => new LispError("syntax-error", [message]),
};

type Unit = "lists" | "expressions";

function scan(buffer: TextBuffer, from: number, times: number, depth: number, unit: Unit): number | null {
  return new Scanner(buffer, RULES).over(from, times, depth, unit) ?? null;
}

function movers(name: string, what: string, unit: Unit): Definition[] {
  function move(buffer: TextBuffer, times: number): number | null {
    buffer.point = scan(buffer, buffer.point, times, 0, unit) ?? (times > 0 ? buffer.max : buffer.min);
    if (unit === "lists") return buffer.point;
    if (times < 0) buffer.point = new Scanner(buffer, RULES).beforePrefixes(buffer.point);
    return null;
  }
  return [
    counting(`forward-${name}`, `Move point over COUNT ${what}.`, move),
    counting(`backward-${name}`, `Move point back over COUNT ${what}.`, (buffer, times) =>
      move(buffer, -times),
    ),
  ];
}

function upList(buffer: TextBuffer, times: number): undefined {
  buffer.point = scan(buffer, buffer.point, Math.sign(times), Math.abs(times), "lists") ?? buffer.point;
}

const QUOTE = 3;
const STYLE = 7;

/** XEmacs's list has a character for the quote, t for the second style of comment, and one item less. */
function parse(buffer: TextBuffer, from: number, to: number, old: Value = null, limits?: ParseLimits): Value {
  const given = listToArray(old).map((item, index) =>
    item instanceof Char ? item.code : index === STYLE && item === t ? 1 : item,
  );
  const [start, end] = buffer.region(from, to);
  const state = stateFromList(start, arrayToList(given)).advance(new Scanner(buffer, RULES), end, limits);
  buffer.point = state.position;
  const items = listToArray(state.toList()).slice(0, -1);
  if (typeof items[QUOTE] === "number") items[QUOTE] = Char.of(items[QUOTE]);
  if (typeof items[STYLE] === "number") items[STYLE] = t;
  return arrayToList(items);
}

const start = [workspace, position("FROM"), arg.fixnum("COUNT")] as const;

export const expressions: readonly Definition[] = [
  defun(
    "scan-sexps",
    start,
    "Return the position COUNT balanced expressions from FROM, or nil if the buffer ends first.",
    ({ current }, from, times) => scan(current, from, times, 0, "expressions"),
  ),
  defun(
    "scan-lists",
    [...start, arg.fixnum("DEPTH")],
    "Like `scan-sexps', counting only lists. The first is left from DEPTH levels inside it.",
    ({ current }, from, times, depth) => scan(current, from, times, depth, "lists"),
  ),
  ...movers("sexp", "balanced expressions", "expressions"),
  ...movers("list", "parenthesized groups", "lists"),
  counting(
    "up-list",
    "Move point out of COUNT levels of parentheses: forward, or back if COUNT is negative.",
    upList,
  ),
  counting("backward-up-list", "Like `up-list', backwards.", (buffer, times) => upList(buffer, -times)),
  defpredicate(
    "forward-comment",
    [workspace, count, inBuffer],
    "Move point over COUNT comments and the whitespace before them. Return nil if something else came first.",
    (all, times = 1, target) => {
      const scanner = new Scanner(all.buffer(target), RULES);
      const isDone = scanner.overComments(scanner.buffer.point, times);
      scanner.buffer.point = scanner.position;
      return isDone;
    },
  ),
  defun(
    "parse-partial-sexp",
    [
      workspace,
      position("FROM"),
      position("TO"),
      arg.fixnum("TARGETDEPTH").optional,
      arg.boolean("STOPBEFORE").optional,
      arg.list("OLDSTATE").optional,
      arg.any("COMMENTSTOP").optional,
      inBuffer,
    ],
    `Parse from FROM, in OLDSTATE, to TO, and leave point there. Stop sooner at TARGETDEPTH, with STOPBEFORE before an
expression, and with COMMENTSTOP in a comment. Return a list of: the depth, the start of the innermost list and of
the last expression, the string's quote, whether in a comment, whether after an escape, the least depth, the
comment's style, the start of the string or comment, and the open parentheses.`,
    (all, from, to, depth, beforeExpression, old, stop, target) => {
      const at = stop === symbol("syntax-table") ? "edges" : stop ? "comments" : undefined;
      return parse(all.buffer(target), from, to, old, { depth, beforeExpression, at });
    },
  ),
  defun(
    "syntax-ppss",
    [workspace, position("POS").optional],
    "Do what `parse-partial-sexp' does from the start of the buffer to POS or point.",
    ({ current }, to = current.point) => parse(current, current.min, to),
  ),
];
