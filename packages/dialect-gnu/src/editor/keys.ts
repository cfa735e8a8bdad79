import {
  Cons,
  isSymbol,
  LispString,
  LispSymbol,
  listToArray,
  reserve,
  spend,
  symbol,
  symbolName,
  type Value,
  wrongType,
} from "@xelisp/data";
import { arg, type Definition, defalias, defpredicate, defun } from "@xelisp/interpreter";
import { checkLength } from "@xelisp/interpreter/library";
import { failure } from "../core/errors/failure.js";

/** In the order in which Emacs writes them. */
const MODIFIERS = [
  { letter: "A", name: "alt", bit: 1 << 22 },
  { letter: "C", name: "control", bit: 1 << 26 },
  { letter: "H", name: "hyper", bit: 1 << 24 },
  { letter: "M", name: "meta", bit: 1 << 27 },
  { letter: "S", name: "shift", bit: 1 << 25 },
  { letter: "s", name: "super", bit: 1 << 23 },
];
const EVENT_BYTES = 8;
const CONTROL = 1 << 26;
const CODE = (1 << 22) - 1;
export const META = 1 << 27;
export const ESC = 27;
const NAMED: Readonly<Record<string, number>> = { NUL: 0, TAB: 9, LFD: 10, RET: 13, ESC, SPC: 32, DEL: 127 };
const PREFIXES = /^(?:[ACHMSs]-(?=.))*/;

function withModifiers(prefixes: string, base: Value): Value {
  const wanted = MODIFIERS.filter(({ letter }) => prefixes.includes(letter));
  if (base instanceof LispSymbol)
    return symbol(wanted.map(({ letter }) => `${letter}-`).join("") + base.name);
  if (typeof base !== "number") throw failure("Invalid base event");
  const code = wanted.reduce((all, { bit }) => all | bit, base);
  const hasControlForm =
    code & CONTROL && (code & CODE) < 128 && /[@-_a-z]/.test(String.fromCharCode(code & 127));
  return hasControlForm ? code & ~CONTROL & ~0x60 : code;
}

function splitPrefixes(text: string): [prefixes: string, base: string] {
  const prefixes = PREFIXES.exec(text)?.[0] ?? "";
  return [prefixes, text.slice(prefixes.length)];
}

/** One spelling for each event: `(control ?a)` is 1, and `S-C-up` is `C-S-up`. */
export function canonical(event: Value): Value {
  if (event instanceof LispSymbol) {
    const [prefixes, base] = splitPrefixes(event.name);
    return prefixes === "" ? event : withModifiers(prefixes, symbol(base));
  }
  if (!(event instanceof Cons) || typeof event.cdr === "number") return event;
  const items = listToArray(event);
  const letters = MODIFIERS.filter(({ name }) => items.slice(0, -1).includes(symbol(name)));
  const base = items[items.length - 1];
  const isChar = base instanceof LispSymbol && base.name.length === 1;
  return withModifiers(letters.map(({ letter }) => letter).join(""), isChar ? base.name.charCodeAt(0) : base);
}

/** In a string, a byte with its high bit set is a key with Meta. */
export function eventsOf(keys: Value): Value[] {
  if (Array.isArray(keys)) {
    spend(keys.length);
    return keys.map(canonical);
  }
  if (!(keys instanceof LispString)) throw wrongType("arrayp", keys);
  spend(keys.length);
  return Array.from(keys.text, (char) => {
    const code = char.codePointAt(0) ?? 0;
    return code >= 0xdc80 && code <= 0xdcff ? (code & 127) | META : code;
  });
}

function parseWord(word: string): Value[] {
  const [prefixes, base] = splitPrefixes(word);
  const inner = /^<(.+)>$/.exec(base)?.[1];
  const name = inner ?? base;
  if (Object.hasOwn(NAMED, name)) return [withModifiers(prefixes, NAMED[name])];
  if (inner !== undefined) return [canonical(symbol(prefixes + inner))];
  if (/^\\[0-7]+$/.test(base)) return [withModifiers(prefixes, Number.parseInt(base.slice(1), 8))];
  if (/^\^.$/.test(base)) return [withModifiers(`C-${prefixes}`, base.charCodeAt(1))];
  const codes = Array.from(base, (char) => char.codePointAt(0) ?? 0);
  if (prefixes !== "" && codes.length > 1 && !(prefixes === "M-" && /^-?\d+$/.test(base)))
    throw failure(`${prefixes} must prefix a single character, not ${base}`);
  return codes.map((code) => withModifiers(prefixes, code));
}

