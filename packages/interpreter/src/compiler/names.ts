import type { Body } from "../analysis/context.js";

// Lisp names as parts of JavaScript ones. Only letters, digits, `_` and `$` get through.

const MAX_LENGTH = 80;

/** For a constant, whose name only has to be readable. */
export function hintOf(name: string): string {
  return name.slice(0, MAX_LENGTH).replace(/[^A-Za-z0-9]/g, "_");
}

/**
 * For a function. The prefix tells it from the interpreter's own in a profile, and the rest can be read back: `_` is
 * a hyphen, `$3f$` the character of that code, and `$$` comes before a lambda inside a function.
 */
export function generatedName(body: Body): string {
  return `lisp$${pathOf(body)}`;
}

function pathOf({ name, isFunction, outer }: Body): string {
  if (name !== undefined)
    return name.name
      .slice(0, MAX_LENGTH)
      .replace(/[^A-Za-z0-9]/g, (char) => (char === "-" ? "_" : `$${char.charCodeAt(0).toString(16)}$`));
  let named = outer;
  while (named !== undefined && named.name === undefined) named = named.outer;
  if (named !== undefined) return `${pathOf(named)}$$lambda`;
  return isFunction ? "lambda" : "top_level";
}
