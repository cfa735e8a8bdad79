import { Cons, LispError, list, listToArray, symbol, t, type Value } from "@xelisp/data";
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
import { toPosition } from "../arguments.js";
import { Carrier, propertyOf } from "../properties/carrier.js";
import { entryIn, isSyntaxTable } from "./tables.js";

const CHECKPOINT_DISTANCE = 1024;
/** `syntax-propertize-function` is given at least this much text at a time, in whole lines. */
const CHUNK = 500;

function scanError(message: string, from: number, to: number): LispError {
  return new LispError("scan-error", [message, from, to]);
}

/** In a buffer's own value of a hook, t stands for the default value. */
function hookFunctions(hook: SymbolCell): Value[] {
  return listToArray(hook.peek() ?? null).flatMap((each) =>
    each === t ? listToArray(hook.defaultValue ?? null) : [each],
  );
}

/** What is known of a buffer until it changes. */
interface Knowledge {
  /** `syntax-propertize-function` has been over the text before this. */
  propertized: number;
  /** Whether it is running. Its own scans must not start it again. */
  isPropertizing: boolean;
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
  private readonly propertizer: SymbolCell;

  constructor(private readonly lisp: Lisp) {
    this.looksUp = lisp.cell("parse-sexp-lookup-properties");
    this.ignoresComments = lisp.cell("parse-sexp-ignore-comments");
    this.escapesEnds = lisp.cell("comment-end-can-be-escaped");
    this.propertizer = lisp.cell("syntax-propertize-function");
  }

  for(buffer: TextBuffer): Scanner {
    const looksUp = this.looksUp.get() !== null;
    const mayHaveEntries = looksUp && (buffer.properties !== undefined || this.propertizer.get() !== null);
    return new Scanner(buffer, {
      ignoresComments: this.ignoresComments.get() !== null,
      escapesCommentEnds: this.escapesEnds.get() !== null,
      entryAt: mayHaveEntries ? this.entriesOf(buffer) : undefined,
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

  /** Has `syntax-propertize-function` go over the text before `position`. Returns how far the text is ready. */
  propertize(buffer: TextBuffer, position: number): number {
    const { lisp } = this;
    const propertizer = this.propertizer.get();
    if (propertizer === null) return Infinity;
    const known = this.about(buffer);
    if (known.isPropertizing) return Infinity;
    if (known.propertized >= position) return known.propertized;
    const { point, isModified } = buffer;
    lisp.call("set", lisp.call("make-local-variable", symbol("parse-sexp-lookup-properties")), t);
    const restoreMatch = lisp.state(matching).save();
    const [unbind] = ["inhibit-read-only", "inhibit-modification-hooks"].map((name) =>
      lisp.cell(name).bind(t),
    );
    known.isPropertizing = true;
    try {
      const from = buffer.clamp(known.propertized);
      const [start, end] = this.extended(buffer, from, buffer.clamp(Math.max(position, from + CHUNK)));
      known.propertized = end;
      lisp.call(
        "remove-list-of-text-properties",
        start,
        end,
        list(symbol("syntax-table"), symbol("syntax-multiline")),
      );
      lisp.call(propertizer, start, end);
      return end;
    } finally {
      known.isPropertizing = false;
      unbind();
      restoreMatch();
      Object.assign(buffer, { point: buffer.clamp(point), isModified });
    }
  }

  /** A stretch grown to whole lines, and until `syntax-propertize-extend-region-functions` ask for no more. */
  private extended(buffer: TextBuffer, from: number, to: number): [start: number, end: number] {
    const start = lineStart(buffer, from);
    const end = to === buffer.min ? to : buffer.clamp(lineEnd(buffer, to - 1) + 1);
    let [first, last] = [start, end];
    for (const extender of hookFunctions(this.lisp.cell("syntax-propertize-extend-region-functions"))) {
      const wanted = this.lisp.call(extender, start, end);
      if (!(wanted instanceof Cons)) continue;
      first = Math.min(first, buffer.clamp(toPosition(wanted.car)));
      last = Math.max(last, buffer.clamp(toPosition(wanted.cdr)));
    }
    return first === start && last === end ? [start, end] : this.extended(buffer, first, last);
  }

  private about(buffer: TextBuffer): Knowledge {
    const known = this.knowledge.get(buffer) ?? {
      propertized: 0,
      isPropertizing: false,
      checkpoints: [],
      basis: undefined,
    };
    this.knowledge.set(buffer, known);
    known.propertized = Math.min(known.propertized, buffer.changedFrom);
    const stale = Math.min(buffer.changedFrom, buffer.propertiesChangedFrom);
    while ((known.checkpoints.at(-1)?.position ?? 0) > stale) known.checkpoints.pop();
    buffer.changedFrom = buffer.propertiesChangedFrom = buffer.size + 1;
    return known;
  }

  private entriesOf(buffer: TextBuffer): (position: number) => number {
    const [carrier, name] = [new Carrier(buffer), symbol("syntax-table")];
    let ready = 0;
    return (position) => {
      if (position >= ready) ready = this.propertize(buffer, position + 1);
      const own = propertyOf(this.lisp, carrier.at(position), name);
      if (own instanceof Cons) return entryIn(own);
      const code = buffer.codeAfter(position);
      return isSyntaxTable(own) ? entryIn(own.get(code)) : buffer.syntaxTable.entryOf(code);
    };
  }
}

export const scanners = defineState((lisp) => new Scanners(lisp));
