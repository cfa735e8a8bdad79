import { arrayToList, Cons, HashTable, type List, ListBuilder, type Value } from "@xelisp/data";
import { SIGNED_TESTS, signedEqual } from "@xelisp/data/internal";
import { arg, type Callback, type Definition, defpredicate, defun, type Lisp } from "@xelisp/interpreter";
import { elementsOf, Members, search } from "./sequences.js";

type Test = Callback<boolean> | undefined;

const test = arg.test("TESTFN").optional;
const lookUp = [arg.lisp, arg.any("SEQUENCE"), arg.any("ELT"), test] as const;
const two = [arg.lisp, arg.any("SEQUENCE1"), arg.any("SEQUENCE2"), test] as const;

function position(lisp: Lisp, source: Value, wanted: Value, matches: Test = signedEqual): number | null {
  let index = -1;
  let isFound = false;
  search(lisp, source, (item) => {
    index++;
    isFound = matches(item, wanted);
    return isFound;
  });
  return isFound ? index : null;
}

function unique(all: readonly Value[], matches: Test): List {
  const kept = new Members(matches);
  for (const item of all) if (!kept.has(item)) kept.add(item);
  return arrayToList(kept.all);
}

/** The items of `first` that are in `second`, or those that are not. */
function sifted(isWanted: boolean, lisp: Lisp, first: Value, second: Value, matches: Test): Value[] {
  const others = new Members(matches, elementsOf(lisp, second));
  return elementsOf(lisp, first).filter((item) => others.has(item) === isWanted);
}

/** The functions that compare items. TESTFN gets the item that is looked at, then the one that is looked for. */
export const sets: readonly Definition[] = [
  defun(
    "seq-position",
    lookUp,
    "Return the index of the first item of SEQUENCE that matches ELT by TESTFN, which is `equal' by default.",
    position,
  ),
  defun(
    "seq-positions",
    lookUp,
    "Return the list of the indexes of the items of SEQUENCE that match ELT by TESTFN.",
    (lisp, source, wanted, matches = signedEqual) => {
      const found = new ListBuilder();
      for (const [index, item] of elementsOf(lisp, source).entries())
        if (matches(item, wanted)) found.add(index);
      return found.finish();
    },
  ),
  defpredicate(
    "seq-contains-p",
    lookUp,
    "Return t if an item of SEQUENCE matches ELT by TESTFN, which is `equal' by default.",
    (lisp, source, wanted, matches) => position(lisp, source, wanted, matches) !== null,
  ),
  defun(
    "seq-contains",
    lookUp,
    "Return the first item of SEQUENCE that ELT matches by TESTFN. `seq-contains-p' can tell of nil too.",
    (lisp, source, wanted, matches = signedEqual) =>
      elementsOf(lisp, source).find((item) => matches(wanted, item)) ?? null,
  ),
  defun(
    "seq-uniq",
    [arg.lisp, arg.any("SEQUENCE"), test],
    "Return the list of the items of SEQUENCE that match no earlier one by TESTFN.",
    (lisp, source, matches) => unique(elementsOf(lisp, source), matches),
  ),
  defun(
    "seq-union",
    two,
    "Return the list of the items of either sequence, each once.",
    (lisp, first, second, matches) =>
      unique(elementsOf(lisp, first).concat(elementsOf(lisp, second)), matches),
  ),
  defun(
    "seq-intersection",
    two,
    "Return the list of the items of SEQUENCE1 that are in SEQUENCE2.",
    (...args) => arrayToList(sifted(true, ...args)),
  ),
  defun(
    "seq-difference",
    two,
    "Return the list of the items of SEQUENCE1 that are not in SEQUENCE2.",
    (...args) => arrayToList(sifted(false, ...args)),
  ),
  defpredicate(
    "seq-set-equal-p",
    two,
    "Return t if each sequence has all the items of the other.",
    (lisp, first, second, matches) =>
      sifted(false, lisp, first, second, matches).length === 0 &&
      sifted(false, lisp, second, first, matches).length === 0,
  ),
  defun(
    "seq-group-by",
    [arg.lisp, arg.key("FUNCTION"), arg.any("SEQUENCE")],
    "Return an alist of (KEY ITEM...), with the items of SEQUENCE for which FUNCTION gives a KEY that is `equal'.",
    (lisp, keyOf, source) => {
      const byKey = new HashTable(SIGNED_TESTS.equal);
      let groups: List = null;
      // From the back, which puts the groups in the order of their last items, as Emacs has them.
      for (const item of elementsOf(lisp, source).reverse()) {
        const key = keyOf(item);
        const group = byKey.get(key);
        if (group instanceof Cons) group.cdr = new Cons(item, group.cdr);
        else {
          groups = new Cons(new Cons(key, new Cons(item, null)), groups);
          byKey.set(key, groups.car);
        }
      }
      return groups;
    },
  ),
];
