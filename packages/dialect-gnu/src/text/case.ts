import { arg, type Definition, defun } from "@xelisp/interpreter";
import type { TextBuffer } from "@xelisp/plugin-buffers/model";
import { CONVERSIONS, casing, specialTitle, specialUpper } from "../strings/case.js";
import { NON_ASCII } from "../strings/characters.js";
import { region } from "./arguments.js";
import { respell } from "./bytes.js";

/** Puts `changed` for `old`, of which some letters have become several. Markers and properties stay with each. */
function expand(buffer: TextBuffer, start: number, old: string, changed: string): void {
  const expansions: [position: number, text: string][] = [];
  let others = "";
  let position = start;
  let unit = 0;
  for (const char of old) {
    const spellings = NON_ASCII.test(char)
      ? [specialUpper(char), specialTitle(char), char.toLowerCase()]
      : [];
    const several = spellings.find(
      (each) => each && each.length > char.length && changed.startsWith(each, unit),
    );
    const text = several ?? String.fromCodePoint(changed.codePointAt(unit) ?? 0);
    if (several) expansions.push([position, several]);
    others += several ? char : text;
    unit += text.length;
    position++;
  }
  buffer.overwrite(start, position, others);
  for (const [at, text] of expansions.reverse()) respell(buffer, at, at + 1, text);
}

export const regionCases: readonly Definition[] = CONVERSIONS.map(({ name, initial, rest }) =>
  defun(
    `${name}-region`,
    [casing, ...region, arg.any("REGION-NONCONTIGUOUS-P").optional],
    `Change the text from START to END as \`${name}' would.`,
    (state, { current }, first, second) => {
      const [start, end] = current.region(first, second);
      const old = current.substring(start, end);
      const changed = state.convert(old, initial, rest);
      if (changed.length === old.length) current.overwrite(start, end, changed);
      else expand(current, start, old, changed);
      return null;
    },
  ),
);
