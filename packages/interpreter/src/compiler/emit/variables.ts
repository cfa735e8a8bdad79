import type { Assignment, Let, Node, Reference, Site, Variable } from "../../analysis/tree.js";
import { LexicalName } from "../../runtime/environment.js";
import type { Destination, Emitter, Local, Operand } from "./emitter.js";
import { givesFloat } from "./floats.js";

/** Variables, and all the code that runs while they are bound. */
export interface Binder {
  readonly variables: readonly Variable[];
  readonly extent: Node;
  readonly site: Site | undefined;
  readonly initial?: readonly Node[];
}

/** Undefined for a dynamic variable that is in its cell. */
function localOf(emitter: Emitter, variable: Variable): Local | undefined {
  const local = emitter.variables.get(variable);
  if (local !== undefined || !(variable instanceof LexicalName)) return local;
  const binding = emitter.source.hoist(`findBinding(env, ${emitter.source.constant(variable)})`);
  const outer = { text: `${binding}.value`, binding };
  emitter.variables.set(variable, outer);
  return outer;
}

/** The variable that holds the `Binding` of a lexical name that is known to have one. */
export function bindingOf(emitter: Emitter, name: LexicalName): string {
  return `${localOf(emitter, name)?.binding}`;
}

export function emitReference(emitter: Emitter, node: Reference, to: Destination): void {
  const { source } = emitter;
  const local = localOf(emitter, node.variable);
  if (local === undefined) {
    const cell = source.constant(node.variable);
    const value = source.keep(`${cell}.value`);
    source.line(`if (${value} === undefined) ${value} = read(${source.constant(node)}, ${cell}, d);`);
    emitter.give(to, value);
  } else if (local.unboxed !== undefined && local.movable && to.into?.unboxed !== undefined) {
    source.line(`${to.into.text} = ${local.text}; ${to.into.unboxed} = ${local.unboxed};`);
  } else if (to.into !== undefined || to.orElse !== undefined) emitter.give(to, emitter.boxed(local));
}

export function emitAssignment(emitter: Emitter, node: Assignment, to: Destination): void {
  const { source } = emitter;
  const local = localOf(emitter, node.variable);
  if (local !== undefined) {
    emitter.emit(node.value, { many: false, into: local });
    if (to.into !== undefined || to.orElse !== undefined) emitter.give(to, emitter.boxed(local));
    return;
  }
  const cell = source.constant(node.variable);
  const [value] = emitter.values([node.value]);
  source.line(
    `if (${cell}.plain) ${cell}.value = ${value}; else write(${source.constant(node)}, ${cell}, d, ${value});`,
  );
  emitter.give(to, value);
}

export function emitLet(emitter: Emitter, node: Let, to: Destination): void {
  const values = node.values.map((value) => {
    const into = emitter.slot(givesFloat(emitter, value));
    emitter.emit(value, { many: false, into });
    return into;
  });
  // After a value that runs unknown code, the body may have to be run from its tree.
  const extent = node.values.some((value) => emitter.survey.isOpaque(value)) ? node : node.body;
  const binder = { variables: node.variables, extent, site: node.site, initial: node.values };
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
  const { source, survey, environment } = emitter;
  const hidden = variables.map((variable) => emitter.variables.get(variable));
  const isPrivate = variables.map((variable) => survey.isPrivate(variable, extent));

  function bind(variable: Variable, index: number): Local | undefined {
    if (isPrivate[index]) return emitter.localFor(variable, extent, values[index], initial?.[index]);
    const [name, value] = [source.constant(variable), emitter.boxed(values[index])];
    if (variable instanceof LexicalName) {
      emitter.environment = source.keep(`new Binding(${name}, ${value}, ${emitter.environment})`);
      return { text: `${emitter.environment}.value`, binding: emitter.environment };
    }
    source.block(`if (!${name}.plain)`, () => site && emitter.at(site));
    source.line(`${name}.push(${value});`);
    return undefined;
  }

  function bindAndRun(inner: Destination): void {
    for (const [index, variable] of variables.entries())
      emitter.variables.set(variable, bind(variable, index));
    body(inner);
  }

  const usesCells = variables.some(
    (variable, index) => !isPrivate[index] && !(variable instanceof LexicalName),
  );
  if (usesCells) emitter.marked(to, bindAndRun);
  else bindAndRun(to);
  for (const [index, variable] of variables.entries()) emitter.variables.set(variable, hidden[index]);
  emitter.environment = environment;
}
