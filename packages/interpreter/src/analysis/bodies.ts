import { Cons, isSymbol, LispError, type LispSymbol, listToArray, spend, type Value } from "@xelisp/data";
import { isTagged } from "../runtime/operators.js";
import { analyse, sequence } from "./forms.js";
import { expandOnce, outsideAnyWalk } from "./macros.js";
import type { Scope } from "./scope.js";
import type { Node, Position } from "./tree.js";

const MAX_EXPANSIONS = 100;

/** Forms that are evaluated in order. A `(defvar NAME)` among them holds for those after it, and no others. */
export function analyseBody(forms: readonly Value[], at: Position, outer: Scope = at.scope): Node {
  let scope = outer;
  return sequence(
    forms.map((form, index) => {
      const node = analyse(form, at, scope);
      if (scope.isLexical && index < forms.length - 1 && mentionsDeclaration(form))
        for (const name of declaredBy(form, scope)) scope = scope.withSpecial(name);
      return node;
    }),
  );
}

function declaredName(form: Value): LispSymbol | null | undefined {
  if (!(form instanceof Cons && form.car !== null && isSymbol(form.car) && form.car.name === "defvar"))
    return undefined;
  return form.cdr instanceof Cons && form.cdr.cdr === null && isSymbol(form.cdr.car)
    ? form.cdr.car
    : undefined;
}

/** Only a form that has one in plain sight is worth expanding early, as `(eval-when-compile (defvar x))` is. */
function mentionsDeclaration(form: Value): boolean {
  if (declaredName(form) !== undefined) return true;
  let tail = form;
  for (let count = 0; tail instanceof Cons && count < MAX_EXPANSIONS; tail = tail.cdr, count++) {
    if (declaredName(tail.car) !== undefined) return true;
  }
  return false;
}

function declaredBy(form: Value, scope: Scope): (LispSymbol | null)[] {
  let current = form;
  spend(1);
  for (let count = 0; count < MAX_EXPANSIONS && mentionsDeclaration(current); count++) {
    const name = declaredName(current);
    if (name !== undefined) return [name];
    if (isTagged(current, "progn"))
      return listToArray(current.cdr).flatMap((each) => declaredBy(each, scope));
    const expansion = expandQuietly(current, scope);
    if (expansion === current) break;
    current = expansion;
  }
  return [];
}

function expandQuietly(form: Value, scope: Scope): Value {
  try {
    return outsideAnyWalk(scope, () => expandOnce(form, scope));
  } catch (error) {
    // The form signals its error itself, if it is ever reached.
    if (error instanceof LispError) return form;
    throw error;
  }
}
