import { arrayToList, Cons, type List, listToArray, type Value } from "@xelisp/data";
import { signedEqual } from "@xelisp/data/internal";
import { arg, type Definition, defalias, defpredicate, defun } from "@xelisp/interpreter";
import type { MatchOptions } from "@xelisp/sequences";
import { KeySet } from "@xelisp/sequences/internal";
import { match, withEql } from "../arguments.js";

type Operation = (first: List, second: List, options: MatchOptions) => List;

/** The keys of a list's items, which other items are looked up among. */
class Members {
  private readonly keys: KeySet;
  private readonly key: (item: Value) => Value;

  constructor(items: readonly Value[], options: MatchOptions) {
    this.key = options.key ?? ((item) => item);
    this.keys = new KeySet(
      withEql(options),
      items.map((item) => this.key(item)),
    );
  }

  has(item: Value): boolean {
    return this.keys.has(this.key(item), "first");
  }

  /** Returns whether the item is new. */
  add(item: Value): boolean {
    const key = this.key(item);
    if (this.keys.has(key, "first")) return false;
    this.keys.add(key);
    return true;
  }
}

/** cl-lib goes through the shorter list and looks in the longer, and the order of its results follows from that. */
function bySize(first: List, second: List): { list: List; longer: Value[]; shorter: Value[] } {
  const [ours, theirs] = [listToArray(first), listToArray(second)];
  return ours.length < theirs.length
    ? { list: second, longer: theirs, shorter: ours }
    : { list: first, longer: ours, shorter: theirs };
}

const union: Operation = (first, second, options) => {
  if (first === null || second === null) return first ?? second;
  if ((options.test ?? options.testNot ?? options.key) === undefined && signedEqual(first, second))
    return first;
  const { list, longer, shorter } = bySize(first, second);
  const members = new Members(longer, options);
  return shorter.reduce((all: List, item) => (members.add(item) ? new Cons(item, all) : all), list);
};

const intersection: Operation = (first, second, options) => {
  if (first === null || second === null) return null;
  if (signedEqual(first, second)) return first;
  const { longer, shorter } = bySize(first, second);
  const members = new Members(longer, options);
  return arrayToList(shorter.filter((item) => members.has(item)).reverse());
};

function onlyInFirst(first: List, second: List, options: MatchOptions): Value[] {
  const members = new Members(listToArray(second), options);
  return listToArray(first).filter((item) => !members.has(item));
}

const difference: Operation = (first, second, options) =>
  first === null || second === null ? first : arrayToList(onlyInFirst(first, second, options));

const exclusiveOr: Operation = (first, second, options) => {
  if (first === null || second === null) return first ?? second;
  if (signedEqual(first, second)) return null;
  return arrayToList(onlyInFirst(first, second, options), difference(second, first, options));
};

function isSubset(first: List, second: List, options: MatchOptions): boolean {
  if (first === null || second === null) return first === null;
  if (signedEqual(first, second)) return true;
  const members = new Members(listToArray(second), options);
  return listToArray(first).every((item) => members.has(item));
}

const twoLists = [arg.list("LIST1"), arg.list("LIST2"), arg.keywords(match)] as const;

function operation(name: string, result: string, body: Operation): Definition[] {
  return [
    defun(
      `cl-${name}`,
      twoLists,
      `Return a list of ${result}. It may share conses with the lists.\nWith \`eq', \`eql' (the default) or \`equal' as TEST it takes linear time.`,
      body,
    ),
    defalias(`cl-n${name}`, `cl-${name}`),
  ];
}

export const sets: readonly Definition[] = [
  ...operation("union", "the items that are in either list", union),
  ...operation("intersection", "the items that are in both lists", intersection),
  ...operation("set-difference", "the items of LIST1 that match none of LIST2", difference),
  ...operation("set-exclusive-or", "the items that are in only one of the lists", exclusiveOr),
  defpredicate("cl-subsetp", twoLists, "Return t if each item of LIST1 matches one of LIST2.", isSubset),
];
