import { commonLisp } from "@xelisp/dialect-cl";
import { gnu } from "@xelisp/dialect-gnu";
import {
  createInterpreter,
  EvaluationError,
  type Interpreter,
  type InterpreterOptions,
} from "@xelisp/interpreter";
import { buffers } from "@xelisp/plugin-buffers";
import type { Case } from "./cases.js";

/** By their folders. */
export const dialects = { xemacs: "xemacs", "xemacs-21.4": "xemacs-21.4", cl: commonLisp, gnu } as const;

export function interpreterFor(
  folder: keyof typeof dialects,
  compile?: InterpreterOptions["compile"],
): Interpreter {
  const lisp = createInterpreter({
    dialect: dialects[folder],
    compile,
    plugins: folder === "gnu" ? [] : [buffers],
  });
  if (folder === "gnu") lisp.evaluate("(require 'cl-lib)");
  return lisp;
}

export function failures(cases: readonly Case[], outcomeFor: (each: Case) => Case): Case[] {
  return cases
    .map((expected) => ({ ...expected, got: outcomeFor(expected) }))
    .filter(({ value, error, got }) => got.value !== value || got.error !== error);
}

/** Common Lisp's cases record only that there was an error. */
export function failedForms(cases: readonly Case[], lisp: Interpreter): Case[] {
  return failures(cases, ({ form = "" }) => {
    try {
      return { value: lisp.print(lisp.evaluate(form)) };
    } catch (error) {
      if (!(error instanceof EvaluationError)) throw error;
      return { error: lisp.lisp.notation.syntax === "cl" ? "error" : (error.symbol?.name ?? "nil") };
    }
  });
}
