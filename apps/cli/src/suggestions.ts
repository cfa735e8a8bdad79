import { Cons, LispSymbol } from "@xelisp/data";
import type { EvaluationError, Interpreter } from "@xelisp/interpreter";
import { isGnuName } from "./gnu.js";

/** The helpers that the Common Lisp layer's macros expand into. */
const PRIVATE_NAME = /^cl.*--/;

/** For an error about an unknown name: a known one like it, or the dialect that has it. */
export function hintsFor(interpreter: Interpreter, error: EvaluationError): string[] {
  const nearest = nearestName(interpreter, error);
  const gnuName = interpreter.lisp.notation.syntax === "gnu" ? undefined : nameFromGnu(error);
  return [
    nearest && `Did you mean ${interpreter.print(nearest)}?`,
    gnuName && `GNU Emacs has ${gnuName}: try --dialect gnu.`,
  ].filter((line) => line !== undefined);
}

function nameFromGnu({ symbol, data, message }: EvaluationError): string | undefined {
  const culprit = data instanceof Cons && data.car instanceof LispSymbol ? data.car.name : undefined;
  const role =
    symbol?.name === "void-function" ? "function" : symbol?.name === "void-variable" ? "variable" : "library";
  const name = role === "library" ? /^Cannot open load file.*?([\w-]+)"?$/.exec(message)?.[1] : culprit;
  return name !== undefined && isGnuName(name, role) ? name : undefined;
}

/** The symbols that have a function, or a value. */
export function knownSymbols({ lisp }: Interpreter, role: "function" | "variable"): LispSymbol[] {
  return lisp.obarray
    .symbols()
    .filter((symbol) => symbol !== null)
    .filter(({ name }) => !PRIVATE_NAME.test(name))
    .filter(
      (symbol) =>
        (role === "function" ? lisp.cell(symbol).definition : lisp.cell(symbol).peek()) !== undefined,
    );
}

function nearestName(interpreter: Interpreter, { symbol, data }: EvaluationError): LispSymbol | undefined {
  const role = /^void-(function|variable)$/.exec(symbol?.name ?? "")?.[1];
  if (role === undefined || !(data instanceof Cons && data.car instanceof LispSymbol)) return undefined;
  const known = knownSymbols(interpreter, role === "function" ? role : "variable").filter(
    (each) => each !== data.car,
  );
  // GNU Emacs calls `remove*` `cl-remove`, and `union` `cl-union`.
  const name = data.car.name.replace(/^cl-(.*)/, "$1*");
  let best: LispSymbol | undefined;
  let least = Math.min(3, Math.floor(name.length / 3) + 1);
  for (const candidate of known) {
    const edits =
      Math.abs(candidate.name.length - name.length) < least ? distance(name, candidate.name) : least;
    if (edits < least) [best, least] = [candidate, edits];
  }
  return best;
}

/** The fewest insertions, deletions, changes and swaps of neighbours that make one text the other. */
function distance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, index) => index)];
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const change = rows[i - 1][j - 1] + Number(a[i - 1] !== b[j - 1]);
      row.push(
        Math.min(rows[i - 1][j] + 1, row[j - 1] + 1, change, isSwap ? rows[i - 2][j - 2] + 1 : Infinity),
      );
    }
    rows.push(row);
  }
  return rows[a.length][b.length];
}
