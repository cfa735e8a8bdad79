import type { Body } from "../analysis/context.js";
import type { Hotspot } from "../analysis/hotspot.js";
import { FunctionEntry } from "../analysis/lambda.js";
import type { Form, Node, Position } from "../analysis/tree.js";
import type { Machine, Tiers } from "../machine/machine.js";
import { toLispError } from "../runtime/host-errors.js";
import type { Code } from "../runtime/outcome.js";
import { Bets } from "./bets.js";
import { compile, positionOf, type Subject } from "./compile.js";
import { labelled } from "./labels.js";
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
/** The length of a small function's code. */
const SMALL_CODE = 700;
/** A running loop waits for longer, since its function is often about to be compiled anyway. */
const LOOP_PATIENCE = 1.5;
/** How often a subject's first code may trap before it is compiled again. */
const TRAPS = 4;
/** Code that was given up for better code is still hot, so it waits only this long for each compilation so far. */
const SHORT_WAIT = 8;
/** After losing this many, code takes nothing for granted in the functions that it calls. */
const MAX_LOST_BETS = 24;
/** In the mode `always`, code is made again at once this many times. */
const EAGER_COMPILATIONS = 5;

/** Decides what runs from its tree and what is compiled. Every wait grows with each compilation of a subject. */
export class Compiler implements Tiers {
  readonly label: Tiers["label"];
  private mode: CompileMode;
  /** For each node, its part that gives one value, and its part that gives many. */
  private readonly parts = new WeakMap<Node, Part[]>();

  constructor(
    private readonly machine: Machine,
    private readonly settings: CompilerSettings,
  ) {
    this.mode = settings.compile;
    this.label = settings.profile ? labelled : undefined;
  }

  warm(hotspot: Hotspot, subject: Subject, body: Body): void {
    if (this.mode === "never") return;
    const isFunction = subject instanceof FunctionEntry;
    // A function or a part is its own hotspot.
    const isLoop = subject !== hotspot;
    if (isLoop) body.turns++;
    hotspot.threshold ??= this.thresholdOf(hotspot, isLoop);
    if (++hotspot.heat + (isFunction ? body.turns : 0) <= hotspot.threshold) return;
    if (isFunction) body.turns = 0;
    this.attempt(hotspot, subject, this.mode === "always" ? "all" : "small");
  }

  /** Does what `byte-compile` asks for. */
  compileNow(entry: FunctionEntry): void {
    this.attempt(entry, entry, "expanded");
  }

  /** Undefined unless every form is to be compiled. */
  codeFor(form: Form, many: boolean): Code | undefined {
    return this.mode === "always" ? this.createPart(form, form, many).code : undefined;
  }

  /** A part outlives the code around it, so that it need not be compiled again when that is. */
  private readonly partFor = (node: Node, site: Position, many: boolean): Part => {
    const parts = this.parts.get(node) ?? [];
    this.parts.set(node, parts);
    parts[Number(many)] ??= this.createPart(node, site, many);
    return parts[Number(many)];
  };

  private createPart(node: Node, site: Position, many: boolean): Part {
    return new Part(this.machine, node, site, many, (part) => this.warm(part, part, site.scope.body));
  }

  private isEager({ compilations }: Hotspot): boolean {
    return this.mode === "always" && compilations < EAGER_COMPILATIONS;
  }

  private thresholdOf(hotspot: Hotspot, isLoop: boolean): number {
    if (this.isEager(hotspot)) return 0;
    return (
      (this.settings.warmUp ?? WARM_UP) *
      (isLoop ? LOOP_PATIENCE : 1) *
      2 ** hotspot.compilations *
      Math.sqrt(hotspot.cost)
    );
  }

  /** Compiles a subject if it can. Either way, the subject starts to warm up afresh. */
  private attempt(hotspot: Hotspot, subject: Subject, foresight: Foresight): void {
    if (this.mode === "never") return;
    hotspot.compilations++;
    hotspot.heat = 0;
    hotspot.threshold = undefined;
    try {
      this.install(hotspot, subject, foresight);
    } catch (error) {
      // The host forbids code generation.
      if (error instanceof EvalError) this.mode = "never";
      else if (!isStackOverflow(error)) throw error;
    }
  }

  private install(hotspot: Hotspot, subject: Subject, foresight: Foresight): void {
    const { machine, partFor } = this;
    const resolver = new Resolver(machine.world, foresight);
    const survey = new Survey(machine.world, resolver, hotspot.lostBets < MAX_LOST_BETS);
    const bets = new Bets(machine.world, survey, foresight);
    const unit: Unit = new Unit(machine, positionOf(subject).scope.body, (reason) =>
      this.retire(hotspot, unit, bets, reason),
    );
    const text = compile({ machine, resolver, survey, unit, partFor }, subject);
    if (text === undefined) return;
    hotspot.cost = Math.ceil(text.length / SMALL_CODE);
    unit.trapsLeft = this.isEager(hotspot) ? 1 : TRAPS * 2 ** hotspot.compilations * hotspot.cost;
    hotspot.install(unit.code);
    this.settings.onCompile?.(indented(text));
  }

  /** Gives a subject back to the tree tier, unless its code has only lost bets that can be replaced. */
  private retire(hotspot: Hotspot, unit: Unit, bets: Bets, reason: Retirement): void {
    // A call that began in older code may still be running.
    if (hotspot.compiled !== unit.code) return;
    const isBetLost = reason === "wrong" && bets.explainFailureOf(unit.facts);
    const renewed = isBetLost && ++hotspot.lostBets <= MAX_LOST_BETS ? bets.renew(unit.facts) : undefined;
    if (renewed !== undefined) {
      unit.facts = renewed;
      return;
    }
    if (isBetLost || reason === "better")
      hotspot.threshold = this.mode === "always" ? 0 : SHORT_WAIT * hotspot.compilations * hotspot.cost;
    hotspot.install(undefined);
  }
}

/** With the stack nearly full, compiling can wait. Engines differ in what they throw then. */
function isStackOverflow(error: unknown): boolean {
  return error instanceof RangeError || toLispError(error).symbol?.name === "stack-overflow";
}
