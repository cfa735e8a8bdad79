import { fromUnits } from "./codec.js";

/** Emacs looks this far into a file, from each end, for its coding. */
export const COOKIE_REACH = 3000;
const FIRST_LINE = /^(?:#![^\r\n]*\r?\n?)?[^\r\n]*?-\*-([^\r\n]*?)-\*-/;
const IN_FIRST_LINE = /(?:^|[\s;])coding[ \t]*:[ \t]*([\w.-]+)/i;
/** XEmacs's own way, in the files that it generates. */
const XEMACS_COOKIE = /^;;;###coding system: *([\w.-]+)/m;
const LOCAL_VARIABLES = /^(.*?)Local Variables:/im;

/** UTF-32's come first, since one of them starts like one of UTF-16's. */
const MARKS: readonly (readonly [encoding: string, mark: string])[] = [
  ["utf-32le", "\xff\xfe\0\0"],
  ["utf-32be", "\0\0\xfe\xff"],
  ["utf-16le", "\xff\xfe"],
  ["utf-16be", "\xfe\xff"],
  ["utf-8", "\xef\xbb\xbf"],
];

/** The byte-order mark at the start, if it is one of an encoding whose name starts with `family`. */
export function markOf(bytes: Uint8Array, family = ""): { encoding: string; length: number } | undefined {
  const start = fromUnits(bytes.subarray(0, 4));
  const found = MARKS.find(([encoding, mark]) => encoding.startsWith(family) && start.startsWith(mark));
  return found && { encoding: found[0], length: found[1].length };
}

/**
 * UTF-16 without a mark, by the zero bytes that ASCII has in it. Names with a NUL after each look the same, so
 * it must also start as Lisp does, or have lines.
 */
export function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  if (bytes.length % 2 !== 0 || (bytes[0] !== 0 && bytes[1] !== 0)) return undefined;
  const start = fromUnits(bytes.subarray(0, COOKIE_REACH));
  if (/^([\s(;#["'`]\0[^\0]\0|([ -~]\0){8}(..)*?\n\0)/s.test(start)) return "utf-16le";
  return /^(\0[\s(;#["'`]\0[^\0]|(\0[ -~]){8}(..)*?\0\n)/s.test(start) ? "utf-16be" : undefined;
}

/** The coding that a file names in its first line, or among the local variables at its end. */
export function cookieOf(contents: Uint8Array | string): string | undefined {
  const [head, tail] =
    typeof contents === "string"
      ? [contents.slice(0, COOKIE_REACH), contents.slice(-COOKIE_REACH)]
      : [fromUnits(contents.subarray(0, COOKIE_REACH)), fromUnits(contents.subarray(-COOKIE_REACH))];
  const cookie = IN_FIRST_LINE.exec(FIRST_LINE.exec(head)?.[1] ?? "") ?? XEMACS_COOKIE.exec(head);
  return cookie?.[1] ?? localCoding(tail.slice(tail.lastIndexOf("\n\f") + 1));
}

function localCoding(page: string): string | undefined {
  const start = LOCAL_VARIABLES.exec(page);
  if (start === null) return undefined;
  const prefix = start[1].trim().replace(/^;+$/, ";");
  const lines = page
    .slice(start.index)
    .split(/[\r\n]+/)
    .slice(1);
  for (const [index, line] of lines.entries()) {
    // Text that only speaks of local variables starts no block.
    if (!line.trim().startsWith(prefix)) return localCoding(lines.slice(index).join("\n"));
    const entry = line.trim().slice(prefix.length);
    if (/^[;\s]*End:/i.test(entry)) break;
    const coding = /^[;\s]*coding[ \t]*:[ \t]*([\w.-]+)/i.exec(entry);
    if (coding !== null) return coding[1];
  }
  return undefined;
}
