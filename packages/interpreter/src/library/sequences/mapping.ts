import { arrayToList, isList, type List, type Sequence, t, type Value } from "@xelisp/data";
import {
  concatenate,
  forEach,
  type ItemOptions,
  itemsOf,
  map,
  mapInto,
  reduce,
  someRow,
  zip,
} from "@xelisp/sequences";
import { consesOf } from "@xelisp/sequences/internal";
import {
  arg,
  type Definition,
  defalias,
  defpredicate,
  defun,
  type LispFunction,
  type Routine,
} from "../../plugin/index.js";
import { key, makers, scan, sequence, toKind, toSequence } from "../arguments.js";
import { nconc } from "../lists/joining.js";
import { cutShort, mapcarInLine, mapcInLine } from "./in-line.js";
import { finishing, resultsInTurn, visitInTurn } from "./in-turn.js";

const callee = arg.function("FUNCTION");
const more = sequence("SEQUENCES").rest;
const sequences = [sequence("SEQUENCE"), more, makers] as const;
const lists = [callee, arg.list("LIST"), arg.list("LISTS").rest] as const;
const quantified = [arg.function("PREDICATE"), ...sequences] as const;

/** The results of calling the function on the items at each index. */
function results(
  transform: LispFunction,
  first: Sequence,
  rest: readonly Sequence[],
  make?: ItemOptions,
): Value[] {
  const call = transform.callback(rest.length + 1);
  if (rest.length === 1) return zip([first, rest[0]], make).map((row) => call(row[0], row[1]));
  if (rest.length > 1) return zip([first, ...rest], make).map((row) => call(...row));
  const items = itemsOf(first, make);
  for (let index = 0; index < items.length; index++) items[index] = call(items[index]);
  return items;
}

function mapcar(
  transform: LispFunction,
  first: Sequence,
  rest: readonly Sequence[],
  make?: ItemOptions,
): Value {
  return rest.length === 0 && isList(first)
    ? map(first, transform.callback(1))
    : arrayToList(results(transform, first, rest, make));
}

function mapc(visit: LispFunction, first: Sequence, rest: readonly Sequence[], make?: ItemOptions): Value {
  if (rest.length === 0) forEach(first, visit.callback(1), make);
  else results(visit, first, rest, make);
  return first;
}

function tailResults(transform: LispFunction, first: List, rest: readonly List[]): Value[] {
  return results(transform, consesOf(first), rest.map(consesOf));
}

/** The first result that is non-nil, if `wanted`, or else nil. Undefined where there is none. */
function firstResult(
  test: LispFunction,
  first: Sequence,
  rest: readonly Sequence[],
  make: ItemOptions,
  wanted: boolean,
): Value | undefined {
  const call = test.callback(rest.length + 1);
  let result: Value = null;
  const isFound = someRow(
    [first, ...rest],
    (row) => {
      result = row.length === 1 ? call(row[0]) : call(...row);
      return (result !== null) === wanted;
    },
    make,
  );
  return isFound ? result : undefined;
}

function inTurn(
  transform: LispFunction,
  first: Sequence,
  rest: readonly Sequence[],
  make?: ItemOptions,
): Routine<Value[]> {
  return resultsInTurn(transform, [first, ...rest], make);
}

function tailsInTurn(transform: LispFunction, first: List, rest: readonly List[]): Routine<Value[]> {
  return resultsInTurn(transform, [first, ...rest].map(consesOf));
}

function* firstInTurn(
  ...[test, first, rest, make, wanted]: Parameters<typeof firstResult>
): Routine<Value | undefined> {
  const isWanted = (result: Value): boolean => (result !== null) === wanted;
  return (yield* resultsInTurn(test, [first, ...rest], make, isWanted)).find(isWanted);
}

function collector(type: Value): (all: Value[]) => Value {
  const kind = type === null ? undefined : toKind(type);
  return (all) => (kind === undefined ? null : concatenate(kind, [all]));
}

function joined(parts: readonly Value[], separator: Sequence): Value {
  const pieces: Sequence[] = [];
  for (let index = 0; index < parts.length; index++) {
    if (index > 0) pieces.push(separator);
    pieces.push(toSequence(parts[index]));
  }
  return concatenate("string", pieces);
}

