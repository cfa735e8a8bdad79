import { LispString, listToArray, type Value } from "@xelisp/data";
import type { Interpreter } from "@xelisp/interpreter";
import { ReadError, readAll } from "@xelisp/reader";
import { output } from "../output.js";
import type { Session } from "../session.js";
import { knownSymbols } from "../suggestions.js";
import type { Reply } from "./protocol.js";

const FILE = "repl";
/** A dialect may define this function of a text and its name, to give the list of values to show. */
const EVALUATOR = "repl--evaluate";

/** GNU Emacs ends a docstring with the arguments, which the heading has. */
const USAGE_LINE = /\n\n\(fn\b.*\)$/;

/** Evaluates the text once it is whole, and prints its value. */
export async function evaluate(session: Session, text: string, width: number): Promise<Reply> {
  const { interpreter } = session;
  const { notation } = interpreter.lisp;
  // What `#.` evaluates must run once only.
  const dispatch = Object.fromEntries(Object.keys(notation.dispatch ?? {}).map((key) => [key, () => null]));
  try {
    if ([...readAll(text, { ...notation, dispatch })].length === 0) return {};
  } catch (error) {
    // Any other fault is reported by evaluating the text, with its place.
    if (error instanceof ReadError && error.symbol?.name === "end-of-file") return { isIncomplete: true };
  }
  const values = await valuesToShow(session, text);
  const printed = values.map((value) => `${interpreter.print(value, { width })}\n`);
  output.endLine();
  output.write(printed.join(""));
  return {};
}

async function valuesToShow(session: Session, text: string): Promise<Value[]> {
  if (session.interpreter.lisp.cell(EVALUATOR).definition === undefined)
    return [await session.evaluate(text, FILE)];
  return listToArray(await session.runner.call([EVALUATOR, new LispString(text), new LispString(FILE)]));
}

export function complete(interpreter: Interpreter, prefix: string, isOperator: boolean): string[] {
  const symbols = [
    ...knownSymbols(interpreter, "function"),
    ...(isOperator ? [] : knownSymbols(interpreter, "variable")),
  ];
  return [...new Set(symbols.map(({ name }) => name))].filter((name) => name.startsWith(prefix)).sort();
}

/** The arguments and documentation of a function, and the value and documentation of a variable. */
export function describe(interpreter: Interpreter, name: string): string {
  const { lisp } = interpreter;
  const symbol = lisp.obarray.find(lisp.notation.syntax === "cl" ? name.toLowerCase() : name);
  const parts: string[] = [];
  if (symbol !== undefined) {
    const description = lisp.describeFunction(symbol);
    const cell = lisp.cell(symbol);
    const value = cell.peek();
    if (description !== undefined) {
      const doc = interpreter.call("documentation", [symbol]);
      parts.push(
        `(${`${name} ${description.parameters}`.trim()})  ${description.kind}`,
        ...(doc === null ? [] : [String(doc).replace(USAGE_LINE, "")]),
      );
    }
    if (value !== undefined)
      parts.push(
        `${name}  variable: ${interpreter.print(value)}`,
        String(cell.getProperty("variable-documentation") ?? ""),
      );
  }
  return parts.length === 0 ? `${name} is neither a function nor a variable.` : parts.join("\n").trimEnd();
}
