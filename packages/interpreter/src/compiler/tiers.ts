import type { Cons, Value } from "@xelisp/data";
import { Lambda } from "../analysis/lambda.js";
import { Scope } from "../analysis/scope.js";
import type { Node, While } from "../analysis/tree.js";
import { Machine, type Tiers } from "../machine/machine.js";
import { Entry, Profile } from "../runtime/entry.js";
import type { Environment } from "../runtime/environment.js";
import type { Outcome } from "../runtime/procedure.js";
import type { Engine, Runtime } from "../runtime/runtime.js";
import { compile, type Settings, type Subject } from "./compile.js";
import { Unit } from "./unit.js";

export type CompileMode = "never" | "hot" | "always";

/** Calls of a function, or turns of a loop, after which compiling it is likely to pay. */
const HOT = 32;
/** Code is thrown away for a better version only so many times. */
const MAX_IMPROVEMENTS = 4;
/** Each machine takes much of JavaScript's stack, so one that is nested this deep keeps the rest to itself. */
const MAX_MACHINES = 100;

/** Decides what runs from its tree and what is compiled. */
export class TieredEngine implements Engine, Tiers {
  machines = 0;

  constructor(
    private readonly runtime: Runtime,
    private mode: CompileMode,
    private readonly settings: Settings,
    private readonly isLexical: boolean,
  ) {}

  lambda(form: Cons): Lambda {
    const { runtime } = this;
    const site = { scope: Scope.global(runtime, this.isLexical), location: undefined, nesting: 0 };
    return runtime.observer.observe(undefined, () => new Lambda(form, site));
  }

  evaluate(node: Node, environment: Environment): Outcome {
    const { depth } = this.runtime;
    const unit = this.mode === "always" ? this.unitOf(new Profile(), node, depth) : undefined;
    return unit === undefined ? this.interpret(node, environment, true) : unit.code(depth, environment);
  }

  enter(entry: Entry, depth: number, environment: Environment, args: readonly Value[]): Outcome {
    this.runtime.depth = depth - 1;
    return new Machine(this.runtime, this, environment, entry.many).runFunction(entry, args);
  }

  interpret(node: Node, environment: Environment, many: boolean): Outcome {
    return new Machine(this.runtime, this, environment, many).runNode(node);
  }

  functionUnit(entry: Entry, depth: number): Unit | undefined {
    return this.unitOf(entry, entry, depth);
  }

  loopUnit(loop: While, depth: number): Unit | undefined {
    const unit = this.unitOf(loop.profile, loop, depth);
    // A function with a hot loop is worth compiling at its next call.
    const owner = unit && loop.site.scope.owner?.single;
    if (owner !== undefined) owner.heat += HOT;
    return unit;
  }

  private unitOf(profile: Profile, subject: Subject, depth: number): Unit | undefined {
    if (this.mode === "never" || this.machines > MAX_MACHINES || this.runtime.signals.handlerIsWaiting)
      return undefined;
    if (profile.unit === undefined && ++profile.heat > this.threshold(profile))
      this.compile(profile, subject);
    const { unit } = profile;
    return unit !== undefined && depth <= unit.maxDepth && unit.holds() ? unit : undefined;
  }

  /** It doubles each time, so that code which keeps changing spends little of its time being compiled. */
  private threshold({ compilations }: Profile): number {
    return this.mode === "always" && compilations <= MAX_IMPROVEMENTS ? 0 : HOT * 2 ** compilations;
  }

  private compile(profile: Profile, subject: Subject): void {
    const install = (installed: Unit | undefined): void => {
      profile.unit = installed;
      profile.heat = 0;
      if (profile instanceof Entry) profile.code = installed?.code ?? profile.interpret;
    };
    const unit: Unit = new Unit(this.runtime, (reason) => {
      if (profile.unit === unit && (reason === "wrong" || profile.compilations <= MAX_IMPROVEMENTS))
        install(undefined);
    });
    profile.compilations++;
    install(undefined);
    try {
      if (compile(unit, subject, this.runtime, this.settings)) install(unit);
    } catch (error) {
      if (!(error instanceof EvalError)) throw error;
      // The host forbids code generation.
      this.mode = "never";
    }
  }
}
