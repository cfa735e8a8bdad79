import {
  Cons,
  HashTable,
  isArray,
  LispSymbol,
  listLength,
  type Sequence,
  spend,
  symbol,
  type Value,
} from "@xelisp/data";
import { endWalk, guardWalk, knownHashTest, signedEqual } from "@xelisp/data/internal";
import { type Callback, form, type Lisp } from "@xelisp/interpreter";
import { temporary, toSequence } from "@xelisp/interpreter/library";
import { itemsOf } from "@xelisp/sequences";
import { quoted } from "../../core/forms.js";
import { items } from "../../data/items.js";
import { callback } from "../../macros/forms.js";
import { hasMethods } from "../../macros/generics/extensible.js";

/** Whether no method of `generic` can be meant for a value. A list that starts with a symbol may be a tagged type. */
export function isPlain(lisp: Lisp, value: Value, generic = "seq-do"): value is Sequence {
  if (value instanceof Cons) return !(value.car instanceof LispSymbol && hasMethods(lisp, generic));
  return value === null || isArray(value);
}

/** Calls `generic`, which gives a function each item of `collection`, until `visit` returns true. */
export function visitThrough(lisp: Lisp, generic: string, collection: Value, visit: Callback<boolean>): void {
  const tag = temporary("done");
  const visitor = callback((...item) => (visit(...item) ? lisp.throw(tag, null) : null));
  lisp.evaluate(form("catch", quoted(tag), form(generic, quoted(visitor), quoted(collection))));
}

/** Gives `visit` each item of a list or an array until it returns true. A list's first `limit` items, that is. */
export function visitPlain(sequence: Sequence, visit: (item: Value) => boolean, limit: number): void {
  if (sequence instanceof Cons) {
    let tail: Value = sequence;
    for (let seen = 1; tail instanceof Cons; tail = tail.cdr) {
      if (seen > limit || visit(tail.car)) return;
      guardWalk(sequence, tail, seen++);
    }
    endWalk(sequence, tail);
    return;
  }
  for (const item of Array.isArray(sequence) ? sequence : plainItems(sequence)) {
    spend(1);
    if (visit(item)) return;
  }
}

/** Gives `visit` each item of any sequence, until it returns true. */
export function search(lisp: Lisp, sequence: Value, visit: (item: Value) => boolean): void {
  if (isPlain(lisp, sequence)) visitPlain(sequence, visit, Number.POSITIVE_INFINITY);
  else visitThrough(lisp, "seq-do", sequence, visit);
}

/** A visitor that never stops the walk. */
export function toTheEnd(visit: (item: Value) => unknown): (item: Value) => boolean {
  return (item) => {
    visit(item);
    return false;
  };
}

/** A walk to the end takes no more items than a list had at first, whatever is added to it on the way. */
export function initialLength(sequence: Sequence): number {
  return sequence instanceof Cons ? listLength(sequence) : 0;
}

export function plainItems(sequence: Value): Value[] {
  return itemsOf(toSequence(sequence), items);
}

/** The items of any sequence, in a new array. */
export function elementsOf(lisp: Lisp, sequence: Value): Value[] {
  if (isPlain(lisp, sequence)) return plainItems(sequence);
  const found: Value[] = [];
  search(
    lisp,
    sequence,
    toTheEnd((item) => found.push(item)),
  );
  return found;
}

/** Up to this many members are quicker to look through than to hash. */
const FEW = 8;

/** A collection that tells whether `test` holds between one of its members and an item: in O(1) for a standard test. */
export class Members {
  readonly all: Value[] = [];
  private table: HashTable | undefined;

  constructor(
    private readonly test: Callback<boolean> = signedEqual,
    members: readonly Value[] = [],
  ) {
    for (const each of members) this.add(each);
  }

  add(item: Value): void {
    this.table?.set(item, null);
    if (this.all.push(item) !== FEW) return;
    const test = knownHashTest(this.test);
    if (test !== undefined)
      this.table = new HashTable(
        test,
        this.all.map((each) => [each, null]),
      );
  }

  has(item: Value): boolean {
    if (this.table !== undefined) return this.table.has(item);
    spend(this.all.length);
    return this.all.some((each) => this.test(each, item));
  }
}

/** The type that `seq-into` takes for a sequence like this one. */
export function typeOf(lisp: Lisp, sequence: Value): Value {
  return sequence === null || sequence instanceof Cons ? symbol("list") : lisp.call("type-of", sequence);
}
