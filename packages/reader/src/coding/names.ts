export type LineEnd = "unix" | "dos" | "mac";

/** What the name of a coding system says. */
export interface Coding {
  /** The encoding's usual name, or `undecided`. `utf-16` and `utf-32` leave the order of bytes open. */
  readonly encoding: string;
  /** Whether a byte-order mark comes first. */
  readonly hasMark: boolean;
  readonly lineEnd: LineEnd | undefined;
}

export const UNDECIDED = "undecided";
export const BINARY = "binary";

/** Emacs's and the web's other names for encodings. The first that matches holds. */
const ALIASES: readonly (readonly [names: RegExp, usual: string])[] = [
  [/^(|prefer-utf-8|automatic-conversion)$/, UNDECIDED],
  [/^((mule-)?utf-?8.*|emacs-internal|cp65001)$/, "utf-8"],
  [/^utf-?(16|32)-?([bl]e|)$/, "utf-$1$2"],
  [/^(ascii|iso-safe)$/, "us-ascii"],
  [/^no-conversion(-multibyte)?$/, BINARY],
  [/^iso[-_]?8859[-_](\d+)(-[ei])?$/, "iso-8859-$1"],
  [/^(iso-)?latin-?([1-4])$/, "iso-8859-$2"],
  [/^(iso-)?latin-?5$/, "iso-8859-9"],
  [/^(iso-)?latin-?6$/, "iso-8859-10"],
  [/^(iso-)?latin-?7$/, "iso-8859-13"],
  [/^(iso-)?latin-?8$/, "iso-8859-14"],
  [/^(iso-)?latin-?[09]$/, "iso-8859-15"],
  [/^(iso-)?latin-?10$/, "iso-8859-16"],
  [/^cyrillic-iso-8bit$/, "iso-8859-5"],
  [/^greek-iso-8bit$/, "iso-8859-7"],
  [/^hebrew-iso-8bit$/, "iso-8859-8"],
  [/^(?:cp|windows-?)(125\d|874)$/, "windows-$1"],
  [/^((thai-|th-)?tis-?620|ibm874)$/, "windows-874"],
  [/^ibm(\d+)$/, "cp$1"],
  [/^(cyrillic-)?alternativnyj$/, "cp866"],
  [/^(ruscii|cp866u)$/, "cp1125"],
  [/^((cyrillic-)?koi8|cp878)$/, "koi8-r"],
  [/^mac-roman$/, "macintosh"],
  [/^vietnamese-(viscii|tcvn)$/, "$1"],
  [/^((japanese-)?(shift[-_]jis|cp932)|sjis|windows-31j)$/, "shift_jis"],
  [/^((chinese-|cn-)?big5|cp950)$/, "big5"],
  [/^(?:chinese|cn)-(big5-hkscs|gb18030)$/, "$1"],
  [/^(chinese-(iso-8bit|gbk)|euc-(china|cn)|cn-gb(-2312)?|gb2312|cp936|windows-936)$/, "gbk"],
  [/^(korean-(iso-8bit|cp949)|euc-(korea|kr)|ks_c_5601-1987|windows-949)$/, "cp949"],
  [/^(euc-japan.*|japanese-iso-8bit|eucjp(-ms)?)$/, "euc-jp"],
  [/^(junet|csiso2022jp)$/, "iso-2022-jp"],
  [/^iso-2022-(7|7bit-.*|int-1|lock)$/, "iso-2022-7bit"],
  [/^(iso-2022-8|(x-)?ctext|compound-text)$/, "escape-quoted"],
];

/** Nearly every run meets only these, and need not compile the patterns above. */
const COMMON = [UNDECIDED, BINARY, "utf-8", "windows-1252"];
const LINE_ENDS: readonly LineEnd[] = ["unix", "dos", "mac"];
const SIGNATURE = "-with-signature";

/** Takes Emacs's name of a coding system, or the web's. */
export function parseCoding(name: string): Coding {
  const lower = name.trim().toLowerCase();
  const lineEnd = LINE_ENDS.find((end) => `-${lower}`.endsWith(`-${end}`));
  const marked = lineEnd === undefined ? lower : lower.slice(0, -lineEnd.length - 1);
  const base = marked.replace(/-(with-signature|bom|sig)$/, "");
  const alias = COMMON.includes(base) ? undefined : ALIASES.find(([names]) => names.test(base));
  const encoding = alias === undefined ? base : base.replace(...alias);
  return {
    encoding,
    hasMark: encoding.startsWith("utf-") && (base !== marked || /^utf-(16|32)(-[bl]e)?$/.test(base)),
    lineEnd: encoding === BINARY ? (lineEnd ?? "unix") : lineEnd,
  };
}

/** The name that `parseCoding` takes for the same coding. */
export function codingName({ encoding, hasMark, lineEnd }: Coding): string {
  const isImplied = lineEnd === undefined || (encoding === BINARY && lineEnd === "unix");
  return encoding + (hasMark ? SIGNATURE : "") + (isImplied ? "" : `-${lineEnd}`);
}
