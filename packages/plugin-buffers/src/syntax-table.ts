import { LispObject, reserve } from "@xelisp/data";
import type { Syntax } from "@xelisp/regexp";

const TABLE_BYTES = 400;
const CHANGE_BYTES = 40;

/** The class of each character, as changes to a base. */
export class SyntaxTable extends LispObject {
  readonly classOf: Syntax = (code) => this.changes.get(code) ?? this.base(code);

  constructor(
    private readonly base: Syntax,
    readonly changes = new Map<number, string>(),
  ) {
    super();
    reserve(TABLE_BYTES + changes.size * CHANGE_BYTES);
  }

  get typeName(): string {
    return "syntax-table";
  }

  set(code: number, designator: string): void {
    if (!this.changes.has(code)) reserve(CHANGE_BYTES);
    this.changes.set(code, designator);
  }

  copy(): SyntaxTable {
    return new SyntaxTable(this.base, new Map(this.changes));
  }
}
