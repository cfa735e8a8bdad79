import { LispError, LispString } from "@xelisp/data";
import type { Hooks } from "../plugin/lisp.js";
import { isPromiseLike } from "../plugin/routines.js";
import type { InterpreterOptions } from "./options.js";

const nothing = (): undefined => undefined;

export function hooksOf({
  output = nothing,
  message = nothing,
  loader = nothing,
}: InterpreterOptions): Hooks {
  return {
    output,
    message,
    request: loader,
    loader(path) {
      const contents = loader(path);
      if (!isPromiseLike(contents)) return contents;
      // Nobody waits for it, and an unhandled rejection would end the host.
      contents.then(nothing, nothing);
      throw new LispError("host-error", ["Cannot wait for the loader here", new LispString(path)]);
    },
  };
}
