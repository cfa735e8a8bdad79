import type { Definition } from "@xelisp/interpreter";
import { endOfLine, findLine, forwardChar, NEWLINE, startOfLine } from "../motion.js";
import type * as declarers from "./arguments.js";

/** The functions that are the same in all Emacsen, but that XEmacs's declarers give a BUFFER argument. */
export function plainMotion({
  query,
  question,
  counting,
}: Pick<typeof declarers, "query" | "question" | "counting">): Definition[] {
  return [
    query("point", "Return the position of point. The start of a buffer is 1.", ({ point }) => point),
    query("point-min", "Return the first accessible position.", ({ min }) => min),
    query("point-max", "Return the last accessible position.", ({ max }) => max),
    question(
      "bobp",
      "Return t if point is at the first accessible position.",
      ({ point, min }) => point === min,
    ),
    question(
      "eobp",
      "Return t if point is at the last accessible position.",
      ({ point, max }) => point === max,
    ),
    counting(
      "forward-char",
      "Move point COUNT characters forward. Signal an error at the edge of the buffer.",
      forwardChar,
    ),
    counting(
      "backward-char",
      "Move point COUNT characters back. Signal an error at the edge of the buffer.",
      (buffer, times) => forwardChar(buffer, -times),
    ),
    question(
      "bolp",
      "Return t if point is at the start of a line.",
      (buffer) => buffer.point === buffer.min || buffer.codeAfter(buffer.point - 1) === NEWLINE,
    ),
    question(
      "eolp",
      "Return t if a newline, or nothing accessible, comes after point.",
      (buffer) => buffer.point === buffer.max || buffer.codeAfter(buffer.point) === NEWLINE,
    ),
    counting(
      "forward-line",
      "Move point to the start of the line COUNT after its own. Return what is left of COUNT.",
      (buffer, times) => {
        const { start, missing } = findLine(buffer, times);
        buffer.point = start;
        return times < 0 ? 0 - missing : missing;
      },
    ),
    counting(
      "beginning-of-line",
      "Move point to the start of its line, or of the line COUNT - 1 after it.",
      (buffer, nth) => {
        buffer.point = startOfLine(buffer, nth);
        return null;
      },
    ),
    counting(
      "end-of-line",
      "Move point to the end of its line, or of the line COUNT - 1 after it.",
      (buffer, nth) => {
        buffer.point = endOfLine(buffer, nth);
        return null;
      },
    ),
  ];
}
