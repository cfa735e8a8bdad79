import { isValue } from "../is-value.js";
import type { Value } from "../value.js";

interface SharedOptions {
  /**
   * Makes JSON values come back exactly. Arrays are vectors, objects are hash tables, `false` is `nil` and
   * `null` is `:null`; `:false` too gives `false`. It only changes the defaults of the other options.
   */
  readonly exact?: boolean;
  /** The Lisp value that stands for `false`. Default: `nil`, which goes back as the option `nil` says. */
  readonly false?: Value;
  /** The Lisp value that stands for `null` and `undefined`. Default: `nil`. */
  readonly null?: Value;
}

export interface ToJavaScriptOptions extends SharedOptions {
  /**
   * Gives only what `JSON.stringify` writes in full. Big integers, ratios, infinities and NaN become strings.
   * Circular data, or data nested more than 2,000 deep, signals `invalid-argument`. Default: false.
   */
  readonly json?: boolean;
  /**
   * `"array"` makes an array of every list: it is then the default of `alists`, `plists` and `nil`. Default:
   * `"by-shape"`.
   */
  readonly lists?: "by-shape" | "array";
  /** What `nil` becomes: `null` (the default), `false` or `[]`. */
  readonly nil?: "null" | "false" | "array";
  /** What an integer beyond 2^53 becomes. `"number"` rounds it. Default: `"bigint"`, or `"string"` in JSON. */
  readonly bigIntegers?: "bigint" | "string" | "number";
  /**
   * What to do where two keys have one name: keep the whole as an `"array"` (the default, which loses
   * nothing), take the `"first"` as `assq` does, take the `"last"`, or signal an `"error"`.
   */
  readonly repeatedKeys?: "array" | "first" | "last" | "error";
  /** What a list of conses with symbols or strings for cars becomes. Default: `"object"`. */
  readonly alists?: "object" | "array";
  /** What a list of keywords and values in turn becomes. Default: `"object"`. */
  readonly plists?: "object" | "array";
  /** A dotted list's last cdr is the last item of its `"array"` (the default), or an `"error"`. */
  readonly dotted?: "array" | "error";
  /**
   * `#s(point 1 2)` as an `"array"` is `["point", 1, 2]`, and as an `"object"` `{ type: "point", slots: [1, 2] }`.
   * The default is to `"keep"` it, as any other Lisp object is kept.
   */
  readonly records?: "keep" | "array" | "object";
  /** Is asked first about each value other than a key. Its answer is used as it is, unless it is undefined. */
  readonly replace?: (value: Value) => unknown;
}

export interface FromJavaScriptOptions extends SharedOptions {
  /** What an array, a typed array or a `Set` becomes. Default: `"list"`. */
  readonly arrays?: "list" | "vector";
  /** What an object becomes. A hash table compares with `equal`. Default: `"alist"`. */
  readonly objects?: "alist" | "plist" | "hash-table";
  /** What an object's keys become. By default an alist has symbols, a plist keywords, a hash table strings. */
  readonly keys?: "symbol" | "keyword" | "string";
  /** Is asked first about each value. Its answer is used as it is, unless it is undefined. */
  readonly replace?: (value: unknown) => Value | undefined;
}

/** The options of both directions in one object. */
export interface ConvertOptions
  extends Omit<ToJavaScriptOptions, "replace">,
    Omit<FromJavaScriptOptions, "replace"> {
  readonly replace?: {
    readonly toJavaScript?: ToJavaScriptOptions["replace"];
    readonly fromJavaScript?: FromJavaScriptOptions["replace"];
  };
}

type Choices = { readonly [Name in keyof ConvertOptions]?: readonly NonNullable<ConvertOptions[Name]>[] };

/** What each option that chooses a JavaScript shape may be. */
export const SHAPE_CHOICES = {
  lists: ["by-shape", "array"],
  alists: ["object", "array"],
  plists: ["object", "array"],
  nil: ["null", "false", "array"],
  dotted: ["array", "error"],
  records: ["keep", "array", "object"],
  repeatedKeys: ["array", "first", "last", "error"],
  bigIntegers: ["bigint", "string", "number"],
} as const satisfies Choices;

const OTHER_CHOICES = {
  arrays: ["list", "vector"],
  objects: ["alist", "plist", "hash-table"],
  keys: ["symbol", "keyword", "string"],
  json: [true, false],
  exact: [true, false],
} as const satisfies Choices;

/** Throws a `TypeError` for an option that does not exist, or a value that it cannot have. */
export function checkConvertOptions(options: unknown): asserts options is ConvertOptions {
  checkEach(options, (replace) => {
    const isSound = ([direction, hook]: [string, unknown]): boolean =>
      /^(to|from)JavaScript$/.test(direction) && (hook === undefined || typeof hook === "function");
    if (!isObject(replace) || !Object.entries(replace).every(isSound))
      throw badValue("replace", "{ toJavaScript, fromJavaScript }, with a function for either", replace);
  });
}

/** The same for one direction. The other's options are allowed, so that one object can serve both. */
export function checkOneWayOptions(options: unknown): void {
  checkEach(options, (replace) => {
    if (typeof replace !== "function") throw badValue("replace", "a function", replace);
  });
}

function checkEach(options: unknown, checkReplace: (value: unknown) => void): void {
  if (!isObject(options)) throw new TypeError(`Conversion options must be an object, not ${show(options)}`);
  for (const [name, value] of Object.entries(options)) {
    if (name === "replace") {
      if (value !== undefined) checkReplace(value);
    } else if (name === "false" || name === "null") {
      if (value !== undefined && !isValue(value)) throw badValue(name, "a Lisp value", value);
    } else {
      const choices = choicesOf(name);
      if (value !== undefined && !choices.includes(value))
        throw badValue(name, `one of ${choices.map(show).join(", ")}`, value);
    }
  }
}

function choicesOf(name: string): readonly unknown[] {
  const tables: Record<string, readonly unknown[]>[] = [SHAPE_CHOICES, OTHER_CHOICES];
  const table = tables.find((each) => Object.hasOwn(each, name));
  if (table !== undefined) return table[name];
  const names = [...tables.flatMap(Object.keys), "false", "null", "replace"];
  throw new TypeError(`Unknown conversion option ${show(name)}: the options are ${names.sort().join(", ")}`);
}

function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function badValue(name: string, expected: string, value: unknown): TypeError {
  return new TypeError(`The conversion option "${name}" must be ${expected}, not ${show(value)}`);
}

function show(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "function") return "a function";
  if (Array.isArray(value)) return "an array";
  return isObject(value) ? "this object" : String(value);
}
