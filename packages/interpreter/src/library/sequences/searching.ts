import { count, countIf, find, findIf, mismatch, position, positionIf, search } from "@xelisp/sequences";
import { arg, type Definition, defun } from "../../plugin/index.js";
import {
  key,
  MATCH_DOC,
  makers,
  match,
  optionsFor,
  orNil,
  POLARITIES,
  pairedBounds,
  predicate,
  SCAN_DOC,
  scan,
  sequence,
} from "../arguments.js";

const items = sequence("SEQUENCE");
const item = arg.any("ITEM");
const forItem = [item, items, arg.keywords({ ...match, ...scan }), makers] as const;
const forPredicate = [predicate, items, arg.keywords({ ...key, ...scan }), makers] as const;
const twoSequences = [
  sequence("SEQUENCE1"),
  sequence("SEQUENCE2"),
  arg.keywords({ ...match, ...pairedBounds, fromEnd: arg.boolean }),
  makers,
] as const;

export const searching: readonly Definition[] = [
  defun(
    "find",
    [item, items, arg.keywords({ ...match, ...scan, default: arg.any }), makers],
    `Return the first item of SEQUENCE that matches ITEM, or DEFAULT.\n${MATCH_DOC}\n${SCAN_DOC}`,
    (wanted, source, options, make) =>
      orNil(find(source, wanted, optionsFor(source, options, make)), options.default),
  ),
  defun(
    "position",
    forItem,
    "Return the index of the first item of SEQUENCE that matches ITEM, or nil. See `find'.",
    (wanted, source, options, make) => orNil(position(source, wanted, optionsFor(source, options, make))),
  ),
  defun(
    "count",
    forItem,
    "Return the number of items of SEQUENCE that match ITEM. See `find'.",
    (wanted, source, options, make) => count(source, wanted, optionsFor(source, options, make)),
  ),
  ...POLARITIES.flatMap(({ suffix, phrase, combine }) => [
    defun(
      `find${suffix}`,
      [predicate, items, arg.keywords({ ...key, ...scan, default: arg.any }), makers],
      `Like \`find', for an item that ${phrase}.`,
      (test, source, options, make) =>
        orNil(findIf(source, combine(test, options.key), optionsFor(source, options, make)), options.default),
    ),
    defun(
      `position${suffix}`,
      forPredicate,
      `Like \`position', for an item that ${phrase}.`,
      (test, source, options, make) =>
        orNil(positionIf(source, combine(test, options.key), optionsFor(source, options, make))),
    ),
    defun(
      `count${suffix}`,
      forPredicate,
      `Like \`count', for each item that ${phrase}.`,
      (test, source, options, make) =>
        countIf(source, combine(test, options.key), optionsFor(source, options, make)),
    ),
  ]),
  defun(
    "search",
    twoSequences,
    "Return the index in SEQUENCE2 of the first run of items that matches SEQUENCE1, or with FROM-END the last, or nil.",
    (pattern, text, options, make) => orNil(search(pattern, text, { ...options, ...make })),
  ),
  defun(
    "mismatch",
    twoSequences,
    "Return the index in SEQUENCE1 at which it stops matching SEQUENCE2, or nil if it never does.\nFROM-END lines them up at their ends, and gives one more than the index of the last difference.",
    (first, second, options, make) => orNil(mismatch(first, second, { ...options, ...make })),
  ),
];
