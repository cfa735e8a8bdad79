import type { Body } from "../analysis/context.js";
import { FunctionEntry } from "../analysis/lambda.js";
import type { Profile } from "../analysis/profile.js";
import type { Form, Node, Position } from "../analysis/tree.js";
import type { Machine, Tiers } from "../machine/machine.js";
import type { Code, Outcome } from "../runtime/outcome.js";
import { compile, positionOf, type Subject } from "./compile.js";
import { generatedName } from "./names.js";
import { Part } from "./parts.js";
import { type Foresight, Resolver } from "./resolver.js";
import { indented } from "./source.js";
import { Survey } from "./survey.js";
import { type Retirement, Unit } from "./unit.js";

export type CompileMode = "never" | "hot" | "always";

export interface CompilerSettings {
  readonly compile: CompileMode;
  /** Is given the text of each function that is generated. */
  readonly onCompile: ((text: string) => void) | undefined;
  readonly profile: boolean;
  readonly warmUp: number | undefined;
}

/** Calls of a function, and turns of its loops, that take the tree tier about as long as compiling it would. */
const WARM_UP = 200;
/** A running loop waits for longer, since its function is often about to be compiled anyway. */
const LOOP_PATIENCE = 1.5;
/** The traps that first code may take before it is made again. */
const TRAPS = 8;
/** After losing this many, code takes nothing for granted in the functions that it calls. */
const MAX_LOST_BETS = 24;
/** In the mode `always`, code is made again at once this many times. */
const EAGER_COMPILATIONS = 5;

/** Decides what runs from its tree and what is compiled. Every wait doubles with each compilation of a subject. */
export class Compiler implements Tiers {
  readonly label: Tiers["label"];
  private mode: CompileMode;
  private readonly parts = new WeakMap<Node, Part[]>();
  private readonly labels = new WeakMap<Body, (run: () => Outcome) => Outcome>();

  constructor(
    private readonly machine: Machine,
    private readonly settings: CompilerSettings,
  ) {
    this.mode = settings.compile;
    this.label = settings.profile ? (body, run) => this.labelled(body, run) : undefined;
  }

  warm(profile: Profile, subject: Subject): void {
    const { body } = positionOf(subject).scope;
    const isFunction = subject instanceof FunctionEntry;
    const isLoop = !isFunction && !(subject instanceof Part);
    if (isLoop) body.turns++;
    profile.threshold ??= this.thresholdOf(profile, isLoop);
    if (++profile.heat + (isFunction ? body.turns : 0) <= profile.threshold) return;
    if (isFunction) body.turns = 0;
    this.compile(profile, subject, this.mode === "always" ? "all" : "small");
  }

  /** Does what `byte-compile` asks for. */
  compileNow(entry: FunctionEntry): void {
    this.compile(entry, entry, "expanded");
  }

  /** Undefined unless every form is to be compiled. */
  codeFor(form: Form, many: boolean): Code | undefined {
    return this.mode === "always"
      ? new Part(this.machine, form, form, many, (part) => this.warm(part, part)).code
      : undefined;
  }

  /** A part outlives the code around it, so that it need not be compiled again when that is. */
  private partFor(node: Node, site: Position, many: boolean): Part {
    const parts = this.parts.get(node) ?? [];
    this.parts.set(node, parts);
    parts[Number(many)] ??= new Part(this.machine, node, site, many, (part) => this.warm(part, part));
    return parts[Number(many)];
  }

  /** Puts a JavaScript function with the body's name on the stack. */
  private labelled(body: Body, run: () => Outcome): Outcome {
    const label =
      this.labels.get(body) ??
      new Function(`return function ${generatedName(body)}(run) { return run(); }`)();
    this.labels.set(body, label);
    return label(run);
  }

  private thresholdOf({ compilations }: Profile, isLoop: boolean): number {
    if (this.mode === "never") return Infinity;
    if (this.mode === "always" && compilations < EAGER_COMPILATIONS) return 0;
    return (this.settings.warmUp ?? WARM_UP) * (isLoop ? LOOP_PATIENCE : 1) * 2 ** compilations;
  }

  private compile(profile: Profile, subject: Subject, foresight: Foresight): void {
    if (this.mode === "never") return;
    const { machine } = this;
    const resolver = new Resolver(machine.world, foresight);
    const survey = new Survey(machine.world, resolver, profile.lostBets < MAX_LOST_BETS);
    let code: Code | undefined;
    let { bets } = survey;
    const retire = (reason: Retirement): void => {
      if (code === undefined || profile.compiled !== code) return;
      const isBetLost =
        reason === "wrong" &&
        unit.facts.every((fact) => bets.has(fact) || fact.holds()) &&
        [...bets].some((bet) => !bet.holds());
      if (isBetLost && ++profile.lostBets <= MAX_LOST_BETS) {
        // Most of what a callee newly does sees no more than before, and then the code is as good as it was.
        const again = new Resolver(machine.world, foresight);
        const next = new Survey(machine.world, again, true);
        if (survey.hidden.every(([variable, extent]) => next.canHide(variable, extent))) {
          unit.facts = [...new Set([...unit.facts.filter((fact) => !bets.has(fact)), ...again.facts])];
          ({ bets } = next);
          return;
        }
      }
      // The code has shown that it is hot, and it is only the compiler that has learnt something.
      if (isBetLost || reason === "better")
        profile.threshold = this.mode === "always" ? 0 : TRAPS * profile.compilations;
      profile.install(undefined);
    };
    const traps =
      this.mode === "always" && profile.compilations < EAGER_COMPILATIONS
        ? 1
        : TRAPS * 2 ** profile.compilations;
    const unit = new Unit(machine, positionOf(subject).scope.body, traps, retire);
    profile.compilations++;
    profile.heat = 0;
    profile.threshold = undefined;
    try {
      const compiled = compile(
        { machine, resolver, survey, unit, partFor: (...args) => this.partFor(...args) },
        subject,
      );
      if (compiled === undefined) return;
      code = compiled.code;
      profile.install(code);
      this.settings.onCompile?.(indented(compiled.text));
    } catch (error) {
      // The host forbids code generation.
      if (error instanceof EvalError) this.mode = "never";
      // With the stack nearly full, it can wait.
      else if (!(error instanceof RangeError)) throw error;
    }
  }
}
