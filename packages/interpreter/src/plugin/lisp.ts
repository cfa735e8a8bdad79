import type { LispError, LispSymbol, List, ObjectSyntax, Value } from "@xelisp/data";
import type { Definition } from "./definitions.js";
import type { State } from "./parameters.js";

/** A running interpreter, as a plugin sees it. Every value in and out is a Lisp value. */
export interface Lisp {
  readonly host: Host;
  /** What the reader and the printer need to speak this interpreter's language. */
  readonly notation: Notation;

  /** Evaluates a form with no lexical variables in sight. Returns all its values. */
  evaluate(form: Value): Value[];
  /** Evaluates each form of a text in turn and returns the last value. Errors get their place in `file`. */
  evaluateSource(source: string | Uint8Array, file?: string): Value;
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

  /** The value, function and properties of a symbol, or of the symbol that has this name. */
  cell(symbol: LispSymbol | null | string): SymbolCell;
  readonly obarray: Obarray;
  /** This interpreter's own instance of a plugin's state. */
  state<T>(state: State<T>): T;
  /** Adds a definition now, replacing what the name had. */
  define(definition: Definition): void;
}

/** The only ways out of an interpreter. */
export interface Host {
  /** Takes what Lisp prints. An empty text says that Lisp is about to wait, so nothing should be held back. */
  output(text: string): void;
  /** Takes each line that Lisp gives to `message`, without its newline. */
  message(text: string): void;
  /** The contents of a file that `load` asks for, or undefined where there is none. */
  loader(path: string): string | Uint8Array | undefined;
}

export interface Notation {
  readonly syntax: "xemacs" | "gnu" | "cl";
  /** A plugin may add to these, for a type that a program defines. */
  readonly objects: ObjectSyntax[];
  intern(name: string): LispSymbol | null;
  /** Decides a `#+` or `#-` conditional. */
  hasFeature(expression: Value): boolean;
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
}

/** Storage for one value. Undefined stands for no value. */
export interface Place {
  value: Value | undefined;
}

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
  /** Makes this variable another name for `base`. */
  aliasTo(base: SymbolCell): void;
  /**
   * Lets the variable's storage depend on context. `locate` is asked at each use, and returns undefined for
   * the default value.
   */
  localize(locate: (use: "get" | "set" | "bind") => Place | undefined): void;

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
