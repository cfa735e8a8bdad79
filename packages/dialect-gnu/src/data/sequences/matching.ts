import { assoc, rassoc } from "@xelisp/alists";
import { Float, type Sequence, type Value } from "@xelisp/data";
import { signedEql, signedEqual } from "@xelisp/data/internal";
import { arg, type Definition, defun } from "@xelisp/interpreter";
import { counted, optionsFor, pairedBounds, scan, undotted } from "@xelisp/interpreter/library";
import {
  count,
  find,
  type MatchOptions,
  mismatch,
  nremove,
  nremoveDuplicates,
  nsubstitute,
  position,
  remove,
  removeDuplicates,
  search,
  substitute,
} from "@xelisp/sequences";
import { adjoin, member } from "@xelisp/sets";
import { markedLike } from "../../strings/characters.js";
import { BY_EQUAL, match, sequence, withEql } from "../arguments.js";
import { items } from "../items.js";

// The functions that look for an item. Unlike the library's, they tell 0.0 from -0.0, and cl-lib's take :if.

interface Choice extends MatchOptions {
  readonly if?: ((item: Value) => boolean) | undefined;
  readonly ifNot?: ((item: Value) => boolean) | undefined;
}

/** The options with the one test that they come to. Most need no change. */
function seeking<T extends Choice>(wanted: Value, options: T): T {
  const { test, testNot, ifNot } = options;
  if (testNot !== undefined) return test === undefined ? options : { ...options, test: undefined };
  if (test !== undefined) return options;
  const holds = ifNot === undefined ? options.if : (item: Value) => !ifNot(item);
  if (holds !== undefined) return { ...options, test: (_: Value, item: Value) => holds(item) };
  return wanted instanceof Float ? withEql(options) : options;
}

function within<T extends Choice>(source: Sequence, wanted: Value, options: T) {
  return optionsFor(source, seeking(wanted, options), items);
}

const choice = { ...match, if: arg.predicate, ifNot: arg.predicate };
const item = arg.any("ITEM");
const list = arg.list("LIST");
const source = sequence("SEQUENCE");
const inList = [item, list, arg.keywords(choice)] as const;
const searching = [item, source, arg.keywords({ ...choice, ...scan })] as const;
const removing = [item, source, arg.keywords({ ...choice, ...counted })] as const;
const substituting = [arg.any("NEW"), ...removing] as const;
const duplicates = [source, arg.keywords({ ...match, ...scan })] as const;
const compared = [
  sequence("SEQUENCE1"),
  sequence("SEQUENCE2"),
  arg.keywords({ ...match, ...pairedBounds, fromEnd: arg.boolean }),
] as const;
const BY_EQL = { test: signedEql };
const SPLICES = "A list has its conses spliced out, so use the result.";

