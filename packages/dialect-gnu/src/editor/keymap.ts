import {
  arrayToList,
  Cons,
  equal,
  isSymbol,
  LispString,
  LispSymbol,
  list,
  listToArray,
  spend,
  symbol,
  t,
  type Value,
  wrongType,
} from "@xelisp/data";
import { guardWalk } from "@xelisp/data/internal";
import type { Lisp } from "@xelisp/interpreter";
import { isCallTo } from "@xelisp/interpreter/library";
import { failure } from "../core/errors/failure.js";
import { CharTable } from "../strings/char-table.js";
import { MAX_CHAR } from "../strings/characters.js";
import { describeKeys, ESC, META } from "./keys.js";

type Binding = readonly [event: Value, definition: Value];

export const newKeymap = (prompt?: Value): Cons => new Cons(symbol("keymap"), prompt ? list(prompt) : null);

/** A full keymap holds the bindings of characters in a table, which programs may index. */
export const newFullKeymap = (prompt?: Value): Value =>
  list(symbol("keymap"), new CharTable(symbol("keymap"), null), ...(prompt ? [prompt] : []));

export function asKeymap(lisp: Lisp, value: Value): Cons | undefined {
  const map = value instanceof LispSymbol ? lisp.indirectFunction(value) : value;
  return isCallTo(map, "keymap") ? map : undefined;
}

export function checked(lisp: Lisp, value: Value): Cons {
  const map = asKeymap(lisp, value);
  if (map === undefined) throw wrongType("keymapp", value);
  return map;
}

/** The last cons of a keymap's own part. Its cdr is the parent. */
export function lastOwn(map: Cons): Cons {
  let last = map;
  for (let seen = 1; last.cdr instanceof Cons && !isCallTo(last.cdr, "keymap"); last = last.cdr)
    guardWalk(map, last, seen++);
  return last;
}

/** In a full keymap's table, nil is no binding at all, and t a binding to nil. */
const fromTable = (value: Value): Value => (value === t ? null : value);

function bindingsIn(entry: Value): Binding[] {
  if (entry instanceof CharTable)
    return entry
      .runs()
      .filter(({ value }) => value !== null)
      .map(({ start, end, value }) => [end - start > 1 ? new Cons(start, end - 1) : start, fromTable(value)]);
  return entry instanceof Cons ? [[entry.car, entry.cdr]] : [];
}

/** With those of the keymaps that it includes and inherits from, the nearest first. */
export function bindingsOf(map: Cons): Binding[] {
  return listToArray(map.cdr).flatMap((entry) =>
    isCallTo(entry, "keymap") ? bindingsOf(entry) : bindingsIn(entry),
  );
}

/** What a menu's item does. */
export function withoutLabel(definition: Value): Value {
  if (isCallTo(definition, "menu-item")) return listToArray(definition)[2] ?? null;
  let rest = definition;
  for (; rest instanceof Cons && rest.car instanceof LispString; rest = rest.cdr) spend(1);
  return rest;
}

/** Keymaps hold Meta as the prefix ESC. */
function withEscape(event: Value): Value[] {
  return typeof event === "number" && event & META ? [ESC, event & ~META] : [event];
}

/** The definitions of the events that `matches`, the nearest first. Nil hides a parent's, but not an included keymap's. */
function definitionsOf(map: Cons, matches: (event: Value) => boolean): Value[] {
  const parent = lastOwn(map).cdr;
  const own: Value[] = [];
  for (let rest = map.cdr; rest instanceof Cons && rest !== parent; rest = rest.cdr) {
    if (isCallTo(rest.car, "keymap")) own.push(...definitionsOf(rest.car, matches));
    else
      for (const [event, binding] of bindingsIn(rest.car))
        if (matches(event)) own.push(withoutLabel(binding));
  }
  const bound = own.filter((definition) => definition !== null);
  if (bound.length === 0 && own.length > 0) return [null];
  return parent instanceof Cons ? [...bound, ...definitionsOf(parent, matches)] : bound;
}

function bindingOf(lisp: Lisp, map: Value, event: Value, takesDefault: boolean): Value {
  const outer = asKeymap(lisp, map);
  if (outer === undefined) return null;
  const isIn = (range: Value): boolean =>
    range instanceof Cons &&
    typeof event === "number" &&
    Number(range.car) <= event &&
    event <= Number(range.cdr);
  let definitions = definitionsOf(outer, (key) => key === event || isIn(key));
  if (definitions.length === 0 && takesDefault) definitions = definitionsOf(outer, (key) => key === t);
  const maps = definitions.map((each) => asKeymap(lisp, each)).filter((each) => each !== undefined);
  if (maps.length < 2 || asKeymap(lisp, definitions[0]) === undefined) return definitions[0] ?? null;
  return new Cons(
    symbol("keymap"),
    maps.slice(0, -1).reduceRight((rest, each) => new Cons(each, rest), maps[maps.length - 1]),
  );
}

