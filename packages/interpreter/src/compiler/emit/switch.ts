import type { Value } from "@xelisp/data";
import type { If, Node, Variable } from "../../analysis/tree.js";
import { constantOf } from "../arguments.js";
import { primitiveOf } from "../effects.js";
import type { Destination, Emitter } from "./emitter.js";
import { isUnique } from "./inline-rules.js";

/** Fewer comparisons than this are quicker than one look-up. */
const MIN_CLAUSES = 24;

/**
 * Emits as a `switch` the clauses from `first` on that compare one variable with constants, as those of `case` and
 * `pcase` do, if they are many. Returns what is left to emit.
 */
export function emitSwitch(emitter: Emitter, first: If, to: Destination, done: string): Node {
  const { source, resolver } = emitter;
  const indexes = new Map<Value, number>();
  const clauses: Node[] = [];
  const variable = comparisonOf(emitter, first.test)?.variable;
  const home = variable && emitter.homes.get(variable);
  if (home === undefined || home.unboxed !== undefined) return first;
  let rest: Node = first;
  for (; rest.kind === "if"; rest = resolver.resolve(rest.alternative)) {
    const comparison = comparisonOf(emitter, rest.test);
    if (comparison === undefined || comparison.variable !== variable) break;
    if (!indexes.has(comparison.key)) indexes.set(comparison.key, clauses.length);
    clauses.push(rest.consequent);
  }
  if (clauses.length < MIN_CLAUSES) return first;
  source.block(`switch (${source.constant(indexes, "clauses")}.get(${home.text}))`, () => {
    for (const [index, clause] of clauses.entries()) {
      source.block(`case ${index}:`, () => {
        emitter.emit(clause, to);
        if (!to.returns) source.line(`break ${done};`);
      });
    }
  });
  return rest;
}

function comparisonOf(
  { resolver }: Emitter,
  unresolved: Node,
): { variable: Variable; key: Value } | undefined {
  const test = resolver.resolve(unresolved);
  if (test.kind !== "call" || test.args.length !== 2) return undefined;
  const primitive = primitiveOf(test);
  if (primitive !== "eq" && primitive !== "eql" && primitive !== "equal") return undefined;
  const [subject, key] = [resolver.resolve(test.args[0]), constantOf(test.args[1], resolver)];
  return subject.kind === "reference" && key !== undefined && isUnique(key)
    ? { variable: subject.variable, key }
    : undefined;
}
