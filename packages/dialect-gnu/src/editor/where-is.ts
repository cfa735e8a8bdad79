import { arrayToList, Cons, equal, LispSymbol, list, symbol, type Value } from "@xelisp/data";
import { arg, type Definition, defun, type Lisp } from "@xelisp/interpreter";
import { MAX_CHAR } from "../strings/characters.js";
import { activeMaps, asKeymap, bindingsOf, composed, lookUp, withoutLabel } from "./keymap.js";
import { ESC, META } from "./keys.js";

/** The first events of what is chosen with the mouse. */
const POINTED = /^(?:(?:menu|tab|tool)-bar|(?:tab|header|mode)-line|(?:.*-)?mouse-[1-5])$/;

function keysFor(lisp: Lisp, definition: Value, top: Cons): Value[][] {
  const isIt = (value: Value): boolean =>
    value === definition || (definition instanceof Cons && equal(value, definition));
  const found: Value[][] = [];
  const prefixes = new Map<Cons, Value[]>([[top, []]]);
  for (const [map, prefix] of prefixes)
    for (const [event, binding] of bindingsOf(map)) {
      const isMeta = prefix.at(-1) === ESC && typeof event === "number";
      const keys = isMeta ? [...prefix.slice(0, -1), event | META] : [...prefix, event];
      const inner = asKeymap(lisp, withoutLabel(binding));
      if (inner !== undefined && !prefixes.has(inner)) prefixes.set(inner, keys);
      const isInForce = isIt(withoutLabel(binding)) && isIt(lookUp(lisp, top, keys));
      if (isInForce && !found.some((each) => equal(each, keys))) found.push(keys);
    }
  return found;
}

function remapping(lisp: Lisp, command: Value, maps: Value): Value {
  const found = command instanceof LispSymbol ? lookUp(lisp, maps, [symbol("remap"), command]) : null;
  return typeof found === "number" ? null : found;
}

/** The keys that run `command`: its own, and then those of the commands that are remapped to it. */
function keysThatRun(lisp: Lisp, command: Value, top: Cons): Value[][] {
  const isRemap = (keys: Value[]): boolean => keys.length === 2 && keys[0] === symbol("remap");
  const found = keysFor(lisp, remapping(lisp, command, top) ?? command, top);
  return [
    ...found.filter((keys) => !isRemap(keys)),
    ...found.filter(isRemap).flatMap(([, original]) => keysFor(lisp, original, top)),
  ];
}

/** Characters come before function keys, and menus do not count. */
function easiest(found: readonly Value[][]): Value {
  const typed = found.filter(([first]) => !(first instanceof LispSymbol && POINTED.test(first.name)));
  const isCharacter = (event: Value): boolean => typeof event === "number" && (event & ~META) <= MAX_CHAR;
  return typed.find((keys) => keys.every(isCharacter)) ?? typed[0] ?? null;
}

export const whereIs: readonly Definition[] = [
  defun(
    "command-remapping",
    [arg.cells, arg.any("COMMAND"), arg.any("POSITION").optional, arg.any("KEYMAPS").optional],
    "Return the command that runs in place of COMMAND in KEYMAPS, by default those in force, or nil.",
    (lisp, command, _position, maps) => remapping(lisp, command, maps ?? activeMaps(lisp)),
  ),
  defun(
    "where-is-internal",
    [
      arg.cells,
      arg.any("DEF"),
      arg.any("KEYMAP").optional,
      arg.any("FIRSTONLY").optional,
      arg.any("NOINDIRECT").optional,
      arg.boolean("NO-REMAP").optional,
    ],
    `Return the keys that run DEF in KEYMAP and the global keymap, in a list of keymaps, or by default in those in force.
FIRSTONLY asks for the easiest to type, or as \`non-ascii' for the first. With NO-REMAP, \`remap' is a key like any other.`,
    (lisp, definition, map = null, firstOnly = null, _isDirect, isExact) => {
      const maps = asKeymap(lisp, map) ? list(map, lisp.cell("global-map").get()) : (map ?? activeMaps(lisp));
      const found = (isExact ? keysFor : keysThatRun)(lisp, definition, composed(lisp, maps));
      if (firstOnly === null) return arrayToList(found);
      return firstOnly === symbol("non-ascii") ? (found[0] ?? null) : easiest(found);
    },
  ),
];
