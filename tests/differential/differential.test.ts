import { expect, test } from "vitest";
import { randomProgram } from "./programs.js";
import { resultsOf } from "./runs.js";

/** Set SEEDS for a longer search. */
const { SEEDS = 150 } = process.env;
const seeds = Array.from({ length: Number(SEEDS) }, (_, seed) => seed);

test.each(seeds)("random program %i gives one result however it is run", async (seed) => {
  const program = randomProgram(seed);
  const [[, expected], ...others] = await resultsOf(program);
  expect(expected).toMatch(/^\(/);
  expect(expected).not.toContain("host-error");
  for (const [way, result] of others) expect(result, `${way}:\n${program}`).toBe(expected);
});
