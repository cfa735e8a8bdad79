/** An argument that names a file of Lisp. A run without one is most likely a short one. */
const PROGRAM = /^--?(l|load|script)(=|$)|\.(el|lisp)$/;
const FLAGS = [
  // How many bytes of its byte code a function runs between V8's looks at it. By default, 67,584.
  "--interrupt-budget=200000",
  // How many bytes of other functions it takes into one that it optimizes. By default, 920.
  "--max-inlined-bytecode-size-cumulative=400",
];

/**
 * Node.js 20's V8 optimizes so soon, and so thoroughly, that in a short run much of that work is never repaid.
 * Later ones wait longer by themselves. Returns whether it changed a flag, which makes cached code unfit.
 */
export function tuneEngine(args: readonly string[]): boolean {
  if (!process.versions.v8.startsWith("11.3.") || !args.some((each) => PROGRAM.test(each))) return false;
  // It takes 3 ms to load.
  const v8: typeof import("node:v8") = require("node:v8");
  v8.setFlagsFromString(FLAGS.join(" "));
  return true;
}
