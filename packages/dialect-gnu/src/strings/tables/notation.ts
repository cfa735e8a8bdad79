import { GnuObject, LispError, listToArray, type ObjectSyntax, type Value } from "@xelisp/data";
import { CharTable } from "../char-table.js";

/** At each depth of Emacs's tree, how many slots a table has and how many characters each of them covers. */
const LEVELS = [
  { slots: 64, span: 0x10000 },
  { slots: 16, span: 0x1000 },
  { slots: 32, span: 0x80 },
  { slots: 128, span: 1 },
];
const ASCII_DEPTH = 3;
const HEADER_SLOTS = 4;

function slotsOf(table: CharTable, depth: number, start: number): Value[] {
  const { slots, span } = LEVELS[depth];
  return Array.from({ length: slots }, (_, index) => slotOf(table, depth + 1, start + index * span, span));
}

function slotOf(table: CharTable, depth: number, start: number, span: number): Value {
  const runs = table.runs(start, start + span);
  return runs.length === 1
    ? runs[0].value
    : new GnuObject("sub-char-table", [depth, start, ...slotsOf(table, depth, start)]);
}

function store(table: CharTable, slots: readonly Value[], depth: number, start: number): void {
  const { slots: count, span } = LEVELS[depth];
  for (const [index, slot] of slots.slice(0, count).entries()) {
    const first = start + index * span;
    if (!(slot instanceof GnuObject && slot.type === "sub-char-table"))
      table.setRange(first, first + span - 1, slot);
    else if (slot.slots[0] === depth + 1) store(table, slot.slots.slice(2), depth + 1, first);
    else throw new LispError("invalid-read-syntax", ["A part of a char table is at the wrong depth"]);
  }
}

/** `#^[DEFAULT PARENT SUBTYPE ASCII SLOTS... EXTRAS...]`. */
export const charTableSyntax: ObjectSyntax<CharTable> = {
  name: "#^",
  is: (value) => value instanceof CharTable,
  read(contents) {
    const slots = listToArray(contents);
    const [fallback, parent, subtype] = slots;
    const table = new CharTable(subtype);
    table.defaultValue = fallback;
    if (parent instanceof CharTable) table.parent = parent;
    store(table, slots.slice(HEADER_SLOTS), 0, 0);
    table.extras = slots.slice(HEADER_SLOTS + LEVELS[0].slots);
    return table;
  },
  print: (table) => [
    table.defaultValue,
    table.parent ?? null,
    table.subtype,
    slotOf(table, ASCII_DEPTH, 0, LEVELS[ASCII_DEPTH].slots),
    ...slotsOf(table, 0, 0),
    ...table.extras,
  ],
};
