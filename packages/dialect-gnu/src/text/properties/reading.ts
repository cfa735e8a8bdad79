import { arrayToList, Cons, eq, LispString, list, t, type Value } from "@xelisp/data";
import { sameProperties } from "@xelisp/data/internal";
import { arg, type Definition, defun, type Lisp } from "@xelisp/interpreter";
import { workspace } from "@xelisp/plugin-buffers/model";
import { position, toPosition } from "../arguments.js";
import { overlayEdge, overlayWith } from "../overlays.js";
import { Carrier, propertyOf } from "./carrier.js";
import { inheritedProperties } from "./stickiness.js";

const object = arg.any("OBJECT").optional;
const limit = arg.any("LIMIT").optional;
const place = [arg.cells, workspace, position("POSITION")] as const;
const lookup = [...place, arg.any("PROP"), object] as const;

type Direction = 1 | -1;

/** The value of a property after `at`, and the overlay that gives it, if one does. */
function charProperty(lisp: Lisp, carrier: Carrier, at: number, name: Value): [value: Value, overlay: Value] {
  const overlay =
    carrier.object instanceof LispString ? undefined : overlayWith(lisp, carrier.object, at, name);
  return [propertyOf(lisp, overlay?.properties ?? carrier.at(at), name), overlay ?? null];
}

/** The nearest edge, short of `bound`, at which what `read` gives for a character is no longer `same`. */
function findChange(
  from: number,
  bound: number,
  direction: Direction,
  edge: (at: number) => number,
  read: (at: number) => Value,
  same: (first: Value, second: Value) => boolean = eq,
): number | undefined {
  const offset = direction > 0 ? 0 : -1;
  const first = read(from + offset);
  for (let at = edge(from); direction * at < direction * bound; at = edge(at))
    if (!same(first, read(at + offset))) return at;
  return undefined;
}

function finders(side: "next" | "previous", direction: Direction): Definition[] {
  const boundOf = ({ min, max }: Carrier, given: Value): number => {
    const edge = direction > 0 ? max : min;
    return given === null ? edge : Math[direction > 0 ? "min" : "max"](edge, toPosition(given));
  };
  const withOverlays = (carrier: Carrier) => (at: number) => {
    const edges = [carrier.edge(at, direction)];
    if (!(carrier.object instanceof LispString)) edges.push(overlayEdge(carrier.object, at, direction));
    return Math[direction > 0 ? "min" : "max"](...edges);
  };
  const result = "or LIMIT if it does not before that or the edge of OBJECT.";
  return [
    defun(
      `${side}-property-change`,
      [...place, object, limit],
      `Return the ${side} position from POSITION at which any property changes,\n${result}`,
      (_lisp, all, from, target, given = null) => {
        const carrier = Carrier.of(all, target).check(from);
        if (given === t) return Math.min(carrier.edge(from, 1), carrier.max);
        return (
          findChange(
            from,
            boundOf(carrier, given),
            direction,
            (at) => carrier.edge(at, direction),
            (at) => carrier.at(at),
            sameProperties,
          ) ?? given
        );
      },
    ),
    defun(
      `${side}-single-property-change`,
      [...lookup, limit],
      `Return the ${side} position from POSITION at which PROP changes,\n${result}`,
      (lisp, all, from, name, target, given = null) => {
        const carrier = Carrier.of(all, target).check(from);
        const read = (at: number): Value => propertyOf(lisp, carrier.at(at), name);
        return (
          findChange(from, boundOf(carrier, given), direction, (at) => carrier.edge(at, direction), read) ??
          given
        );
      },
    ),
    defun(
      `${side}-single-char-property-change`,
      [...lookup, limit],
      `Like \`${side}-single-property-change', with overlays. LIMIT is by default the edge of OBJECT.`,
      (lisp, all, from, name, target, given = null) => {
        const carrier = Carrier.of(all, target).check(from);
        const bound = boundOf(carrier, given);
        const found = findChange(
          from,
          bound,
          direction,
          withOverlays(carrier),
          (at) => charProperty(lisp, carrier, at, name)[0],
        );
        return found ?? (carrier.object instanceof LispString ? (given ?? bound) : bound);
      },
    ),
    defun(
      `${side}-char-property-change`,
      [...place, limit],
      `Return the ${side} position from POSITION at which any property or overlay changes, or else LIMIT or the edge.`,
      (_lisp, { current }, from, given = null) => {
        const carrier = new Carrier(current).check(from);
        const bound = Math[direction > 0 ? "min" : "max"](
          boundOf(carrier, given),
          overlayEdge(current, from, direction),
        );
        return (
          findChange(
            from,
            bound,
            direction,
            (at) => carrier.edge(at, direction),
            (at) => carrier.at(at),
            sameProperties,
          ) ?? bound
        );
      },
    ),
  ];
}

