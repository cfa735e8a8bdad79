import { Cons, LispError, type Value } from "@xelisp/data";
import { noteReached } from "../analysis/feedback.js";
import type { Lambda } from "../analysis/lambda.js";
import { currentMeaning, meaningOf } from "../analysis/meaning.js";
import type { Form, Node } from "../analysis/tree.js";
import type { Fact } from "../runtime/facts.js";
import type { Procedure } from "../runtime/procedure.js";
import { Subr } from "../runtime/subr.js";
import { TOO_EARLY } from "../runtime/task.js";
import type { World } from "../runtime/world.js";
import { mayRaiseEpoch } from "./effects.js";
import { inlined } from "./inlining.js";

/**
 * Which of the forms that have never been reached are compiled: the `small` ones, `all` whose meaning can be found
 * without running Lisp code, or those too that need macros `expanded`.
 */
export type Foresight = "small" | "all" | "expanded";

/** A form of at most this many conses is cheaper to compile now than to leave cold and perhaps compile again for. */
const SMALL = 16;

/** What the forms mean for one compilation, and the facts that this rests on. */
export class Resolver {
  readonly facts = new Set<Fact>();
  private readonly known = new Map<Form, Node>();

  constructor(
    private readonly world: World,
    private readonly foresight: Foresight,
  ) {}

  /** The node that does the work. A form comes back if it is *cold*: left to the tree tier, should it be reached. */
  resolve(node: Node): Node {
    if (node.kind !== "form") return node;
    let resolved = this.known.get(node);
    if (resolved === undefined) {
      resolved = this.follow(node);
      this.known.set(node, resolved);
    }
    return resolved;
  }

  /** One step of a form's meaning, cold or not. Undefined where that has to wait until it runs. */
  meaningOf(form: Form): Node | undefined {
    const meaning = currentMeaning(form) ?? this.lookAhead(() => meaningOf(form));
    if (meaning !== undefined) for (const fact of form.facts) this.facts.add(fact);
    return meaning;
  }

  bodyOf(lambda: Lambda): Node | undefined {
    return this.lookAhead(() => lambda.node);
  }

  /** The function that a constant stands for. */
  procedureOf(designator: Value): Procedure | undefined {
    const { operators } = this.world;
    return this.lookAhead(() =>
      this.relyOn(() => operators.asProcedure(operators.indirect(designator), designator)),
    );
  }

  /** Runs `work`, and has the code rest on all that it consults. */
  relyOn<T>(work: () => T): T {
    const facts: Fact[] = [];
    const result = this.world.observer.observe(facts, work);
    for (const fact of facts) this.facts.add(fact);
    return result;
  }

  private follow(first: Form): Node {
    let node: Node = first;
    while (node.kind === "form") {
      const isSelective: boolean = !node.isReached && this.foresight === "small";
      const meaning: Node | undefined = isSelective && !isSmall(node.form) ? undefined : this.meaningOf(node);
      if (meaning === undefined || (isSelective && isCostly(meaning))) break;
      // From now on it may run without the tree tier's knowing.
      noteReached(node);
      node = meaning;
    }
    if (node.kind !== "call" || node.args.length === 0) return node;
    const offersStandIn = node.callee instanceof Subr && node.callee.definition.inline !== undefined;
    return offersStandIn ? inlined(node, this.resolve(node.args[0])) : node;
  }

  /** Analyses what has not run yet, unless that would have an effect, as running a macro in Lisp does. */
  private lookAhead<T>(analyse: () => T): T | undefined {
    const { task } = this.world;
    const { isLookingAhead } = task;
    task.isLookingAhead = this.foresight !== "expanded";
    try {
      return analyse();
    } catch (error) {
      // The form signals its error itself, if it is ever reached.
      if (error === TOO_EARLY || error instanceof LispError) return undefined;
      throw error;
    } finally {
      task.isLookingAhead = isLookingAhead;
    }
  }
}

/**
 * Whether a small form that was never reached is better left cold. Most calls of this kind signal an error, and the
 * rest could keep dynamic variables from being hidden.
 */
function isCostly(node: Node): boolean {
  if (node.kind === "scoped") return mayRaiseEpoch(node.subr);
  if (node.kind === "call" && node.callee instanceof Subr) return mayRaiseEpoch(node.callee);
  return (node.kind === "call" || node.kind === "call-value") && !node.site.scope.isLexical;
}

function isSmall(form: Cons): boolean {
  const waiting: Value[] = [form];
  for (let count = 0; waiting.length > 0; ) {
    const next = waiting.pop();
    if (!(next instanceof Cons)) continue;
    if (++count > SMALL) return false;
    waiting.push(next.car, next.cdr);
  }
  return true;
}
