import type { Value } from "@xelisp/data";
import { type ReadOptions, readFrom } from "@xelisp/reader";

export interface TopLevelForm {
  /** Undefined where the text is not one datum. */
  readonly datum: Value | undefined;
  readonly line: number;
  readonly text: string;
  /** The text after blanks that stand for what came before, so that an error has its true place. */
  readonly source: string;
}

/** Each form is read only when the one before has run. The last that `limit` allows holds all the rest. */
export function* formsOf(
  program: string,
  options: ReadOptions,
  limit: number,
): Generator<TopLevelForm, void> {
  const blank = options.syntax === "cl" ? /\s+|;.*|#\|[\s\S]*?\|#/y : /\s+|;.*/y;
  // The first line may ask for lexical binding.
  const cookie = /^;.*/.exec(program)?.[0] ?? "";
  for (let start = 0, count = 1; ; count++) {
    for (blank.lastIndex = start; blank.test(program); ) start = blank.lastIndex;
    if (start === program.length) return;
    const { value: datum, end } = (count < limit && tryRead(program, start, options)) || {
      value: undefined,
      end: program.length,
    };
    const before = cookie + program.slice(cookie.length, start).replace(/[^\n]/gu, " ");
    const text = program.slice(start, end);
    yield { datum, line: before.split("\n").length, text, source: before + text };
    start = end;
  }
}

/** Evaluating wrong text is what reports it. */
function tryRead(
  program: string,
  start: number,
  options: ReadOptions,
): { value: Value; end: number } | undefined {
  try {
    return readFrom(program, start, options);
  } catch {
    return undefined;
  }
}
