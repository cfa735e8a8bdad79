import { LispError } from "@xelisp/data";
import { defineFacet, type Lisp, type SymbolCell } from "@xelisp/interpreter";
import { emacsLispSyntax, standardSyntax } from "@xelisp/regexp";
import type { ChangeObserver } from "./buffer.js";
import { type SyntaxSource, SyntaxTable } from "./syntax/table.js";
import type { Workspace } from "./workspace.js";

/** Where the dialects' buffers differ. */
export interface Conventions {
  /** The syntax of a new buffer. */
  readonly standardSyntax: SyntaxSource;
  /** The syntax of the first buffer. */
  readonly lispSyntax: SyntaxSource;
  /**
   * What `let` does with a variable that becomes local when it is set, in a buffer that has no value for it:
   * give the buffer one for the time being, or else bind the default value.
   */
  bindsLocally(variable: SymbolCell): boolean;
  readonly observer: ChangeObserver;
}

/** A dialect contributes to this to have conventions other than XEmacs's. */
export const conventions = defineFacet<(lisp: Lisp, all: Workspace) => Conventions>();

export function xemacsConventions(_lisp: Lisp, all: Workspace): Conventions {
  return {
    standardSyntax: new SyntaxTable(standardSyntax),
    lispSyntax: new SyntaxTable(emacsLispSyntax),
    bindsLocally: () => true,
    observer: {
      before(buffer) {
        if (all.isReadOnly(buffer)) throw new LispError("buffer-read-only", [buffer]);
      },
    },
  };
}
