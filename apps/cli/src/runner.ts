import type { Value } from "@xelisp/data";
import type { Interpreter, Plugin, SourceOptions } from "@xelisp/interpreter";
import type { Call } from "./manners.js";
import type { Watchdog } from "./watchdog.js";

/** How the command runs the user's code. */
export interface Runner {
  evaluate(text: string, options: Pick<SourceOptions, "file" | "binding">): Value | Promise<Value>;
  call(call: Call): Value | Promise<Value>;
}

/** Code that may wait runs more slowly, so it may only where one of the user's plugins can ask it to. */
export function runnerFor(
  interpreter: Interpreter,
  plugins: readonly Plugin[],
  watchdog: Watchdog | undefined,
): Runner {
  if (!plugins.some(mayWait))
    return {
      evaluate: (text, options) => interpreter.evaluate(text, options),
      call: ([name, ...args]) => interpreter.call(name, args),
    };
  const watched = (run: (options: { signal?: AbortSignal }) => Promise<Value>): Promise<Value> =>
    watchdog?.whileWaiting((signal) => run({ signal })) ?? run({});
  return {
    evaluate: (text, options) => watched((more) => interpreter.evaluateAsync(text, { ...options, ...more })),
    call: ([name, ...args]) => watched((options) => interpreter.callAsync(name, args, options)),
  };
}

function mayWait({ definitions, requires }: Plugin): boolean {
  return definitions.some(({ kind }) => kind === "routine") || requires.some(mayWait);
}
