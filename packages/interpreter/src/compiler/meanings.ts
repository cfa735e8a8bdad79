import { Cons, LispError } from "@xelisp/data";
import { currentMeaning, meaningOf } from "../analysis/meaning.js";
import type { Form, Node } from "../analysis/tree.js";
import type { Fact } from "../runtime/facts.js";
import { isTagged } from "../runtime/operators.js";
import { Procedure } from "../runtime/procedure.js";
import { Subr } from "../runtime/subr.js";

/** What the forms mean for one compilation, and the facts that this rests on. */
export class Meanings {
  readonly facts: Fact[] = [];
  private readonly known = new Map<Form, Node | undefined>();

  /** The node that does the work. A form comes back only if its meaning has to wait until it runs. */
  resolve(node: Node): Node {
    let resolved = node;
    while (resolved.kind === "form") {
      if (!this.known.has(resolved)) this.learn(resolved);
      const meaning = this.known.get(resolved);
      if (meaning === undefined) break;
      resolved = meaning;
    }
    return resolved;
  }

  private learn(form: Form): void {
    const meaning = currentMeaning(form) ?? lookAhead(form);
    this.known.set(form, meaning);
    if (meaning !== undefined) for (const fact of form.facts) this.facts.push(fact);
  }
}

/** Analyses a form that has not run yet, unless that would load a file or run a macro written in Lisp. */
function lookAhead(form: Form): Node | undefined {
  const { operators, observer } = form.scope.runtime;
  const head = form.form.car;
  try {
    const meaning =
      form.scope.find("function", head) ?? observer.observe(undefined, () => operators.indirect(head));
    const isLocalMacro = meaning instanceof Procedure && form.scope.find("function", head) !== undefined;
    const definition = meaning instanceof Cons ? meaning : undefined;
    const isLispMacro = isTagged(definition, "macro") && !(definition.cdr instanceof Subr);
    return isLocalMacro || isLispMacro || isTagged(definition, "autoload") ? undefined : meaningOf(form);
  } catch (error) {
    // The form signals this itself, if it is ever reached.
    if (error instanceof LispError) return undefined;
    throw error;
  }
}
