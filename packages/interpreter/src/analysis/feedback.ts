import { Float, GnuObject, LispString, type Value } from "@xelisp/data";
import type { Field, Primitive } from "../plugin/primitive.js";
import { Closure, ListClosure } from "../runtime/closure.js";
import { type Call, type CallValue, type Form, Saw } from "./tree.js";

// What running code notes in the tree, for the compiler to go by.

const OBSERVED: ReadonlySet<unknown> = /* @__PURE__ */ new Set(
  "+ - * / % 1+ 1- abs = /= < > <= >= aref".split(" "),
);

/** Whether the best code for a primitive depends on what it is given. */
export function isObserved(primitive: Primitive | Field | undefined): boolean {
  return OBSERVED.has(primitive);
}

export function noteOperand(node: Call, value: Value | undefined): void {
  if (typeof value === "bigint") node.saw |= Saw.bignum;
  if (typeof value !== "object") return;
  if (value instanceof Float) node.saw |= Saw.float;
  else if (value instanceof LispString) node.saw |= Saw.string;
  else if (value instanceof GnuObject) node.saw |= Saw.record;
  else node.saw |= Array.isArray(value) ? Saw.vector : Saw.other;
}

/** For a function other than the one that the call has `seen`. Undefined stands for any. */
export function noteCallee(node: CallValue, designator: Value | undefined): void {
  // A closure is made anew each time, so there would soon be another.
  const isFleeting = designator instanceof Closure || designator instanceof ListClosure;
  node.isMixed ||= node.seen !== undefined || designator === undefined || isFleeting;
  node.seen = node.isMixed ? undefined : designator;
  node.unmixed?.abandon();
}

export function noteReached(form: Form): void {
  form.isReached = true;
  form.unreached?.abandon();
}
