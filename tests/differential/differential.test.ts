import { describe, expect, test } from "vitest";
import { randomProgram } from "./programs.js";
import { resultsOf } from "./runs.js";

/** Set SEEDS for a longer search. */
const { SEEDS } = process.env;

describe.each([
  ["xemacs", 150],
  ["gnu", 40],
])("in the dialect %s", (dialect, count) => {
  const seeds = Array.from({ length: Number(SEEDS ?? count) }, (_, seed) => seed);

  test.each(seeds)("random program %i gives one result however it is run", async (seed) => {
    const program = randomProgram(seed, dialect);
    const [[, expected], ...others] = await resultsOf(program, dialect);
    expect(expected).toMatch(/^\(/);
    expect(expected).not.toContain("host-error");
    for (const [way, result] of others) expect(result, `${way}:\n${program}`).toBe(expected);
  });
});
