import type { Cons, Value } from "@xelisp/data";
import type { Place } from "../plugin/lisp.js";
import type { Cell } from "../runtime/cell.js";
import type { Environment, LexicalName } from "../runtime/environment.js";
import type { Assumption, Fact } from "../runtime/facts.js";
import type { Outcome } from "../runtime/outcome.js";
import type { Procedure } from "../runtime/procedure.js";
import type { Site } from "../runtime/site.js";
import type { Subr } from "../runtime/subr.js";
import type { Hotspot } from "./hotspot.js";
import type { Lambda } from "./lambda.js";
import type { Scope } from "./scope.js";

/** What a form means. Both tiers work from this tree. */
export type Node = { thunk?: Thunk | undefined } & (
  | Form
  | Constant
  | Reference
  | Assignment
  | If
  | Or
  | Progn
  | Prog1
  | Let
  | While
  | MakeClosure
  | Call
  | CallValue
  | CollectValues
  | Scoped
  | Catch
  | Throw
  | Block
  | ReturnFrom
  | UnwindProtect
  | ConditionCase
);

/** Evaluates a node in the tree tier. With `many`, the result may be multiple values. It may throw. */
export type Run = (environment: Environment, depth: number, many: boolean) => Outcome;

/** What the tree tier keeps in a node. */
export interface Thunk {
  run: Run;
  /** Holds the value of a constant or a dynamic variable, unless it is to be had only from `run`. */
  readonly place: Readonly<Place>;
  /** Makes `run` start by looking at what the node means. */
  reset(): void;
}

/** A dynamic variable or a lexical one. */
export type Variable = Cell | LexicalName;

/** A site, as analysis knows it. */
export interface Position extends Site {
  readonly scope: Scope;
  /** The number of forms and macro calls around it. */
  readonly nesting: number;
}

/** A list to evaluate. It is analysed when it is first reached, and again if its `facts` cease to hold. */
export interface Form extends Position {
  readonly kind: "form";
  readonly form: Cons;
  meaning: Node | undefined;
  facts: readonly Fact[];
  /** The epoch in which the facts were last seen to hold. */
  checkedAt: number;
  /** Kept from one meaning to the next, so that redefining a function costs its callers little. */
  args: readonly Node[] | undefined;
  /** Whether the tree tier has ever started on it. */
  isReached: boolean;
  /** The compiler's bet that it never will. */
  unreached: Assumption | undefined;
}

export interface Constant {
  readonly kind: "constant";
  readonly value: Value;
}

export interface Reference {
  readonly kind: "reference";
  readonly variable: Variable;
  readonly site: Position;
}

export interface Assignment {
  readonly kind: "assignment";
  readonly variable: Variable;
  readonly value: Node;
  readonly site: Position;
}

export interface If {
  readonly kind: "if";
  readonly test: Node;
  readonly consequent: Node;
  readonly alternative: Node;
}

export interface Or {
  readonly kind: "or";
  readonly first: Node;
  readonly rest: Node;
}

export interface Progn {
  readonly kind: "progn";
  /** At least two. */
  readonly body: readonly Node[];
}

export interface Prog1 {
  readonly kind: "prog1";
  readonly first: Node;
  readonly rest: Node;
}

/** Evaluates all the values, then binds all the variables. */
export interface Let {
  readonly kind: "let";
  readonly variables: readonly Variable[];
  readonly values: readonly Node[];
  readonly body: Node;
  readonly site: Position;
}

export interface While {
  readonly kind: "while";
  readonly test: Node;
  readonly body: Node;
  readonly hotspot: Hotspot;
  readonly site: Position;
}

export interface MakeClosure {
  readonly kind: "closure";
  readonly lambda: Lambda;
  /** Whether the value is a `ListClosure`. */
  readonly asList: boolean;
}

export const Saw = { float: 1, string: 2, vector: 4, bignum: 8, record: 16, other: 32 } as const;

/** A call of a global function, which is looked up before the arguments are evaluated. */
export interface Call {
  readonly kind: "call";
  readonly callee: Procedure;
  readonly args: readonly Node[];
  readonly site: Position;
  /** For a primitive on numbers or arrays, what it has been given other than fixnums, as bits of `Saw`. */
  saw: number;
}

/** `funcall`, or with `spread`, `apply`. */
export interface CallValue {
  readonly kind: "call-value";
  /** The function, then its arguments. */
  readonly operands: readonly Node[];
  readonly spread: boolean;
  readonly site: Position;
  /** What has stood for the function each time so far, unless `isMixed`. */
  seen: Value | undefined;
  isMixed: boolean;
  /** The compiler's bet that this stays so. */
  unmixed: Assumption | undefined;
}

/** `multiple-value-list`. */
export interface CollectValues {
  readonly kind: "collect-values";
  readonly producer: Node;
}

/** A use of a `defscope`. */
export interface Scoped {
  readonly kind: "scoped";
  readonly subr: Subr;
  readonly args: readonly Node[];
  readonly body: Node;
  readonly site: Position;
}

export interface Catch {
  readonly kind: "catch";
  readonly tag: Node;
  readonly body: Node;
  readonly site: Position;
}

export interface Throw {
  readonly kind: "throw";
  readonly tag: Node;
  readonly value: Node;
  readonly site: Position;
}

export interface Block {
  readonly kind: "block";
  readonly name: LexicalName;
  readonly body: Node;
  readonly site: Position;
}

export interface ReturnFrom {
  readonly kind: "return-from";
  readonly name: LexicalName;
  readonly value: Node;
  readonly site: Position;
}

export interface UnwindProtect {
  readonly kind: "unwind-protect";
  readonly body: Node;
  readonly cleanup: Node;
  readonly site: Position;
}

export interface ConditionCase {
  readonly kind: "condition-case";
  readonly body: Node;
  /** Bound to the error in the clauses. */
  readonly variable: Variable | undefined;
  readonly clauses: readonly { readonly conditions: readonly Value[]; readonly body: Node }[];
  /** The `:success` clause, for which the variable is bound to the body's value. */
  readonly success: Node | undefined;
  readonly site: Position;
}
