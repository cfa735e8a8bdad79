import { arrayToList } from "@xelisp/data";
import { FunctionEntry } from "../analysis/lambda.js";
import type { Node, Position, While } from "../analysis/tree.js";
import { TREE_FRAME_BYTES } from "../runtime/task.js";
import { dispatch } from "./emit/dispatch.js";
import { type Compilation, Emitter, type Shape } from "./emit/emitter.js";
import { emitRunningLoop } from "./emit/running-loop.js";
import { withVariables } from "./emit/variables.js";
import { generatedName } from "./names.js";
import { Outline } from "./outline.js";
import { LARGE, Part, partsOf } from "./parts.js";
import type { Resolver } from "./resolver.js";

/** A function, a loop that is already running, or a node on its own. */
export type Subject = FunctionEntry | While | Part;

const SLOT_BYTES = 8;
/** The return address, the receiver, outgoing arguments and the like. */
const OTHER_SLOTS = 24;
/** Below the task's ceiling no call asks how large its frame is, so none may be far larger than the tree tier's. */
const MAX_SLOTS = 500;

export function positionOf(subject: Subject): Position {
  return subject instanceof FunctionEntry ? subject.lambda.site : subject.site;
}

/** Generates the code for a subject, puts it in the unit, and gives its text. Undefined for one that is too large. */
export function compile(compilation: Compilation, subject: Subject): string | undefined {
  const { machine, resolver, unit } = compilation;
  const { epoch } = machine.world;
  const root = rootOf(subject, resolver);
  if (root === undefined) return undefined;
  const site = positionOf(subject);
  let outline = new Outline(resolver, root, site.scope.lexicalNames());
  if (outline.finalSize > LARGE)
    outline = new Outline(resolver, root, site.scope.lexicalNames(), partsOf(resolver, root));
  if (outline.isTooLarge) return undefined;
  compilation.survey.parts = outline.parts;

  const name = generatedName(site.scope.body);
  const self = subject instanceof FunctionEntry ? { entry: subject, name } : undefined;
  const emitter = new Emitter(compilation, outline, site, self, dispatch);
  const { source } = emitter;
  let shape: Shape;
  if (subject instanceof FunctionEntry) shape = emitFunction(emitter, subject, root);
  else if (subject instanceof Part) shape = emitPart(emitter, subject);
  else shape = emitRunningLoop(emitter, subject);
  if (source.slotCount > MAX_SLOTS) return undefined;

  const text = textOf(name, emitter, shape);
  unit.frameBytes = outline.parts.size > 0 ? TREE_FRAME_BYTES : (source.slotCount + OTHER_SLOTS) * SLOT_BYTES;
  unit.facts = [...resolver.facts];
  // Compiling may itself have changed something, and then the facts need a first check.
  if (machine.world.epoch === epoch) unit.epoch = epoch;
  unit.code = source.link(text);
  return text;
}

/** Undefined for a function whose body cannot be analysed without running Lisp code. */
function rootOf(subject: Subject, resolver: Resolver): Node | undefined {
  if (subject instanceof FunctionEntry) return resolver.bodyOf(subject.lambda);
  return subject instanceof Part ? subject.node : subject;
}

/** The function around what has been emitted. `break exit` leads to the one way out that has no result. */
function textOf(name: string, { source, jumpsToStart, saved }: Emitter, shape: Shape): string {
  const { parameters = [], guard = "", onFailure = "" } = shape;
  return `function ${name}(${["d", "env", ...parameters].join(", ")}) {
${guard}
${source.declarations(parameters.length)}
${jumpsToStart ? "let jumped = 0; const firstDepth = d;" : ""}
exit: try {
${jumpsToStart ? `start: for (;;) {\n${source.body}}\n` : source.body}} catch (caught) {
unit.fail(caught, s, d);
}
if (task.handed !== undefined) return unit.handOver(s, d, { ${[...saved].join(", ")} });
${onFailure}
return ${jumpsToStart ? "unit.passJumps(s, d, jumped, firstDepth)" : "unit.pass(s, d)"};
}`;
}

function emitPart(emitter: Emitter, { node, many, fromTree }: Part): Shape {
  emitter.emit(node, { many, returns: true });
  return {
    guard: `if (unit.epoch !== world.epoch && !unit.holds()) return ${emitter.source.named(fromTree, "fromTree")}(d, env);`,
  };
}

function emitFunction(emitter: Emitter, entry: FunctionEntry, body: Node): Shape {
  const { source } = emitter;
  const { lambda, many } = entry;
  const names = lambda.parameters.map(() => source.variable());
  const rest = lambda.hasRest ? names.at(-1) : undefined;
  for (const name of names.slice(lambda.required))
    source.line(
      name === rest ? `${name} = ${source.named(arrayToList, "arrayToList")}(${name});` : `${name} ??= null;`,
    );
  const binder = { variables: lambda.parameters, extent: body, site: lambda.site };
  const values = names.map((text) => ({ text }));
  withVariables(emitter, binder, values, { many, returns: true }, (to) => {
    emitter.countStep(lambda.site, () => ({ node: emitter.unstarted(body), step: 0, many }));
    emitter.emit(body, to);
  });
  const parameters = names.map((name) => (name === rest ? `...${name}` : name));
  const fromTree = `${source.named(entry.fromTree, "fromTree")}(${["d", "env", ...parameters].join(", ")})`;
  return {
    parameters,
    guard: `if ((unit.epoch !== world.epoch || d > task.ceiling) && !unit.mayRun(d)) return ${fromTree};`,
  };
}
