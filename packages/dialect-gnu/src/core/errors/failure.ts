import { LispError, LispString, symbol, type Value } from "@xelisp/data";
import type { Lisp } from "@xelisp/interpreter";

/** The error `(error MESSAGE DATA...)`. */
export function failure(message: string, ...data: Value[]): LispError {
  return new LispError(symbol("error"), [message, ...data]);
}

/** What `(error FORMAT ARGS...)` signals. */
export function formattedFailure(lisp: Lisp, format: string, ...args: Value[]): LispError {
  return new LispError(symbol("error"), [lisp.call("format-message", new LispString(format), ...args)]);
}
