import { GnuObject, reserve, type Value } from "@xelisp/data";
import { arg, type Definition, defpredicate, defun } from "@xelisp/interpreter";
import { failure } from "../core/errors/failure.js";

const SLOT_BYTES = 8;
const MAX_SLOTS = 4095;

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
      if (size >= MAX_SLOTS)
        throw failure(`Attempt to allocate a record of ${size + 1} slots; max is ${MAX_SLOTS}`);
      reserve((size + 6) * SLOT_BYTES);
      return new GnuObject("record", [type, ...new Array<Value>(size).fill(item)]);
    },
  ),
  defpredicate("recordp", [arg.any("OBJECT")], "Return t if OBJECT is a record.", isRecord),
];
