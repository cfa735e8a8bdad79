import { LispError, symbol, type Value } from "@xelisp/data";

/** The error `(error MESSAGE DATA...)`. */
export function failure(message: string, ...data: Value[]): LispError {
  return new LispError(symbol("error"), [message, ...data]);
}
