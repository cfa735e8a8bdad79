/** An argument that names a file of Lisp. A run without one is most likely a short one. */
const PROGRAM = /^--?(l|load|script)(=|$)|\.(el|lisp)$/;
/** How many bytes of its byte code a function runs between V8's looks at it. By default, 67,584. */
const INTERRUPT_BUDGET = 500_000;

/**
 * Node.js 20's V8 optimizes a function so soon that this takes half of a test suite's run, and is mostly wasted.
 * Later ones wait longer by themselves. Returns whether it changed a flag, which makes cached code unfit.
 */
export function tuneEngine(args: readonly string[]): boolean {
  if (!process.versions.v8.startsWith("11.3.") || !args.some((each) => PROGRAM.test(each))) return false;
  // It takes 3 ms to load.
  const v8: typeof import("node:v8") = require("node:v8");
  v8.setFlagsFromString(`--interrupt-budget=${INTERRUPT_BUDGET}`);
  return true;
}
