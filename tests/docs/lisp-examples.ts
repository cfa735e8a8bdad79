import { commonLisp } from "@xelisp/dialect-cl";
import { gnu } from "@xelisp/dialect-gnu";
import {
  createInterpreter,
  EvaluationError,
  type Interpreter,
  type InterpreterOptions,
} from "@xelisp/interpreter";
import { buffers } from "@xelisp/plugin-buffers";
import { json } from "@xelisp/plugin-json";
import { loader, node } from "@xelisp/plugin-node";
import { expect } from "vitest";

/** An interpreter like the command's. */
export function fullInterpreter(
  dialect: string | undefined,
  compile?: InterpreterOptions["compile"],
): Interpreter {
  if (dialect === "gnu") return createInterpreter({ dialect: gnu, compile, plugins: [node], loader });
  const chosen = dialect === "cl" ? commonLisp : dialect === "xemacs-21.4" ? dialect : "xemacs";
  return createInterpreter({ dialect: chosen, compile, plugins: [buffers, node, json], loader });
}

/** Evaluates forms in order. `FORM ; => PRINTED` and `FORM ; => error: SYMBOL` are assertions. */
export function runLisp(code: string, interpreter: Interpreter): void {
  const pieces = code.split(/;+ =>(.*)/);
  const cookie = /^;.*lexical-binding: t.*\n/.exec(code)?.[0] ?? "";
  for (let index = 0; index < pieces.length; index += 2) {
    const [forms, claim] = [(index > 0 ? cookie : "") + pieces[index], pieces.at(index + 1)?.trim()];
    if (claim === undefined) interpreter.evaluate(forms);
    else expect.soft(outcomeOf(forms, interpreter), forms.trim()).toBe(claim);
  }
}

function outcomeOf(forms: string, interpreter: Interpreter): string {
  try {
    return interpreter.print(interpreter.evaluate(forms)).replaceAll("\n", "\\n");
  } catch (error) {
    if (error instanceof EvaluationError) return `error: ${error.symbol?.name}`;
    throw error;
  }
}
