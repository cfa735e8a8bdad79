import { expect } from "vitest";
import { createInterpreter, EvaluationError } from "../index.js";

function outcome(text, options) {
  const lisp = createInterpreter(options);
  try {
    return lisp.print(lisp.evaluate(text));
  } catch (error) {
    if (error instanceof EvaluationError) return `error: ${error.symbol?.name}`;
    throw error;
  }
}

/** The printed value of a text, or `error: SYMBOL`. Every tier must give the same. */
export function run(text, options = {}) {
  const [first, ...others] = ["never", "hot", "always"].map((compile) =>
    outcome(text, { ...options, compile, warmUp: 32 }),
  );
  expect(others, "the tiers differ").toEqual([first, first]);
  return first;
}
