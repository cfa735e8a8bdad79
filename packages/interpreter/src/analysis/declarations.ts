import { Cons, isSymbol, LispString, listToArray, type Value } from "@xelisp/data";
import { isTagged } from "../runtime/operators.js";
import type { Scope } from "./scope.js";
import type { Variable } from "./tree.js";

/** The `(declare (special NAME...))` forms at the start of a body. */
export class Declarations {
  private readonly specials: Value[] = [];

  constructor(body: readonly Value[]) {
    for (const form of body) {
      if (form instanceof LispString) continue;
      if (!isTagged(form, "declare")) break;
      for (const specifier of listToArray(form.cdr)) {
        if (isTagged(specifier, "special") && specifier.cdr instanceof Cons) {
          this.specials.push(...listToArray(specifier.cdr));
        }
      }
    }
  }

  declare(name: Value, scope: Scope, binding?: "lexical"): Variable {
    return scope.declare(name, this.specials.includes(name) ? "dynamic" : binding);
  }

  /** The scope for the body, in which the names are dynamic whoever bound them. */
  apply(scope: Scope): Scope {
    return scope.withVariables(this.specials.filter(isSymbol).map((name) => scope.declare(name, "dynamic")));
  }
}
