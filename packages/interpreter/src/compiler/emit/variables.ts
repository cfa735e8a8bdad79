import type { Assignment, Let, Node, Reference, Variable } from "../../analysis/tree.js";
import { EXTENT } from "../../machine/frame.js";
import { findBinding, LexicalBinding, LexicalName } from "../../runtime/environment.js";
import type { Site } from "../../runtime/site.js";
import type { Hidden, Operand } from "../safepoints.js";
import { type Destination, type Emitter, type Home, isWanted } from "./emitter.js";
import { givesFloat } from "./floats.js";
import { emitOperands, readyOperand } from "./operands.js";

/** Variables, and all the code that runs while they are bound. */
export interface Binder {
  readonly variables: readonly Variable[];
  readonly extent: Node;
  readonly site: Site;
  readonly initial?: readonly Node[];
}

function nameOf({ source }: Emitter, variable: Variable): string {
  return source.constant(variable, variable.symbol?.name);
}

/** Undefined for a dynamic variable that is in its cell. */
function homeOf(emitter: Emitter, variable: Variable): Home | undefined {
  const { source, homes } = emitter;
  const home = homes.get(variable);
  if (home !== undefined || !(variable instanceof LexicalName)) return home;
  const binding = source.hoist(
    `${source.named(findBinding, "findBinding")}(env, ${nameOf(emitter, variable)})`,
  );
  const outer = { text: `${binding}.value`, binding };
  homes.set(variable, outer);
  return outer;
}

/** The variable that holds the `LexicalBinding` of a name that is known to have one. */
export function bindingOf(emitter: Emitter, name: LexicalName): string {
  return `${homeOf(emitter, name)?.binding}`;
}

/** Makes a binding on the heap, and has the code that follows see it. */
export function bindOnHeap(emitter: Emitter, name: LexicalName, value: string): Home {
  const { source } = emitter;
  const type = source.named(LexicalBinding, "LexicalBinding");
  emitter.environment = source.keep(
    `new ${type}(${nameOf(emitter, name)}, ${value}, ${emitter.environment})`,
  );
  return { text: `${emitter.environment}.value`, binding: emitter.environment };
}

/** A JavaScript variable as the home of a Lisp one. It takes over `value`, which no one else may change. */
export function homeFor(
  emitter: Emitter,
  variable: Variable,
  value: Operand,
  initial: Node | undefined,
): Home {
  const { outline } = emitter;
  const assigned = outline.usages.get(variable)?.assigned ?? [];
  const home = assigned.length === 0 ? value : { ...value, bounds: undefined };
  if (value.unboxed !== undefined || !outline.hasFloats) return home;
  const holdsFloats = (initial === undefined ? assigned : [initial, ...assigned]).some((node) =>
    givesFloat(emitter, node),
  );
  return holdsFloats ? { ...home, unboxed: emitter.source.keep("0") } : home;
}

/**
 * Whether a variable's float may be copied without a box, since nothing else will read it and so no `eq` can tell.
 * After a hand-over, any function that runs in a dynamic variable's extent could.
 */
function isMovable({ outline, survey }: Emitter, variable: Variable, { extent }: Home): boolean {
  if (extent === undefined || !outline.isUsedOnce(variable)) return false;
  return variable instanceof LexicalName || survey.willCallNothing(extent);
}

export function emitReference(emitter: Emitter, { variable, site }: Reference, to: Destination): void {
  const home = homeOf(emitter, variable);
  if (home === undefined) {
    const cell = nameOf(emitter, variable);
    emitter.give(to, `(x = ${cell}.value) !== undefined ? x : (${emitter.at(site)}, ${cell}.get())`);
  } else if (
    home.unboxed !== undefined &&
    to.into?.unboxed !== undefined &&
    isMovable(emitter, variable, home)
  ) {
    emitter.source.line(`${to.into.text} = ${home.text}; ${to.into.unboxed} = ${home.unboxed};`);
  } else if (isWanted(to)) emitter.givePure(to, emitter.boxed(home));
}

/** Whether a change to a cell may run Lisp code, which may raise the epoch. */
export function mayRunWatchers(emitter: Emitter): boolean {
  return !emitter.assumes(emitter.world.hasNoOnlookers);
}

