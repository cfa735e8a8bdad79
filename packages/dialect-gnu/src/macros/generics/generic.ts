import {
  arrayToList,
  Cons,
  equal,
  type GnuObject,
  HashTable,
  LispObject,
  type LispSymbol,
  listToArray,
  spend,
  t,
  type Value,
} from "@xelisp/data";
import { form, type Lisp } from "@xelisp/interpreter";
import { isCallTo, temporary } from "@xelisp/interpreter/library";
import { isRecord } from "../../data/records.js";
import { closure, nameOf } from "../forms.js";
import { combine, type Method, type Signature } from "./combination.js";
import { builtInSpecializers, isSameSpecializer, subjectOf, typeKey } from "./specializers.js";

/** Gives the object of an `eql` or `head` specializer a key that no type has. */
function withKey(keys: HashTable | undefined, specializer: Value): HashTable {
  const table = keys ?? new HashTable();
  table.set(subjectOf(specializer), specializer);
  return table;
}

/** An argument, by its position, or a `&context` form, by which methods are told apart. */
class Axis {
  /** The generalizers that programs defined. */
  readonly custom: GnuObject[] = [];
  private objects: HashTable | undefined;
  private heads: HashTable | undefined;
  private hasModes = false;

  constructor(readonly source: number | Cons) {}

  add(specializer: Value, generalizers: readonly Value[]): void {
    for (const each of generalizers)
      if (isRecord(each) && each.slots[3] !== null && !this.custom.includes(each)) this.custom.push(each);
    if (isCallTo(specializer, "eql")) this.objects = withKey(this.objects, specializer);
    if (isCallTo(specializer, "head")) this.heads = withKey(this.heads, specializer);
    this.hasModes ||= isCallTo(specializer, "derived-mode");
  }

  /** Values that have the same key fit the same built-in specializers of this axis. */
  keyOf(value: Value): unknown {
    if (this.hasModes && nameOf(value) !== "") return nameOf(value);
    return (
      this.objects?.get(value) ??
      (value instanceof Cons ? this.heads?.get(value.car) : undefined) ??
      typeKey(value)
    );
  }
}

/** One level of a dispatch cache. Without an axis, it goes by the tags of a program's own generalizer. */
export class Cache extends LispObject {
  readonly entries = new Map<unknown, Value>();

  constructor(private readonly axis: Axis | undefined) {
    super();
  }

  get typeName(): string {
    return "cl--generic-cache";
  }

  keyOf(value: Value): unknown {
    return this.axis === undefined ? value : this.axis.keyOf(value);
  }
}

/** A generic function. Its symbol's function looks the arguments up in a cache, and calls what it finds there. */
export class Generic extends LispObject {
  /** The latest comes first. */
  readonly methods: Method[] = [];
  /** The builtin that it was before it had methods. */
  fallback: Value | undefined;
  doc: Value = null;
  /** The positions of the arguments that count before the others. */
  precedence: number[] = [];
  /** The function that it last gave its symbol. */
  dispatcher: Value | undefined;
  private readonly axes: Axis[] = [];
  private cache = new Cache(undefined);

  constructor(
    private readonly lisp: Lisp,
    readonly name: LispSymbol,
  ) {
    super();
  }

  get typeName(): string {
    return "cl--generic";
  }

  add(method: Method, generalizersOf: (specializer: Value) => Value[]): void {
    const specialized = method.specializers.filter(({ specializer }) => specializer !== t);
    const generalizers = specialized.map(({ specializer }) => generalizersOf(specializer));
    for (const [index, { source, specializer }] of specialized.entries()) {
      const axis = this.axes.find((each) => equal(each.source, source)) ?? new Axis(source);
      if (!this.axes.includes(axis)) this.axes.push(axis);
      axis.add(specializer, generalizers[index]);
    }
    const isReplaced = (other: Method): boolean =>
      equal(other.qualifiers, method.qualifiers) &&
      this.axes.every((axis) => isSameSpecializer(specializerOn(axis, other), specializerOn(axis, method)));
    const index = this.methods.findIndex(isReplaced);
    if (index < 0) this.methods.unshift(method);
    else this.methods[index] = method;
  }

