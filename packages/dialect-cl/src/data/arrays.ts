import {
  arrayToList,
  BitVector,
  Char,
  Float,
  isList,
  LispError,
  LispString,
  LispSymbol,
  listToArray,
  outOfRange,
  spend,
  symbol,
  t,
  type Value,
  wrongType,
} from "@xelisp/data";
import {
  arg,
  type Definition,
  defalias,
  defconst,
  defpredicate,
  defproperty,
  defun,
  reference,
} from "@xelisp/interpreter";
import { makeVector } from "@xelisp/interpreter/library";
import { concatenate } from "@xelisp/sequences";
import {
  type AnyArray,
  anyArray,
  dimensionsOf,
  extensions,
  flatten,
  itemAt,
  MultiArray,
  product,
  rowMajorIndex,
  store,
} from "./array-objects.js";
import { moveFillPointer, toFilled } from "./fill-pointers.js";

const RANK_LIMIT = 129;

type Kind = "vector" | "string" | "bit-vector";

interface Contents {
  readonly elementType: Value | undefined;
  readonly initialElement: Value | undefined;
  readonly initialContents: Value | undefined;
}

const dimensionList = arg.converted((value) => {
  const sizes = isList(value) ? listToArray(value) : [value];
  if (sizes.length >= RANK_LIMIT) throw outOfRange(sizes.length, 0, RANK_LIMIT);
  return sizes.map((size) => {
    if (typeof size === "number" && size >= 0) return size;
    throw wrongType("natnump", size);
  });
})("DIMENSIONS");

const array = anyArray("ARRAY");
const subscripts = arg.any("SUBSCRIPTS").rest;
const contents = {
  initialElement: arg.any,
  initialContents: arg.any,
  elementType: arg.any,
  fillPointer: arg.any,
};

function kindOf(elementType: Value = t): Kind {
  const name = elementType instanceof LispSymbol ? elementType.name : "";
  if (/^(character|(base|standard)-char)$/.test(name)) return "string";
  return name === "bit" ? "bit-vector" : "vector";
}

function initialItems(
  dimensions: number[],
  kind: Kind,
  { elementType, initialElement, initialContents }: Contents,
): Value[] {
  if (initialContents === undefined) {
    const isFloat = elementType instanceof LispSymbol && /^(\w+-)?float$/.test(elementType.name);
    const blank = kind === "string" ? Char.of(0) : isFloat ? new Float(0) : 0;
    return makeVector(product(dimensions), initialElement === undefined ? blank : initialElement);
  }
  if (initialElement === undefined) return flatten(initialContents, dimensions);
  throw new LispError("program-error", [
    "An array takes :initial-element or :initial-contents, but not both",
  ]);
}

function build(dimensions: number[], kind: Kind, items: Value[]): AnyArray {
  if (dimensions.length !== 1) return new MultiArray(dimensions, items);
  return kind === "vector" ? items : concatenate(kind, [items]);
}

/** Makes an array, all of whose items are active, adjustable, and may give it a fill pointer. */
function extend(made: AnyArray, fillPointer: Value): AnyArray {
  const [size] = dimensionsOf(made);
  extensions.set(made, { fillPointer: fillPointer === null ? undefined : size, spare: [] });
  if (fillPointer === null || fillPointer === t) return made;
  if (typeof fillPointer !== "number" || fillPointer < 0) throw wrongType("natnump", fillPointer);
  moveFillPointer(toFilled(made), fillPointer);
  return made;
}

function checkedIndex(target: AnyArray, place: Value[], dimensions = dimensionsOf(target)): number {
  const index = rowMajorIndex(dimensions, place);
  if (index === undefined) throw outOfRange(target, ...place);
  return index;
}

function flatIndex(target: AnyArray, index: Value): number {
  return checkedIndex(target, [index], [product(dimensionsOf(target))]);
}

/** Copies the items whose subscripts are in both arrays. */
function copyCommon(source: AnyArray, dimensions: number[], items: Value[]): void {
  const old = dimensionsOf(source);
  spend(items.length);
  for (let index = 0; index < items.length; index++) {
    const place = dimensions.map(
      (size, axis) => Math.floor(index / product(dimensions.slice(axis + 1))) % size,
    );
    const from = rowMajorIndex(old, place);
    if (from !== undefined) items[index] = itemAt(source, from);
  }
}

