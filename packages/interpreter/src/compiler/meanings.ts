import { LispError } from "@xelisp/data";
import { currentMeaning, meaningOf } from "../analysis/meaning.js";
import type { Form, Node } from "../analysis/tree.js";
import type { Fact } from "../runtime/facts.js";
import { TOO_EARLY } from "../runtime/runtime.js";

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

/** Analyses a form that has not run yet, unless that would have an effect, as running a macro in Lisp does. */
function lookAhead(form: Form): Node | undefined {
  const { runtime } = form.scope;
  runtime.isLookingAhead = true;
  try {
    return meaningOf(form);
  } catch (error) {
    // The form signals its error itself, if it is ever reached.
    if (error === TOO_EARLY || error instanceof LispError) return undefined;
    throw error;
  } finally {
    runtime.isLookingAhead = false;
  }
}
