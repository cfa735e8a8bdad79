import { LispError } from "@xelisp/data";

const ENGINE_ERRORS = ["RangeError", "InternalError", "SyntaxError"];
const OUT_OF_STACK = ["maximum call stack size", ": stack overflow", "too much recursion"];
const OUT_OF_MEMORY = [
  "invalid string length",
  "array length",
  "maximum size exceeded",
  "bigint size exceeded",
  "allocation failed",
  "allocation size overflow",
];

/** The errors that engines throw when they run out of room have no class of their own. */
export function toLispError(caught: unknown): LispError {
  if (caught instanceof LispError) return caught;
  const message = caught instanceof Error ? caught.message : String(caught);
  const isFromEngine = caught instanceof Error && ENGINE_ERRORS.includes(caught.name);
  // With the stack nearly full, a `RegExp` could not be compiled.
  const mentions = (phrase: string): boolean => isFromEngine && message.toLowerCase().includes(phrase);
  if (OUT_OF_STACK.some(mentions))
    return new LispError("stack-overflow", ["Nesting is too deep"], { cause: caught });
  if (OUT_OF_MEMORY.some(mentions))
    return new LispError("out-of-memory", ["Request is too large"], { cause: caught });
  return new LispError("host-error", [message], { cause: caught });
}