function adjust(
  source: AnyArray,
  dimensions: number[],
  options: Contents & { fillPointer: Value | undefined },
): Value {
  const extension = extensions.get(source);
  const kind =
    source instanceof LispString ? "string" : source instanceof BitVector ? "bit-vector" : "vector";
  const fillPointer = options.fillPointer ?? extension?.fillPointer ?? null;
  if (dimensions.length !== dimensionsOf(source).length)
    throw new LispError("invalid-argument", ["An array cannot change its rank", source]);
  if (typeof fillPointer === "number" && fillPointer > dimensions[0]) throw outOfRange(source, fillPointer);
  const items = initialItems(dimensions, kind, options);
  if (options.initialContents === undefined) copyCommon(source, dimensions, items);
  const made = build(dimensions, kind, items);
  if (extension === undefined) return made;
  if (source instanceof MultiArray) Object.assign(source, { dimensions, items });
  else if (source instanceof LispString) source.text = String(made);
  else if (Array.isArray(source)) Object.assign(source, items).length = items.length;
  return extend(source, fillPointer);
}

export const arrays: readonly Definition[] = [
  defconst("array-rank-limit", RANK_LIMIT, "Every array has fewer dimensions than this."),
  defun(
    "make-array",
    [dimensionList, arg.keywords({ ...contents, adjustable: arg.boolean })],
    `Return an array of INITIAL-ELEMENT, or of INITIAL-CONTENTS, which nest as deep as there are DIMENSIONS.
With an ELEMENT-TYPE of \`character' a vector is a string. Its FILL-POINTER is a count, or t for all.`,
    (dimensions, options) => {
      const { adjustable = false, fillPointer = null } = options;
      const isSimple = !adjustable && fillPointer === null;
      const asked = kindOf(options.elementType);
      // A bit vector cannot change its length.
      const kind = asked === "bit-vector" && !isSimple ? "vector" : asked;
      if (fillPointer !== null && dimensions.length !== 1)
        throw new LispError("invalid-argument", ["Only a vector can have a fill pointer"]);
      const made = build(dimensions, kind, initialItems(dimensions, kind, options));
      return isSimple ? made : extend(made, fillPointer);
    },
  ),
  defun(
    "adjust-array",
    [array, dimensionList, arg.keywords(contents)],
    "Return an array of DIMENSIONS with the items of ARRAY, and INITIAL-ELEMENT in new places. An adjustable one is changed.",
    adjust,
  ),
  defun(
    "aref",
    [array, subscripts],
    "Return the item of ARRAY at SUBSCRIPTS, one for each dimension. It is a place.",
    (target, place) => itemAt(target, checkedIndex(target, place)),
    { primitive: "aref" },
  ),
  ...["bit", "sbit", "char", "schar"].map((name) => defalias(name, "aref")),
  defun(
    "aset",
    [array, arg.any("SUBSCRIPTS-AND-ITEM").rest],
    "Store the last argument in ARRAY at the subscripts before it, and return it.",
    (target, place) => {
      const item = place.pop() ?? null;
      return store(target, checkedIndex(target, place), item);
    },
    { primitive: "aset" },
  ),
  defun(
    "row-major-aref",
    [array, arg.any("INDEX")],
    "Return item INDEX of ARRAY, counting along each row in turn. It is a place.",
    (target, index) => itemAt(target, flatIndex(target, index)),
  ),
  defproperty("row-major-aref", "setf-updater", () => reference("cl--row-major-aset")),
  defun(
    "cl--row-major-aset",
    [array, arg.any("INDEX"), arg.any("ITEM")],
    "Store ITEM where `row-major-aref' looks.",
    (target, index, item) => store(target, flatIndex(target, index), item),
  ),
  defun(
    "array-row-major-index",
    [array, subscripts],
    "Return the index that `row-major-aref' takes for SUBSCRIPTS.",
    (target, place) => checkedIndex(target, place),
  ),
  defpredicate(
    "array-in-bounds-p",
    [array, subscripts],
    "Return t if ARRAY has an item at SUBSCRIPTS.",
    (target, place) => rowMajorIndex(dimensionsOf(target), place) !== undefined,
  ),
  defun("array-dimensions", [array], "Return the list of ARRAY's sizes along each axis.", (target) =>
    arrayToList(dimensionsOf(target)),
  ),
  defun(
    "array-dimension",
    [array, arg.natural("AXIS")],
    "Return the size of ARRAY along AXIS.",
    (target, axis) => {
      const size = dimensionsOf(target).at(axis);
      if (size === undefined) throw outOfRange(target, axis);
      return size;
    },
  ),
  defun(
    "array-rank",
    [array],
    "Return how many dimensions ARRAY has.",
    (target) => dimensionsOf(target).length,
  ),
  defun("array-total-size", [array], "Return how many items ARRAY has room for.", (target) =>
    product(dimensionsOf(target)),
  ),
  defun("array-element-type", [array], "Return `character', `bit' or t: what ARRAY can hold.", (target) =>
    symbol(target instanceof LispString ? "character" : target instanceof BitVector ? "bit" : "t"),
  ),
  defpredicate("adjustable-array-p", [array], "Return t if `adjust-array' changes ARRAY itself.", (target) =>
    extensions.has(target),
  ),
];
