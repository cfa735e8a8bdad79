import { Char, isArray, LispError, LispString, outOfRange, spend, type Value, wrongType } from "@xelisp/data";
import { arg, type Definition, defpredicate, defproperty, defun, reference } from "@xelisp/interpreter";
import { makeVector, toSequence } from "@xelisp/interpreter/library";
import { concatenate, length, subseq } from "@xelisp/sequences";
import { anyArray, checkItem, dimensionsOf, type Extension, extensions } from "./array-objects.js";

interface Filled {
  readonly vector: Value[] | LispString;
  readonly extension: Extension;
  readonly pointer: number;
}

export function toFilled(vector: Value): Filled {
  if (Array.isArray(vector) || vector instanceof LispString) {
    const extension = extensions.get(vector);
    if (extension?.fillPointer !== undefined) return { vector, extension, pointer: extension.fillPointer };
  }
  throw wrongType("array-has-fill-pointer-p", vector);
}

export function moveFillPointer({ vector, extension, pointer }: Filled, to: number): number {
  const { spare } = extension;
  if (to > pointer + spare.length) throw outOfRange(vector, to);
  spend(Math.abs(to - pointer));
  if (Array.isArray(vector)) {
    while (vector.length < to) vector.push(spare.pop() ?? null);
    while (vector.length > to) spare.push(vector.pop() ?? null);
  } else if (to >= pointer) {
    vector.text += spare
      .splice(spare.length - (to - pointer))
      .reverse()
      .join("");
  } else {
    for (const char of concatenate("vector", [subseq(vector, to)]).reverse()) spare.push(char);
    vector.text = vector.slice(0, to);
  }
  extension.fillPointer = to;
  return to;
}

function push(item: Value, target: Filled): Value {
  const { spare } = target.extension;
  if (spare.length === 0) return null;
  spare[spare.length - 1] = checkItem(target.vector, item);
  return moveFillPointer(target, target.pointer + 1) - 1;
}

function pushExtending(item: Value, target: Filled, growth = target.pointer): Value {
  const { vector, extension } = target;
  checkItem(vector, item);
  if (extension.spare.length === 0)
    extension.spare = makeVector(Math.max(1, growth), Array.isArray(vector) ? 0 : Char.of(0));
  return push(item, target);
}

export function pushText(text: string, target: Value): void {
  for (const char of text) pushExtending(Char.of(char.codePointAt(0) ?? 0), toFilled(target));
}

const sequence = arg.converted(toSequence);
const filled = arg.converted(toFilled)("VECTOR");

export const fillPointers: readonly Definition[] = [
  defpredicate(
    "array-has-fill-pointer-p",
    [anyArray("ARRAY")],
    "Return t if ARRAY has a fill pointer.",
    (array) => extensions.get(array)?.fillPointer !== undefined,
  ),
  defun(
    "fill-pointer",
    [filled],
    "Return how many items of VECTOR are active. It is a place.",
    ({ pointer }) => pointer,
  ),
  defproperty("fill-pointer", "setf-updater", () => reference("cl--set-fill-pointer")),
  defun(
    "cl--set-fill-pointer",
    [filled, arg.natural("COUNT")],
    "Make COUNT items of VECTOR active.",
    moveFillPointer,
  ),
  defun(
    "vector-push",
    [arg.any("ITEM"), filled],
    "Store ITEM at the fill pointer of VECTOR, and advance that. Return its index, or nil if VECTOR is full.",
    push,
  ),
  defun(
    "vector-push-extend",
    [arg.any("ITEM"), filled, arg.natural("EXTENSION").optional],
    "Like `vector-push', but a full VECTOR grows by EXTENSION, or else to twice its size.",
    pushExtending,
  ),
  defun(
    "map-into",
    [arg.lisp, sequence("RESULT"), arg.any("FUNCTION"), sequence("SEQUENCES").rest],
    "Store in RESULT the values of FUNCTION on the items of SEQUENCES, and return it. Its fill pointer is set to their count.",
    (lisp, target, transform, sources) => {
      if (isArray(target) && extensions.get(target)?.fillPointer !== undefined) {
        const count = sources.reduce(
          (least: number, source) => Math.min(least, length(source)),
          dimensionsOf(target)[0],
        );
        moveFillPointer(toFilled(target), count);
      }
      return lisp.function(reference("map-into")).call([target, transform, ...sources]);
    },
  ),
  defun(
    "vector-pop",
    [filled],
    "Move the fill pointer of VECTOR back by one, and return the item there.",
    (target) => {
      if (target.pointer === 0) throw new LispError("error", ["There is nothing left to pop"]);
      moveFillPointer(target, target.pointer - 1);
      return target.extension.spare.at(-1) ?? null;
    },
  ),
];
