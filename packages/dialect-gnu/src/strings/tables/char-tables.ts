import { Cons, outOfRange, t, type Value, wrongType } from "@xelisp/data";
import { arg, type Definition, defpredicate, defproperty, defun } from "@xelisp/interpreter";
import { failure } from "../../core/errors/failure.js";
import { CharTable } from "../char-table.js";
import { isCharacter, MAX_CHAR, toCharacter } from "../characters.js";

const MAX_EXTRAS = 10;

const charTable = arg.checked("char-table-p", (value) => value instanceof CharTable);
const table = charTable("CHAR-TABLE");

function extraIndex(owner: CharTable, index: number): number {
  if (index < 0 || index >= owner.extras.length) throw outOfRange(owner, index);
  return index;
}

function rangeOf(range: Value, caller: string): [first: number, last: number] {
  if (range instanceof Cons) return [toCharacter(range.car), toCharacter(range.cdr)];
  if (typeof range === "number") return [toCharacter(range), range];
  throw failure(`Invalid RANGE argument to ‘${caller}’`);
}

export const charTables: readonly Definition[] = [
  defproperty("display-table", "char-table-extra-slots", () => 6),
  defproperty("translation-table", "char-table-extra-slots", () => 2),
  defun(
    "make-char-table",
    [arg.cells, arg.symbol("PURPOSE"), arg.any("INIT").optional],
    `Return a new table with INIT for every character. The \`char-table-extra-slots' property of the symbol PURPOSE
says how many extra slots it has.`,
    (lisp, purpose, initial = null) => {
      const count = lisp.cell(purpose).getProperty("char-table-extra-slots") ?? 0;
      if (typeof count !== "number" || count < 0) throw wrongType("wholenump", count);
      if (count > MAX_EXTRAS) throw outOfRange(count, null);
      return Object.assign(new CharTable(purpose, initial), {
        extras: new Array<Value>(count).fill(initial),
      });
    },
  ),
  defpredicate(
    "char-table-p",
    [arg.any("OBJECT")],
    "Return t if OBJECT is a char table.",
    (value) => value instanceof CharTable,
  ),
  defun(
    "char-table-subtype",
    [table],
    "Return the purpose that CHAR-TABLE was made with.",
    ({ subtype }) => subtype,
  ),
  defun(
    "char-table-parent",
    [table],
    "Return the table that gives the values which CHAR-TABLE lacks, or nil.",
    ({ parent }) => parent ?? null,
  ),
  defun(
    "set-char-table-parent",
    [table, charTable("PARENT").optional],
    "Make CHAR-TABLE take the values that it lacks from PARENT, or with nil from no table. Return PARENT.",
    (child, parent) => {
      for (let ancestor = parent; ancestor !== undefined; ancestor = ancestor.parent) {
        if (ancestor === child) throw failure("Attempt to make a chartable be its own parent");
      }
      child.parent = parent;
      return parent ?? null;
    },
  ),
  defun(
    "char-table-extra-slot",
    [table, arg.fixnum("N")],
    "Return extra slot N of CHAR-TABLE.",
    (owner, index) => owner.extras[extraIndex(owner, index)],
  ),
  defun(
    "set-char-table-extra-slot",
    [table, arg.fixnum("N"), arg.any("VALUE")],
    "Store VALUE in extra slot N of CHAR-TABLE, and return it.",
    (owner, index, value) => {
      owner.extras[extraIndex(owner, index)] = value;
      return value;
    },
  ),
  defun(
    "char-table-range",
    [table, arg.any("RANGE")],
    "Return the value in CHAR-TABLE for RANGE: a character, the first of (FROM . TO), or nil for the default.",
    (owner, range) => {
      if (range === null) return owner.defaultValue;
      if (isCharacter(range)) return owner.get(range);
      const [first] = rangeOf(range instanceof Cons ? range : null, "char-table-range");
      return owner.runs(first, first + 1)[0].value ?? owner.defaultValue;
    },
  ),
  defun(
    "set-char-table-range",
    [table, arg.any("RANGE"), arg.any("VALUE")],
    "Store VALUE in CHAR-TABLE for RANGE: a character, (FROM . TO), t for all, or nil for the default. Return VALUE.",
    (owner, range, value) => {
      if (range === null) owner.defaultValue = value;
      else if (range === t) owner.setRange(0, MAX_CHAR, value);
      else owner.setRange(...rangeOf(range, "set-char-table-range"), value);
      return value;
    },
  ),
  defun(
    "map-char-table",
    [arg.function("FUNCTION"), table],
    "Call FUNCTION with each character or range (FROM . TO) that has a value in CHAR-TABLE, and that value.",
    (visit, owner) => {
      for (const { start, end, value } of owner.inheritedRuns()) {
        if (value !== null) visit.call([end - start === 1 ? start : new Cons(start, end - 1), value]);
      }
      return null;
    },
  ),
  defun(
    "optimize-char-table",
    [table, arg.function("TEST").optional],
    "Join the neighbouring ranges of CHAR-TABLE whose values are the same. No TEST is needed for that.",
    (owner) => {
      for (const { start, end, value } of owner.runs()) owner.setRange(start, end - 1, value);
      return null;
    },
  ),
];
