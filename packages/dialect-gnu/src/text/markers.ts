import type { Value } from "@xelisp/data";
import { arg, type Definition, defalias, defun } from "@xelisp/interpreter";
import { Marker, type TextBuffer, workspace } from "@xelisp/plugin-buffers/model";
import { inBuffer, query, toPosition } from "./arguments.js";
import { unreadable } from "./buffers.js";

const isMarker = (value: Value): value is Marker => value instanceof Marker;

export const markerSyntax = unreadable("marker", isMarker, ({ advances, buffer, position }) => {
  const place = buffer === undefined ? "in no buffer" : `at ${position} in ${buffer.name}`;
  return `#<marker ${advances ? "(moves after insertion) " : ""}${place}>`;
});

function place(marker: Marker, where: Value, buffer: TextBuffer): Marker {
  const isNowhere = where === null || !buffer.isLive || (isMarker(where) && where.buffer === undefined);
  return isNowhere ? marker.moveTo(undefined) : marker.moveTo(buffer, toPosition(where));
}

export const markers: readonly Definition[] = [
  query("point-marker", "Return a new marker at point.", (buffer) => buffer.markerAt(buffer.point)),
  query("point-min-marker", "Return a new marker at `point-min'.", (buffer) => buffer.markerAt(buffer.min)),
  query("point-max-marker", "Return a new marker at `point-max'.", (buffer) => buffer.markerAt(buffer.max)),
  query("mark-marker", "Return the marker that is the mark.", ({ mark }) => mark),
  defun(
    "copy-marker",
    [workspace, arg.any("MARKER").optional, arg.boolean("TYPE").optional],
    "Return a new marker at MARKER, which may be a position. With TYPE, text inserted at it goes before it.",
    ({ current }, where = null, advances = false) =>
      place(Object.assign(new Marker(), { advances }), where, (isMarker(where) && where.buffer) || current),
  ),
  defun(
    "set-marker",
    [workspace, arg.checked("markerp", isMarker)("MARKER"), arg.any("POSITION"), inBuffer],
    "Point MARKER at POSITION in BUFFER, or with nil nowhere. Return MARKER.",
    (all, marker, where, buffer = all.current) => place(marker, where, buffer),
  ),
  defalias("move-marker", "set-marker"),
];
