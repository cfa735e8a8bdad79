import {
  nremove,
  nremoveDuplicates,
  nremoveIf,
  nsubstitute,
  nsubstituteIf,
  remove,
  removeDuplicates,
  removeIf,
  substitute,
  substituteIf,
} from "@xelisp/sequences";
import { arg, type Definition, defun } from "../../plugin/index.js";
import {
  byEq,
  byEqual,
  counted,
  key,
  MATCH_DOC,
  match,
  POLARITIES,
  predicate,
  SCAN_DOC,
  scan,
  sequence,
  undotted,
} from "../arguments.js";

const items = sequence("SEQUENCE");
const item = arg.any("ITEM");
const replacement = arg.any("NEW");
const itemKeywords = arg.keywords({ ...match, ...counted });
const predicateKeywords = arg.keywords({ ...key, ...counted });
const duplicates = [items, arg.keywords({ ...match, ...scan })] as const;

const SPLICES = "A list has its conses spliced out, so use the result.";

export const filtering: readonly Definition[] = [
  defun(
    "remove*",
    [item, items, itemKeywords],
    `Return SEQUENCE without the items that match ITEM, or without the first COUNT of them.\nA list is copied up to the last cons removed, and shares the rest.\n${MATCH_DOC}\n${SCAN_DOC}`,
    (unwanted, source, options) => remove(source, unwanted, options),
  ),
  defun(
    "delete*",
    [item, items, itemKeywords],
    `Like \`remove*', but destructive. ${SPLICES}`,
    (unwanted, source, options) => nremove(source, unwanted, options),
  ),
  defun("remove", [item, items], "Like `remove*', by `equal'.", (unwanted, source) =>
    remove(source, unwanted, byEqual),
  ),
  defun("remq", [item, items], "Like `remove*', by `eq'.", (unwanted, source) =>
    remove(source, unwanted, byEq),
  ),
  defun("delete", [item, items], `Like \`delete*', by \`equal'. ${SPLICES}`, (unwanted, source) =>
    nremove(source, unwanted, byEqual),
  ),
  defun("delq", [item, items], `Like \`delete*', by \`eq'. ${SPLICES}`, (unwanted, source) =>
    nremove(source, unwanted, byEq),
  ),
  defun(
    "substitute",
    [replacement, arg.any("OLD"), items, itemKeywords],
    "Return SEQUENCE with NEW for each item that matches OLD. The keywords are those of `remove*'.",
    (fresh, old, source, options) => substitute(source, old, fresh, options),
  ),
  defun(
    "nsubstitute",
    [replacement, arg.any("OLD"), items, itemKeywords],
    "Like `substitute', in place.",
    (fresh, old, source, options) => nsubstitute(source, old, fresh, options),
  ),
  ...POLARITIES.flatMap(({ suffix, phrase, combine }) => {
    const doc = (model: string): string => `Like \`${model}', for each item that ${phrase}.`;
    const removing = [predicate, items, predicateKeywords] as const;
    const substituting = [replacement, ...removing] as const;
    return [
      defun(`remove${suffix}`, removing, doc("remove*"), (test, source, options) =>
        removeIf(source, combine(test, options.key), options),
      ),
      defun(`delete${suffix}`, removing, doc("delete*"), (test, source, options) =>
        nremoveIf(source, combine(test, options.key), options),
      ),
      defun(`substitute${suffix}`, substituting, doc("substitute"), (fresh, test, source, options) =>
        substituteIf(source, combine(test, options.key), fresh, options),
      ),
      defun(`nsubstitute${suffix}`, substituting, doc("nsubstitute"), (fresh, test, source, options) =>
        nsubstituteIf(source, combine(test, options.key), fresh, options),
      ),
    ];
  }),
  defun(
    "remove-duplicates",
    duplicates,
    "Return SEQUENCE without the items that match a later one, or with FROM-END an earlier one.\nWith `eq', `eql', `equal' or `equalp' as TEST it takes linear time.",
    (source, options) => removeDuplicates(source, options),
  ),
  defun(
    "delete-duplicates",
    duplicates,
    `Like \`remove-duplicates', but destructive. ${SPLICES}`,
    (source, options) => nremoveDuplicates(source, options),
  ),
  defun(
    "delete-dups",
    [undotted("LIST")],
    "Splice out of LIST each item that is `equal' to an earlier one, and return it.",
    (source) => nremoveDuplicates(source, { ...byEqual, fromEnd: true }),
  ),
];
