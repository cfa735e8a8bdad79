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
  makers,
  match,
  optionsFor,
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
const duplicates = [items, arg.keywords({ ...match, ...scan }), makers] as const;

const SPLICES = "A list has its conses spliced out, so use the result.";

export const filtering: readonly Definition[] = [
  defun(
    "remove*",
    [item, items, itemKeywords, makers],
    `Return SEQUENCE without the items that match ITEM, or without the first COUNT of them.\nA list is copied up to the last cons removed, and shares the rest.\n${MATCH_DOC}\n${SCAN_DOC}`,
    (unwanted, source, options, make) => remove(source, unwanted, optionsFor(source, options, make)),
  ),
  defun(
    "delete*",
    [item, items, itemKeywords, makers],
    `Like \`remove*', but destructive. ${SPLICES}`,
    (unwanted, source, options, make) => nremove(source, unwanted, optionsFor(source, options, make)),
  ),
  defun("remove", [item, items, makers], "Like `remove*', by `equal'.", (unwanted, source, make) =>
    remove(source, unwanted, optionsFor(source, byEqual, make)),
  ),
  defun("remq", [item, items, makers], "Like `remove*', by `eq'.", (unwanted, source, make) =>
    remove(source, unwanted, optionsFor(source, byEq, make)),
  ),
  defun(
    "delete",
    [item, items, makers],
    `Like \`delete*', by \`equal'. ${SPLICES}`,
    (unwanted, source, make) => nremove(source, unwanted, optionsFor(source, byEqual, make)),
  ),
  defun("delq", [item, items, makers], `Like \`delete*', by \`eq'. ${SPLICES}`, (unwanted, source, make) =>
    nremove(source, unwanted, optionsFor(source, byEq, make)),
  ),
  defun(
    "substitute",
    [replacement, arg.any("OLD"), items, itemKeywords, makers],
    "Return SEQUENCE with NEW for each item that matches OLD. The keywords are those of `remove*'.",
    (fresh, old, source, options, make) => substitute(source, old, fresh, optionsFor(source, options, make)),
  ),
  defun(
    "nsubstitute",
    [replacement, arg.any("OLD"), items, itemKeywords, makers],
    "Like `substitute', in place.",
    (fresh, old, source, options, make) => nsubstitute(source, old, fresh, optionsFor(source, options, make)),
  ),
  ...POLARITIES.flatMap(({ suffix, phrase, combine }) => {
    const doc = (model: string): string => `Like \`${model}', for each item that ${phrase}.`;
    const removing = [predicate, items, predicateKeywords, makers] as const;
    const substituting = [replacement, ...removing] as const;
    return [
      defun(`remove${suffix}`, removing, doc("remove*"), (test, source, options, make) =>
        removeIf(source, combine(test, options.key), optionsFor(source, options, make)),
      ),
      defun(`delete${suffix}`, removing, doc("delete*"), (test, source, options, make) =>
        nremoveIf(source, combine(test, options.key), optionsFor(source, options, make)),
      ),
      defun(`substitute${suffix}`, substituting, doc("substitute"), (fresh, test, source, options, make) =>
        substituteIf(source, combine(test, options.key), fresh, optionsFor(source, options, make)),
      ),
      defun(`nsubstitute${suffix}`, substituting, doc("nsubstitute"), (fresh, test, source, options, make) =>
        nsubstituteIf(source, combine(test, options.key), fresh, optionsFor(source, options, make)),
      ),
    ];
  }),
  defun(
    "remove-duplicates",
    duplicates,
    "Return SEQUENCE without the items that match a later one, or with FROM-END an earlier one.\nWith `eq', `eql', `equal' or `equalp' as TEST it takes linear time.",
    (source, options, make) => removeDuplicates(source, optionsFor(source, options, make)),
  ),
  defun(
    "delete-duplicates",
    duplicates,
    `Like \`remove-duplicates', but destructive. ${SPLICES}`,
    (source, options, make) => nremoveDuplicates(source, optionsFor(source, options, make)),
  ),
  defun(
    "delete-dups",
    [undotted("LIST")],
    "Splice out of LIST each item that is `equal' to an earlier one, and return it.",
    (source) => nremoveDuplicates(source, { ...byEqual, fromEnd: true }),
  ),
];
