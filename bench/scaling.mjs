// @ts-check
import { createInterpreter } from "../packages/interpreter/dist/index.js";
import { buffers } from "../packages/plugin-buffers/dist/index.js";
import { readText } from "../scripts/workspace.mjs";
import { bytesInUse, race } from "./libraries/race.mjs";
import { figure, table } from "./table.mjs";

const SIZES = [100_000, 1_000_000];
const JOBS = ["reading", "printing", "sorting", "hashed-sets", "range-tables", "buffer-edits"];

/**
 * The time that a job takes, and the memory that its result holds.
 * @param {string} name
 * @param {number} size
 */
function measure(name, size) {
  const lisp = createInterpreter({ plugins: [buffers] });
  lisp.evaluate(readText("bench/scaling.el"));
  const job = lisp.call(`scaling-${name}`, [size]);
  const before = bytesInUse();
  const [outcome] = race([() => lisp.call(job)]);
  return { ms: outcome.ms, bytes: bytesInUse() - before, held: [outcome, job] };
}

export function measureScaling() {
  const rows = JOBS.map((name) => {
    const [small, large] = SIZES.map((size) => {
      const { ms, bytes } = measure(name, size);
      return { ms, bytes };
    });
    return [
      name,
      figure(small.ms),
      figure(large.ms),
      figure(large.ms / small.ms),
      figure(large.bytes / small.bytes),
    ];
  });
  return table(
    ["work", "100,000 items, ms", "1,000,000 items, ms", "growth in time", "growth in memory"],
    rows,
  );
}
