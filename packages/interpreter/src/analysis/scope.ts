import { isSymbol, type LispSymbol, type Value, wrongType } from "@xelisp/data";
import { LexicalName } from "../runtime/environment.js";
import type { Procedure } from "../runtime/procedure.js";
import type { Runtime } from "../runtime/runtime.js";
import type { Lambda } from "./lambda.js";
import type { Variable } from "./tree.js";

/** What a name can be locally, in each of Lisp's namespaces. */
interface Meanings {
  variable: Variable | { readonly expansion: Value };
  function: LexicalName | Procedure;
  block: LexicalName;
}

interface Local {
  readonly namespace: keyof Meanings;
  readonly symbol: LispSymbol | null;
  readonly meaning: Meanings[keyof Meanings];
  readonly outer: Local | undefined;
}

/** What holds for a whole file, or a whole call of `eval`. */
export interface TopLevel {
  readonly runtime: Runtime;
  /** Whether `let` and parameters bind lexically. */
  readonly lexical: boolean;
  /** The variables of each `(defvar NAME)` so far. */
  readonly specials: Set<LispSymbol | null>;
}

/** The names that are defined around a form. */
export class Scope {
  readonly runtime: Runtime;

  private constructor(
    readonly topLevel: TopLevel,
    /** The function that the form is in. */
    readonly owner: Lambda | undefined,
    private readonly locals: Local | undefined,
    /** Whether a function made here could use a lexical variable or a local function. */
    readonly hasLexicalValues: boolean,
  ) {
    this.runtime = topLevel.runtime;
  }

  static global(runtime: Runtime, lexical: boolean): Scope {
    return new Scope({ runtime, lexical, specials: new Set() }, undefined, undefined, false);
  }

  get isEmpty(): boolean {
    return this.locals === undefined;
  }

  find<Namespace extends keyof Meanings>(
    namespace: Namespace,
    symbol: Value,
  ): Meanings[Namespace] | undefined;
  find(namespace: keyof Meanings, symbol: Value): Meanings[keyof Meanings] | undefined {
    for (let local = this.locals; local !== undefined; local = local.outer) {
      if (local.symbol === symbol && local.namespace === namespace) return local.meaning;
    }
    return undefined;
  }

  with<Namespace extends keyof Meanings>(
    namespace: Namespace,
    symbol: LispSymbol | null,
    meaning: Meanings[Namespace],
  ): Scope {
    const hasLexicalValues =
      this.hasLexicalValues || (namespace !== "block" && meaning instanceof LexicalName);
    return new Scope(
      this.topLevel,
      this.owner,
      { namespace, symbol, meaning, outer: this.locals },
      hasLexicalValues,
    );
  }

  inside(owner: Lambda): Scope {
    return new Scope(this.topLevel, owner, this.locals, this.hasLexicalValues);
  }

  /** This scope without what exists only at run time, for the body of a local macro. */
  macrosOnly(): Scope {
    const locals: Local[] = [];
    for (let local = this.locals; local !== undefined; local = local.outer) locals.push(local);
    return locals
      .filter(({ meaning }) => !(meaning instanceof LexicalName))
      .reduceRight(
        (scope, { namespace, symbol, meaning }) => scope.with(namespace, symbol, meaning),
        new Scope(this.topLevel, undefined, undefined, false),
      );
  }

  /** The variable that binding `name` here makes: a dynamic one's cell, or a new lexical one. */
  declare(name: Value, binding?: "lexical" | "dynamic"): Variable {
    if (!isSymbol(name)) throw wrongType("symbolp", name);
    const cell = this.runtime.symbols.cell(name);
    if (binding === "dynamic") return cell;
    if (binding === "lexical") return cell.plain ? new LexicalName(name) : cell;
    if (this.find("variable", name) instanceof LexicalName) return new LexicalName(name);
    const { lexical, specials } = this.topLevel;
    return lexical && !cell.special && !specials.has(name) ? new LexicalName(name) : cell;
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