export const mapping: readonly Definition[] = [
  defun(
    "mapcar",
    [callee, ...sequences],
    "Return a list of the results of FUNCTION on each item of SEQUENCE.\nWith more SEQUENCES it gets an item of each, as far as the shortest goes.",
    mapcar,
    { routine: (...args) => finishing(inTurn(...args), arrayToList), inline: mapcarInLine },
  ),
  cutShort,
  defalias("mapcar*", "mapcar"),
  defun("mapc", [callee, ...sequences], "Like `mapcar', but drop the results and return SEQUENCE.", mapc, {
    routine: visitInTurn,
    inline: mapcInLine,
  }),
  defun("mapvector", [callee, ...sequences], "Like `mapcar', but return a vector.", results, {
    routine: inTurn,
  }),
  defun(
    "mapcan",
    [callee, ...sequences],
    "Like `mapcar', but join the results with `nconc'.",
    (...args) => nconc(results(...args)),
    { routine: (...args) => finishing(inTurn(...args), nconc) },
  ),
  defun(
    "maplist",
    lists,
    "Like `mapcar', but FUNCTION gets each tail and not each item.",
    (...args) => arrayToList(tailResults(...args)),
    { routine: (...args) => finishing(tailsInTurn(...args), arrayToList) },
  ),
  defun(
    "mapcon",
    lists,
    "Like `maplist', but join the results with `nconc'.",
    (...args) => nconc(tailResults(...args)),
    { routine: (...args) => finishing(tailsInTurn(...args), nconc) },
  ),
  defun(
    "mapl",
    lists,
    "Like `maplist', but drop the results and return LIST.",
    (visit, first, rest) => {
      tailResults(visit, first, rest);
      return first;
    },
    { routine: (visit, first, rest) => finishing(tailsInTurn(visit, first, rest), () => first) },
  ),
  defun(
    "map",
    [arg.any("TYPE"), callee, ...sequences],
    "Like `mapcar', but return a sequence of TYPE, or nil if TYPE is nil.",
    (type, ...args) => collector(type)(results(...args)),
    { routine: (type, ...args) => finishing(inTurn(...args), collector(type)) },
  ),
  defun(
    "mapconcat",
    [callee, sequence("SEQUENCE"), sequence("SEPARATOR"), more, makers],
    "Like `mapcar', but return the results as one string, with SEPARATOR between them.",
    (transform, first, separator, rest, make) => joined(results(transform, first, rest, make), separator),
    {
      routine: (transform, first, separator, rest, make) =>
        finishing(inTurn(transform, first, rest, make), (all) => joined(all, separator)),
    },
  ),
  defun(
    "map-into",
    [sequence("RESULT-SEQUENCE"), callee, more, makers],
    "Store in RESULT-SEQUENCE the results of FUNCTION on the items of SEQUENCES, and return it.",
    (target, transform, sources, make) => mapInto(target, sources, (row) => transform.call(row), make),
  ),
  defun(
    "some",
    quantified,
    "Return the first non-nil result of PREDICATE on the items of the sequences, or nil.",
    (...args) => firstResult(...args, true) ?? null,
    { routine: (...args) => finishing(firstInTurn(...args, true), (found) => found ?? null) },
  ),
  defun(
    "every",
    quantified,
    "Return t if PREDICATE gives non-nil for all the items of the sequences.",
    (...args) => (firstResult(...args, false) === undefined ? t : null),
    {
      routine: (...args) =>
        finishing(firstInTurn(...args, false), (found) => (found === undefined ? t : null)),
    },
  ),
  defpredicate(
    "notany",
    quantified,
    "Return t if `some' would give nil.",
    (...args) => firstResult(...args, true) === undefined,
    {
      routine: (...args) =>
        finishing(firstInTurn(...args, true), (found) => (found === undefined ? t : null)),
    },
  ),
  defpredicate(
    "notevery",
    quantified,
    "Return t if `every' would give nil.",
    (...args) => firstResult(...args, false) !== undefined,
    {
      routine: (...args) =>
        finishing(firstInTurn(...args, false), (found) => (found === undefined ? null : t)),
    },
  ),
  defun(
    "reduce",
    [callee, sequence("SEQUENCE"), arg.keywords({ ...key, ...scan, initialValue: arg.any }), makers],
    "Combine the items of SEQUENCE two at a time with FUNCTION, after INITIAL-VALUE if there is one.\nFROM-END combines from the right. With nothing to combine, FUNCTION is called with no arguments.",
    (combine, items, options, make) => {
      const result = reduce(
        items,
        combine.callback(2),
        isList(items) ? options : Object.assign({}, options, make),
      );
      return result === undefined ? combine.call([]) : result;
    },
  ),
];
