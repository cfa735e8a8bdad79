import { Cons, LispString, LispSymbol, list, listToArray, symbol, type Value } from "@xelisp/data";
import { arg, type Definition, defpredicate, defun, defvar } from "@xelisp/interpreter";
import {
  activeMaps,
  asKeymap,
  bindingsOf,
  checked,
  copy,
  defineKey,
  lastOwn,
  lookUp,
  newFullKeymap,
  newKeymap,
  setParent,
} from "./keymap.js";
import { eventsOf, keyText } from "./keys.js";

const keymap = [arg.cells, arg.any("KEYMAP")] as const;
const key = arg.converted(eventsOf)("KEY");
const [definition, acceptsDefault] = [arg.any("DEF"), arg.boolean("ACCEPT-DEFAULT").optional];

export const keymaps: readonly Definition[] = [
  defvar("internal--local-map", null, "This buffer's own keymap."),
  defvar("minor-mode-map-alist", null, "For each minor mode with a keymap, (VARIABLE . KEYMAP)."),
  defun(
    "make-sparse-keymap",
    [arg.any("STRING").optional],
    "Return a new keymap with the title STRING.",
    newKeymap,
  ),
  defun(
    "make-keymap",
    [arg.any("STRING").optional],
    "Like `make-sparse-keymap', but with a char table for characters.",
    newFullKeymap,
  ),
  defpredicate("keymapp", keymap, "Return t if KEYMAP is one, or a symbol whose function is.", (lisp, map) =>
    Boolean(asKeymap(lisp, map)),
  ),
  defun(
    "define-key",
    [...keymap, key, definition, arg.boolean("REMOVE").optional],
    "Bind KEY to DEF in KEYMAP, or with REMOVE take its binding away. Return DEF.",
    defineKey,
  ),
  defun(
    "keymap-set",
    [...keymap, keyText("KEY"), definition],
    "Like `define-key', for keys as text.",
    (lisp, map, keys, value) =>
      defineKey(lisp, map, keys, value instanceof LispString ? lisp.call("key-parse", value) : value),
  ),
  defun(
    "keymap-unset",
    [...keymap, keyText("KEY"), arg.boolean("REMOVE").optional],
    "Unbind KEY in KEYMAP.",
    (lisp, map, keys, removes) => defineKey(lisp, map, keys, null, removes),
  ),
  defun(
    "lookup-key",
    [...keymap, key, acceptsDefault],
    "Return what KEY is bound to in KEYMAP or a list of them. If KEY is too long, return how much of it is a key.",
    lookUp,
  ),
  defun(
    "keymap-lookup",
    [...keymap, keyText("KEY"), acceptsDefault],
    "Like `lookup-key', for keys as text.",
    (lisp, map, keys, takesDefault) => lookUp(lisp, map ?? activeMaps(lisp), keys, takesDefault),
  ),
  defun(
    "key-binding",
    [arg.cells, key, acceptsDefault, arg.boolean("NO-REMAP").optional, arg.any("POSITION").optional],
    "Return what KEY is bound to in the minor modes', the buffer's or the global keymap.",
    (lisp, keys, takesDefault, isExact) => {
      const find = (events: readonly Value[]): Value =>
        listToArray(activeMaps(lisp))
          .map((map) => lookUp(lisp, map, events, takesDefault))
          .find((each) => each !== null && typeof each !== "number") ?? null;
      const command = find(keys);
      return (command instanceof LispSymbol && !isExact && find([symbol("remap"), command])) || command;
    },
  ),
  defun(
    "current-active-maps",
    [arg.cells, arg.any("OLP").optional, arg.any("POSITION").optional],
    "Return the keymaps in force.",
    activeMaps,
  ),
  defun(
    "keymap-parent",
    keymap,
    "Return what KEYMAP inherits from.",
    (lisp, map) => lastOwn(checked(lisp, map)).cdr,
  ),
  defun("set-keymap-parent", [...keymap, arg.any("PARENT")], "Make KEYMAP inherit from PARENT.", setParent),
  defun("copy-keymap", keymap, "Return a copy of KEYMAP and of its inner keymaps.", (lisp, map) =>
    copy(checked(lisp, map)),
  ),
  defun(
    "make-composed-keymap",
    [arg.cells, arg.any("MAPS"), arg.any("PARENT").optional],
    "Return a keymap that includes MAPS, one or a list, and inherits from PARENT.",
    (lisp, maps, parent = null) =>
      new Cons(symbol("keymap"), lisp.call("append", asKeymap(lisp, maps) ? list(maps) : maps, parent)),
  ),
  defun(
    "map-keymap",
    [arg.cells, arg.function("FUNCTION"), arg.any("KEYMAP")],
    "Call FUNCTION with each event and binding of KEYMAP and its parents.",
    (lisp, visit, map) => {
      for (const binding of bindingsOf(checked(lisp, map))) visit.call(binding);
      return null;
    },
  ),
];
