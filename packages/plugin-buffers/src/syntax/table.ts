import { LispObject, reserve } from "@xelisp/data";
import type { Syntax } from "@xelisp/regexp";
import { DESIGNATORS, designatorOf } from "./entries.js";

const TABLE_BYTES = 400;
const CHANGE_BYTES = 40;

/** What a buffer needs of its syntax table. */
export interface SyntaxSource {
  readonly classOf: Syntax;
  entryOf(code: number): number;
}

/** XEmacs's syntax table: the entry of each character, as changes to a base. */
export class SyntaxTable extends LispObject implements SyntaxSource {
  readonly classOf: Syntax = (code) => {
    const entry = this.changes.size === 0 ? undefined : this.changes.get(code);
    return entry === undefined ? this.base(code) : designatorOf(entry);
  };

  constructor(
    private readonly base: Syntax,
    private readonly changes = new Map<number, number>(),
  ) {
    super();
    reserve(TABLE_BYTES + changes.size * CHANGE_BYTES);
  }

  get typeName(): string {
    return "syntax-table";
  }

  entryOf(code: number): number {
    return this.changes.get(code) ?? DESIGNATORS.indexOf(this.base(code));
  }

  set(code: number, entry: number): void {
    if (!this.changes.has(code)) reserve(CHANGE_BYTES);
    this.changes.set(code, entry);
  }

  copy(): SyntaxTable {
    return new SyntaxTable(this.base, new Map(this.changes));
  }
}
