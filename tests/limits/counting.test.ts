import { availableParallelism } from "node:os";
import { expect, test } from "vitest";
import { runAudit } from "./audit/run.js";

// To audit only some builtins: BUILTINS='^string' npx vitest run counting
const { BUILTINS } = process.env;
const SHARES = Math.min(availableParallelism(), 8);

test("every builtin counts the work and the allocation that grow with its arguments", {
  timeout: 600_000,
}, async () => {
  const reports = await Promise.all(
    Array.from({ length: SHARES }, (_, share) => runAudit("builtins", BUILTINS ?? "", share, SHARES)),
  );
  expect(reports.flatMap(({ faults }) => faults)).toEqual([]);
  expect(reports.reduce((sum, { builtins }) => sum + builtins, 0)).toBeGreaterThan(
    BUILTINS === undefined ? 800 : 0,
  );
});

test("the audit finds each kind of fault, and blames nothing else", async () => {
  const { builtins, faults } = await runAudit("faulty", "^(faulty|sound)-");
  expect(builtins).toBe(10);
  expect(faults.map((fault) => /\((\S+?)[ )].*?(does|keeps)/.exec(fault).slice(1).join(" "))).toEqual([
    "faulty-loop does",
    "faulty-endless does",
    "faulty-square does",
    "faulty-search does",
    "faulty-compare does",
    "faulty-option does",
    "faulty-copy keeps",
    "faulty-hoard keeps",
  ]);
});
