import { Float, t, type Value } from "@xelisp/data";
import type { Body } from "../analysis/context.js";
import type { Node, Variable } from "../analysis/tree.js";
import { NodeFrame } from "../machine/frame.js";
import type { Machine } from "../machine/machine.js";
import { type Environment, findBinding, LexicalBinding, LexicalName } from "../runtime/environment.js";
import type { HiddenBinding } from "../runtime/frames.js";
import { MultipleValues, type Result } from "../runtime/outcome.js";
import { Jump, type Thrown } from "../runtime/signals.js";
import type { Site } from "../runtime/site.js";

export type Bounds = readonly [low: number, high: number];

/** JavaScript that gives a Lisp value and has no effect: a variable, or else a constant. */
export interface Operand {
  readonly text: string;
  /** Where the variable `text` is undefined, the value is a float that has no box yet, and is in this variable. */
  readonly unboxed?: string | undefined;
  /** Set for a constant. */
  readonly value?: Value;
  /** Set where it is sure to be a fixnum. */
  readonly bounds?: Bounds | undefined;
}

/** A Lisp variable whose value is in a JavaScript one, and nowhere else. */
export interface Hidden {
  readonly variable: Variable;
  readonly operand: Operand;
  /** Whether it was bound before the code began, as the variables around a running loop are. */
  readonly isBorrowed: boolean;
}

/** A form that is waiting for the code inside it: a `NodeFrame`, with the names of variables for its values. */
export interface Unfinished {
  /** Undefined where the form has nothing left to do, and only hides lexical variables. */
  readonly node: NodeFrame["node"] | undefined;
  readonly step: number;
  readonly many: boolean;
  /** The first `step` of them count. */
  readonly values?: readonly Operand[] | undefined;
  /** The variables that hold the `Progress` of these names. */
  readonly kept?: string;
  readonly thrown?: string;
  readonly mark?: string | undefined;
  readonly hidden?: readonly Hidden[];
  readonly outer?: Unfinished | undefined;
}

/** A place in generated code at which it can fail or hand over. The code keeps the number of the latest in `s`. */
export interface Safepoint {
  readonly site: Site;
  /** What the code's helpers need to know of the operation there. */
  readonly node?: Node | undefined;
  readonly unfinished?: Unfinished | undefined;
  /** The variable that holds the lexical bindings. */
  readonly environment?: string;
}

/** The variables of generated code, by name. */
export type Slots = Readonly<Record<string, Result | Thrown | Environment>>;

/** Adds to the task's handed frames those that the tree tier needs to go on from a safepoint. */
export function leaveFrames(
  machine: Machine,
  body: Body,
  point: Safepoint,
  depth: number,
  slots: Slots,
): void {
  const first = slots[point.environment ?? "env"];
  // All the frames share the innermost environment. Names are unique, so the outer ones are not misled by it.
  let environment = first instanceof LexicalBinding ? first : undefined;
  for (let form = point.unfinished; form !== undefined; form = form.outer) {
    for (const { variable, operand, isBorrowed } of form.hidden ?? []) {
      if (!(variable instanceof LexicalName)) continue;
      const value = variable.namespace === "block" ? t : valueIn(slots, operand);
      if (isBorrowed) findBinding(environment, variable).value = value;
      else environment = new LexicalBinding(variable, value, environment);
    }
  }
  for (let form = point.unfinished; form !== undefined; form = form.outer) {
    const { node, step, many, values, kept = "", thrown = "", mark = "" } = form;
    if (node === undefined) continue;
    const frame = new NodeFrame(machine, node, step, environment, depth, many, {
      values: values?.slice(0, step).map((operand) => valueIn(slots, operand)),
      kept: resultIn(slots[kept]),
      thrown: thrownIn(slots[thrown]),
      mark: numberIn(slots[mark]),
      hidden: form.hidden && dynamicBindings(form.hidden, slots),
    });
    frame.body = body;
    machine.task.handed?.push(frame);
  }
}

function dynamicBindings(hidden: readonly Hidden[], slots: Slots): HiddenBinding[] {
  return hidden.flatMap(({ variable, operand, isBorrowed }) =>
    variable instanceof LexicalName ? [] : [{ place: variable, value: valueIn(slots, operand), isBorrowed }],
  );
}

function valueIn(slots: Slots, { text, unboxed = "", value }: Operand): Value {
  if (value !== undefined) return value;
  const found = resultIn(slots[text]);
  if (found !== undefined && !(found instanceof MultipleValues)) return found;
  // A float is boxed once, so that it stays `eq` to itself.
  const boxed = new Float(numberIn(slots[unboxed]) ?? 0);
  Reflect.set(slots, text, boxed);
  return boxed;
}

function thrownIn(slot: Slots[string]): Thrown | undefined {
  return slot instanceof Jump || slot instanceof Error ? slot : undefined;
}

function resultIn(slot: Slots[string]): Result | undefined {
  return slot instanceof LexicalBinding || slot instanceof Jump || slot instanceof Error ? undefined : slot;
}

function numberIn(slot: Slots[string]): number | undefined {
  return typeof slot === "number" ? slot : undefined;
}
