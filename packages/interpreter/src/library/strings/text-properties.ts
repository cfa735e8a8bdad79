import { arg, type Definition, defun } from "../../plugin/index.js";

const place = arg.any("POSITION");
const object = arg.any("OBJECT").optional;
const REASON =
  "Return nil, since no text has properties: the functions that would give it some are not provided.";

/** Libraries ask these in order to strip properties from their input. */
export const textProperties: readonly Definition[] = [
  defun("text-properties-at", [place, object], REASON, () => null),
  defun("get-text-property", [place, arg.any("PROPERTY"), object], REASON, () => null),
  defun("next-property-change", [place, object], REASON, () => null),
];
