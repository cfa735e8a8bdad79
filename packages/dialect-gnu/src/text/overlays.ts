import { arrayToList, Cons, LispObject, list, reserve, spend, symbol, type Value } from "@xelisp/data";
import { mergeProperties, propertyItems } from "@xelisp/data/internal";
import { arg, type Definition, defpredicate, defun, type Lisp } from "@xelisp/interpreter";
import { Marker, type TextBuffer, workspace } from "@xelisp/plugin-buffers/model";
import { failure } from "../core/errors/failure.js";
import { inBuffer, position, region } from "./arguments.js";
import { unreadable } from "./buffers.js";
import { ownProperty, propertyOf } from "./properties/carrier.js";

/** Oldest first. A query looks at all of a buffer's. */
const byBuffer = /* @__PURE__ */ new WeakMap<TextBuffer, Set<Overlay>>();

/**
 * Those that evaporate and that an insertion could fill again. Each deletion looks at them. The others stay empty,
 * so it is soon enough to find that they have gone when they are next used.
 */
const refillable = /* @__PURE__ */ new WeakMap<TextBuffer, Set<Overlay>>();

class Overlay extends LispObject {
  properties: Value = null;
  readonly front = new Marker();
  readonly rear = new Marker();

  constructor(frontAdvances: boolean, rearAdvances: boolean) {
    super();
    reserve(100);
    this.front.advances = frontAdvances;
    this.rear.advances = rearAdvances;
  }

  get typeName(): string {
    return "overlay";
  }

  get evaporates(): boolean {
    return Boolean(ownProperty(this.properties, symbol("evaporate")));
  }

  get buffer(): TextBuffer | undefined {
    this.evaporateIfEmpty();
    return this.rear.buffer;
  }

  get start(): number {
    return Math.min(this.front.position ?? 0, this.end);
  }

  get end(): number {
    return this.rear.position ?? 0;
  }

  moveTo(buffer: TextBuffer | undefined, first = 1, second = 1): this {
    if (buffer?.isLive === false) throw failure("Attempt to move overlay to a dead buffer");
    const old = this.rear.buffer;
    if (old !== undefined && old !== buffer) byBuffer.get(old)?.delete(this);
    if (buffer !== undefined) byBuffer.set(buffer, (byBuffer.get(buffer) ?? new Set<Overlay>()).add(this));
    this.front.moveTo(buffer, Math.min(first, second));
    this.rear.moveTo(buffer, Math.max(first, second));
    if (old !== undefined) refillable.get(old)?.delete(this);
    if (buffer !== undefined) this.watch();
    return this;
  }

  put(name: Value, value: Value): void {
    this.evaporateIfEmpty();
    this.properties = mergeProperties(this.properties, list(name, value));
    this.watch();
  }

  evaporateIfEmpty(): void {
    if (this.evaporates && this.start === this.end) this.moveTo(undefined);
  }

  private watch(): void {
    const buffer = this.rear.advances && this.evaporates ? this.buffer : undefined;
    if (buffer !== undefined)
      refillable.set(buffer, (refillable.get(buffer) ?? new Set<Overlay>()).add(this));
  }

  override components(): Value[] {
    return [this.front, this.rear, this.properties];
  }
}

const isOverlay = (value: Value): value is Overlay => value instanceof Overlay;

export const overlaySyntax = unreadable("overlay", isOverlay, ({ buffer, start, end }) =>
  buffer === undefined ? "#<overlay in no buffer>" : `#<overlay from ${start} to ${end} in ${buffer.name}>`,
);

/** To be called after text is deleted. */
export function evaporateOverlays(buffer: TextBuffer): void {
  const watched = refillable.get(buffer);
  if (watched !== undefined) for (const overlay of watched) overlay.evaporateIfEmpty();
}

/** Newest first. */
function overlaysOf(buffer: TextBuffer): Overlay[] {
  const all = [...(byBuffer.get(buffer) ?? [])];
  spend(all.length);
  return all.filter((overlay) => overlay.buffer !== undefined).reverse();
}

function overlaysAt(buffer: TextBuffer, at: number): Overlay[] {
  return overlaysOf(buffer).filter(({ start, end }) => start <= at && at < end);
}

/** The highest priority comes first, and then the innermost. */
function byPriority(lisp: Lisp, overlays: Overlay[]): Overlay[] {
  const priorityOf = ({ properties }: Overlay): number => {
    const value = propertyOf(lisp, properties, symbol("priority"));
    const primary = value instanceof Cons ? value.car : value;
    return typeof primary === "number" ? primary : 0;
  };
  return overlays.sort((a, b) => priorityOf(b) - priorityOf(a) || b.start - a.start || a.end - b.end);
}

/** The overlay that decides a property for the character after `at`. */
export function overlayWith(lisp: Lisp, buffer: TextBuffer, at: number, name: Value): Overlay | undefined {
  return byPriority(lisp, overlaysAt(buffer, at)).find(
    ({ properties }) => propertyOf(lisp, properties, name) !== null,
  );
}

