import {
  arrayToList,
  Float,
  integer,
  isInteger,
  LispString,
  listToArray,
  spendBulk,
  t,
  type Value,
  wrongType,
} from "@xelisp/data";
import { type ArgumentType, arg, type Definition, defpredicate, defun, defvar } from "@xelisp/interpreter";
import { failure } from "./errors/failure.js";

/** The words between a version's numbers, which come before the release that they are attached to. */
const STAGES: readonly (readonly [RegExp, bigint])[] = [
  [/^([-._+ ]?(snapshot|cvs|git|bzr|svn|hg|darcs|unknown)|[-._+])$/i, -4n],
  [/^[-._+ ]?alpha$/i, -3n],
  [/^[-._+ ]?beta$/i, -2n],
  [/^[-._+ ]?(pre|rc)$/i, -1n],
];

function parseVersion(version: Value): bigint[] {
  if (!(version instanceof LispString)) throw failure("Version must be a string");
  spendBulk(version.length);
  const text = version.text.replace(/^\./, "0.");
  if (!/^\d/.test(text)) throw failure(`Invalid version syntax: ‘${text}’ (must start with a number)`);
  return (text.match(/\d+|\D+/g) ?? []).flatMap((part, index, parts) => {
    if (index % 2 === 0) return [BigInt(part)];
    if (part === ".") return [];
    const stage = STAGES.find(([pattern]) => pattern.test(part));
    if (stage !== undefined) return [stage[1]];
    const letter = index === parts.length - 1 ? /^[-._+ ]?([a-z])$/i.exec(part) : null;
    if (letter === null) throw failure(`Invalid version syntax: ‘${text}’`);
    return [BigInt(Number.parseInt(letter[1], 36) - 9)];
  });
}

function numbersOf(version: Value): bigint[] {
  return listToArray(version).map((part) => {
    if (!isInteger(part)) throw wrongType("number-or-marker-p", part);
    return BigInt(part);
  });
}

function compare(first: readonly bigint[], second: readonly bigint[]): number {
  for (let index = 0; index < Math.max(first.length, second.length); index++) {
    const difference = (first[index] ?? 0n) - (second[index] ?? 0n);
    if (difference !== 0n) return difference < 0n ? -1 : 1;
  }
  return 0;
}

function comparisons(prefix: string, type: ArgumentType<bigint[]>, what: string): Definition[] {
  const comparison = (operator: string, relation: string, holds: (order: number) => boolean): Definition =>
    defpredicate(
      prefix + operator,
      [type("V1"), type("V2")],
      `Return t if the version ${what} V1 is ${relation} V2. Zeros at the end do not count.`,
      (first, second) => holds(compare(first, second)),
    );
  return [
    comparison("<", "earlier than", (order) => order < 0),
    comparison("<=", "no later than", (order) => order <= 0),
    comparison("=", "the same as", (order) => order === 0),
  ];
}

const version = arg.converted(parseVersion);

export const versions: readonly Definition[] = [
  defun("daemonp", [], "Return nil, since this is no Emacs server.", () => null),
  ...["gnutls", "libxml", "zlib"].map((name) =>
    defun(`${name}-available-p`, [], `Return nil, since ${name} is not built in.`, () => null),
  ),
  defun(
    "version-to-list",
    [version("VER")],
    'Return the numbers of the version string VER. Words such as "alpha" and "pre" give negative ones.',
    (numbers) => arrayToList(numbers.map(integer)),
  ),
  ...comparisons("version", version, "string"),
  ...comparisons("version-list-", arg.converted(numbersOf), "list"),
  defvar("emacs-major-version", 28, "The major version of the Emacs whose Lisp this is."),
  defvar("emacs-minor-version", 2, "The minor version of the Emacs whose Lisp this is."),
  defvar("emacs-version", () => new LispString("28.2"), "The version of the Emacs whose Lisp this is."),
  defun(
    "emacs-version",
    [arg.any("HERE").optional],
    "Return a line that says which Emacs this stands in for.",
    () => new LispString("GNU Emacs 28.2 (xelisp)"),
  ),
  defvar("gc-cons-percentage", 0, "Programs may bind this. JavaScript's collector does not look at it."),
  defvar("gcs-done", 0, "Always 0, since JavaScript's collector gives no figures."),
  defvar("gc-elapsed", new Float(0), "Always 0.0, since JavaScript's collector gives no figures."),
  defvar("purify-flag", null, "Always nil, since nothing is dumped."),
  defvar("byte-compile-warnings", t, "Programs may set this. Files are never compiled ahead."),
];
