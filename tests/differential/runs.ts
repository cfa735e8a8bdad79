import type { Value } from "@xelisp/data";
import { gnu } from "@xelisp/dialect-gnu";
import { createInterpreter, EvaluationError, type InterpreterOptions } from "@xelisp/interpreter";
import { buffers } from "@xelisp/plugin-buffers";
import type { DialectName } from "./programs.js";

const DIALECTS: Readonly<Record<DialectName, InterpreterOptions>> = {
  xemacs: { plugins: [buffers] },
  gnu: { dialect: gnu },
};

/** The ways to run a program, which must all give the first one's result. */
const WAYS: Readonly<Record<string, InterpreterOptions & { waits?: true }>> = {
  "the tree tier": { compile: "never" },
  "hot code compiled": { compile: "hot" },
  "all code compiled": { compile: "always" },
  "every call from the heap": { compile: "hot", stackBytes: 0 },
  "waiting for promises": { compile: "hot", waits: true },
};

async function run(program: string, { waits, ...options }: (typeof WAYS)[string]): Promise<string> {
  const lisp = createInterpreter({ warmUp: 32, ...options });
  const answer = (value: Value): Value | Promise<Value> =>
    waits && lisp.lisp.cell("barred").get() === null && lisp.lisp.canWait ? Promise.resolve(value) : value;
  lisp.defineFunction("host", answer);
  lisp.defineFunction("host-sum", (...args) => answer(lisp.call("+", args)));
  try {
    return lisp.print(waits ? await hurried(() => lisp.evaluateAsync(program)) : lisp.evaluate(program));
  } catch (error) {
    if (error instanceof EvaluationError)
      return `${error.message} at ${error.place?.line}:${error.place?.column}`;
    throw error;
  }
}

/** Has the clock race, so that a run is interrupted for the event loop at every chance. */
async function hurried<T>(body: () => Promise<T>): Promise<T> {
  const { now } = performance;
  let time = 0;
  performance.now = () => ++time * 100;
  try {
    return await body();
  } finally {
    performance.now = now;
  }
}

/** The program's printed result, by the way that it was run. */
export async function resultsOf(
  program: string,
  dialect: DialectName,
): Promise<[way: string, result: string][]> {
  const results: [string, string][] = [];
  for (const [way, options] of Object.entries(WAYS))
    results.push([way, await run(program, { ...DIALECTS[dialect], ...options })]);
  return results;
}
