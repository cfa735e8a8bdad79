import type { LispError, LispSymbol, List, ObjectSyntax, Value } from "@xelisp/data";
import type { Definition } from "./definitions.js";
import type { Facet } from "./facets.js";
import type { State } from "./parameters.js";

export type BindingMode = "dynamic" | "lexical";

export interface EvaluateOptions {
  /** How `let` and parameters bind. By default, as the dialect says. */
  readonly binding?: BindingMode | undefined;
  /** The lexical variables in sight, as an alist. A symbol alone in it declares that variable special. */
  readonly environment?: List | undefined;
}

export interface EvaluateSourceOptions extends Pick<EvaluateOptions, "binding"> {
  /** The text is a part of the implementation, so an error in its code has the place of the program's call. */
  readonly isBuiltIn?: boolean | undefined;
  /** Is given the value of each form, before the next is read. */
  readonly onValue?: ((value: Value) => void) | undefined;
}

/** A place in a source text. Lines and columns count from 1. */
export interface SourcePlace {
  /** Undefined for a text that was given no name. */
  readonly file: string | undefined;
  readonly line: number;
  readonly column: number;
  /** The whole of that line. */
  readonly sourceLine: string;
}

export interface BacktraceFrame {
  /** Undefined for a top-level form, and `lambda` for a function that has no name. */
  readonly name: string | undefined;
  /** The form that it was at. */
  readonly place: SourcePlace | undefined;
}

/** A running interpreter, as a plugin sees it. Every value in and out is a Lisp value. */
export interface Lisp {
  readonly host: Hooks;
  /** What the reader and the printer need to speak this interpreter's language. */
  readonly notation: Notation;

  /** What stands for the character of this code in the dialect. */
  readonly character: (code: number) => Value;
  /** How variables are bound, and in which file, where a macro is being expanded or else at the running form. */
  readonly surroundings: { readonly binding: BindingMode; readonly file: string | undefined };

  /** Evaluates a form, by default with no lexical variables in sight. Returns all its values. */
  evaluate(form: Value, options?: EvaluateOptions): Value[];
  /** Evaluates each form of a text in turn and returns the last value. Errors get their place in `file`. */
  evaluateSource(source: string | Uint8Array, file?: string, options?: EvaluateSourceOptions): Value;
  /** Calls a function, or the function of the symbol that has this name. */
  call(designator: Value | string, ...args: Value[]): Value;
  /** Prepares a function for many calls. One that is void or invalid signals when it is called. */
  function(designator: Value | string): LispFunction;
  /**
   * Like `function`, for one that is kept and later called by builtins that do not declare `arg.lisp`, as a
   * hash table's test is. Compiled code then allows for it in all their calls, which may slow it down.
   */
  retain(designator: Value): LispFunction;
  /** Does what Lisp's `throw` does. */
  throw(tag: Value, value: Value): never;
  /** Follows a chain of symbols to its definition, or to undefined where it ends in none. */
  indirectFunction(designator: Value): Value | undefined;
  /** What can be told about a function, macro or special form. Undefined for anything else. */
  describeFunction(designator: Value): FunctionDescription | undefined;
  /**
   * Expands a macro call or symbol macro once; anything else comes back `===`. While a macro is being
   * expanded, this sees the local macros around its call.
   */
  expandOnce(form: Value): Value;
  /** Calls `body`. `handler` gets each error signalled in it that nothing nearer catches, before unwinding. */
  withHandler<T>(handler: (error: LispError) => void, body: () => T): T;

  /** Like `withHandler`, from now until the function that it returns is called, as a `defscope` does. */
  enterHandler(handler: (error: LispError) => void): () => void;
  /** Compiles a function that is written in Lisp to JavaScript now, if the host allows that, and returns it. */
  compile(designator: Value): Value;
  /** Whether a routine can wait for a promise, as far as the host's call goes. */
  readonly canWait: boolean;

  /** Where a list of a program's text was read. */
  placeOf(form: Value): SourcePlace | undefined;
  /** The calls that `error` has left so far, innermost first and at most 64. Without one, just the running call. */
  backtrace(error?: LispError): BacktraceFrame[];

  /**
   * The value, function and properties of a symbol, or of the symbol that has this name. The name of a variable
   * that a plugin declared gives that variable, whatever the dialect calls it.
   */
  cell(symbol: LispSymbol | null | string): SymbolCell;
  readonly obarray: Obarray;
  /** This interpreter's own instance of a plugin's state. */
  state<T>(state: State<T>): T;
  /** What the plugins contribute to a facet, in the order of their installation. */
  facet<T>(facet: Facet<T>): readonly T[];
  /** The name in the library of what the dialect declared as this symbol's function, if it is from there. */
  libraryName(symbol: LispSymbol): string | undefined;
  /** Adds a definition now, replacing what the name had. */
  define(definition: Definition): void;
  /** Gives each name the function definition that `make` returns, when the name is first used: an autoload, say. */
  defineOnDemand(names: readonly string[], make: () => Value): void;
}

