import {
  arrayToList,
  isSymbol,
  LispError,
  LispString,
  type LispSymbol,
  listToArray,
  spend,
  symbol,
  symbolName,
  type Value,
  wrongType,
} from "@xelisp/data";
import { arg, type Definition, defpredicate, defun, defvar, type Lisp } from "@xelisp/interpreter";
import { codings } from "@xelisp/interpreter/library";
import { BINARY, type Coding, codecOf, parseCoding, UNDECIDED } from "@xelisp/reader/internal";

const LINE_ENDS = ["unix", "dos", "mac"];
const LINE_END = /-(?:unix|dos|mac)$/;
const UTF_8 = /^(?:mule-)?utf-8(?:-(?:emacs|auto|with-signature|hfs|nfd))?$/;
/** The names under which Emacs defines the systems that it mostly calls otherwise. */
const BASES: Readonly<Record<string, string | undefined>> = {
  [BINARY]: "no-conversion",
  "iso-8859-1": "iso-latin-1",
  "iso-8859-2": "iso-latin-2",
  "iso-8859-15": "iso-latin-9",
  "euc-jp": "japanese-iso-8bit",
  shift_jis: "japanese-shift-jis",
  "us-ascii": "us-ascii",
};

/** Undefined for what names no coding system. Nil converts nothing. */
export function findCoding(lisp: Lisp, system: Value): Coding | undefined {
  if (!isSymbol(system)) return undefined;
  const name = system === null ? BINARY : symbolName(system);
  spend(name.length);
  const coding = parseCoding(name);
  if (name === "" || name !== name.toLowerCase()) return undefined;
  if (/^utf-?8/.test(name) && !UTF_8.test(name.replace(LINE_END, ""))) return undefined;
  return coding.encoding === UNDECIDED || codecOf(coding.encoding, lisp.state(codings).charsets)
    ? coding
    : undefined;
}

export function codingOf(lisp: Lisp, system: Value): Coding {
  if (!isSymbol(system)) throw wrongType("symbolp", system);
  const coding = findCoding(lisp, system);
  if (coding === undefined) throw new LispError(symbol("coding-system-error"), [system]);
  return coding;
}

function baseOf(lisp: Lisp, system: LispSymbol | null): string {
  const { encoding } = codingOf(lisp, system);
  const name = symbolName(system)
    .replace(LINE_END, "")
    .replace(/^mule-/, "");
  return BASES[encoding] ?? (LINE_ENDS.includes(name) ? UNDECIDED : name);
}

function withLineEnd(lisp: Lisp, system: LispSymbol | null, lineEnd: Value): Value {
  const base = baseOf(lisp, system);
  const end =
    typeof lineEnd === "number" ? LINE_ENDS[lineEnd] : LINE_ENDS.find((name) => symbol(name) === lineEnd);
  if (end === codingOf(lisp, system).lineEnd && end !== undefined) return system;
  if (end === undefined) return lisp.obarray.intern(base);
  return base === BASES[BINARY] ? null : lisp.obarray.intern(`${base}-${end}`);
}

const system = arg.symbol("CODING-SYSTEM");

export const codingSystems: readonly Definition[] = [
  defvar(
    "locale-coding-system",
    symbol("utf-8-unix"),
    "The coding system of the system's messages and names.",
  ),
  defpredicate(
    "coding-system-p",
    [arg.cells, arg.any("OBJECT")],
    "Return t if OBJECT is nil or names a coding system.",
    (lisp, value) => findCoding(lisp, value) !== undefined,
  ),
  defun(
    "check-coding-system",
    [arg.cells, system],
    "Return CODING-SYSTEM, or signal `coding-system-error' if there is none of that name.",
    (lisp, name) => {
      codingOf(lisp, name);
      return name;
    },
  ),
  defvar(
    "current-language-environment",
    () => new LispString("English"),
    "The language that decides among coding systems.",
  ),
  defun(
    "coding-system-list",
    [arg.any("BASE-ONLY").optional],
    "Return the main names of the usual coding systems. `coding-system-p' knows more.",
    () => arrayToList(["utf-8", UNDECIDED, ...Object.values(BASES)].map((name) => symbol(String(name)))),
  ),
  defun(
    "sort-coding-systems",
    [arg.list("CODINGS")],
    "Return a list of CODINGS with the preferred ones, those of UTF-8, first.",
    (names) => {
      const rank = (name: Value): number => (isSymbol(name) && symbolName(name).startsWith("utf-8") ? 0 : 1);
      return arrayToList(listToArray(names).sort((one, other) => rank(one) - rank(other)));
    },
  ),
  defun(
    "coding-system-get",
    [arg.cells, system, arg.symbol("PROP")],
    "Return PROP of CODING-SYSTEM. Only :mime-charset is known, and the others are nil.",
    (lisp, name, property) => {
      const { encoding } = codingOf(lisp, name);
      const isNamed =
        /^:?mime-charset$/.test(symbolName(property)) && encoding !== BINARY && encoding !== UNDECIDED;
      return isNamed ? lisp.obarray.intern(encoding) : null;
    },
  ),
  defun(
    "coding-system-base",
    [arg.cells, system],
    "Return the main name of CODING-SYSTEM, without its line ends.",
    (lisp, name) => lisp.obarray.intern(baseOf(lisp, name)),
  ),
  defun(
    "coding-system-eol-type",
    [arg.cells, system],
    "Return 0, 1 or 2 for the line ends of Unix, DOS or Mac, or a vector of the variants if CODING-SYSTEM leaves them open.",
    (lisp, name) => {
      const coding = findCoding(lisp, name);
      if (coding === undefined) return null;
      if (coding.lineEnd !== undefined) return LINE_ENDS.indexOf(coding.lineEnd);
      return LINE_ENDS.map((_, index) => withLineEnd(lisp, name, index));
    },
  ),
  defun(
    "coding-system-change-eol-conversion",
    [arg.cells, system, arg.any("EOL-TYPE")],
    "Return the variant of CODING-SYSTEM for EOL-TYPE: `unix', `dos', `mac', their number, or nil to leave it open.",
    withLineEnd,
  ),
  defpredicate(
    "coding-system-equal",
    [arg.cells, arg.symbol("CODING-SYSTEM-1"), arg.symbol("CODING-SYSTEM-2")],
    "Return t if the two names are of one coding system.",
    (lisp, first, second) =>
      baseOf(lisp, first) === baseOf(lisp, second) &&
      codingOf(lisp, first).lineEnd === codingOf(lisp, second).lineEnd,
  ),
];
