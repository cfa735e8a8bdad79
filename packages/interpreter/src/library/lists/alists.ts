import { assoc, assocIf, assq, rassoc, rassocIf, remassoc, remrassoc } from "@xelisp/alists";
import { arrayToList, Cons, equal, listToArray } from "@xelisp/data";
import { map, zip } from "@xelisp/sequences";
import { arg, type Definition, defun } from "../../plugin/index.js";
import { byEq, byEqual, key, MATCH_DOC, match, POLARITIES, predicate } from "../arguments.js";
import { ignoringCase } from "./sets.js";

const alist = arg.list("ALIST");
const byKey = [arg.any("KEY"), alist] as const;
const byValue = [arg.any("VALUE"), alist] as const;
const byItem = [arg.any("ITEM"), alist, arg.keywords(match)] as const;
const byPredicate = [predicate, alist, arg.keywords(key)] as const;

const SPLICES = "Their conses are spliced out, so use the result.";

export const alists: readonly Definition[] = [
  defun(
    "assoc*",
    byItem,
    `Return the first entry of ALIST whose car matches ITEM, or nil.\n${MATCH_DOC}`,
    (item, entries, options) => assoc(entries, item, options),
  ),
  defun("rassoc*", byItem, "Like `assoc*', by each entry's cdr.", (item, entries, options) =>
    rassoc(entries, item, options),
  ),
  defun(
    "assq",
    byKey,
    "Return the first entry of ALIST whose car is `eq' to KEY, or nil.",
    (wanted, entries) => assq(entries, wanted),
  ),
  defun(
    "assoc",
    [...byKey, arg.test("TEST").optional],
    "Return the first entry of ALIST whose car is KEY by TEST or `equal', or nil.",
    (wanted, entries, test) => assoc(entries, wanted, test === undefined ? byEqual : { test }),
  ),
  defun(
    "assoc-ignore-case",
    byKey,
    "Like `assoc', for strings that differ at most in case.",
    (wanted, entries) => assoc(entries, wanted, ignoringCase),
  ),
  defun(
    "rassq",
    byValue,
    "Return the first entry of ALIST whose cdr is `eq' to VALUE, or nil.",
    (wanted, entries) => rassoc(entries, wanted, byEq),
  ),
  defun(
    "rassoc",
    byValue,
    "Return the first entry of ALIST whose cdr is `equal' to VALUE, or nil.",
    (wanted, entries) => rassoc(entries, wanted, byEqual),
  ),
  ...POLARITIES.flatMap(({ suffix, phrase, combine }) => [
    defun(
      `assoc${suffix}`,
      byPredicate,
      `Return the first entry of ALIST whose car's KEY ${phrase}, or nil.`,
      (test, entries, options) => assocIf(entries, combine(test, options.key)),
    ),
    defun(
      `rassoc${suffix}`,
      byPredicate,
      `Return the first entry of ALIST whose cdr's KEY ${phrase}, or nil.`,
      (test, entries, options) => rassocIf(entries, combine(test, options.key)),
    ),
  ]),
  defun(
    "assoc-default",
    [...byKey, arg.test("TEST").optional, arg.any("DEFAULT").optional],
    "Return the cdr of the first entry of ALIST for which (TEST car KEY) holds, or nil. TEST is `equal' by default.\nAn item that is no cons is tested itself, and gives DEFAULT.",
    (wanted, entries, test = equal, fallback = null) => {
      const found = listToArray(entries).find((entry) =>
        test(entry instanceof Cons ? entry.car : entry, wanted),
      );
      if (found === undefined) return null;
      return found instanceof Cons ? found.cdr : fallback;
    },
  ),
  defun(
    "remassq",
    byKey,
    `Return ALIST without the entries whose cars are \`eq' to KEY. ${SPLICES}`,
    (unwanted, entries) => remassoc(entries, unwanted, byEq),
  ),
  defun("remassoc", byKey, "Like `remassq', by `equal'.", (unwanted, entries) =>
    remassoc(entries, unwanted, byEqual),
  ),
  defun(
    "remrassq",
    byKey,
    `Return ALIST without the entries whose cdrs are \`eq' to KEY. ${SPLICES}`,
    (unwanted, entries) => remrassoc(entries, unwanted, byEq),
  ),
  defun("remrassoc", byKey, "Like `remrassq', by `equal'.", (unwanted, entries) =>
    remrassoc(entries, unwanted, byEqual),
  ),
  defun(
    "acons",
    [arg.any("KEY"), arg.any("VALUE"), arg.any("ALIST")],
    "Return ALIST with (KEY . VALUE) in front.",
    (first, value, entries) => new Cons(new Cons(first, value), entries),
  ),
  defun(
    "pairlis",
    [arg.list("KEYS"), arg.list("VALUES"), arg.any("ALIST").optional],
    "Return ALIST with an entry in front for each of KEYS and the same item of VALUES.",
    (keys, values, entries = null) =>
      arrayToList(
        zip([keys, values]).map(([first, value]) => new Cons(first, value)),
        entries,
      ),
  ),
  defun("copy-alist", [alist], "Return a copy of ALIST in which each entry is a new cons.", (entries) =>
    map(entries, (entry) => (entry instanceof Cons ? new Cons(entry.car, entry.cdr) : entry)),
  ),
];