type Contents = string | Uint8Array | undefined;

/** The only ways out of an interpreter. */
export interface Host {
  /** Takes what Lisp prints. An empty text says that Lisp is about to wait, so nothing should be held back. */
  output(text: string): void;
  /** Takes each line that Lisp gives to `message`, without its newline. */
  message(text: string): void;
  /** The contents of a file that `load` asks for, or undefined where there is none. */
  loader(path: string): Contents;
}

/** The host as plugins see it. Its `loader` signals an error if the host's is asynchronous. */
export interface Hooks extends Host {
  /** The host's loader as it is, for a routine to `wait` on. */
  request(path: string): Contents | PromiseLike<Contents>;
}

export interface Notation {
  readonly syntax: "xemacs" | "gnu" | "cl";
  /** A plugin may add to these, for a type that a program defines. */
  readonly objects: ObjectSyntax[];
  intern(name: string): LispSymbol | null;
  /** Decides a `#+` or `#-` conditional. */
  hasFeature(expression: Value): boolean;
  /** The reader's option of this name: what makes a value of `#.DATUM` and its kin. It may run Lisp code. */
  readonly dispatch?:
    | Readonly<Record<string, (datum: Value, number: number | undefined) => Value>>
    | undefined;
}

export type Callback<R> = (...args: Value[]) => R;

export interface LispFunction {
  call(args: readonly Value[]): Value;
  /** Like `call`, but returns all the function's values. */
  values(args: readonly Value[]): Value[];
  /** The fastest way to call it many times. It must be given exactly `count` arguments. */
  callback(count: number): Callback<Value>;
  /** Like `callback`, answering whether the result is non-nil. For `equal` it is `@xelisp/data`'s `equal`. */
  test(count: number): Callback<boolean>;
}

export interface FunctionDescription {
  readonly kind: "function" | "macro" | "special form";
  /** Set for one that is written in JavaScript. */
  readonly builtinName: string | undefined;
  readonly minArgs: number;
  /** Infinity where there is no limit. */
  readonly maxArgs: number;
  /** As a manual gives them: `ITEM LIST &key TEST`. */
  readonly parameters: string;
  readonly doc: string | undefined;
  /** For one that is written in Lisp, its `(lambda ...)` list. */
  readonly source?: Value;
  /** For a closure, a fresh alist of its lexical variables. Compiled code may drop those that it does not use. */
  environment?(): List;
}

/** Storage for one value. Undefined stands for no value. */
export interface Place {
  value: Value | undefined;
}

export type Locate = (use: "get" | "set" | "bind", boundIn: readonly unknown[]) => Place | undefined;

/** `isLocal` tells whether the change is to a place that `localize` gave. */
export type Watcher = (value: Value | undefined, change: "set" | "bind" | "unbind", isLocal: boolean) => void;

export interface SymbolCell {
  readonly symbol: LispSymbol | null;
  /** The current dynamic value, or undefined where the variable is void. */
  peek(): Value | undefined;
  /** The current dynamic value. Signals `void-variable`. */
  get(): Value;
  /** Undefined makes the variable void. Signals `setting-constant`. */
  set(value: Value | undefined): void;
  /** Binds the variable dynamically and returns the function that undoes it. */
  bind(value: Value | undefined): () => void;
  /** The value that holds where `localize` gives no place. */
  defaultValue: Value | undefined;
  /** Makes every binding of the variable dynamic, as `defvar` does. */
  declareSpecial(): void;
  readonly special: boolean;
  /** The default value outside every binding. */
  topLevelValue: Value | undefined;
  /** Makes this variable another name for `base`, or with undefined, gives it its own value back. */
  aliasTo(base: SymbolCell | undefined): void;
  /** The variable of which this is another name. */
  readonly base: SymbolCell | undefined;
  /**
   * Has `watcher` told of each change before it is made, in place of any earlier one. Unless `runsLisp` is false it may
   * run Lisp code, which makes all compiled code slower.
   */
  watch(watcher: Watcher | undefined, options?: { readonly runsLisp?: boolean }): void;
  /**
   * Lets the variable's storage depend on context. `locate` is asked at each use, and returns undefined for
   * the default value. Each binding of the default value records what `context` gives, and `locate` gets these
   * records. Without `context`, a variable whose default value is bound is set as if for "bind".
   * Neither may run Lisp code.
   */
  localize(locate: Locate, context?: () => unknown): void;

  /** What `symbol-function` gives, or undefined where there is nothing. */
  definition: Value | undefined;
  properties: List;
  getProperty(property: Value | string): Value | undefined;
  setProperty(property: Value | string, value: Value): void;
}

/** The symbols that one interpreter has interned. */
export interface Obarray {
  intern(name: string): LispSymbol | null;
  find(name: string): LispSymbol | null | undefined;
  /** Returns whether the name was there. */
  remove(name: string): boolean;
  symbols(): (LispSymbol | null)[];
}