function seeker(name: string, doc: string, wanted: boolean): Definition {
  const parameters = [
    arg.cells,
    workspace,
    position("START"),
    position("END"),
    arg.any("PROPERTY"),
    arg.any("VALUE"),
    object,
  ] as const;
  return defun(name, parameters, doc, (lisp, all, first, second, property, value, target) => {
    const carrier = Carrier.of(all, target);
    if (first !== second) carrier.check(first, second);
    for (let at = Math.min(first, second); at < Math.max(first, second); at = carrier.edge(at, 1))
      if (eq(propertyOf(lisp, carrier.at(at), property), value) === wanted) return at;
    return null;
  });
}

export const reading: readonly Definition[] = [
  defun(
    "text-properties-at",
    [workspace, position("POSITION"), object],
    "Return the property list of the character after POSITION in OBJECT: a string or a buffer, by default the current one.",
    (all, at, target) => Carrier.of(all, target).check(at).at(at),
  ),
  defun(
    "get-text-property",
    lookup,
    "Return the value of PROP for the character after POSITION in OBJECT.",
    (lisp, all, at, name, target) => propertyOf(lisp, Carrier.of(all, target).check(at).at(at), name),
  ),
  defun(
    "get-char-property",
    lookup,
    "Like `get-text-property', but an overlay that has PROP comes first.",
    (lisp, all, at, name, target) => charProperty(lisp, Carrier.of(all, target).check(at), at, name)[0],
  ),
  defun(
    "get-char-property-and-overlay",
    lookup,
    "Return a cons of what `get-char-property' gives and the overlay that it is from, or nil.",
    (lisp, all, at, name, target) =>
      new Cons(...charProperty(lisp, Carrier.of(all, target).check(at), at, name)),
  ),
  defun(
    "get-pos-property",
    lookup,
    "Return the value of PROP that text inserted at POSITION would inherit.",
    (lisp, all, at, name, target) => {
      const carrier = Carrier.of(all, target).check(at);
      const { object: text } = carrier;
      return propertyOf(
        lisp,
        text instanceof LispString ? carrier.at(at) : inheritedProperties(lisp, text, at),
        name,
      );
    },
  ),
  ...finders("next", 1),
  ...finders("previous", -1),
  seeker(
    "text-property-any",
    "Return the first position from START to END at which PROPERTY is `eq' to VALUE, or nil.",
    true,
  ),
  seeker(
    "text-property-not-all",
    "Return the first position from START to END at which PROPERTY is not `eq' to VALUE, or nil.",
    false,
  ),
  defun(
    "object-intervals",
    [workspace, arg.any("OBJECT")],
    "Return a list of (START END PROPERTIES) for the stretches of OBJECT, counting from 0.",
    (all, target) => {
      const carrier = Carrier.of(all, target);
      const { min, max } = carrier;
      if (carrier.at(min) === null && carrier.edge(min, 1) === Infinity) return null;
      const stretches: Value[] = [];
      for (let at = min; at < max; at = carrier.edge(at, 1))
        stretches.push(list(at - min, Math.min(carrier.edge(at, 1), max) - min, carrier.at(at)));
      return arrayToList(stretches);
    },
  ),
];
