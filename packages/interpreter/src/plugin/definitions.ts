import type { Char, LispError, LispNumber, LispSymbol, Value } from "@xelisp/data";
import type { Lisp } from "./lisp.js";
import type { Context, Parameter, Received } from "./parameters.js";
import type { Field, Primitive } from "./primitive.js";
import { type Routine, type Step, wait } from "./routines.js";

/** A plain value that says what a name means. It belongs to no interpreter. */
export type Definition =
  | BuiltinDefinition
  | SpecialFormDefinition
  | AliasDefinition
  | VariableDefinition
  | ErrorDefinition
  | PropertyDefinition;

export interface Speedups<R, A extends readonly unknown[] = unknown[]> {
  readonly primitive?: Primitive | Field | undefined;
  /** Takes the place of the body, and of the argument checks, in calls with exactly two arguments. */
  readonly binary?: (first: Value, second: Value) => R;
  /**
   * Takes the place of the body where Lisp may wait for a promise, so that the functions which the builtin calls
   * can. It is for one that is too hot to be a `defroutine` always, such as `mapcar`.
   */
  routine?(...args: A): Routine<Value | Step>;
  /**
   * Gives a form that does just what a call does, for the compiler to use where the call is given a closure. It gets
   * a variable for each argument, and must use only references. A call of the builtin in it stays a call.
   */
  inline?(...variables: Value[]): Value | undefined;
}

/** What the body of each kind of builtin returns. */
export interface Results {
  function: Value;
  predicate: boolean;
  values: Value[];
  macro: Value;
  scope: () => void;
  routine: Routine<Value | Step>;
}

export type BuiltinDefinition = {
  [Kind in keyof Results]: Builtin<Kind>;
}[keyof Results];

export interface Builtin<Kind extends keyof Results> extends Speedups<Results[Kind]> {
  readonly kind: Kind;
  readonly name: string;
  readonly parameters: readonly Parameter[];
  readonly doc: string;
  body(...args: unknown[]): Results[Kind];
  /** For one that `defsignal` has made: the error that the body throws. */
  error?(...args: unknown[]): LispError;
}

/** A form that the evaluator itself understands. */
export interface SpecialFormDefinition {
  readonly kind: "special form";
  readonly name: string;
  /** As a manual gives them: `TEST THEN &rest ELSE`. */
  readonly parameters: string;
  readonly doc: string;
}

export interface AliasDefinition {
  readonly kind: "alias";
  readonly name: string;
  readonly target: string;
}

/** As a parameter of a builtin, it stands for the variable's current value. */
export interface VariableDefinition extends Context<Value> {
  readonly kind: "variable" | "constant";
  readonly name: string;
  readonly doc: string;
  initial(lisp: Lisp): Value;
}

export interface ErrorDefinition {
  readonly kind: "error";
  readonly name: string;
  readonly message: string;
  readonly parents: readonly string[];
}

export interface PropertyDefinition {
  readonly kind: "property";
  readonly name: string;
  readonly property: string;
  value(lisp: Lisp): Value;
}

type Definer<Kind extends keyof Results> = <const P extends readonly Parameter[]>(
  name: string,
  parameters: P,
  doc: string,
  body: (...args: Received<P>) => Results[Kind],
  speedups?: Speedups<Results[Kind], Received<P>>,
) => Builtin<Kind>;

function definer<Kind extends keyof Results>(kind: Kind): Definer<Kind> {
  return (name, parameters, doc, body, speedups) => ({
    kind,
    name,
    parameters,
    doc,
    body,
    primitive: speedups?.primitive,
    binary: speedups?.binary,
    routine: speedups?.routine,
    inline: speedups?.inline,
  });
}

/** A function. Its arity, its argument checks and its help all follow from `parameters`. */
export const defun: Definer<"function"> = definer("function");

/** A function that always signals. Compiled code passes its error on without throwing it, which is far quicker. */
export function defsignal<const P extends readonly Parameter[]>(
  name: string,
  parameters: P,
  doc: string,
  error: (...args: Received<P>) => LispError,
): Builtin<"function"> {
  const body = (...args: Received<P>): never => {
    throw error(...args);
  };
  return { ...defun(name, parameters, doc, body), error };
}

/** A function whose body answers with a boolean, which Lisp sees as `t` or `nil`. */
export const defpredicate: Definer<"predicate"> = definer("predicate");

/** A function whose body returns multiple values, as an array. */
export const defvalues: Definer<"values"> = definer("values");

/**
 * A function whose body is a generator, so that Lisp can wait for a promise in it or under it. It may return a
 * last step, whose values are then its own.
 */
export const defroutine: Definer<"routine"> = definer("routine");

/** A function whose body gives a promise, for which Lisp waits. It must not call Lisp once it has awaited. */
export function defasync<const P extends readonly Parameter[]>(
  name: string,
  parameters: P,
  doc: string,
  body: (...args: Received<P>) => PromiseLike<Value> | Value,
): Builtin<"routine"> {
  return defroutine(name, parameters, doc, (...args) => wait(body(...args)));
}

/**
 * A macro: the body gets the arguments unevaluated and returns the form to evaluate instead. It must have no
 * side effects, since the compiler may expand a call that never runs.
 */
export const defmacro: Definer<"macro"> = definer("macro");

/**
 * A special form `(NAME ARGUMENT... BODY...)`, for required `parameters` only. The body given here gets the
 * evaluated arguments, sets something up, and returns the function that undoes it. That runs however BODY
 * ends, even by an exhausted limit, and must not throw or run Lisp code.
 */
export const defscope: Definer<"scope"> = definer("scope");

/** Another name for the function or macro `target`, whatever that is when it is called. */
export function defalias(name: string, target: string): AliasDefinition {
  return { kind: "alias", name, target };
}

/** A value that can change needs a function that makes it, so that no two interpreters share it. */
type Initial = LispNumber | Char | LispSymbol | null | ((lisp: Lisp) => Value);

function variable(
  kind: VariableDefinition["kind"],
  name: string,
  initial: Initial,
  doc: string,
): VariableDefinition {
  return {
    kind,
    name,
    doc,
    initial: typeof initial === "function" ? initial : () => initial,
    role: "context",
    supply(lisp) {
      const cell = lisp.cell(name);
      return () => cell.get();
    },
  };
}

/** A special variable. */
export function defvar(name: string, initial: Initial, doc: string): VariableDefinition {
  return variable("variable", name, initial, doc);
}

/** A variable that can be neither set nor bound. */
export function defconst(name: string, initial: Initial, doc: string): VariableDefinition {
  return variable("constant", name, initial, doc);
}

/** An error symbol. A handler for any of its ancestors catches it. */
export function deferror(
  name: string,
  message: string,
  parents: readonly string[] = ["error"],
): ErrorDefinition {
  return { kind: "error", name, message, parents };
}

/** An entry in a symbol's property list, made when the list is first used. */
export function defproperty(
  name: string,
  property: string,
  value: (lisp: Lisp) => Value,
): PropertyDefinition {
  return { kind: "property", name, property, value };
}
