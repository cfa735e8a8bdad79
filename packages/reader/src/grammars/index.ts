import type { Grammar } from "../grammar.js";
import type { ReadOptions } from "../options.js";
import { clGrammar } from "./cl.js";
import { gnuGrammar } from "./gnu.js";
import { xemacsGrammar } from "./xemacs.js";

/** A notation. Its grammar is built when it is first used. */
export interface Syntax {
  grammar(): Grammar;
}

function syntaxOf(build: () => Grammar): Syntax {
  let built: Grammar | undefined;
  return { grammar: () => (built ??= build()) };
}

export const xemacs: Syntax = syntaxOf(xemacsGrammar);
export const gnu: Syntax = syntaxOf(gnuGrammar);
export const cl: Syntax = syntaxOf(clGrammar);

export function grammarOf(name: ReadOptions["syntax"] = "xemacs"): Grammar {
  const syntax = name === "xemacs" ? xemacs : name === "gnu" ? gnu : name === "cl" ? cl : undefined;
  if (syntax === undefined) throw new RangeError(`Unknown syntax "${name}": use "xemacs", "gnu" or "cl"`);
  return syntax.grammar();
}
