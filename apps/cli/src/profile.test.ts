import { expect, test } from "vitest";
import { timesOf } from "./profile.js";

test("a sample counts for the nearest Lisp function, and once in the total of each around it", () => {
  const names = ["(root)", "lisp$fib_list", "lisp$fib_list$$lambda", "mapcar", "lisp$fib_list", "lisp$1$2b$"];
  const nodes = names.map((functionName, id) => ({
    id,
    callFrame: { functionName },
    children: id < 5 ? [id + 1] : [],
  }));
  const times = timesOf({ nodes, samples: [0, 3, 4, 5], timeDeltas: [1000, 2000, 4000, 8000] });
  expect(Object.fromEntries(times)).toEqual({
    "(outside Lisp)": { self: 1, total: 1 },
    "fib-list": { self: 4, total: 14 },
    "fib-list/lambda": { self: 2, total: 14 },
    "1+": { self: 8, total: 8 },
  });
});