export function composed(lisp: Lisp, maps: Value): Cons {
  if (maps !== null && (!(maps instanceof Cons) || isCallTo(maps, "keymap"))) return checked(lisp, maps);
  return new Cons(symbol("keymap"), arrayToList(listToArray(maps).map((each) => checked(lisp, each))));
}

export function lookUp(lisp: Lisp, maps: Value, events: readonly Value[], takesDefault = false): Value {
  let found: Value = composed(lisp, maps);
  for (const [index, event] of events.entries()) {
    if (asKeymap(lisp, found) === undefined) return index;
    for (const part of withEscape(event)) found = bindingOf(lisp, found, part, takesDefault);
  }
  return found;
}

function prefixMap(lisp: Lisp, binding: Value, keys: readonly Value[], prefix: readonly Value[]): Cons {
  const map = asKeymap(lisp, binding);
  if (map !== undefined) return map;
  throw failure(`Key sequence ${describeKeys(keys)} starts with non-prefix key ${describeKeys(prefix)}`);
}

export function defineKey(
  lisp: Lisp,
  keymap: Value,
  keys: readonly Value[],
  definition: Value,
  removes = false,
): Value {
  const events = keys.flatMap(withEscape);
  let map = checked(lisp, keymap);
  for (const [index, event] of events.entries()) {
    const isLast = index === events.length - 1;
    const table = map.cdr instanceof Cons ? map.cdr.car : null;
    const [first, last] = event instanceof Cons ? [event.car, event.cdr] : [event, event];
    if (
      table instanceof CharTable &&
      typeof first === "number" &&
      typeof last === "number" &&
      last <= MAX_CHAR
    ) {
      const value = isLast ? definition : (withoutLabel(fromTable(table.get(first))) ?? newKeymap());
      table.setRange(first, last, isLast && removes ? null : (value ?? t));
      if (!isLast) map = prefixMap(lisp, value, keys, events.slice(0, index + 1));
      continue;
    }
    const end = lastOwn(map).cdr;
    let before = map;
    for (; before.cdr instanceof Cons && before.cdr !== end; before = before.cdr)
      if (before.cdr.car instanceof Cons && equal(before.cdr.car.car, event)) break;
    const holder = before.cdr instanceof Cons && before.cdr !== end ? before.cdr : undefined;
    const head = table instanceof CharTable && map.cdr instanceof Cons ? map.cdr : map;
    const old = holder?.car instanceof Cons ? withoutLabel(holder.car.cdr) : null;
    const value = isLast ? definition : (old ?? newKeymap());
    if (isLast && removes) before.cdr = holder ? holder.cdr : before.cdr;
    else if (holder === undefined) head.cdr = new Cons(new Cons(event, value), head.cdr);
    else if (value !== old) holder.car = new Cons(event, value);
    if (!isLast) map = prefixMap(lisp, value, keys, events.slice(0, index + 1));
  }
  return definition;
}

export function setParent(lisp: Lisp, keymap: Value, parent: Value): Value {
  const map = checked(lisp, keymap);
  const inherited = parent === null ? null : checked(lisp, parent);
  for (let each: Value = inherited; each instanceof Cons; each = lastOwn(each).cdr)
    if (each === map) throw failure("Cyclic keymap inheritance");
  lastOwn(map).cdr = inherited;
  return inherited;
}

function copyEntry(entry: Value): Value {
  const copyBinding = (binding: Value): Value => (isCallTo(binding, "keymap") ? copy(binding) : binding);
  if (entry instanceof Cons) return new Cons(entry.car, copyBinding(entry.cdr));
  if (!(entry instanceof CharTable)) return entry;
  const table = entry.copy();
  for (const { start, end, value } of entry.runs()) table.setRange(start, end - 1, copyBinding(value));
  return table;
}

export function copy(map: Cons): Cons {
  const parent = lastOwn(map).cdr;
  const result = newKeymap();
  let last = result;
  for (let rest = map.cdr; rest instanceof Cons && rest !== parent; rest = rest.cdr) {
    const next = new Cons(copyEntry(rest.car), null);
    last.cdr = next;
    last = next;
  }
  last.cdr = parent;
  return result;
}

export function activeMaps(lisp: Lisp): Value {
  const minor = listToArray(lisp.cell("minor-mode-map-alist").get()).flatMap((entry) =>
    entry instanceof Cons && isSymbol(entry.car) && lisp.cell(entry.car).peek() ? [entry.cdr] : [],
  );
  const others = ["internal--local-map", "global-map"].map((name) => lisp.cell(name).get());
  return arrayToList([...minor, ...others].filter((map) => map !== null));
}
