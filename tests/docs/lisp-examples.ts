import type { createInterpreter } from "@xelisp/interpreter";
import { expect } from "vitest";

/** Evaluates the forms of an example in order, with each `FORM ; => PRINTED` as an assertion. */
export function runLisp(code: string, interpreter: ReturnType<typeof createInterpreter>): void {
  const pieces = code.split(/;+ =>(.*)/);
  for (let index = 0; index < pieces.length; index += 2) {
    const [forms, claim] = [pieces[index], pieces.at(index + 1)];
    const value = interpreter.evaluate(forms);
    if (claim !== undefined) expect(interpreter.print(value), forms.trim()).toBe(claim.trim());
  }
}
