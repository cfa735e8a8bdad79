import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";

setFlagsFromString("--expose-gc");
const collect = runInNewContext("gc");

/** Runs the jobs in turn, a few times over. Gives each one's result and its least time in milliseconds. */
export function race(jobs, rounds = 3) {
  const outcomes = jobs.map(() => ({ ms: Infinity, result: undefined }));
  for (let round = 0; round < rounds; round++) {
    for (const [index, job] of jobs.entries()) {
      outcomes[index].result = undefined;
      collect();
      const start = performance.now();
      outcomes[index].result = job();
      outcomes[index].ms = Math.min(outcomes[index].ms, performance.now() - start);
    }
  }
  return outcomes;
}

/** The bytes in use, on the heap and off it. */
export function bytesInUse() {
  // Array buffers that one collection finds dead are only sure to be freed by the next.
  collect();
  collect();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}
