import { FunctionEntry } from "../analysis/lambda.js";
import { Profile } from "../analysis/profile.js";
import type { Form, While } from "../analysis/tree.js";
import type { Machine, Tiers } from "../machine/machine.js";
import type { Code } from "../runtime/outcome.js";
import { compile, generatedName, positionOf, type Subject } from "./compile.js";
import { type Foresight, Resolver } from "./resolver.js";
import { indented, Source } from "./source.js";
import { Survey } from "./survey.js";
import { type Retirement, Unit } from "./unit.js";

export type CompileMode = "never" | "hot" | "always";

/** Is given the text of each function that is generated. */
export type CodeListener = (text: string) => void;

/** Calls of a function, and turns of its loops, after which compiling it is likely to pay. */
const HOT_FUNCTION = 60;
/** A running loop waits for longer, since its function is often about to be compiled anyway. */
const HOT_LOOP = 90;
/** The traps that first code may take before it is made again. */
const TRAPS = 4;
/** After this many, code takes nothing for granted in the functions that it calls. */
const MAX_LOST_BETS = 3;
/** In the mode `always`, code is made again at once this many times. */
const EAGER_COMPILATIONS = 5;

/** Decides what runs from its tree and what is compiled. Every wait doubles with each compilation of a subject. */
export class Compiler implements Tiers {
  constructor(
    private readonly machine: Machine,
    private mode: CompileMode,
    private readonly listener: CodeListener | undefined,
    private readonly isProfiled: boolean,
  ) {}

  warm(profile: Profile, subject: FunctionEntry | While): void {
    const { body } = positionOf(subject).scope;
    const isLoop = !(subject instanceof FunctionEntry);
    if (isLoop) body.turns++;
    if (this.isProfiled && profile.threshold === undefined && !isLoop) this.label(subject);
    profile.threshold ??= this.thresholdOf(profile, isLoop);
    if (++profile.heat + (isLoop ? 0 : body.turns) <= profile.threshold) return;
    if (!isLoop) body.turns = 0;
    this.compile(profile, subject, this.mode === "always" ? "all" : "small");
  }

  /** Does what `byte-compile` asks for. */
  compileNow(entry: FunctionEntry): void {
    this.compile(entry, entry, "expanded");
  }

  /** Undefined unless every form is to be compiled. */
  codeFor(form: Form, many: boolean): Code | undefined {
    if (this.mode !== "always") return undefined;
    const profile = new Profile();
    this.compile(profile, { kind: "top-level", form, many }, "all");
    return profile.compiled;
  }

  /** Puts a JavaScript function of its name in front of a function that the tree tier runs. */
  private label(entry: FunctionEntry): void {
    const name = generatedName(entry.lambda.body);
    const source = new Source();
    const fromTree = source.constant(entry.fromTree);
    entry.code = source.link(`function ${name}(...args) { return ${fromTree}(...args); }`);
  }

  private thresholdOf({ compilations }: Profile, isLoop: boolean): number {
    if (this.mode === "never") return Infinity;
    if (this.mode === "always" && compilations < EAGER_COMPILATIONS) return 0;
    return (isLoop ? HOT_LOOP : HOT_FUNCTION) * 2 ** compilations;
  }

  private compile(profile: Profile, subject: Subject, foresight: Foresight): void {
    if (this.mode === "never") return;
    const { machine } = this;
    const resolver = new Resolver(machine.world, foresight);
    const survey = new Survey(machine.world, resolver, profile.lostBets < MAX_LOST_BETS);
    const { bets } = survey;
    let code: Code | undefined;
    const retire = (reason: Retirement): void => {
      if (code === undefined || profile.compiled !== code) return;
      const isBetLost = reason === "wrong" && bets.some((bet) => !bet.holds());
      if (isBetLost) profile.lostBets++;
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
      const compiled = compile({ machine, resolver, survey, unit }, subject);
      if (compiled === undefined) return;
      code = compiled.code;
      profile.install(code);
      this.listener?.(indented(compiled.text));
    } catch (error) {
      // The host forbids code generation.
      if (error instanceof EvalError) this.mode = "never";
      // With the stack nearly full, it can wait.
      else if (!(error instanceof RangeError)) throw error;
    }
  }
}
