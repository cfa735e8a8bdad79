import { arrayToList, Char, spend, symbol } from "@xelisp/data";
import { arg, type Definition, defconst, defpredicate, defun } from "../../plugin/index.js";
import {
  CHAR_CODE_LIMIT,
  CHAR_TABLE_TYPES,
  CharTable,
  charTableSyntax,
  findType,
  toRange,
  toType,
} from "./char-table.js";

const table = arg.checked("char-table-p", charTableSyntax.is)("CHAR-TABLE");
const range = arg.converted(toRange)("RANGE");

export const charTables: readonly Definition[] = [
  defconst("char-code-limit", CHAR_CODE_LIMIT, "The code of every character is less than this."),
  defun(
    "make-char-table",
    [arg.converted(toType)("TYPE")],
    `Return a table with a value for each character. TYPE says what the values may be: anything for \`generic' and
\`display', characters for \`char', nil or 95 bits for \`category', and codes of syntax for \`syntax'.`,
    (type) => new CharTable(type),
  ),
  defpredicate(
    "char-table-p",
    [arg.any("OBJECT")],
    "Return t if OBJECT is a char table.",
    charTableSyntax.is,
  ),
  defun("char-table-type", [table], "Return the type that CHAR-TABLE was made with.", ({ type }) =>
    symbol(type.name),
  ),
  defun("char-table-type-list", [], "Return a list of the types that `make-char-table' takes.", () =>
    arrayToList(CHAR_TABLE_TYPES.map(({ name }) => symbol(name))),
  ),
  defpredicate(
    "valid-char-table-type-p",
    [arg.any("TYPE")],
    "Return t if `make-char-table' takes TYPE.",
    (type) => findType(type) !== undefined,
  ),
  defun(
    "copy-char-table",
    [table],
    "Return a new table with the type and values of CHAR-TABLE.",
    ({ type, fallback, ranges }) => new CharTable(type, fallback, ranges.clone()),
  ),
  defun(
    "reset-char-table",
    [table],
    "Forget all that was put in CHAR-TABLE, and return nil.",
    ({ ranges }) => {
      ranges.clear();
      return null;
    },
  ),
  defun(
    "get-char-table",
    [arg.char("CHARACTER"), table],
    "Return the value of CHARACTER in CHAR-TABLE.",
    ({ code }, chars) => chars.get(code),
  ),
  defun(
    "put-char-table",
    [range, arg.any("VALUE"), table],
    "Give RANGE the value VALUE in CHAR-TABLE. RANGE is a character, (FIRST . LAST), or t for all.",
    (codes, value, chars) => {
      chars.put(codes, value);
      return null;
    },
  ),
  defun(
    "map-char-table",
    [arg.function("FUNCTION"), table, range.optional],
    `Call FUNCTION with each character that has been given a value, and that value, in order, until it gives non-nil.
Return that. With a RANGE, as for \`put-char-table', only the characters in it count.`,
    (callee, { ranges }, codes) => {
      const chosen = codes === undefined ? ranges : ranges.slice(...codes);
      if (chosen !== ranges) spend(chosen.size);
      for (const [start, end, value] of chosen) {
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