  /** A new function for the symbol, with an empty cache. */
  createDispatcher(): Value {
    const rank = ({ source }: Axis): number => {
      if (typeof source !== "number") return Number.MAX_SAFE_INTEGER;
      return this.precedence.includes(source)
        ? this.precedence.indexOf(source) - this.precedence.length
        : source;
    };
    this.axes.sort((one, other) => rank(one) - rank(other));
    this.cache = new Cache(this.axes[0]);
    const signature = this.signature();
    const bindings: Value[] = [];
    const keys = this.axes.flatMap(({ source, custom }) => {
      const value = typeof source === "number" ? signature.variables[source] : temporary("context");
      if (typeof source !== "number") bindings.push(form(value, source.car));
      return [value, ...custom.map(({ slots }) => this.lisp.call(slots[3], value))];
    });
    const cached = (keys.length > 0 ? keys : [null]).reduce(
      (level: Value, key) => form("cl--generic-cached", level, key),
      this.cache,
    );
    const call = signature.call(form("or", cached, form("cl--generic-resolve", this, ...keys)));
    const body = bindings.length === 0 ? call : form("let", arrayToList(bindings), call);
    this.dispatcher = closure(this.lisp, signature.list, ...(this.doc === null ? [] : [this.doc]), body);
    return this.dispatcher;
  }

  /** Finds the function for a call, and caches it. `keys` has each axis's value, followed by its custom tags. */
  resolve(keys: readonly Value[]): Value {
    let position = 0;
    const levels: (Axis | undefined)[] = [];
    const orders = this.axes.map((axis) => {
      const groups = builtInSpecializers(this.lisp, keys[position++]);
      levels.push(axis);
      for (const { slots } of axis.custom) {
        const tag = keys[position++];
        levels.push(undefined);
        groups.push([Number(slots[2]), tag === null ? [] : listToArray(this.lisp.call(slots[4], tag))]);
      }
      return groups.sort(([one], [other]) => other - one).flatMap(([, specializers]) => specializers);
    });
    spend(this.methods.length * this.axes.length);
    const ranked = this.methods
      .map((method) => ({
        method,
        ranks: this.axes.map((axis, index) =>
          orders[index].findIndex((each) => isSameSpecializer(each, specializerOn(axis, method))),
        ),
      }))
      .filter(({ ranks }) => !ranks.includes(-1))
      .sort(
        (one, other) =>
          one.ranks.map((rank, index) => rank - other.ranks[index]).find((order) => order !== 0) ?? 0,
      );
    const found = combine(
      this.lisp,
      this,
      ranked.map(({ method }) => method),
      this.signature(),
    );
    let level = this.cache;
    for (const [index, key] of keys.slice(0, -1).entries()) {
      const known = level.entries.get(level.keyOf(key));
      const next = known instanceof Cache ? known : new Cache(levels[index + 1]);
      level.entries.set(level.keyOf(key), next);
      level = next;
    }
    level.entries.set(level.keyOf(keys.at(-1) ?? null), found);
    return found;
  }

  /** Where all methods take the same number of arguments, calls need no list of them. */
  private signature(): Signature {
    const builtin = this.fallback === undefined ? undefined : this.lisp.describeFunction(this.fallback);
    const arities = [...this.methods, ...(builtin ? [builtin] : [])];
    const isFixed =
      arities.length > 0 &&
      arities.every(({ minArgs, maxArgs }) => minArgs === maxArgs && minArgs === arities[0].minArgs);
    const needed = Math.max(
      0,
      ...this.axes.map(({ source }) => (typeof source === "number" ? source + 1 : 0)),
    );
    const variables = Array.from({ length: isFixed ? arities[0].minArgs : needed }, () => temporary("arg"));
    const rest = isFixed ? [] : [temporary("args")];
    return {
      variables,
      list: isFixed ? arrayToList(variables) : form(...variables, "&rest", ...rest),
      call: (callee, ...first) =>
        form(isFixed ? "funcall" : "apply", callee, ...first, ...variables, ...rest),
    };
  }
}

function specializerOn(axis: Axis, { specializers }: Method): Value {
  const found = specializers.find(({ source }) => equal(source, axis.source));
  return found === undefined ? t : found.specializer;
}
