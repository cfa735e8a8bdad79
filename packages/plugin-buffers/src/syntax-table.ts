import { LispObject } from "@xelisp/data";
import type { Syntax } from "@xelisp/regexp";

/** The class of each character, as changes to a base. */
export class SyntaxTable extends LispObject {
  readonly classOf: Syntax = (code) => this.changes.get(code) ?? this.base(code);

  constructor(
    private readonly base: Syntax,
    readonly changes = new Map<number, string>(),
  ) {
    super();
  }

  get typeName(): string {
    return "syntax-table";
  }

  copy(): SyntaxTable {
    return new SyntaxTable(this.base, new Map(this.changes));
  }
}
