// @ts-check

/** @param {number[]} numbers */
export function median(numbers) {
  return numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
}

/** @param {number} number */
export function figure(number) {
  return number.toFixed(number < 10 ? 2 : number < 100 ? 1 : 0);
}

/**
 * A Markdown table.
 * @param {string[]} heads
 * @param {string[][]} rows
 */
export function table(heads, rows) {
  const widths = heads.map((head, column) =>
    Math.max(3, head.length, ...rows.map((row) => row[column].length)),
  );
  const lines = [heads, widths.map((width) => "-".repeat(width)), ...rows];
  return lines
    .map((cells) => `| ${cells.map((cell, column) => cell.padEnd(widths[column])).join(" | ")} |`)
    .join("\n");
}

/** @param {{ work: string, peer: string, ours: number, theirs: number, ratio?: number }[]} rows In milliseconds. */
export function comparisons(rows) {
  return table(
    ["work", "peer", "xelisp, ms", "peer, ms", "times as fast"],
    rows.map(({ work, peer, ours, theirs, ratio = theirs / ours }) => [
      work,
      peer,
      figure(ours),
      figure(theirs),
      figure(ratio),
    ]),
  );
}
