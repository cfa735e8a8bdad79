import { Cons, isKeyword, LispSymbol, t, type Value } from "@xelisp/data";
import type { Scope } from "./scope.js";
import type { Constant, Node, Site } from "./tree.js";

export const NIL: Constant = { kind: "constant", value: null };

export function constant(value: Value): Constant {
  return { kind: "constant", value };
}

/** The node for a form inside the one `at`. It cannot fail: a list is not looked into until it is reached. */
export function analyse(form: Value, at: Site, scope: Scope = at.scope): Node {
  if (form instanceof Cons) {
    const location = scope.runtime.locations.get(form) ?? at.location;
    const nesting = at.nesting + 1;
    return {
      kind: "form",
      form,
      scope,
      location,
      nesting,
      meaning: undefined,
      facts: [],
      checkedAt: -1,
      args: undefined,
    };
  }
  if (!(form instanceof LispSymbol) || form === t || isKeyword(form)) return constant(form);
  const variable = scope.find("variable", form) ?? scope.runtime.symbols.cell(form);
  if ("expansion" in variable) return analyse(variable.expansion, at, scope);
  return { kind: "reference", variable, site: at };
}

export function analyseAll(forms: readonly Value[], at: Site, scope: Scope = at.scope): Node[] {
  return forms.map((form) => analyse(form, at, scope));
}

export function analyseBody(forms: readonly Value[], at: Site, scope: Scope = at.scope): Node {
  return sequence(analyseAll(forms, at, scope));
}

export function sequence(body: readonly Node[]): Node {
  return body.length > 1 ? { kind: "progn", body } : (body[0] ?? NIL);
}
