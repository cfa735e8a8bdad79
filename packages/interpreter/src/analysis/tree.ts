import type { Cons, Value } from "@xelisp/data";
import type { Cell } from "../runtime/cell.js";
import type { Profile } from "../runtime/entry.js";
import type { LexicalName } from "../runtime/environment.js";
import type { Fact } from "../runtime/facts.js";
import type { Procedure } from "../runtime/procedure.js";
import type { Subr } from "../runtime/subr.js";
import type { Lambda } from "./lambda.js";
import type { Scope } from "./scope.js";

/** What a form means. Both tiers work from this tree. */
export type Node =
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
  | ConditionCase;

/** A dynamic variable or a lexical one. */
export type Variable = Cell | LexicalName;

export interface Location {
  readonly source: { readonly file: string | undefined; readonly text: string };
  readonly line: number;
  readonly column: number;
}

/** A point in a program, at which something can go wrong. */
export interface Site {
  readonly scope: Scope;
  /** For a form that a macro made up, that of the macro's call. */
  readonly location: Location | undefined;
  /** The number of forms and macro calls around it. */
  readonly nesting: number;
}

/** A list to evaluate. It is analysed when it is first reached, and again if its `facts` cease to hold. */
export interface Form extends Site {
  readonly kind: "form";
  readonly form: Cons;
  meaning: Node | undefined;
  facts: readonly Fact[];
  /** The epoch in which the facts were last seen to hold. */
  checkedAt: number;
  /** Kept from one meaning to the next, so that redefining a function costs its callers little. */
  args: readonly Node[] | undefined;
}

export interface Constant {
  readonly kind: "constant";
  readonly value: Value;
}

export interface Reference {
  readonly kind: "reference";
  readonly variable: Variable;
  readonly site: Site;
}

export interface Assignment {
  readonly kind: "assignment";
  readonly variable: Variable;
  readonly value: Node;
  readonly site: Site;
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
  readonly site: Site;
}

export interface While {
  readonly kind: "while";
  readonly test: Node;
  readonly body: Node;
  readonly profile: Profile;
  readonly site: Site;
}

export interface MakeClosure {
  readonly kind: "closure";
  readonly lambda: Lambda;
  /** Whether the value is a `ListClosure`. */
  readonly asList: boolean;
}

/** A call of a global function, which is looked up before the arguments are evaluated. */
export interface Call {
  readonly kind: "call";
  callee: Procedure;
  readonly args: readonly Node[];
  readonly site: Site;
  /** Whether the tree tier saw a float among the arguments of a primitive. */
  sawFloat: boolean;
}

/** `funcall`, or with `spread`, `apply`. */
export interface CallValue {
  readonly kind: "call-value";
  /** The function, then its arguments. */
  readonly operands: readonly Node[];
  readonly spread: boolean;
  readonly site: Site;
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
  readonly site: Site;
}

export interface Catch {
  readonly kind: "catch";
  readonly tag: Node;
  readonly body: Node;
}

export interface Throw {
  readonly kind: "throw";
  readonly tag: Node;
  readonly value: Node;
  readonly site: Site;
}

export interface Block {
  readonly kind: "block";
  readonly name: LexicalName;
  readonly body: Node;
}

export interface ReturnFrom {
  readonly kind: "return-from";
  readonly name: LexicalName;
  readonly value: Node;
  readonly site: Site;
}

export interface UnwindProtect {
  readonly kind: "unwind-protect";
  readonly body: Node;
  readonly cleanup: Node;
}

export interface ConditionCase {
  readonly kind: "condition-case";
  readonly body: Node;
  /** Bound to the error in the clauses. */
  readonly variable: Variable | undefined;
  readonly clauses: readonly { readonly conditions: readonly Value[]; readonly body: Node }[];
}
