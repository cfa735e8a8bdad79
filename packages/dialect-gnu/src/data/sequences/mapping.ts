import {
  arrayToList,
  Cons,
  intern,
  isList,
  listLength,
  type Sequence,
  spend,
  type Value,
} from "@xelisp/data";
import { arg, type Definition, defun, type LispFunction, type Routine, step } from "@xelisp/interpreter";
import { finishing, form, letStar, nconc, onList, temporary } from "@xelisp/interpreter/library";
import { length } from "@xelisp/sequences";
import { itemAt } from "@xelisp/sequences/internal";
import { concatWith } from "../../strings/building.js";
import { sequence } from "../arguments.js";
import { items } from "../items.js";

// Emacs measures the sequence first, and reads each item only when its turn comes. So the function's changes to
// what follows are seen, and a list that it shortens just ends sooner.

function each(transform: LispFunction, source: Sequence, results?: Value[]): void {
  const call = transform.callback(1);
  if (isList(source)) {
    let tail: Value = source;
    for (let left = listLength(source); left > 0 && tail instanceof Cons; left--, tail = tail.cdr) {
      const result = call(tail.car);
      results?.push(result);
    }
  } else {
    for (let index = 0, size = length(source); index < size; index++) {
      spend(1);
      const result = call(itemAt(source, index, items));
      results?.push(result);
    }
  }
}

function resultsOf(transform: LispFunction, source: Sequence): Value[] {
  const results: Value[] = [];
  each(transform, source, results);
  return results;
}

function* inTurn(transform: LispFunction, source: Sequence): Routine<Value[]> {
  const results: Value[] = [];
  if (isList(source)) {
    let tail: Value = source;
    for (let left = listLength(source); left > 0 && tail instanceof Cons; left--, tail = tail.cdr)
      results.push(yield step.call(transform, [tail.car]));
  } else {
    for (let index = 0, size = length(source); index < size; index++)
      results.push(yield step.call(transform, [itemAt(source, index, items)]));
  }
  return results;
}

function mapcarInLine(callee: Value, list: Value): Value {
  const [results, place, tail] = [temporary("results"), temporary("place"), temporary("tail")];
  const turn = [
    form("setcar", place, form("funcall", callee, form("car", tail))),
    form("setq", tail, form("cdr", tail)),
    form("setq", place, form("if", form("consp", tail), form("cdr", place), form("setcdr", place, null))),
  ];
  const bindings = [
    [results, form("copy-sequence", list)],
    [place, results],
    [tail, list],
  ] as const;
  return onList(intern("mapcar"), callee, list, letStar(bindings, [form("while", place, ...turn), results]));
}

function mapcInLine(callee: Value, list: Value): Value {
  const [left, tail] = [temporary("left"), temporary("tail")];
  const loop = form(
    "while",
    form("and", form(">", left, 0), form("consp", tail)),
    form("funcall", callee, form("car", tail)),
    form("setq", tail, form("cdr", tail), left, form("1-", left)),
  );
  const bindings = [
    [left, form("length", list)],
    [tail, list],
  ] as const;
  return onList(intern("mapc"), callee, list, letStar(bindings, [loop, list]));
}

const mapped = [arg.function("FUNCTION"), sequence("SEQUENCE")] as const;

export const mapping: readonly Definition[] = [
  defun(
    "mapcar",
    mapped,
    "Return a list of the results of FUNCTION on each item of SEQUENCE.",
    (transform, source) => arrayToList(resultsOf(transform, source)),
    {
      routine: (transform, source) => finishing(inTurn(transform, source), arrayToList),
      inline: mapcarInLine,
    },
  ),
  defun(
    "mapc",
    mapped,
    "Like `mapcar', but drop the results and return SEQUENCE.",
    (visit, source) => {
      each(visit, source);
      return source;
    },
    { routine: (visit, source) => finishing(inTurn(visit, source), () => source), inline: mapcInLine },
  ),
  defun(
    "mapcan",
    mapped,
    "Like `mapcar', but join the results with `nconc'.",
    (transform, source) => nconc(resultsOf(transform, source)),
    { routine: (transform, source) => finishing(inTurn(transform, source), nconc) },
  ),
  defun(
    "mapconcat",
    [...mapped, arg.any("SEPARATOR").optional],
    "Like `mapcar', but return the results as one string, with SEPARATOR between them.",
    (transform, source, separator) => concatWith(resultsOf(transform, source), separator),
    {
      routine: (transform, source, separator) =>
        finishing(inTurn(transform, source), (parts) => concatWith(parts, separator)),
    },
  ),
];
