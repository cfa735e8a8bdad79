import { Cons, isSymbol, listToArray, spend, type Value } from "@xelisp/data";
import { isTagged } from "../runtime/operators.js";
import { Procedure } from "../runtime/procedure.js";
import { withOrdinaryNames } from "../runtime/references.js";
import { Subr } from "../runtime/subr.js";
import type { Scope } from "./scope.js";

/** Calls a macro's function on the arguments of `form`. */
export function expand(expander: Procedure, form: Cons, scope: Scope): Value {
  const { analyser, world } = scope;
  const args = listToArray(form.cdr);
  const outer = analyser.expanding;
  analyser.expanding = scope;
  spend(1);
  try {
    // A builtin macro is expanded again when something that it consulted changes, such as how to `setf` a
    // place. A macro in Lisp consults every function that it calls, which says nothing about its expansion.
    if (expander instanceof Subr) return expander.call(args);
    return world.observer.observe(undefined, () => expander.call(args));
  } finally {
    analyser.expanding = outer;
  }
}

/**
 * Runs `work`, which expands a form that is to be evaluated. That happens when the form is first reached, which may
 * be under a macro that a code walker has called. The walker's local macros have nothing to do with the form.
 */
export function outsideAnyWalk({ world }: Scope, work: () => Value): Value {
  const { macroEnvironment } = world.registry.dialect;
  const cell = macroEnvironment === undefined ? undefined : world.symbols.named(macroEnvironment);
  if (cell === undefined || cell.peek() === null) return work();
  const unbind = cell.bind(null);
  try {
    return work();
  } finally {
    unbind();
  }
}

/** Expands a macro call or a symbol macro once. Anything else comes back as it is. */
export function expandOnce(form: Value, scope: Scope): Value {
  if (!(form instanceof Cons)) {
    const meaning = scope.find("variable", form);
    return meaning !== undefined && "expansion" in meaning ? meaning.expansion : form;
  }
  const expander = expanderOf(form.car, scope);
  if (expander === undefined) return form;
  const expansion = expand(expander, form, scope);
  return expander instanceof Subr ? withOrdinaryNames(expansion, form, scope.world.symbols) : expansion;
}

function expanderOf(head: Value, scope: Scope): Procedure | undefined {
  if (!isSymbol(head)) return undefined;
  const local = scope.find("function", head);
  if (local !== undefined) return local instanceof Procedure ? local : undefined;
  const { operators } = scope.world;
  const found = operators.indirect(head);
  const definition =
    isTagged(found, "autoload") && listToArray(found)[4] ? operators.definitionOf(head) : found;
  return isTagged(definition, "macro") ? operators.procedure(definition.cdr) : undefined;
}
