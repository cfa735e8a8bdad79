import {
  arrayLength,
  BitVector,
  Cons,
  eq,
  Float,
  isArray,
  isList,
  isNumber,
  isSymbol,
  LispString,
  LispSymbol,
  listLength,
  outOfRange,
  type Sequence,
  sliceString,
  symbolName,
  toFloat,
  type Value,
  wrongType,
} from "@xelisp/data";
import { guardWalk, sharedIfEmpty, signedEqual } from "@xelisp/data/internal";
import { arg, type Definition, defun, type Lisp } from "@xelisp/interpreter";
import { nthcdr, toSequence } from "@xelisp/interpreter/library";
import {
  concatenate,
  copy,
  itemsOf,
  map,
  merge,
  nremove,
  type SequenceKind,
  subseq,
  zip,
} from "@xelisp/sequences";
import { memq } from "@xelisp/sets";
import { failure } from "../../core/errors/failure.js";
import { textOf } from "../../core/forms.js";
import { concat } from "../../strings/building.js";
import { markedLike } from "../../strings/characters.js";
import { sequence } from "../arguments.js";
import { items } from "../items.js";

const KINDS: Readonly<Record<string, SequenceKind>> = {
  list: "list",
  vector: "vector",
  array: "vector",
  string: "string",
  "bool-vector": "bit-vector",
};

function kindOf(type: Value): SequenceKind | undefined {
  return type instanceof LispSymbol && Object.hasOwn(KINDS, type.name) ? KINDS[type.name] : undefined;
}

function coerce(value: Value, type: Value, lisp: Lisp): Value {
  const kind = kindOf(type);
  const name = isSymbol(type) ? symbolName(type) : "";
  if (kind !== undefined) {
    const source = toSequence(value);
    const present = isList(source)
      ? "list"
      : Array.isArray(source)
        ? "vector"
        : source instanceof BitVector
          ? "bit-vector"
          : "string";
    return present === kind || (name === "array" && isArray(source))
      ? source
      : concatenate(kind, [source], items);
  }
  if (name === "float" && isNumber(value)) return new Float(toFloat(value));
  const text = isSymbol(value) ? new LispString(symbolName(value)) : value;
  if (name === "character" && text instanceof LispString && text.length === 1)
    return items.makeChar(text.codeAt(0), text);
  if (lisp.call("cl-typep", value, type) !== null) return value;
  throw failure(`Can’t coerce ${textOf(lisp, value)} to type ${textOf(lisp, type)}`);
}

function part(source: Sequence, start: number, end: number | undefined): Value {
  // Only a negative or missing end needs all of a list.
  if (
    source instanceof Cons &&
    start >= 0 &&
    end !== undefined &&
    end > start &&
    nthcdr(end - 1, source) !== null
  )
    return subseq(source, start, end);
  const size = isList(source) ? listLength(source) : arrayLength(source);
  const [from, to] = [start, end ?? size].map((index) => (index < 0 ? index + size : index));
  if (from >= 0 && from <= to && to <= size)
    return source instanceof LispString
      ? sharedIfEmpty(sliceString(source, from, to))
      : subseq(source, from, to);
  throw isList(source)
    ? failure(`Bad bounding indices: ${start}, ${end ?? "nil"}`)
    : outOfRange(source, start, end ?? null);
}

function toKind(type: Value, complaint: string): SequenceKind {
  const kind = kindOf(type);
  if (kind !== undefined) return kind;
  throw isSymbol(type) ? failure(`${complaint} ${symbolName(type)}`) : failure(complaint, type);
}

const BY_EQUAL = { ...items, test: signedEqual };
const UNKNOWN = "Unknown type";
const source = sequence("SEQUENCE");
const resultType = arg.converted((type) => toKind(type, UNKNOWN))("TYPE");

export const conversions: readonly Definition[] = [
  defun(
    "remove",
    [arg.any("ELT"), source],
    "Return SEQUENCE without the items that are `equal' to ELT. A list is copied whole.",
    (unwanted, all) =>
      isList(all)
        ? nremove(copy(all), unwanted, BY_EQUAL)
        : markedLike(all, nremove(all, unwanted, BY_EQUAL)),
  ),
  defun(
    "remq",
    [arg.any("ELT"), arg.list("LIST")],
    "Return LIST without the items that are `eq' to ELT. It is copied unless they are all at its front.",
    (unwanted, all) => {
      let rest = all;
      for (let seen = 1; rest instanceof Cons && rest.car === unwanted; seen++) {
        guardWalk(all, rest, seen);
        if (!isList(rest.cdr)) throw wrongType("listp", rest.cdr);
        rest = rest.cdr;
      }
      return memq(rest, unwanted) === null ? rest : nremove(copy(rest), unwanted, { test: eq });
    },
  ),
  defun(
    "cl-subseq",
    [source, arg.fixnum("START"), arg.fixnum("END").optional],
    "Return a new sequence of the items of SEQUENCE from START up to END. A negative index counts from the end.",
    part,
  ),
  defun(
    "cl-coerce",
    [arg.any("OBJECT"), arg.any("TYPE"), arg.lisp],
    "Return OBJECT as a TYPE: a kind of sequence, `character', `float', or a type that it has already.",
    coerce,
  ),
  defun(
    "cl-concatenate",
    [arg.converted((type) => toKind(type, "Not a sequence type name:"))("TYPE"), sequence("SEQUENCES").rest],
    "Return a new `list', `vector' or `string', as TYPE says, of the items of SEQUENCES.",
    (kind, all) => (kind === "string" ? concat(all) : concatenate(kind, all, items)),
  ),
  defun(
    "cl-map",
    [
      arg.converted((type) => (type === null ? undefined : toKind(type, UNKNOWN)))("TYPE"),
      arg.function("FUNCTION"),
      source,
      sequence("SEQUENCES").rest,
    ],
    "Like `cl-mapcar', but return a sequence of TYPE, or nil if TYPE is nil.",
    (kind, transform, first, rest) => {
      const results =
        rest.length === 0
          ? map(itemsOf(first, items), transform.callback(1))
          : zip([first, ...rest], items).map((row) => transform.call(row));
      return kind === undefined ? null : concatenate(kind, [results], items);
    },
  ),
  defun(
    "cl-merge",
    [
      resultType,
      sequence("SEQUENCE1"),
      sequence("SEQUENCE2"),
      arg.test("PREDICATE"),
      arg.keywords({ key: arg.key }),
    ],
    "Return a sorted sequence of TYPE with the items of two that are sorted already by PREDICATE.",
    (kind, first, second, less, { key }) =>
      concatenate(kind, [merge(itemsOf(first, items), itemsOf(second, items), { key, less })], items),
  ),
];
