import { isKeyword, type Value } from "@xelisp/data";
import type { Node } from "../analysis/tree.js";
import type { Conversion, Parameter } from "../plugin/parameters.js";
import { keywordOf } from "../runtime/signature.js";
import type { Resolver } from "./resolver.js";

/** One argument of a call, and what the builtin's declaration says about it. */
export interface Passed {
  readonly index: number;
  readonly type: Conversion;
  /** For a keyword argument, its name in the object that the body gets. */
  readonly key?: string;
}

/**
 * The arguments that each parameter takes. Undefined where that is known only at run time, because a keyword
 * is computed, repeated or wrong.
 */
export function matchArguments(
  parameters: readonly Parameter[],
  args: readonly Node[],
  resolver: Resolver,
): Passed[][] | undefined {
  const matched: Passed[][] = [];
  let index = 0;
  for (const parameter of parameters) {
    const passed: Passed[] = [];
    matched.push(passed);
    if (parameter.role === "context") continue;
    if (parameter.role !== "keywords") {
      const end = Math.min(args.length, parameter.role === "rest" ? Infinity : index + 1);
      for (; index < end; index++) passed.push({ index, type: parameter.type });
      continue;
    }
    for (; index < args.length; index += 2) {
      const keyword = constantOf(args[index], resolver);
      const key = Object.keys(parameter.types).find(
        (name) => isKeyword(keyword) && keywordOf(name) === keyword.name,
      );
      if (key === undefined || index + 1 === args.length || passed.some((other) => other.key === key))
        return undefined;
      passed.push({ index: index + 1, type: parameter.types[key], key });
    }
  }
  return matched;
}

export function constantOf(node: Node, resolver: Resolver): Value | undefined {
  const resolved = resolver.resolve(node);
  return resolved.kind === "constant" ? resolved.value : undefined;
}
