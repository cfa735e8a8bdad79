import { LispString, spend } from "@xelisp/data";
import { arg, type Definition, defalias, defun, matching } from "@xelisp/interpreter";
import type { Pattern } from "@xelisp/regexp";
import type { TextBuffer } from "../buffer.js";
import { lineEnd, lineStart } from "../motion.js";
import { workspace } from "../workspace.js";

type Span = [start: number, end: number];

function nextMatch(buffer: TextBuffer, pattern: Pattern, from: number): Span | undefined {
  const { min, accessible, syntax } = buffer;
  spend(1);
  if (from >= buffer.max) return undefined;
  const match = pattern.search(accessible, { from: from - min, point: from - min, syntax });
  return match && [match.start + min, match.end + min];
}

function nextLine(buffer: TextBuffer, from: number): number {
  return Math.min(lineEnd(buffer, from) + 1, buffer.max);
}

/** The whole lines that the next match lies in. */
function nextLines(buffer: TextBuffer, pattern: Pattern, from: number): Span | undefined {
  const match = nextMatch(buffer, pattern, from);
  return match && [lineStart(buffer, match[0]), nextLine(buffer, match[1])];
}

function keepLines(buffer: TextBuffer, pattern: Pattern): void {
  const { point } = buffer;
  let from = lineStart(buffer, point) === point ? point : nextLine(buffer, point);
  while (from < buffer.max) {
    const [start, end] = nextLines(buffer, pattern, from) ?? [buffer.max, buffer.max];
    buffer.delete(from, start);
    from += end - start;
  }
}

function flushLines(buffer: TextBuffer, pattern: Pattern): void {
  let span = nextLines(buffer, pattern, buffer.point);
  for (; span !== undefined; span = nextLines(buffer, pattern, span[0])) buffer.delete(...span);
}

/** An empty match counts, unless it is where the search began. */
function countMatches(buffer: TextBuffer, pattern: Pattern): number {
  let count = 0;
  for (let from = buffer.point; ; ) {
    const match = nextMatch(buffer, pattern, from);
    if (match === undefined) return count;
    if (match[1] > from) count++;
    from = Math.max(match[1], from + 1);
  }
}

function deleter(name: string, doc: string, act: (buffer: TextBuffer, pattern: Pattern) => void): Definition {
  return defun(name, [workspace, matching, arg.text("REGEXP")], doc, ({ current }, state, regexp) => {
    act(current, state.pattern(regexp));
    return null;
  });
}

export const matchingLines: readonly Definition[] = [
  deleter(
    "keep-lines",
    "Of the whole lines after point, delete those that no match for REGEXP touches.",
    keepLines,
  ),
  deleter("flush-lines", "Delete each line that a match for REGEXP after point touches.", flushLines),
  defalias("delete-non-matching-lines", "keep-lines"),
  defalias("delete-matching-lines", "flush-lines"),
  defun(
    "how-many",
    [arg.lisp, workspace, matching, arg.text("REGEXP")],
    'Count the matches for REGEXP after point. Give a message like "3 occurrences", and return it.',
    (lisp, { current }, state, regexp) => {
      const text = `${countMatches(current, state.pattern(regexp))} occurrences`;
      lisp.host.message(text);
      return new LispString(text);
    },
  ),
  defalias("count-matches", "how-many"),
];
