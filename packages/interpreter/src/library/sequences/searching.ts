import { count, countIf, find, findIf, mismatch, position, positionIf, search } from "@xelisp/sequences";
import { arg, type Definition, defun } from "../../plugin/index.js";
import {
  key,
  MATCH_DOC,
  match,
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
const forItem = [item, items, arg.keywords({ ...match, ...scan })] as const;
const forPredicate = [predicate, items, arg.keywords({ ...key, ...scan })] as const;
const twoSequences = [
  sequence("SEQUENCE1"),
  sequence("SEQUENCE2"),
  arg.keywords({ ...match, ...pairedBounds, fromEnd: arg.boolean }),
] as const;

export const searching: readonly Definition[] = [
  defun(
    "find",
    [item, items, arg.keywords({ ...match, ...scan, default: arg.any })],
    `Return the first item of SEQUENCE that matches ITEM, or DEFAULT.\n${MATCH_DOC}\n${SCAN_DOC}`,
    (wanted, source, options) => orNil(find(source, wanted, options), options.default),
  ),
  defun(
    "position",
    forItem,
    "Return the index of the first item of SEQUENCE that matches ITEM, or nil. See `find'.",
    (wanted, source, options) => orNil(position(source, wanted, options)),
  ),
  defun(
    "count",
    forItem,
    "Return the number of items of SEQUENCE that match ITEM. See `find'.",
    (wanted, source, options) => count(source, wanted, options),
  ),
  ...POLARITIES.flatMap(({ suffix, phrase, combine }) => [
    defun(
      `find${suffix}`,
      [predicate, items, arg.keywords({ ...key, ...scan, default: arg.any })],
      `Like \`find', for an item that ${phrase}.`,
      (test, source, options) => orNil(findIf(source, combine(test, options.key), options), options.default),
    ),
    defun(
      `position${suffix}`,
      forPredicate,
      `Like \`position', for an item that ${phrase}.`,
      (test, source, options) => orNil(positionIf(source, combine(test, options.key), options)),
    ),
    defun(
      `count${suffix}`,
      forPredicate,
      `Like \`count', for each item that ${phrase}.`,
      (test, source, options) => countIf(source, combine(test, options.key), options),
    ),
  ]),
  defun(
    "search",
    twoSequences,
    "Return the index in SEQUENCE2 of the first run of items that matches SEQUENCE1, or with FROM-END the last, or nil.",
    (pattern, text, options) => orNil(search(pattern, text, options)),
  ),
  defun(
    "mismatch",
    twoSequences,
    "Return the index in SEQUENCE1 at which it stops matching SEQUENCE2, or nil if it never does.\nFROM-END lines them up at their ends, and gives one more than the index of the last difference.",
    (first, second, options) => orNil(mismatch(first, second, options)),
  ),
];
