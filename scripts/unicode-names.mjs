// @ts-check
// Writes the reader's table of character names. Usage: node scripts/unicode-names.mjs PATH/TO/UnicodeData.txt
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./workspace.mjs";

/** All the names would treble the size of the reader. These are the scripts in common use, symbols and emoji. */
const BLOCKS = [
  [0, 0x6ff],
  [0x900, 0x97f],
  [0x1e00, 0x27ff],
  [0x2900, 0x2bff],
  [0x2e00, 0x2e7f],
  [0x3000, 0x30ff],
  [0xfb00, 0xfb4f],
  [0xfe00, 0xffff],
  [0x1f300, 0x1f6ff],
  [0x1f900, 0x1faff],
];

const entries = [];
let last = { code: -2, name: "" };
for (const line of readFileSync(process.argv[2], "utf8").trim().split("\n")) {
  const fields = line.split(";");
  const code = Number.parseInt(fields[0], 16);
  if (!BLOCKS.some(([start, end]) => code >= start && code <= end)) continue;
  // Control characters have only their names from Unicode 1.0, which GNU Emacs knows for other characters too.
  for (const name of [fields[1], fields[10]]
    .filter((each) => /^[A-Z]/.test(each))
    .slice(0, code > 0xff ? 1 : 2)) {
    let kept = 0;
    while (kept < 35 && kept < name.length && name[kept] === last.name[kept]) kept++;
    entries.push(
      `${code === last.code + 1 ? "" : `${code.toString(36)}:`}${kept.toString(36)}${name.slice(kept)}`,
    );
    last = { code, name };
  }
}

writeFileSync(
  join(root, "packages/reader/src/unicode/table.ts"),
  `// Made by scripts/unicode-names.mjs from the Unicode Character Database, © Unicode, Inc., under the licence at
// https://www.unicode.org/license.txt
export function nameTable(): string {
  return ${JSON.stringify(entries.join("|"))};
}
`,
);
