import { Cons, symbol, type Value } from "@xelisp/data";
import { defineState } from "@xelisp/interpreter";
import { Class, designatorOf, parseEntry, type SyntaxSource } from "@xelisp/plugin-buffers/model";
import { failure } from "../../core/errors/failure.js";
import { CharTable } from "../../strings/char-table.js";
import { MAX_CHAR } from "../../strings/characters.js";
import { BEYOND_ASCII, LISP_ASCII, STANDARD_ASCII } from "./standard.js";

const CACHED_CODES = 256;

export function isSyntaxTable(value: Value): value is CharTable {
  return value instanceof CharTable && value.subtype === symbol("syntax-table");
}

/** A table holds conses of an entry and the matching character. */
export function entryIn(raw: Value): number {
  return raw instanceof Cons && typeof raw.car === "number" ? raw.car : Class.whitespace;
}

/** What a table holds for a descriptor such as "()" or ". 12b". */
export function rawEntry(descriptor: string): Value {
  const entry = parseEntry(descriptor);
  if (entry === undefined) throw failure(`Invalid syntax description letter: ${[...descriptor][0] ?? "\0"}`);
  const [, match = " "] = descriptor;
  return (entry & 0xff) === Class.inherit
    ? null
    : new Cons(entry, match === " " ? null : (match.codePointAt(0) ?? 0));
}

export function childOf(parent: CharTable | undefined): CharTable {
  return Object.assign(new CharTable(symbol("syntax-table")), { parent });
}

/** A char table as a buffer's syntax. The table is made when it is first needed. */
export class TableSyntax implements SyntaxSource {
  readonly classOf = (code: number): string => designatorOf(this.entryOf(code));
  private made: CharTable | undefined = undefined;
  private known: number[] = [];
  private knownAt = -1;

  constructor(private readonly make: () => CharTable) {}

  get table(): CharTable {
    this.made ??= this.make();
    return this.made;
  }

  entryOf(code: number): number {
    if (code >= CACHED_CODES) return entryIn(this.table.get(code));
    if (this.knownAt !== CharTable.changes) {
      this.known = new Array<number>(CACHED_CODES).fill(-1);
      this.made ??= this.make();
      this.knownAt = CharTable.changes;
    }
    if (this.known[code] < 0) this.known[code] = entryIn(this.table.get(code));
    return this.known[code];
  }
}

/** Each class holds from its code up to the next one's. A parenthesis matches the nearest of the other kind. */
function fill(
  table: CharTable,
  changes: readonly (readonly [code: number, designator: string])[],
  end: number,
): CharTable {
  for (const [index, [code, designator]] of changes.entries()) {
    const step = designator === "(" ? 1 : designator === ")" ? -1 : 0;
    const partner =
      step === 0
        ? undefined
        : [1, 2].map((far) => changes[index + step * far]).find(([, other]) => "()".includes(other));
    const entry = new Cons(parseEntry(designator) ?? 0, partner?.[0] ?? null);
    table.setRange(code, (changes[index + 1]?.[0] ?? end + 1) - 1, entry);
  }
  return table;
}

function runsOf(classes: string): [number, string][] {
  return Array.from(classes.matchAll(/(.)\1*/g), ({ index, 1: designator }) => [index, designator]);
}

function standardTable(): CharTable {
  const beyond = BEYOND_ASCII.split(/\s/).map(
    (change) => [Number.parseInt(change, 16), change.slice(-1)] as const,
  );
  return fill(childOf(undefined), [...runsOf(STANDARD_ASCII), ...beyond], MAX_CHAR);
}

function lispTable(parent: CharTable): CharTable {
  const table = fill(childOf(parent), runsOf(LISP_ASCII), LISP_ASCII.length - 1);
  table.setRange(0x40, 0x40, rawEntry("_ p"));
  return table;
}

/** One interpreter's syntax tables. */
export const syntaxes = defineState(() => {
  const sources = new WeakMap<CharTable, TableSyntax>();
  const standard = new TableSyntax(standardTable);
  return {
    standard,
    emacsLisp: new TableSyntax(() => lispTable(standard.table)),
    sourceOf(table: CharTable): TableSyntax {
      const source = sources.get(table) ?? new TableSyntax(() => table);
      sources.set(table, source);
      return source;
    },
  };
});

export function tableOf(source: SyntaxSource): CharTable {
  if (source instanceof TableSyntax) return source.table;
  throw failure("The buffer's syntax table is another dialect's");
}
