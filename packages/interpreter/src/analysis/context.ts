import { Cons, type LispSymbol, type List, type Value } from "@xelisp/data";
import type { Environment } from "../runtime/environment.js";
import type { Fact } from "../runtime/facts.js";
import type { Outcome } from "../runtime/outcome.js";
import type { Level } from "../runtime/site.js";
import type { World } from "../runtime/world.js";
import type { FunctionEntry } from "./lambda.js";
import type { Scope } from "./scope.js";
import type { Thunk } from "./tree.js";

/** What the analysis of any form of one interpreter needs. */
export interface Analyser {
  readonly world: World;
  /** The scope of the macro call that is being expanded. */
  expanding: Scope | undefined;
  /** Has the tree tier run a function. */
  interpret(entry: FunctionEntry, depth: number, environment: Environment, args: readonly Value[]): Outcome;
}

/** What holds for a whole text, or a whole call of `eval`. */
export class TopLevel {
  /** The fact that `declared` has not changed, once some form rests on it. */
  private fact: Fact | undefined = undefined;

  constructor(
    readonly analyser: Analyser,
    readonly isLexical: boolean,
    private declared: List = null,
    /** Whether it is a `snapshot`, to which nothing is ever added. */
    private readonly isFinal = false,
  ) {}

  /** The variable of each `(defvar NAME)` that has been evaluated at top level so far. */
  get specials(): List {
    const { declared } = this;
    const { facts } = this.analyser.world.observer;
    if (this.isFinal || facts === undefined) return declared;
    this.fact ??= { holds: () => this.declared === declared };
    facts.push(this.fact);
    return declared;
  }

  declareSpecial(name: LispSymbol | null): void {
    this.declared = new Cons(name, this.declared);
    if (this.fact !== undefined) this.analyser.world.raiseEpoch();
    this.fact = undefined;
  }

  snapshot(): TopLevel {
    return new TopLevel(this.analyser, this.isLexical, this.isLexical ? this.specials : null, true);
  }
}

/** The code of one function, or one top-level form. */
export class Body implements Level {
  name: LispSymbol | undefined = undefined;
  /** The epoch in which the tree tier last started its forms afresh. */
  epoch = -1;
  /** The forms that it has prepared since, which must start afresh in the next. */
  readonly prepared: Thunk[] = [];
  /** The turns that its loops have taken in the tree tier, which count towards compiling a function. */
  turns = 0;

  constructor(
    readonly isFunction: boolean,
    /** The function that this one is written in. */
    readonly outer?: Body,
  ) {}
}
