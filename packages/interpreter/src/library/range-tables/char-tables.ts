import {
  Char,
  isCharCode,
  LispError,
  LispObject,
  spend,
  symbol,
  t,
  type Value,
  wrongType,
} from "@xelisp/data";
import { RangeTable } from "@xelisp/rangetab";
import { arg, type Definition, defpredicate, defun } from "../../plugin/index.js";

const CODES = 0x110000;

/** A value for each character. */
class CharTable extends LispObject {
  constructor(readonly ranges = new RangeTable<Value>()) {
    super();
  }

  get typeName(): string {
    return "char-table";
  }

  override components(): Value[] {
    return [...this.ranges].flat();
  }
}

function codeOf(value: Value): number {
  if (value instanceof Char) return value.code;
  if (isCharCode(value)) return value;
  throw wrongType("characterp", value);
}

const table = arg.checked("char-table-p", (value) => value instanceof CharTable)("CHAR-TABLE");
const range = arg.converted((value): [start: number, end: number] =>
  value === t ? [0, CODES] : [codeOf(value), codeOf(value) + 1],
)("RANGE");

export const charTables: readonly Definition[] = [
  defun(
    "make-char-table",
    [arg.any("TYPE")],
    "Return a table in which every character has the value nil. TYPE must be `generic'.",
    (type) => {
      if (type !== symbol("generic"))
        throw new LispError("invalid-constant", ["Unsupported char table type", type]);
      return new CharTable();
    },
  ),
  defpredicate(
    "char-table-p",
    [arg.any("OBJECT")],
    "Return t if OBJECT is a char table.",
    (value) => value instanceof CharTable,
  ),
  defun(
    "copy-char-table",
    [table],
    "Return a new table with the values of CHAR-TABLE.",
    ({ ranges }) => new CharTable(ranges.clone()),
  ),
  defun(
    "get-char-table",
    [arg.char("CHARACTER"), table],
    "Return the value of CHARACTER in CHAR-TABLE.",
    ({ code }, { ranges }) => ranges.get(code) ?? null,
  ),
  defun(
    "put-char-table",
    [range, arg.any("VALUE"), table],
    "Give RANGE, a character or t for all, the value VALUE in CHAR-TABLE.",
    ([start, end], value, { ranges }) => {
      if (value === null) ranges.delete(start, end);
      else ranges.set(start, end, value);
      return null;
    },
  ),
  defun(
    "map-char-table",
    [arg.function("FUNCTION"), table],
    "Call FUNCTION with each character that has a value, and that value, in order, until it gives non-nil. Return that.",
    (callee, { ranges }) => {
      for (const [start, end, value] of [...ranges]) {
        for (let code = start; code < end; code++) {
          spend(1);
          const result = callee.call([Char.of(code), value]);
          if (result !== null) return result;
        }
      }
      return null;
    },
  ),
];
