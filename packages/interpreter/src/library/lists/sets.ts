import type { List, Value } from "@xelisp/data";
import { foldCase } from "@xelisp/data/internal";
import {
  adjoin,
  difference,
  exclusiveOr,
  intersection,
  isSubset,
  member,
  memberIf,
  memq,
  ndifference,
  nexclusiveOr,
  nintersection,
  nunion,
  type SetOptions,
  union,
} from "@xelisp/sets";
import { arg, type Definition, defalias, defpredicate, defun } from "../../plugin/index.js";
import { byEqual, designatedText, key, MATCH_DOC, match, POLARITIES, predicate } from "../arguments.js";

type Operation = (first: List, second: List, options: SetOptions) => List;

const list = arg.list("LIST");
const twoLists = [arg.list("LIST1"), arg.list("LIST2")] as const;
const matching = arg.keywords(match);

export const ignoringCase = {
  test: (a: Value, b: Value): boolean => foldCase(designatedText(a)) === foldCase(designatedText(b)),
};

function operation(name: string, result: string, copying: Operation, destructive: Operation): Definition[] {
  return [
    defun(
      name,
      [...twoLists, arg.keywords({ ...match, stable: arg.boolean })],
      `Return a list of ${result}. With STABLE, they keep their order.\nTEST gets the KEY of LIST1's item first. With \`eq', \`eql', \`equal' or \`equalp' it takes linear time.`,
      (first, second, options) => copying(first, second, { ...options, stable: options.stable ?? false }),
    ),
    defun(
      `n${name}`,
      [...twoLists, matching],
      `Like \`${name}', but reuse the conses of the lists.`,
      destructive,
    ),
  ];
}

export const sets: readonly Definition[] = [
  defun(
    "member*",
    [arg.any("ITEM"), list, matching],
    `Return the first tail of LIST whose car matches ITEM, or nil.\n${MATCH_DOC}`,
    (item, items, options) => member(items, item, options),
  ),
  defalias("memql", "member*"),
  defun(
    "memq",
    [arg.any("ELT"), list],
    "Return the first tail of LIST whose car is `eq' to ELT, or nil.",
    (item, items) => memq(items, item),
  ),
  defun(
    "member",
    [arg.any("ELT"), list],
    "Return the first tail of LIST whose car is `equal' to ELT, or nil.",
    (item, items) => member(items, item, byEqual),
  ),
  defun(
    "member-ignore-case",
    [arg.any("ELT"), list],
    "Like `member', for strings that differ at most in case.",
    (item, items) => member(items, item, ignoringCase),
  ),
  ...POLARITIES.map(({ suffix, phrase, combine }) =>
    defun(
      `member${suffix}`,
      [predicate, list, arg.keywords(key)],
      `Return the first tail of LIST whose car's KEY ${phrase}, or nil.`,
      (test, items, options) => memberIf(items, combine(test, options.key)),
    ),
  ),
  defun(
    "adjoin",
    [arg.any("ITEM"), list, matching],
    "Return LIST with ITEM in front, unless an item matches it. KEY is applied to ITEM too.",
    (item, items, options) => adjoin(items, item, options),
  ),
  defpredicate(
    "subsetp",
    [...twoLists, matching],
    "Return t if each item of LIST1 matches one of LIST2.",
    (first, second, options) => isSubset(first, second, options),
  ),
  ...operation("union", "the items that are in either list", union, nunion),
  ...operation("intersection", "the items of LIST1 that match one of LIST2", intersection, nintersection),
  ...operation("set-difference", "the items of LIST1 that match none of LIST2", difference, ndifference),
  ...operation("set-exclusive-or", "the items that are in only one of the lists", exclusiveOr, nexclusiveOr),
  defun("stable-union", [...twoLists, matching], "Like `union' with :stable t.", (first, second, options) =>
    union(first, second, options),
  ),
  defun(
    "stable-intersection",
    [...twoLists, matching],
    "Like `intersection' with :stable t.",
    (first, second, options) => intersection(first, second, options),
  ),
];
