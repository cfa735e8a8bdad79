import { BitVector, Cons, LispError, LispString, symbol, type Value } from "@xelisp/data";
import type { Lisp } from "@xelisp/interpreter";
import { LARGE, SMALL, TIED } from "./samples.js";

interface Item {
  /** Undefined in a dialect that has no such type. */
  readonly value: Value | undefined;
  readonly parts: readonly unknown[];
}

/** Samples of one size, each kept until a call changes it. */
export class Stock {
  private readonly items = new Map<string, Item>();

  constructor(readonly size: number) {}

  /** Each position has a copy of its own, so that no comparison ends at `eq`. */
  take(name: string, position: number, lisp: Lisp): Value | undefined {
    if (name.startsWith(":")) return symbol(name);
    const key = `${name} ${position}`;
    let item = this.items.get(key);
    if (item === undefined) {
      const value = attempt(() => (SMALL[name] ?? LARGE[name])(this.size, lisp));
      item = { value, parts: this.partsOf(value) };
      this.items.set(key, item);
    }
    return item.value;
  }

  /** Returns whether it had changed. */
  dropIfChanged(name: string, position: number): boolean {
    const key = `${name} ${position}`;
    const { value, parts = [] } = this.items.get(key) ?? {};
    const now = this.partsOf(value);
    return (
      (now.length !== parts.length || now.some((part, index) => part !== parts[index])) &&
      this.items.delete(key)
    );
  }

  /** Call it before the samples go to another interpreter. */
  dropTied(): void {
    for (const key of this.items.keys()) if (TIED.test(key)) this.items.delete(key);
  }

  private partsOf(value: Value | undefined): unknown[] {
    if (Array.isArray(value)) return [...value];
    // A string counts the first look at its length, which must not pass for the builtin's counting.
    if (value instanceof LispString) return [value.text, value.length];
    if (value instanceof BitVector) return [value.bits.indexOf(1)];
    if (!(value instanceof Cons)) {
      const sized = Object(value);
      return [sized.size, sized.ranges?.size];
    }
    const parts: unknown[] = [];
    let tail: Value = value;
    for (; tail instanceof Cons && parts.length <= 2 * this.size; tail = tail.cdr) {
      parts.push(tail.car, tail.car instanceof Cons ? tail.car.cdr : null);
    }
    return [...parts, tail];
  }
}

export function attempt<T>(body: () => T): T | undefined {
  try {
    return body();
  } catch (error) {
    if (error instanceof LispError) return undefined;
    throw error;
  }
}
