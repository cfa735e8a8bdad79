import { GnuObject, intern, LispError, type LispObject, LispString, type ObjectSyntax } from "@xelisp/data";
import { hashTableSyntax } from "@xelisp/data/internal";
import type { PrintOptions, Shape } from "./options.js";

const GNU_OPENERS = { record: "#s(", "byte-code": "#[", "char-table": "#^[", "sub-char-table": "#^^[" };

export function shapeOf(object: LispObject | LispString, options: PrintOptions): Shape {
  if (object instanceof LispString) {
    const spans = (object.spans ?? []).flatMap(({ start, end, properties }) => [
      start,
      end,
      options.properties?.(properties) ?? properties,
    ]);
    return { open: "#(", parts: [new LispString(object.text), ...spans], close: ")", spaced: true };
  }
  const given = options.shape?.(object, options.escape ?? true);
  if (given !== undefined) return given;
  const items = options.asList?.(object);
  if (items !== undefined) return { open: "(", parts: items, close: ")", spaced: true };
  if (object instanceof GnuObject && options.syntax === "gnu") {
    const close = object.type === "record" ? ")" : "]";
    return { open: GNU_OPENERS[object.type], parts: object.slots, close, spaced: true };
  }
  const { objects = [], readably = true } = options;
  const syntax: ObjectSyntax | undefined = [...objects, hashTableSyntax].find((known) => known.is(object));
  const text = readably ? undefined : syntax?.display?.(object);
  if (text !== undefined) return { open: "", parts: [text], close: "", spaced: false };
  const contents = syntax?.print(object, { readably });
  if (syntax !== undefined && contents !== undefined) {
    if (syntax.name === "#^")
      return { open: GNU_OPENERS["char-table"], parts: contents, close: "]", spaced: true };
    return {
      open: options.syntax === "cl" ? "#S(" : "#s(",
      parts: [intern(syntax.name), ...contents],
      close: ")",
      spaced: true,
    };
  }
  if (options.readably) throw new LispError("printing-unreadable-object", [object]);
  const parts = object.describe?.() ?? [];
  return { open: `#<${object.typeName}${parts.length > 0 ? " " : ""}`, parts, close: ">", spaced: false };
}

/** Only GNU Emacs's syntax can write text properties. */
export function hasProperties(string: LispString, options: PrintOptions): boolean {
  return Boolean(string.spans?.length) && options.syntax === "gnu" && options.escape !== false;
}
