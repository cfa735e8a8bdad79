// @ts-check

/** @typedef {{ start: number, end: number, text: string }} Edit */

/**
 * A span of some code, after edits that do not overlap.
 * @param {string} code
 * @param {{ start: number, end: number }} span
 * @param {Edit[]} edits
 */
export function edited(code, span, edits) {
  let text = "";
  let copied = span.start;
  for (const edit of edits.toSorted((a, b) => a.start - b.start)) {
    text += code.slice(copied, edit.start) + edit.text;
    copied = edit.end;
  }
  return text + code.slice(copied, span.end);
}
