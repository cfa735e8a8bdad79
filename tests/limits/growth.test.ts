import { expect, test } from "vitest";
import { runAudit } from "./audit/run.js";

const QUADRATIC = "(let ((items (make-list n 0))) (dotimes (i n) (nth i items)))";

test("the work of each loop of audit/loops.el grows no faster than n log n", async () => {
  const growths = await runAudit("growth", QUADRATIC);
  expect(growths.length).toBeGreaterThan(40);
  expect(growths.filter(([, growth]) => !(growth < 5.2)).map(([form]) => form)).toEqual([QUADRATIC]);
});
