import { LispString, sliceString } from "@xelisp/data";
import { arg, type Definition, defun } from "@xelisp/interpreter";
import { workspace } from "@xelisp/plugin-buffers/model";
import { failure } from "../core/errors/failure.js";
import { position } from "./arguments.js";
import { storable } from "./bytes.js";
import { differences } from "./differences.js";

const stretch = (side: string) => [position(`START${side}`), position(`END${side}`)] as const;

/** Edits after which markers are still beside the text that they were. */
export const rearranging: readonly Definition[] = [
  defun(
    "transpose-regions",
    [workspace, ...stretch("1"), ...stretch("2"), arg.boolean("LEAVE-MARKERS").optional],
    "Exchange the text from START1 to END1 with that from START2 to END2.\nPoint and markers go with their text, unless LEAVE-MARKERS is non-nil.",
    ({ current }, start1, end1, start2, end2, leavesMarkers) => {
      const [one, other] = [current.region(start1, end1), current.region(start2, end2)];
      const [first, second] = other[0] < one[1] ? [other, one] : [one, other];
      if (second[0] < first[1]) throw failure("Transposed regions overlap");
      const isIdle = first[0] === second[0] || first[1] === second[1];
      if (!isIdle) current.transpose(...first, ...second, !leavesMarkers);
      return null;
    },
  ),
  defun(
    "internal--replace-contents",
    [workspace, arg.string("TEXT")],
    "Make the accessible text TEXT, and leave alone what it has of that already.",
    ({ current }, given) => {
      const stored = storable(current, given);
      const text = stored instanceof LispString ? stored : new LispString(stored);
      const { min, max } = current;
      const matches = (old: number, fresh: number): boolean =>
        current.codeAfter(min + old) === text.codeAt(fresh);
      for (const { start, end, from, to } of differences(max - min, text.length, matches)) {
        current.delete(min + start, min + end);
        current.insert(sliceString(text, from, to), min + start);
      }
      return null;
    },
  ),
];
