import type { Grammar } from "../grammar.js";
import type { ReadOptions } from "../options.js";
import { clGrammar } from "./cl.js";
import { gnuGrammar } from "./gnu.js";
import { xemacsGrammar } from "./xemacs.js";

let xemacs: Grammar | undefined;
let gnu: Grammar | undefined;
let cl: Grammar | undefined;

/** Each grammar is built when it is first used. */
export function grammarOf(syntax: ReadOptions["syntax"] = "xemacs"): Grammar {
  switch (syntax) {
    case "xemacs":
      xemacs ??= xemacsGrammar();
      return xemacs;
    case "gnu":
      gnu ??= gnuGrammar();
      return gnu;
    case "cl":
      cl ??= clGrammar();
      return cl;
    default:
      throw new RangeError(`Unknown syntax "${syntax}": use "xemacs", "gnu" or "cl"`);
  }
}