/** A word may start with a count and `*`, and `;;` or `REM` starts a comment. */
function parseKeys(text: string): Value[] {
  spend(text.length);
  reserve(text.length * EVENT_BYTES);
  const words = text.replace(/(?<!\S)(?:;;|REM(?!\S)).*/g, "").match(/\S+/g) ?? [];
  return words.flatMap((word) => {
    const [, count = "1", repeated = word] = /^(\d+)\*(.+)$/.exec(word) ?? [];
    const events = parseWord(repeated);
    reserve(Number(count) * events.length * EVENT_BYTES);
    checkLength(Number(count) * events.length);
    return Array.from({ length: Number(count) }, () => events).flat();
  });
}

function describeEvent(event: Value, isBare = false): string {
  if (isSymbol(event)) {
    const [prefixes, base] = splitPrefixes(symbolName(event));
    return isBare ? prefixes + base : `${prefixes}<${base}>`;
  }
  if (event instanceof Cons && typeof event.car === "number" && typeof event.cdr === "number")
    return `${describeEvent(event.car)}..${describeEvent(event.cdr)}`;
  if (typeof event !== "number") throw failure("KEY must be an integer, cons, symbol, or string");
  const code = event & CODE;
  // With Meta, a tab is written C-M-i.
  const name = [...(event & META ? [] : ["TAB"]), "RET", "ESC", "SPC", "DEL"].find(
    (each) => NAMED[each] === code,
  );
  const isControl = name === undefined && code < 32;
  const prefixes = MODIFIERS.filter(({ bit }) => (event | (isControl ? CONTROL : 0)) & bit);
  const char = String.fromCodePoint(isControl ? code + 64 : Math.min(code, 0x10ffff));
  return (
    prefixes.map(({ letter }) => `${letter}-`).join("") + (name ?? (isControl ? char.toLowerCase() : char))
  );
}

export function describeKeys(events: readonly Value[]): string {
  const words: string[] = [];
  for (let index = 0; index < events.length; index++) {
    const next = events[index + 1];
    const isMeta = events[index] === ESC && typeof next === "number" && next !== ESC && !(next & META);
    words.push(describeEvent(isMeta ? next | META : events[index]));
    if (isMeta) index++;
  }
  return words.join(" ");
}

function isValid(keys: Value): boolean {
  if (!(keys instanceof LispString)) return false;
  spend(keys.length);
  const word =
    /^(A-)?(C-)?(H-)?(M-)?(S-)?(s-)?(NUL|RET|TAB|LFD|ESC|SPC|DEL|<(?![ACHMSs]-)[-\w]+>|[^\0- \x7f])$/u;
  return keys.text.split(" ").every((each) => word.test(each));
}

/** A key as Emacs 29's `keymap-` functions take it. */
export const keyText = arg.converted((keys) => {
  if (isValid(keys)) return parseKeys(String(keys));
  throw failure("Not a valid key", keys);
});

const sequence = arg.converted((keys) => eventsOf(keys instanceof Cons ? listToArray(keys) : (keys ?? [])));

export const keys: readonly Definition[] = [
  defun("kbd", [arg.text("KEYS")], 'Return the keys that a text such as "C-c a" describes.', (text) => {
    const events = parseKeys(text);
    const isAscii = events.every((event) => typeof event === "number" && event < 128);
    return isAscii
      ? new LispString(events.map((event) => String.fromCharCode(Number(event))).join(""))
      : events;
  }),
  defalias("read-kbd-macro", "kbd"),
  defun("key-parse", [arg.text("KEYS")], "Like `kbd', but always return a vector.", parseKeys),
  defpredicate(
    "key-valid-p",
    [arg.any("KEYS")],
    "Return t if KEYS is written as `key-description' would.",
    isValid,
  ),
  defun(
    "key-description",
    [sequence("KEYS"), sequence("PREFIX").optional],
    "Return the text that describes the keys PREFIX and KEYS.",
    (events, prefix) => new LispString(describeKeys([...(prefix ?? []), ...events])),
  ),
  defun(
    "single-key-description",
    [arg.any("KEY"), arg.boolean("NO-ANGLES").optional],
    "Return the text that describes the event KEY.",
    (event, isBare) => new LispString(describeEvent(canonical(event), isBare)),
  ),
  defun(
    "event-convert-list",
    [arg.cons("EVENT-DESC")],
    "Return the event for a list of modifiers and a key.",
    canonical,
  ),
];
