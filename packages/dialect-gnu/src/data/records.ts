import { GnuObject, reserve, type Value } from "@xelisp/data";
import { arg, type Definition, defpredicate, defun } from "@xelisp/interpreter";

const SLOT_BYTES = 8;

export function isRecord(value: Value): value is GnuObject {
  return value instanceof GnuObject && value.type === "record";
}

export const records: readonly Definition[] = [
  defun(
    "record",
    [arg.any("TYPE"), arg.any("SLOTS").rest],
    "Return a new record of TYPE that holds SLOTS.",
    (type, slots) => {
      reserve((slots.length + 6) * SLOT_BYTES);
      return new GnuObject("record", [type, ...slots]);
    },
  ),
  defun(
    "make-record",
    [arg.any("TYPE"), arg.natural("SLOTS"), arg.any("INIT")],
    "Return a new record of TYPE with SLOTS more slots, each holding INIT.",
    (type, size, item) => {
      reserve((size + 6) * SLOT_BYTES);
      return new GnuObject("record", [type, ...new Array<Value>(size).fill(item)]);
    },
  ),
  defpredicate("recordp", [arg.any("OBJECT")], "Return t if OBJECT is a record.", isRecord),
];
