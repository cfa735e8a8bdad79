import { LispSymbol } from "@xelisp/data";
import type { Interpreter } from "@xelisp/interpreter";
import { ReadError, readAll } from "@xelisp/reader";
import { output } from "../output.js";
import type { Session } from "../session.js";
import { knownSymbols } from "../suggestions.js";
import type { Reply } from "./protocol.js";

/** Evaluates the text once it is whole, and prints its value. */
export function evaluate(session: Session, text: string, width: number): Reply {
  const { interpreter } = session;
  try {
    if ([...readAll(text, interpreter.lisp.notation)].length === 0) return {};
  } catch (error) {
    // Any other fault is reported by evaluating the text, with its place.
    if (error instanceof ReadError && error.symbol?.name === "end-of-file") return { isIncomplete: true };
  }
  const value = session.withSuggestion(() => session.evaluate(text, "repl"));
  const printed = interpreter.print(value, { width });
  output.endLine();
  output.write(`${printed}\n`);
  return {};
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
  if (symbol instanceof LispSymbol) {
    const description = lisp.describeFunction(symbol);
    const cell = lisp.cell(symbol);
    const value = cell.peek();
    if (description !== undefined) {
      const doc = interpreter.call("documentation", [symbol]);
      parts.push(
        `(${`${name} ${description.parameters}`.trim()})  ${description.kind}`,
        ...(doc === null ? [] : [String(doc)]),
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