/** Whether a change to this one may raise the epoch. What a plugin has attached to it can, without running Lisp code. */
function isHeeded(emitter: Emitter, variable: Variable): boolean {
  if (variable instanceof LexicalName) return false;
  return mayRunWatchers(emitter) || !emitter.resolver.relyOn(() => variable.staysPlain);
}

export function emitAssignment(emitter: Emitter, node: Assignment, to: Destination): void {
  const home = homeOf(emitter, node.variable);
  const waiting = { node, step: 0, many: false };
  if (home !== undefined) {
    emitter.within(waiting, () => emitter.emit(node.value, { many: false, into: home }));
    if (isWanted(to)) emitter.givePure(to, emitter.boxed(home));
    return;
  }
  const cell = nameOf(emitter, node.variable);
  const ready = readyOperand(emitter, node.value, true);
  const value =
    ready === undefined ? emitter.within(waiting, () => emitter.result(node.value)) : emitter.boxed(ready);
  emitter.source.line(
    `if (${cell}.plain) ${cell}.value = ${value}; else ${emitter.at(node.site)}, task.depth = d, ${cell}.set(${value});`,
  );
  if (isHeeded(emitter, node.variable)) emitter.checkStale(node.site, value);
  emitter.givePure(to, value);
}

export function emitLet(emitter: Emitter, node: Let, to: Destination): void {
  const values = emitOperands(emitter, node, to.many, true);
  const binder = { variables: node.variables, extent: node.body, site: node.site, initial: node.values };
  withVariables(emitter, binder, values, to, (inner) => emitter.emit(node.body, inner));
}

/** Binds the variables around `body`. Each takes over the JavaScript variable that holds its value. */
export function withVariables(
  emitter: Emitter,
  { variables, extent, site, initial }: Binder,
  values: readonly Operand[],
  to: Destination,
  body: (to: Destination) => void,
): void {
  const { source, survey, outline, homes, environment } = emitter;
  const shadowed = variables.map((variable) => homes.get(variable));
  const isHidden = variables.map((variable) =>
    variable instanceof LexicalName ? !outline.onHeap.has(variable) : survey.canHide(variable, extent),
  );
  const hidden: Hidden[] = [];

  function bind(variable: Variable, index: number): Home | undefined {
    if (isHidden[index]) {
      const operand = homeFor(emitter, variable, values[index], initial?.[index]);
      hidden.push({ variable, operand, isBorrowed: false });
      return { ...operand, extent };
    }
    const value = emitter.boxed(values[index]);
    if (variable instanceof LexicalName) return bindOnHeap(emitter, variable, value);
    const cell = nameOf(emitter, variable);
    const general = `${emitter.at(site)}, task.depth = d, ${cell}.push(${value})`;
    source.line(`if (${cell}.plain) ${emitter.bindings}.bind(${cell}, ${value}); else ${general};`);
    return undefined;
  }

  const isDynamic = variables.map((variable) => !(variable instanceof LexicalName));
  const usesCells = isDynamic.some((dynamic, index) => dynamic && !isHidden[index]);
  const isChecked = variables.some((variable, index) => !isHidden[index] && isHeeded(emitter, variable));
  function bindAndRun(inner: Destination, mark?: string): void {
    const bound = variables.map(bind);
    for (const [index, variable] of variables.entries()) homes.set(variable, bound[index]);
    const node = isDynamic.includes(true) ? EXTENT : undefined;
    emitter.within({ node, step: 0, many: false, mark, hidden }, () => {
      if (isChecked)
        emitter.checkStale(site, "null", { node: emitter.unstarted(extent), step: 0, many: to.many });
      body(inner);
    });
  }

  const afterUnbinding = (result: string): void => {
    emitter.environment = environment;
    if (isChecked) emitter.checkStale(site, result);
  };
  if (usesCells) emitter.marked(to, bindAndRun, afterUnbinding);
  else bindAndRun(to);
  for (const [index, variable] of variables.entries()) homes.set(variable, shadowed[index]);
  emitter.environment = environment;
}
