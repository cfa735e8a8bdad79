import { Cons, HashTable, LispObject, type Value, wrongType } from "@xelisp/data";
import { arg, type Definition, defun } from "@xelisp/interpreter";

/** The entries of a table that `cl-loop` has yet to reach, as they will be then. */
class Walk extends LispObject {
  constructor(private readonly entries: Iterator<[Value, Value]>) {
    super();
  }

  get typeName(): string {
    return "hash-table-walk";
  }

  next(): Value {
    const { done, value } = this.entries.next();
    return done ? null : new Cons(new Cons(value[0], value[1]), this);
  }
}

export const walks: readonly Definition[] = [
  defun(
    "cl--first-entry",
    [arg.any("TABLE")],
    "Return ((KEY . VALUE) . WALK) for TABLE, or nil if it is empty.",
    (table) => {
      if (!(table instanceof HashTable)) throw wrongType("hash-table-p", table);
      return new Walk(table.snapshot()).next();
    },
  ),
  defun(
    "cl--next-entry",
    [arg.cons("PREVIOUS")],
    "Like `cl--first-entry', for the entry after PREVIOUS.",
    ({ cdr }) => (cdr instanceof Walk ? cdr.next() : null),
  ),
];
