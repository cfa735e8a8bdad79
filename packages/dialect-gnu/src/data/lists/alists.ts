import { assoc, assocIf, assq, remassoc, remrassoc } from "@xelisp/alists";
import { arrayToList, Cons, eq, LispString, type List, type Value } from "@xelisp/data";
import { foldCase, signedEqual } from "@xelisp/data/internal";
import { arg, type Definition, defun } from "@xelisp/interpreter";
import { itemsOf } from "@xelisp/sequences";
import { consesOf, relink } from "@xelisp/sequences/internal";
import { memberIf } from "@xelisp/sets";
import { BY_EQUAL, sequence } from "../arguments.js";
import { items } from "../items.js";

type Test = (a: Value, b: Value) => boolean;

/** Emacs gives the test an entry's key first, and then the key that is wanted. */
function findEntry(wanted: Value, entries: List, test: Test | undefined): Cons | null {
  if (test === undefined || test === signedEqual) return assoc(entries, wanted, BY_EQUAL);
  return test === eq ? assq(entries, wanted) : assocIf(entries, (key) => test(key, wanted));
}

function deleteConsecutive(list: List, isCircular = false): List {
  const kept = consesOf(list).filter(
    (cell, index, cells) => index === 0 || !signedEqual(cell.car, cells[index - 1].car),
  );
  if (isCircular && kept.length > 1 && signedEqual(kept[0].car, kept[kept.length - 1].car)) kept.pop();
  return relink(kept, null);
}

const byKey = [arg.any("KEY"), arg.list("ALIST")] as const;
const test = arg.test("TESTFN").optional;
const SPLICES = "Their conses are spliced out, so use the result.";

export const alists: readonly Definition[] = [
  defun(
    "assoc",
    [...byKey, test],
    "Return the first entry of ALIST whose car is KEY by TESTFN or `equal', or nil.",
    findEntry,
  ),
  defun(
    "assoc-default",
    [...byKey, test, arg.any("DEFAULT").optional],
    "Like `assoc', but return the entry's cdr. An item that is no cons is tested itself, and gives DEFAULT.",
    (wanted, entries, same = signedEqual, fallback = null) => {
      const found = memberIf(entries, (entry) => same(entry instanceof Cons ? entry.car : entry, wanted));
      return found && (found.car instanceof Cons ? found.car.cdr : fallback);
    },
  ),
  defun(
    "copy-alist",
    [sequence("ALIST")],
    "Return a copy of ALIST in which each entry is a new cons.",
    (entries) =>
      arrayToList(
        itemsOf(entries, items).map((entry) =>
          entry instanceof Cons ? new Cons(entry.car, entry.cdr) : entry,
        ),
      ),
  ),
  defun(
    "alist-get",
    [...byKey, arg.any("DEFAULT").optional, arg.any("REMOVE").optional, test],
    "Return the value of KEY in ALIST, by TESTFN or `eq', or else DEFAULT.\nAs a place with REMOVE, storing DEFAULT takes the entry out.",
    (wanted, entries, fallback = null, _remove, same = eq) => {
      const entry = findEntry(wanted, entries, same);
      return entry === null ? fallback : entry.cdr;
    },
  ),
  defun(
    "assoc-delete-all",
    [...byKey, test],
    `Return ALIST without the entries whose cars are KEY by TESTFN or \`equal'. ${SPLICES}`,
    (unwanted, entries, same = signedEqual) =>
      remassoc(entries, unwanted, { test: (key, each) => same(each, key) }),
  ),
  defun(
    "assq-delete-all",
    byKey,
    `Return ALIST without the entries whose cars are \`eq' to KEY. ${SPLICES}`,
    (unwanted, entries) => remassoc(entries, unwanted, { test: eq }),
  ),
  defun(
    "rassq-delete-all",
    [arg.any("VALUE"), arg.list("ALIST")],
    `Return ALIST without the entries whose cdrs are \`eq' to VALUE. ${SPLICES}`,
    (unwanted, entries) => remrassoc(entries, unwanted, { test: eq }),
  ),
  defun(
    "member-ignore-case",
    [arg.text("ELT"), arg.list("LIST")],
    "Return the first tail of LIST whose car is a string that differs from ELT at most in case, or nil.",
    (text, list) => {
      const folded = foldCase(text);
      return memberIf(list, (item) => item instanceof LispString && foldCase(item.text) === folded);
    },
  ),
  defun(
    "delete-consecutive-dups",
    [arg.list("LIST"), arg.boolean("CIRCULAR").optional],
    "Splice out of LIST each item that is `equal' to the one before it, and return LIST.\nWith CIRCULAR, the last item goes too if it is `equal' to the first.",
    deleteConsecutive,
  ),
];
