import {
  Char,
  Cons,
  isCharCode,
  isInteger,
  isList,
  isNumber,
  isSymbol,
  LispString,
  spendBulk,
  type Value,
  wrongType,
} from "@xelisp/data";
import type { Lisp } from "./lisp.js";

/** One entry of a builtin's declaration. The builtin's body gets a `T` for it. */
export type Parameter<T = unknown> = Positional<T> | Keywords<T> | Context<T>;

/** The types of a body's parameters, as they follow from its declaration. */
export type Received<P extends readonly Parameter[]> = {
  -readonly [K in keyof P]: P[K] extends Yields<infer T> ? T : never;
};

interface Yields<T> {
  /** Never set: it carries the type. */
  readonly yields?: [T];
}

export interface Conversion<T = unknown> {
  /** Undefined for a value that is taken as it is. */
  readonly convert: ((value: Value, lisp: Lisp) => T) | undefined;
  /** Whether the value is a function that the builtin calls. */
  readonly calls: boolean;
}

export interface Positional<T = unknown> extends Yields<T> {
  readonly role: "required" | "optional" | "rest";
  readonly name: string;
  readonly type: Conversion;
}

export interface Keywords<T = unknown> extends Yields<T> {
  readonly role: "keywords";
  readonly types: Readonly<Record<string, Conversion>>;
}

/** A parameter that takes no Lisp argument: the interpreter supplies it. */
export interface Context<T = unknown> extends Yields<T> {
  readonly role: "context";
  /** Called once for each interpreter. The function that it returns is called at each call. */
  supply(lisp: Lisp): () => T;
}

export interface State<T> extends Context<T> {
  create(lisp: Lisp): T;
}

/** A required argument. */
export class Argument<T> implements Positional<T> {
  declare readonly yields?: [T];
  readonly role = "required";

  constructor(
    readonly name: string,
    readonly type: Conversion<T>,
  ) {}

  /** Undefined when it is left out, and also when it is nil, except for `arg.any`. */
  get optional(): Positional<T | undefined> {
    return { role: "optional", name: this.name, type: this.type };
  }

  /** All the remaining arguments, in a fresh array. */
  get rest(): Positional<T[]> {
    return { role: "rest", name: this.name, type: this.type };
  }
}

/** Call it with a name to declare an argument, or give it to `arg.keywords`. */
export interface ArgumentType<T> extends Conversion<T> {
  (name: string): Argument<T>;
}

function withNames<T>(type: Conversion<T>): ArgumentType<T> {
  return Object.assign((name: string) => new Argument(name, type), type);
}

/** A type of argument that `convert` checks and converts. It throws a `LispError` for a wrong value. */
function converted<T>(convert: (value: Value) => T): ArgumentType<T> {
  return withNames({ convert, calls: false });
}

/** A type of argument that must pass `accepts`. `predicate` names it in `wrong-type-argument`. */
function checked<T extends Value>(predicate: string, accepts: (value: Value) => value is T): ArgumentType<T> {
  return converted((value) => {
    if (accepts(value)) return value;
    throw wrongType(predicate, value);
  });
}

function called<T>(convert: (value: Value, lisp: Lisp) => T): ArgumentType<T> {
  return withNames({ convert, calls: true });
}

type KeywordValues<K> = { [Name in keyof K]: K[Name] extends Conversion<infer T> ? T | undefined : never };

/**
 * Keyword arguments, which arrive as one object: `testNot` stands for `:test-not`. Each is undefined when it
 * is left out, and also when it is nil, except for `arg.any`.
 */
function keywords<K extends Record<string, Conversion>>(types: K): Keywords<KeywordValues<K>> {
  return { role: "keywords", types };
}

const lisp: Context<Lisp> = { role: "context", supply: (interpreter) => () => interpreter };

const cells: Context<Lisp> = { ...lisp };
const makeChar: Context<Lisp["character"]> = { role: "context", supply: (each) => () => each.character };

/** What a builtin's parameters are declared with. */
export const arg = {
  any: withNames<Value>({ convert: undefined, calls: false }),
  /** Any value, as whether it is non-nil. */
  boolean: converted((value) => value !== null),
  cons: converted((value) => {
    if (value instanceof Cons) return value;
    throw wrongType("consp", value);
  }),
  /** A cons or nil. Whether the list is proper is left to the walk. */
  list: checked("listp", isList),
  symbol: checked("symbolp", isSymbol),
  number: checked("numberp", isNumber),
  integer: checked("integerp", isInteger),
  fixnum: converted((value) => {
    if (typeof value === "number") return value;
    throw wrongType("fixnump", value);
  }),
  /** A fixnum that is not negative. */
  natural: converted((value) => {
    if (typeof value === "number" && value >= 0) return value;
    throw wrongType("natnump", value);
  }),
  /** A character, or a fixnum that is the code of one. */
  char: converted((value) => {
    if (value instanceof Char) return value;
    if (isCharCode(value)) return Char.of(value);
    throw wrongType("characterp", value);
  }),
  string: converted((value) => {
    if (value instanceof LispString) return value;
    throw wrongType("stringp", value);
  }),
  /** A string, as a JavaScript string. It counts as one quick pass; to look at only a part, take a `string`. */
  text: converted((value) => {
    if (!(value instanceof LispString)) throw wrongType("stringp", value);
    spendBulk(value.text.length);
    return value.text;
  }),
  vector: checked("vectorp", (value) => Array.isArray(value)),

  /** A function that the builtin calls before it returns. */
  function: called((value, lisp) => lisp.function(value)),
  /** A function to call with one argument. */
  key: called((value, lisp) => lisp.function(value).callback(1)),
  /** A function to call with one argument, for a boolean. */
  predicate: called((value, lisp) => lisp.function(value).test(1)),
  /** A function to call with two arguments, for a boolean. */
  test: called((value, lisp) => lisp.function(value).test(2)),

  checked,
  converted,
  keywords,

  /**
   * The interpreter. A builtin must declare this if it runs Lisp code other than its function arguments, defines
   * functions, or uses variables that were never declared special. Compiled code relies on all others doing none.
   */
  lisp,
  /**
   * The interpreter, for a builtin that does none of that, but looks at functions, or uses properties or special
   * variables. Its callers can keep their variables to themselves.
   */
  cells,
  /** What makes the dialect's character from a code. */
  makeChar,
};

/** State of which each interpreter has its own, made at first use. Declare it as a parameter to get it. */
export function defineState<T>(create: (lisp: Lisp) => T): State<T> {
  const state: State<T> = {
    role: "context",
    create,
    supply(interpreter) {
      const instance = interpreter.state(state);
      return () => instance;
    },
  };
  return state;
}
