import { Cons, isList, isSymbol, LispError, listToArray, symbol, type Value } from "@xelisp/data";
import { TopLevel } from "../analysis/context.js";
import { analyse } from "../analysis/forms.js";
import { Lambda } from "../analysis/lambda.js";
import { Scope } from "../analysis/scope.js";
import type { Position } from "../analysis/tree.js";
import { Compiler, type CompilerSettings } from "../compiler/index.js";
import { TreeTier } from "../machine/tree-tier.js";
import type { EvaluateOptions } from "../plugin/lisp.js";
import type { Evaluation } from "../plugin/routines.js";
import { Closure } from "../runtime/closure.js";
import { type Environment, LexicalBinding, LexicalName } from "../runtime/environment.js";
import { isTagged } from "../runtime/operators.js";
import type { Outcome } from "../runtime/outcome.js";
import type { Engine, World } from "../runtime/world.js";
import { TextFrame } from "./text-frame.js";

/** Joins the two tiers, and takes forms and texts to them. */
export class TieredEngine implements Engine {
  readonly machine: TreeTier<Compiler>;
  readonly compiler: Compiler;

  constructor(
    private readonly world: World,
    settings: CompilerSettings,
  ) {
    this.machine = new TreeTier(world, (machine) => new Compiler(machine, settings));
    this.compiler = this.machine.tiers;
  }

  /** What holds at the start of a text, or of a call of `eval`. */
  topLevel(binding = this.world.registry.dialect.binding): TopLevel {
    return new TopLevel(this.machine, binding === "lexical");
  }

  closureOf(list: Cons): Closure {
    const rest = isTagged(list, "closure") ? list.cdr : undefined;
    if (rest === undefined) return this.close(list, {});
    if (!(rest instanceof Cons && isList(rest.car))) throw new LispError("invalid-function", [list]);
    return this.close(new Cons(symbol("lambda"), rest.cdr), { binding: "lexical", environment: rest.car });
  }

  evaluate(step: Evaluation, depth: number, many: boolean): Outcome {
    if (step.kind === "source") return new TextFrame(this, this.world, step, depth, many).resume(null);
    const { scope, environment } = this.surroundings(step.options);
    return this.evaluateForm(
      step.form,
      { scope, location: this.world.task.site?.location, nesting: 0 },
      environment,
      depth,
      many,
    );
  }

  /** Evaluates a form as a level of its own. */
  evaluateForm(form: Value, at: Position, environment: Environment, depth: number, many: boolean): Outcome {
    const { task, observer } = this.world;
    if (depth > task.ceiling)
      return task.deeper(depth, () => this.evaluateForm(form, at, environment, depth, many));
    // A builtin macro may evaluate a form, and all that the form consults says nothing about the expansion.
    return observer.observe(undefined, () => {
      const node = analyse(form, at);
      const code = node.kind === "form" ? this.compiler.codeFor(node, many) : undefined;
      task.site = at;
      return code === undefined
        ? this.machine.run(at.scope.body, node, environment, depth, many)
        : code(depth, environment);
    });
  }

  private close(form: Cons, options: EvaluateOptions): Closure {
    const { scope, environment } = this.surroundings(options);
    const at = { scope, location: undefined, nesting: 0 };
    return new Closure(
      this.world.observer.observe(undefined, () => new Lambda(form, at)),
      environment,
    );
  }

  private surroundings({ binding, environment: entries = null }: EvaluateOptions): {
    scope: Scope;
    environment: Environment;
  } {
    let scope = Scope.of(this.topLevel(binding));
    let environment: Environment;
    for (const entry of listToArray(entries).reverse()) {
      if (isSymbol(entry)) scope = scope.withSpecial(entry);
      if (!(entry instanceof Cons && isSymbol(entry.car))) continue;
      environment = new LexicalBinding(new LexicalName(entry.car), entry.cdr, environment);
      scope = scope.with("variable", entry.car, environment.name);
    }
    return { scope, environment };
  }
}
