import { list, spend, symbol, type Value } from "@xelisp/data";
import {
  arg,
  type Definition,
  defineState,
  defmacro,
  defpredicate,
  defproperty,
  defun,
  defvar,
} from "@xelisp/interpreter";
import { form, temporary } from "@xelisp/interpreter/library";
import { type Casing, casing, lower, upper } from "../case.js";
import { CharTable } from "../char-table.js";
import { character } from "../characters.js";

const LAST_CASED = 0x1e943;
const LAST_ASCII = 0x7f;

function emptyTable(): CharTable {
  return Object.assign(new CharTable(symbol("case-table")), { extras: [null, null, null] });
}

/** A case table gives small letters. The table in its first extra slot gives capitals. */
function tableUpTo(last: number): CharTable {
  const [small, capitals] = [emptyTable(), emptyTable()];
  spend(last);
  for (let code = 0; code <= last; code++) {
    if (code > LAST_ASCII && lower(code) === upper(code)) continue;
    small.set(code, lower(code));
    capitals.set(code, upper(code));
  }
  small.extras[0] = capitals;
  return small;
}

function isCaseTable(value: Value): value is CharTable {
  return value instanceof CharTable && value.subtype === symbol("case-table");
}

function capitalsOf(table: CharTable): CharTable {
  if (table.extras[0] instanceof CharTable) return table.extras[0];
  const capitals = emptyTable();
  for (const { start, end, value } of table.runs()) {
    if (typeof value === "number" && end - start === 1 && value !== start) capitals.set(value, start);
  }
  table.extras[0] = capitals;
  return capitals;
}

function use(state: Casing, table: CharTable, buffer = state.matches.editable()): CharTable {
  capitalsOf(table);
  state.tables ??= new WeakMap();
  state.tables.set(buffer, table);
  return table;
}

const standard = defineState(() => {
  let table: CharTable | undefined;
  return (): CharTable => {
    table ??= tableUpTo(LAST_CASED);
    return table;
  };
});
const caseTable = arg.checked("case-table-p", isCaseTable)("TABLE");

export const caseTables: readonly Definition[] = [
  defproperty("case-table", "char-table-extra-slots", () => 3),
  defvar(
    "ascii-case-table",
    () => tableUpTo(LAST_ASCII),
    "A case table in which only ASCII's letters have case.",
  ),
  defpredicate("case-table-p", [arg.any("OBJECT")], "Return t if OBJECT is a case table.", isCaseTable),
  defun("standard-case-table", [standard], "Return a case table of Unicode's letters.", (get) => get()),
  defun(
    "current-case-table",
    [casing, standard],
    "Return the case table of the current buffer.",
    (state, get) => state.table ?? use(state, get()),
  ),
  defun(
    "set-case-table",
    [casing, caseTable],
    "Make `upcase', `downcase' and their kin follow TABLE in the current buffer, and return it.",
    (state, table) => use(state, table),
  ),
  defun("copy-case-table", [caseTable], "Return a copy of TABLE that shares nothing with it.", (table) =>
    Object.assign(table.copy(), { extras: [capitalsOf(table).copy(), null, null] }),
  ),
  defun(
    "set-case-syntax-pair",
    [character("UC"), character("LC"), caseTable],
    "Make UC the capital of LC in TABLE.",
    (capital, small, table) => {
      for (const code of [capital, small]) {
        capitalsOf(table).set(code, capital);
        table.set(code, small);
      }
      return null;
    },
  ),
  defun(
    "internal--swap-case-table",
    [casing, arg.any("BUFFER"), arg.checked("case-table-p", isCaseTable)("TABLE").optional],
    "Give BUFFER the case table TABLE, or none, and return the one that it had.",
    (state, designator, table) => {
      const buffer = state.matches.editable(designator);
      const old = state.tables?.get(buffer) ?? null;
      if (table === undefined) state.tables?.delete(buffer);
      else use(state, table, buffer);
      return old;
    },
  ),
  defmacro(
    "with-case-table",
    [arg.any("TABLE"), arg.any("BODY").rest],
    "Evaluate BODY with TABLE as the current buffer's case table.",
    (table, body) => {
      const [buffer, old] = [temporary("buffer"), temporary("old")];
      const swap = (other: Value): Value => form("internal--swap-case-table", buffer, other);
      return form(
        "let*",
        list(list(buffer, form("current-buffer")), list(old, swap(table))),
        form("unwind-protect", form("progn", ...body), swap(old)),
      );
    },
  ),
];
