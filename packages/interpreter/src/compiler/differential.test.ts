import { expect, test } from "vitest";
import { createInterpreter } from "../index.js";
import { randomProgram } from "./testing/programs.js";

/** Set SEEDS for a longer search. */
const seeds = Array.from({ length: Number(process.env.SEEDS ?? 150) }, (_, seed) => seed);

test.each(seeds)("random program %i gives one result on every tier", (seed) => {
  const program = randomProgram(seed);
  const [tree, hot, always] = ["never", "hot", "always"].map((compile) => {
    const lisp = createInterpreter({ compile });
    return lisp.print(lisp.evaluate(program));
  });
  expect(tree).not.toContain("host-error");
  expect(hot, program).toBe(tree);
  expect(always, program).toBe(tree);
});
