import { Cons, isSymbol, type LispSymbol, type List, type Value, wrongType } from "@xelisp/data";
import { LexicalName } from "../runtime/environment.js";
import type { Procedure } from "../runtime/procedure.js";
import type { World } from "../runtime/world.js";
import { type Analyser, Body, type TopLevel } from "./context.js";
import type { Variable } from "./tree.js";

/** What a name can be locally, in each of Lisp's namespaces. */
interface Namespaces {
  variable: Variable | { readonly expansion: Value };
  function: LexicalName | Procedure;
  block: LexicalName;
}

interface ScopeEntry {
  readonly namespace: keyof Namespaces;
  readonly symbol: LispSymbol | null;
  readonly meaning: Namespaces[keyof Namespaces];
  readonly outer: ScopeEntry | undefined;
}

/** The names that are defined around a form. It never changes. */
export class Scope {
  readonly analyser: Analyser;
  readonly world: World;
  /** Whether `let` and parameters bind lexically. */
  readonly isLexical: boolean;

  private constructor(
    readonly topLevel: TopLevel,
    /** The function or top-level form that the form is in. */
    readonly body: Body,
    private readonly entries: ScopeEntry | undefined,
    /** The variable of each `(defvar NAME)` that is in force. */
    private readonly specials: List,
    /** Whether a function made here could use a lexical variable or a local function. */
    readonly hasLexicalValues: boolean,
  ) {
    this.analyser = topLevel.analyser;
    this.world = topLevel.analyser.world;
    this.isLexical = topLevel.isLexical;
  }

  /** For the next form of a text, or for a call of `eval`. */
  static of(topLevel: TopLevel): Scope {
    return new Scope(topLevel, new Body(false), undefined, null, false);
  }

  get isEmpty(): boolean {
    return this.entries === undefined;
  }

  find<Namespace extends keyof Namespaces>(
    namespace: Namespace,
    symbol: Value,
  ): Namespaces[Namespace] | undefined;
  find(namespace: keyof Namespaces, symbol: Value): Namespaces[keyof Namespaces] | undefined {
    for (let entry = this.entries; entry !== undefined; entry = entry.outer) {
      if (entry.symbol === symbol && entry.namespace === namespace) return entry.meaning;
    }
    return undefined;
  }

  /** Every lexical variable, local function and block that a form here could come to use. */
  lexicalNames(): LexicalName[] {
    const names: LexicalName[] = [];
    for (let entry = this.entries; entry !== undefined; entry = entry.outer) {
      if (entry.meaning instanceof LexicalName) names.push(entry.meaning);
    }
    return names;
  }

  with<Namespace extends keyof Namespaces>(
    namespace: Namespace,
    symbol: LispSymbol | null,
    meaning: Namespaces[Namespace],
  ): Scope {
    const hasLexicalValues =
      this.hasLexicalValues || (namespace !== "block" && meaning instanceof LexicalName);
    const entries = { namespace, symbol, meaning, outer: this.entries };
    return new Scope(this.topLevel, this.body, entries, this.specials, hasLexicalValues);
  }

  /** The scope for the forms after a `(defvar NAME)`. */
  withSpecial(name: LispSymbol | null): Scope {
    return new Scope(
      this.topLevel,
      this.body,
      this.entries,
      new Cons(name, this.specials),
      this.hasLexicalValues,
    );
  }

  /** The scope of a function that is written here. What its file declares later is no concern of the function's. */
  inside(body: Body): Scope {
    const topLevel = this.body.isFunction ? this.topLevel : this.topLevel.snapshot();
    return new Scope(topLevel, body, this.entries, this.specials, this.hasLexicalValues);
  }

  /** This scope without what exists only at run time, for the body of a local macro. */
  macrosOnly(): Scope {
    const entries: ScopeEntry[] = [];
    for (let entry = this.entries; entry !== undefined; entry = entry.outer) entries.push(entry);
    return entries
      .filter(({ meaning }) => !(meaning instanceof LexicalName))
      .reduceRight(
        (scope, { namespace, symbol, meaning }) => scope.with(namespace, symbol, meaning),
        new Scope(this.topLevel, this.body, undefined, this.specials, false),
      );
  }

  /** The variable that binding `name` here makes: a dynamic one's cell, or a new lexical one. */
  declare(name: Value, binding?: "lexical" | "dynamic"): Variable {
    if (!isSymbol(name)) throw wrongType("symbolp", name);
    const cell = this.world.symbols.cell(name);
    if (binding === "dynamic") return cell;
    if (binding === "lexical") return cell.plain ? new LexicalName(name) : cell;
    if (includes(this.specials, name)) return cell;
    if (this.find("variable", name) instanceof LexicalName) return new LexicalName(name);
    return this.isLexical && !cell.special && !includes(this.topLevel.specials, name)
      ? new LexicalName(name)
      : cell;
  }

  withVariables(variables: readonly Variable[]): Scope {
    return variables.reduce<Scope>((scope, variable) => {
      // A dynamic variable needs an entry only to hide another, and without any a function stays a list.
      const isNeeded =
        variable instanceof LexicalName || scope.find("variable", variable.symbol) !== undefined;
      return isNeeded ? scope.with("variable", variable.symbol, variable) : scope;
    }, this);
  }
}

function includes(names: List, name: Value): boolean {
  for (let tail: Value = names; tail instanceof Cons; tail = tail.cdr) if (tail.car === name) return true;
  return false;
}
