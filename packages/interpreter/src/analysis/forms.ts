import { Cons, isKeyword, LispSymbol, t, type Value } from "@xelisp/data";
import type { Fact } from "../runtime/facts.js";
import type { Procedure } from "../runtime/procedure.js";
import type { Scope } from "./scope.js";
import type { Call, CallValue, Node, Position } from "./tree.js";

const NO_FACTS: readonly Fact[] = [];

export function constant(value: Value): Node {
  return { kind: "constant", value, thunk: undefined };
}

/** The node for a form inside the one `at`. It cannot fail: a list is not looked into until it is reached. */
export function analyse(form: Value, at: Position, scope: Scope = at.scope): Node {
  if (form instanceof Cons) {
    return {
      kind: "form",
      form,
      scope,
      location: scope.world.locations.get(form) ?? at.location,
      nesting: at.nesting + 1,
      meaning: undefined,
      facts: NO_FACTS,
      checkedAt: -1,
      args: undefined,
      isReached: false,
      unreached: undefined,
      thunk: undefined,
    };
  }
  if (!(form instanceof LispSymbol) || isKeyword(form)) return constant(form);
  if (form === t && scope.find("variable", t) === undefined) return constant(t);
  const variable = scope.find("variable", form) ?? scope.world.symbols.cell(form);
  if ("expansion" in variable) return analyse(variable.expansion, at, scope);
  return { kind: "reference", variable, site: at, thunk: undefined };
}

export function analyseAll(forms: readonly Value[], at: Position, scope: Scope = at.scope): Node[] {
  return forms.map((form) => analyse(form, at, scope));
}

export function sequence(body: readonly Node[]): Node {
  return body.length > 1 ? { kind: "progn", body } : (body[0] ?? constant(null));
}

export function call(callee: Procedure, args: readonly Node[], site: Position): Call {
  return { kind: "call", callee, args, site, saw: 0 };
}

export function callValue(operands: readonly Node[], spread: boolean, site: Position): CallValue {
  return { kind: "call-value", operands, spread, site, seen: undefined, isMixed: false, unmixed: undefined };
}
