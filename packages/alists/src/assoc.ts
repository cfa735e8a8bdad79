import { Cons, isList, LispString, LispSymbol, type List, type Value, wrongType } from "@xelisp/data";
import { endWalk, guardWalk } from "@xelisp/data/internal";
import {
  findIf,
  type KeyedOptions,
  type Like,
  type MatchOptions,
  nremoveIf,
  removeIf,
} from "@xelisp/sequences";
import { type Criterion, findTail, hasText, isByEqual, Matcher } from "@xelisp/sequences/internal";

/** A Lisp list of conses, or a plain array of `[key, value]` pairs or of conses. Other items are skipped. */
export type Alist = List | readonly (Cons | readonly [unknown, unknown, ...unknown[]])[];

/** The type of an entry of the alist `A`. */
export type Entry<A> = A extends readonly (infer E)[] ? E : Cons;
type KeyOf<A> = Entry<A> extends readonly [infer K, ...unknown[]] ? K : Value;
type ValueOf<A> = Entry<A> extends readonly [unknown, infer V, ...unknown[]] ? V : Value;

/** `Alist` as the algorithms see it. */
type Entries = List | Value[];
type Side = "car" | "cdr";

/** The first entry whose key matches `wanted`, or `null`. The option `key` is applied to each entry's key. */
export function assoc<A extends Alist, K>(
  alist: A,
  wanted: K,
  options: KeyedOptions<KeyOf<A>, K>,
): Entry<A> | null;
export function assoc<A extends Alist>(
  alist: A,
  wanted: KeyOf<A>,
  options?: MatchOptions<KeyOf<A>>,
): Entry<A> | null;
export function assoc(alist: Entries, wanted: Value, options: MatchOptions = {}): Value {
  if (isList(alist) && isByEqual(options)) {
    if (wanted instanceof LispString) return assocText(alist, wanted.text);
    if (typeof wanted === "number" || wanted instanceof LispSymbol) return assq(alist, wanted);
  }
  const matcher = new Matcher(wanted, options);
  return matcher.isIdentity && isList(alist) ? assq(alist, wanted) : findEntry(alist, "car", matcher);
}

/** The first entry whose key satisfies `predicate`, or `null`. */
export function assocIf<A extends Alist>(alist: A, predicate: (key: KeyOf<A>) => boolean): Entry<A> | null;
export function assocIf(alist: Entries, predicate: (key: Value) => boolean): Value {
  return findEntry(alist, "car", { matches: predicate });
}

/** `assoc` for a list and `===`, which is the quickest. */
export function assq(alist: List, wanted: Value): Cons | null {
  let tail: Value = alist;
  for (let seen = 1; tail instanceof Cons; tail = tail.cdr) {
    const entry: Value = tail.car;
    if (entry instanceof Cons && entry.car === wanted) return entry;
    guardWalk(alist, tail, seen++);
  }
  endWalk(alist, tail);
  return null;
}

function assocText(alist: List, wanted: string): Cons | null {
  let tail: Value = alist;
  for (let seen = 1; tail instanceof Cons; tail = tail.cdr) {
    const entry: Value = tail.car;
    if (entry instanceof Cons && hasText(entry.car, wanted)) return entry;
    guardWalk(alist, tail, seen++);
  }
  endWalk(alist, tail);
  return null;
}

/** The first entry whose value matches `wanted`, or `null`. The option `key` is applied to each value. */
export function rassoc<A extends Alist, K>(
  alist: A,
  wanted: K,
  options: KeyedOptions<ValueOf<A>, K>,
): Entry<A> | null;
export function rassoc<A extends Alist>(
  alist: A,
  wanted: ValueOf<A>,
  options?: MatchOptions<ValueOf<A>>,
): Entry<A> | null;
export function rassoc(alist: Entries, wanted: Value, options: MatchOptions = {}): Value {
  return findEntry(alist, "cdr", new Matcher(wanted, options));
}

/** The first entry whose value satisfies `predicate`, or `null`. */
export function rassocIf<A extends Alist>(
  alist: A,
  predicate: (value: ValueOf<A>) => boolean,
): Entry<A> | null;
export function rassocIf(alist: Entries, predicate: (value: Value) => boolean): Value {
  return findEntry(alist, "cdr", { matches: predicate });
}

/**
 * The alist without the entries whose keys match `unwanted`. A list has its conses spliced out, so use the
 * result. An array is copied.
 */
export function remassoc<A extends Alist, K>(
  alist: A,
  unwanted: K,
  options: KeyedOptions<KeyOf<A>, K>,
): Like<A>;
export function remassoc<A extends Alist>(
  alist: A,
  unwanted: KeyOf<A>,
  options?: MatchOptions<KeyOf<A>>,
): Like<A>;
export function remassoc(alist: Entries, unwanted: Value, options: MatchOptions = {}): Entries {
  return removeEntries(alist, "car", new Matcher(unwanted, options));
}

/** `remassoc` for the entries whose values match `unwanted`. */
export function remrassoc<A extends Alist, K>(
  alist: A,
  unwanted: K,
  options: KeyedOptions<ValueOf<A>, K>,
): Like<A>;
export function remrassoc<A extends Alist>(
  alist: A,
  unwanted: ValueOf<A>,
  options?: MatchOptions<ValueOf<A>>,
): Like<A>;
export function remrassoc(alist: Entries, unwanted: Value, options: MatchOptions = {}): Entries {
  return removeEntries(alist, "cdr", new Matcher(unwanted, options));
}

/** Puts a criterion to one side of each entry. */
class EntryCriterion implements Criterion {
  private readonly byKey: boolean;
  private readonly criterion: Criterion;
  /** A vector in a Lisp list is no entry. */
  private readonly takesPairs: boolean;

  constructor(alist: Entries, side: Side, criterion: Criterion) {
    if (!isList(alist) && !Array.isArray(alist)) throw wrongType("listp", alist);
    this.byKey = side === "car";
    this.criterion = criterion;
    this.takesPairs = !isList(alist);
  }

  matches(entry: Value): boolean {
    if (entry instanceof Cons) return this.criterion.matches(this.byKey ? entry.car : entry.cdr);
    return this.takesPairs && Array.isArray(entry) && this.criterion.matches(entry[this.byKey ? 0 : 1]);
  }
}

function findEntry(alist: Entries, side: Side, criterion: Criterion): Value {
  const entries = new EntryCriterion(alist, side, criterion);
  if (isList(alist)) return findTail(alist, entries)?.car ?? null;
  return findIf(alist, (entry) => entries.matches(entry)) ?? null;
}

function removeEntries(alist: Entries, side: Side, criterion: Criterion): Entries {
  const entries = new EntryCriterion(alist, side, criterion);
  return (isList(alist) ? nremoveIf : removeIf)(alist, (entry) => entries.matches(entry));
}