/** The nearest end of an overlay in a direction. It is infinite if there is none. */
export function overlayEdge(buffer: TextBuffer, from: number, direction: 1 | -1): number {
  const ahead = overlaysOf(buffer).flatMap(({ start, end }) =>
    [start, end].map((edge) => direction * (edge - from)),
  );
  return (
    from +
    direction *
      ahead.reduce((least, distance) => (distance > 0 ? Math.min(least, distance) : least), Infinity)
  );
}

const overlay = arg.checked("overlayp", isOverlay)("OVERLAY");
const ends = [position("BEG"), position("END")] as const;

export const overlays: readonly Definition[] = [
  defpredicate("overlayp", [arg.any("OBJECT")], "Return t if OBJECT is an overlay.", isOverlay),
  defun(
    "make-overlay",
    [
      workspace,
      ...ends,
      inBuffer,
      arg.boolean("FRONT-ADVANCE").optional,
      arg.boolean("REAR-ADVANCE").optional,
    ],
    "Return a new overlay from BEG to END of BUFFER. An end that advances goes after text that is inserted at it.",
    (all, start, end, buffer = all.current, front = false, rear = false) =>
      new Overlay(front, rear).moveTo(buffer, start, end),
  ),
  defun(
    "move-overlay",
    [workspace, overlay, ...ends, inBuffer],
    "Put OVERLAY from BEG to END of BUFFER, or of its own, and return it.",
    (all, moved, start, end, buffer) => moved.moveTo(buffer ?? moved.buffer ?? all.current, start, end),
  ),
  defun(
    "copy-overlay",
    [overlay],
    "Return a new overlay with the place and the properties of OVERLAY.",
    ({ buffer, start, end, properties }) =>
      Object.assign(new Overlay(false, false).moveTo(buffer, start, end), { properties }),
  ),
  defun("delete-overlay", [overlay], "Take OVERLAY out of its buffer.", (deleted) => {
    deleted.moveTo(undefined);
    return null;
  }),
  defun(
    "delete-all-overlays",
    [workspace, inBuffer],
    "Take all overlays out of BUFFER.",
    (all, buffer = all.current) => {
      for (const each of overlaysOf(buffer)) each.moveTo(undefined);
      return null;
    },
  ),
  defun(
    "overlay-buffer",
    [overlay],
    "Return the buffer of OVERLAY, or nil if it is in none.",
    ({ buffer }) => buffer ?? null,
  ),
  defun(
    "overlay-start",
    [overlay],
    "Return where OVERLAY starts, or nil if it is in no buffer.",
    ({ buffer, start }) => (buffer ? start : null),
  ),
  defun(
    "overlay-end",
    [overlay],
    "Return where OVERLAY ends, or nil if it is in no buffer.",
    ({ buffer, end }) => (buffer ? end : null),
  ),
  defun("overlay-properties", [overlay], "Return a copy of the property list of OVERLAY.", ({ properties }) =>
    arrayToList(propertyItems(properties)),
  ),
  defun(
    "overlay-get",
    [arg.cells, overlay, arg.any("PROP")],
    "Return the value of PROP for OVERLAY.",
    (lisp, { properties }, name) => propertyOf(lisp, properties, name),
  ),
  defun(
    "overlay-put",
    [overlay, arg.any("PROP"), arg.any("VALUE")],
    "Give PROP the VALUE for OVERLAY, and return that.",
    (changed, name, value) => {
      changed.put(name, value);
      return value;
    },
  ),
  defun(
    "overlays-at",
    [arg.cells, workspace, position("POS"), arg.boolean("SORTED").optional],
    "Return a list of the overlays that hold the character after POS. With SORTED, the highest priority is first.",
    (lisp, { current }, at, isSorted) =>
      arrayToList(isSorted ? byPriority(lisp, overlaysAt(current, at)) : overlaysAt(current, at)),
  ),
  defun(
    "overlays-in",
    region,
    "Return a list of the overlays that share text with START to END, or are empty and lie there.",
    ({ current }, from, to) =>
      arrayToList(
        overlaysOf(current).filter(
          ({ start, end }) =>
            (from < end && start < to) ||
            (start === end && (start === from || (start === to && to === current.max))),
        ),
      ),
  ),
  defun(
    "next-overlay-change",
    [workspace, position("POS")],
    "Return the next position after POS at which an overlay starts or ends, or `point-max'.",
    ({ current }, from) => Math.min(overlayEdge(current, from, 1), current.max),
  ),
  defun(
    "previous-overlay-change",
    [workspace, position("POS")],
    "Return the last position before POS at which an overlay starts or ends, or `point-min'.",
    ({ current }, from) => Math.max(overlayEdge(current, from, -1), current.min),
  ),
];
