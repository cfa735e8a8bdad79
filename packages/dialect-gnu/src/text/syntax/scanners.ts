import { Cons, LispError, list, symbol, t, type Value } from "@xelisp/data";
import { defineState, type Lisp, matching, type SymbolCell } from "@xelisp/interpreter";
import {
  lineEnd,
  lineStart,
  ParseState,
  Scanner,
  type SyntaxSource,
  type TextBuffer,
} from "@xelisp/plugin-buffers/model";
import { CharTable } from "../../strings/char-table.js";
import { Carrier, propertyOf } from "../properties/carrier.js";
import { entryIn, isSyntaxTable } from "./tables.js";

const CHECKPOINT_DISTANCE = 1024;

function scanError(message: string, from: number, to: number): LispError {
  return new LispError("scan-error", [message, from, to]);
}

/** What is known of a buffer until it changes. */
interface Knowledge {
  /** `syntax-propertize-function` has been over the text before this. */
  propertized: number;
  /** States of a parse from the start, in order, and what they rest on. */
  checkpoints: ParseState[];
  basis: readonly [SyntaxSource, ...Value[]] | undefined;
}

/** Makes scanners that obey the variables, and keeps what earlier ones found out. */
class Scanners {
  private readonly knowledge = new WeakMap<TextBuffer, Knowledge>();

  private readonly looksUp: SymbolCell;
  private readonly ignoresComments: SymbolCell;
  private readonly escapesEnds: SymbolCell;

  constructor(private readonly lisp: Lisp) {
    this.looksUp = lisp.cell("parse-sexp-lookup-properties");
    this.ignoresComments = lisp.cell("parse-sexp-ignore-comments");
    this.escapesEnds = lisp.cell("comment-end-can-be-escaped");
  }

  for(buffer: TextBuffer): Scanner {
    const looksUp = this.looksUp.get() !== null;
    if (looksUp) this.propertize(buffer, buffer.max);
    return new Scanner(buffer, {
      ignoresComments: this.ignoresComments.get() !== null,
      escapesCommentEnds: this.escapesEnds.get() !== null,
      entryAt: looksUp && buffer.properties !== undefined ? this.entriesOf(buffer) : undefined,
      failure: scanError,
    });
  }

  /** The state of a parse from the start of the accessible text to `position`. */
  stateAt(buffer: TextBuffer, position: number): ParseState {
    this.propertize(buffer, position);
    const scanner = this.for(buffer);
    const known = this.about(buffer);
    const basis = [
      buffer.syntaxTable,
      buffer.min,
      CharTable.changes,
      scanner.rules.entryAt ? t : null,
    ] as const;
    if (!basis.every((each, index) => each === known.basis?.[index])) known.checkpoints = [];
    known.basis = basis;
    const { checkpoints } = known;
    const state =
      checkpoints.findLast((each) => each.position <= position)?.copy() ?? new ParseState(buffer.min);
    while (
      state.position + CHECKPOINT_DISTANCE < position &&
      state.position >= (checkpoints.at(-1)?.position ?? 0)
    ) {
      const next = lineEnd(buffer, state.position + CHECKPOINT_DISTANCE) + 1;
      if (next > position) break;
      checkpoints.push(state.advance(scanner, next).copy());
    }
    return state.advance(scanner, position);
  }

  /** Forgets what was worked out from `position` on. */
  flush(buffer: TextBuffer, position: number): void {
    buffer.changedFrom = Math.min(buffer.changedFrom, position);
  }

  /** Unless it has been over the text before `position`, has `syntax-propertize-function` do all that is left. */
  propertize(buffer: TextBuffer, position: number): void {
    const { lisp } = this;
    const propertizer = lisp.cell("syntax-propertize-function").get();
    if (propertizer === null || this.about(buffer).propertized >= position) return;
    const known = this.about(buffer);
    const { point, max, isModified } = buffer;
    const start = lineStart(buffer, buffer.clamp(known.propertized));
    known.propertized = max;
    lisp.call("set", lisp.call("make-local-variable", symbol("parse-sexp-lookup-properties")), t);
    const restoreMatch = lisp.state(matching).save();
    const [unbind] = ["inhibit-read-only", "inhibit-modification-hooks"].map((name) =>
      lisp.cell(name).bind(t),
    );
    try {
      lisp.call("remove-list-of-text-properties", start, max, list(symbol("syntax-table")));
      lisp.call(propertizer, start, max);
    } finally {
      unbind();
      restoreMatch();
      Object.assign(buffer, { point: buffer.clamp(point), isModified });
    }
  }

  private about(buffer: TextBuffer): Knowledge {
    const known = this.knowledge.get(buffer) ?? { propertized: 0, checkpoints: [], basis: undefined };
    this.knowledge.set(buffer, known);
    known.propertized = Math.min(known.propertized, buffer.changedFrom);
    const stale = Math.min(buffer.changedFrom, buffer.propertiesChangedFrom);
    while ((known.checkpoints.at(-1)?.position ?? 0) > stale) known.checkpoints.pop();
    buffer.changedFrom = buffer.propertiesChangedFrom = buffer.size + 1;
    return known;
  }

  private entriesOf(buffer: TextBuffer): (position: number) => number {
    const [carrier, name] = [new Carrier(buffer), symbol("syntax-table")];
    return (position) => {
      const own = propertyOf(this.lisp, carrier.at(position), name);
      if (own instanceof Cons) return entryIn(own);
      const code = buffer.codeAfter(position);
      return isSyntaxTable(own) ? entryIn(own.get(code)) : buffer.syntaxTable.entryOf(code);
    };
  }
}

export const scanners = defineState((lisp) => new Scanners(lisp));