export const matching: readonly Definition[] = [
  defun(
    "member",
    [item, list],
    "Return the first tail of LIST whose car is `equal' to ITEM, or nil.",
    (wanted, all) => member(all, wanted, BY_EQUAL),
  ),
  defun("memql", [item, list], "Like `member', by `eql'.", (wanted, all) => member(all, wanted, BY_EQL)),
  defun(
    "rassoc",
    [item, list],
    "Return the first entry of LIST whose cdr is `equal' to ITEM, or nil.",
    (wanted, all) => rassoc(all, wanted, BY_EQUAL),
  ),
  defun(
    "delete",
    [item, source],
    `Return SEQUENCE without the items that are \`equal' to ITEM. ${SPLICES}`,
    (unwanted, all) => markedLike(all, nremove(all, unwanted, optionsFor(all, BY_EQUAL, items))),
  ),
  defun(
    "delete-dups",
    [undotted("LIST")],
    "Splice out of LIST each item that is `equal' to an earlier one, and return it.",
    (all) => nremoveDuplicates(all, { test: signedEqual, fromEnd: true }),
  ),
  defun(
    "cl-find",
    searching,
    `Return the first item of SEQUENCE that matches ITEM, or nil.
An item matches if (TEST ITEM (KEY item)) is non-nil, or TEST-NOT's answer is nil. TEST is \`eql' by default.
IF and IF-NOT are asked about (KEY item) alone. Only the items from START up to END count, and FROM-END goes backwards.`,
    (wanted, all, options) => find(all, wanted, within(all, wanted, options)) ?? null,
  ),
  defun(
    "cl-position",
    searching,
    "Like `cl-find', but return the item's index.",
    (wanted, all, options) => position(all, wanted, within(all, wanted, options)) ?? null,
  ),
  defun(
    "cl-count",
    searching,
    "Return how many items of SEQUENCE match ITEM. See `cl-find'.",
    (wanted, all, options) => count(all, wanted, within(all, wanted, options)),
  ),
  defun(
    "cl-remove",
    removing,
    "Return SEQUENCE without the items that match ITEM, or without the first COUNT of them. See `cl-find'.",
    (unwanted, all, options) => remove(all, unwanted, within(all, unwanted, options)),
  ),
  defun("cl-delete", removing, `Like \`cl-remove', but destructive. ${SPLICES}`, (unwanted, all, options) =>
    nremove(all, unwanted, within(all, unwanted, options)),
  ),
  defun(
    "cl-substitute",
    substituting,
    "Return SEQUENCE with NEW for each item that matches ITEM, or SEQUENCE itself if NEW is ITEM. See `cl-remove'.",
    (fresh, old, all, options) =>
      fresh === old ? all : substitute(all, old, fresh, within(all, old, options)),
  ),
  defun("cl-nsubstitute", substituting, "Like `cl-substitute', in place.", (fresh, old, all, options) =>
    nsubstitute(all, old, fresh, within(all, old, options)),
  ),
  defun(
    "cl-member",
    inList,
    "Return the first tail of LIST whose car matches ITEM. See `cl-find'.",
    (wanted, all, options) => member(all, wanted, seeking(wanted, options)),
  ),
  defun(
    "cl-assoc",
    inList,
    "Return the first entry of LIST whose car matches ITEM. See `cl-find'.",
    (wanted, all, options) => assoc(all, wanted, seeking(wanted, options)),
  ),
  defun(
    "cl-rassoc",
    inList,
    "Return the first entry of LIST whose cdr matches ITEM. See `cl-find'.",
    (wanted, all, options) => rassoc(all, wanted, seeking(wanted, options)),
  ),
  defun(
    "cl-adjoin",
    inList,
    "Return LIST with ITEM in front, unless an item matches it. KEY is applied to ITEM too.",
    (added, all, options) => adjoin(all, added, withEql(seeking(added, options))),
  ),
  defun(
    "cl-remove-duplicates",
    duplicates,
    "Return SEQUENCE without the items that match a later one, or with FROM-END an earlier one.\nWith `eq', `eql' or `equal' as TEST it takes linear time.",
    (all, options) => removeDuplicates(all, optionsFor(all, withEql(options), items)),
  ),
  defun(
    "cl-delete-duplicates",
    duplicates,
    `Like \`cl-remove-duplicates', but destructive. ${SPLICES}`,
    (all, options) => nremoveDuplicates(all, optionsFor(all, withEql(options), items)),
  ),
  defun(
    "cl-search",
    compared,
    "Return the index in SEQUENCE2 of the first run of items that matches SEQUENCE1, or with FROM-END the last, or nil.",
    (pattern, all, options) => search(pattern, all, { ...withEql(options), ...items }) ?? null,
  ),
  defun(
    "cl-mismatch",
    compared,
    "Return the index in SEQUENCE1 at which it stops matching SEQUENCE2, or nil if it never does.\nFROM-END lines them up at their ends, and gives the index of the last difference.",
    (first, second, options) => {
      const index = mismatch(first, second, { ...withEql(options), ...items });
      return index === undefined ? null : index - (options.fromEnd ? 1 : 0);
    },
  ),
];
