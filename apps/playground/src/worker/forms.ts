import { Cons, LispSymbol, type Value } from "@xelisp/data";
import { type ReadOptions, readFrom } from "@xelisp/reader";

export interface TopLevelForm {
  /** Undefined where the text is not one datum. */
  readonly datum: Value | undefined;
  readonly line: number;
  readonly text: string;
  /**
   * The text in its true place, for errors. What came before is blanked, except for what holds in the rest of a
   * file: the first line, which may ask for lexical binding, and each `(defvar NAME)`.
   */
  readonly source: string;
}

const HEADER = /^(?:#!.*\n)?(?:;.*)?/;

/** Each form is read only when the one before has run. The last that `limit` allows holds all the rest. */
export function* formsOf(
  program: string,
  options: ReadOptions,
  limit: number,
): Generator<TopLevelForm, void> {
  // What `#.` evaluates must run once only.
  const dispatch = Object.fromEntries(Object.keys(options.dispatch ?? {}).map((key) => [key, () => null]));
  let before = HEADER.exec(program)?.[0] ?? "";
  for (let count = 1, end = before.length; ; count++) {
    const start = afterComments(program, end, options.syntax === "cl");
    if (start === program.length) return;
    before += blanked(program.slice(end, start));
    const read = count < limit ? tryRead(program, start, { ...options, dispatch }) : undefined;
    end = read?.end ?? program.length;
    const text = program.slice(start, end);
    yield { datum: read?.value, line: before.split("\n").length, text, source: before + text };
    before += isDeclaration(read?.value) ? text : blanked(text);
  }
}

function blanked(text: string): string {
  return text.replace(/[^\n]/gu, " ");
}

function isDeclaration(form: Value | undefined): boolean {
  if (!(form instanceof Cons && form.car instanceof LispSymbol && form.car.name === "defvar")) return false;
  return form.cdr instanceof Cons && form.cdr.cdr === null;
}

/** Stops before a `#|` that is never closed. */
function afterComments(program: string, start: number, hasBlockComments: boolean): number {
  const blank = /(?:\s+|;.*)*/y;
  const mark = /#\||\|#/g;
  for (let index = start; ; index = mark.lastIndex) {
    blank.lastIndex = index;
    blank.test(program);
    if (!hasBlockComments || !program.startsWith("#|", blank.lastIndex)) return blank.lastIndex;
    mark.lastIndex = blank.lastIndex + 2;
    for (let depth = 1; depth > 0; ) {
      const found = mark.exec(program);
      if (found === null) return blank.lastIndex;
      depth += found[0] === "#|" ? 1 : -1;
    }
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
