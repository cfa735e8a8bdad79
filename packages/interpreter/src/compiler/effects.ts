import type { Node } from "../analysis/tree.js";
import { arg, type Parameter } from "../plugin/parameters.js";
import type { Primitive } from "../plugin/primitive.js";
import { Subr } from "../runtime/subr.js";
import type { Passed } from "./arguments.js";

// What a builtin's declaration says that it may do.

/** For a call of a builtin that claims one. */
export function primitiveOf(node: Node): Primitive | undefined {
  const primitive = node.kind === "call" && node.callee instanceof Subr && node.callee.definition.primitive;
  return typeof primitive === "string" ? primitive : undefined;
}

/** Whether it may run any Lisp code, and see any variable. */
export function isOpaque({ definition }: Subr): boolean {
  return definition.kind === "routine" || definition.parameters.includes(arg.lisp);
}

export function takesFunction({ definition }: Subr): boolean {
  return definition.parameters.some(isCalled);
}

/** `passed` are the arguments of one call, where they are known. */
export function mayRaiseEpoch(subr: Subr, passed?: readonly Passed[][]): boolean {
  const getsFunction = passed?.flat().some(({ type }) => type.calls) ?? takesFunction(subr);
  return isOpaque(subr) || getsFunction || subr.definition.parameters.includes(arg.cells);
}

/** Whether it may call a function that `lisp.retain` has kept. Of the primitives only `equal` may, to compare hash tables. */
export function mayCallRetained({ definition }: Subr): boolean {
  return definition.primitive === undefined || definition.primitive === "equal";
}

function isCalled(parameter: Parameter): boolean {
  if (parameter.role === "context") return false;
  return parameter.role === "keywords"
    ? Object.values(parameter.types).some(({ calls }) => calls)
    : parameter.type.calls;
}
