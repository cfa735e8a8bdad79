import { LispError, t, type Value, wrongType } from "@xelisp/data";
import { arg, type Definition, defalias, defpredicate, defun } from "@xelisp/interpreter";
import type { TextBuffer } from "../buffer.js";
import { Marker } from "../marker.js";
import { workspace } from "../workspace.js";
import { inBuffer, query } from "./arguments.js";

const marker = arg.checked("markerp", (value) => value instanceof Marker)("MARKER");

/** Points a marker at a position in `buffer`, or where another marker does, or with nil nowhere. */
function place(target: Marker, where: Value, buffer: TextBuffer): Marker {
  if (where === null) return target.moveTo(undefined);
  if (where instanceof Marker) return target.moveTo(where.buffer && buffer, where.position);
  if (typeof where !== "number") throw wrongType("integer-or-marker-p", where);
  return target.moveTo(buffer, where);
}

function regionEnd(name: string, which: string, choose: (a: number, b: number) => number): Definition {
  return query(name, `Return the ${which} of point and the mark.`, ({ point, mark }) => {
    if (mark.position === undefined) throw new LispError("error", ["The mark is not set now"]);
    return choose(point, mark.position);
  });
}

export const markers: readonly Definition[] = [
  defpredicate(
    "markerp",
    [arg.any("OBJECT")],
    "Return t if OBJECT is a marker.",
    (value) => value instanceof Marker,
  ),
  defun("make-marker", [], "Return a new marker that points nowhere.", () => new Marker()),
  defun(
    "point-marker",
    [workspace, arg.any("DONT-COPY-P").optional, inBuffer],
    "Return a new marker at point.",
    (all, _unused, target) => {
      const buffer = all.buffer(target);
      return buffer.markerAt(buffer.point);
    },
  ),
  query("point-min-marker", "Return a new marker at `point-min'.", (buffer) => buffer.markerAt(buffer.min)),
  query("point-max-marker", "Return a new marker at `point-max'.", (buffer) => buffer.markerAt(buffer.max)),
  defun(
    "copy-marker",
    [workspace, arg.any("MARKER-OR-INTEGER"), arg.boolean("MARKER-TYPE").optional],
    "Return a new marker at MARKER-OR-INTEGER. With MARKER-TYPE, text inserted at it goes before it.",
    ({ current }, where, advances = false) =>
      place(
        Object.assign(new Marker(), { advances }),
        where,
        (where instanceof Marker && where.buffer) || current,
      ),
  ),
  defun(
    "set-marker",
    [workspace, marker, arg.any("POSITION"), inBuffer],
    "Point MARKER at POSITION in BUFFER, or with nil nowhere. Return MARKER.",
    (all, moved, where, target) => place(moved, where, all.buffer(target)),
  ),
  defalias("move-marker", "set-marker"),
  defun(
    "marker-position",
    [marker],
    "Return where MARKER is in its buffer. Without a buffer, that is nil.",
    ({ position }) => position ?? null,
  ),
  defun(
    "marker-buffer",
    [marker],
    "Return the buffer of MARKER, or nil if it points nowhere.",
    ({ buffer }) => buffer ?? null,
  ),
  defpredicate(
    "marker-insertion-type",
    [marker],
    "Return t if text inserted at MARKER goes before it.",
    ({ advances }) => advances,
  ),
  defun(
    "set-marker-insertion-type",
    [marker, arg.boolean("TYPE")],
    "Say whether text inserted at MARKER goes before it.",
    (changed, advances) => {
      Object.assign(changed, { advances }).moveTo(changed.buffer, changed.position);
      return advances ? t : null;
    },
  ),
  defun(
    "mark",
    [workspace, arg.any("FORCE").optional, inBuffer],
    "Return the position of the mark, or nil if it is not set.",
    (all, _force, target) => all.buffer(target).mark.position ?? null,
  ),
  defun(
    "mark-marker",
    [workspace, arg.any("FORCE").optional, inBuffer],
    "Return the marker that is the mark.",
    (all, _force, target) => all.buffer(target).mark,
  ),
  defun("set-mark", [workspace, arg.any("POS"), inBuffer], "Put the mark at POS.", (all, where, target) =>
    place(all.buffer(target).mark, where, all.buffer(target)),
  ),
  regionEnd("region-beginning", "lesser", Math.min),
  regionEnd("region-end", "greater", Math.max),
];
