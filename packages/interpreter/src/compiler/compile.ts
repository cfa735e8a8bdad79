import type { Node, While } from "../analysis/tree.js";
import { Entry } from "../runtime/entry.js";
import type { Runtime } from "../runtime/runtime.js";
import { emitLoop } from "./emit/control.js";
import { Emitter, NOWHERE } from "./emit/emitter.js";
import { withVariables } from "./emit/variables.js";
import { supportFor } from "./support.js";
import { Survey } from "./survey.js";
import type { Unit } from "./unit.js";

export interface Settings {
  /** Whether calls and loops count their steps. */
  readonly metered: boolean;
  /** How much of JavaScript's stack generated code may use. */
  readonly stackBytes: number;
}

/** A function, a loop that is already running, or a top-level form. */
export type Subject = Entry | Node;

const SLOT_BYTES = 8;
/** The return address, the receiver, outgoing arguments and the like. */
const OTHER_SLOTS = 20;

/** Gives `unit` its code. Returns false for a subject that is too large to compile. */
export function compile(unit: Unit, subject: Subject, runtime: Runtime, settings: Settings): boolean {
  const { epoch } = runtime.observer;
  const survey = new Survey(runtime);
  if (survey.summaryOf(subject instanceof Entry ? subject.lambda.body : subject).truncated) return false;

  const emitter = new Emitter(
    runtime,
    survey,
    settings.metered,
    subject instanceof Entry ? subject : undefined,
  );
  const { source } = emitter;
  let parameters: string[] = [];
  if (subject instanceof Entry) parameters = emitFunction(emitter, subject);
  else if (subject.kind === "while") emitRunningLoop(emitter, subject);
  else source.line(`return ${emitter.result(subject, true)};`);

  const frameBytes = (source.variableCount + parameters.length + OTHER_SLOTS) * SLOT_BYTES;
  unit.maxDepth = Math.min(runtime.maxDepth, Math.floor(settings.stackBytes / frameBytes));
  const handOver =
    subject instanceof Entry &&
    `${source.constant(subject.interpret)}(${["d", "env", ...parameters].join(", ")})`;
  const guard = handOver ? `if (d > ${unit.maxDepth} || ${emitter.isStale}) return ${handOver};` : "";
  unit.code = source.link(parameters, guard, supportFor(runtime, unit));
  unit.facts = survey.meanings.facts;
  // Expanding a macro may have changed something, and then the facts need a first check.
  if (runtime.observer.epoch === epoch) unit.epoch = epoch;
  return true;
}

/** Returns the JavaScript parameters. */
function emitFunction(emitter: Emitter, { lambda, many }: Entry): string[] {
  const { source } = emitter;
  const restIndex = lambda.hasRest ? lambda.parameters.length - 1 : -1;
  const names = lambda.parameters.map((_, index) => `p${index}`);
  const values = names.map((name, index) => {
    if (index < lambda.required) return { text: name };
    return { text: source.keep(index === restIndex ? `arrayToList(${name})` : `${name} ?? null`) };
  });
  if (emitter.metered) source.line("spend(1);");
  const result = source.variable();
  const binder = { variables: lambda.parameters, extent: lambda.body, site: lambda.site };
  withVariables(emitter, binder, values, { many, into: { text: result } }, (to) =>
    emitter.emit(lambda.body, to),
  );
  source.line(`return ${result};`);
  return names.map((name, index) => (index === restIndex ? `...${name}` : name));
}

/** The code returns nil when the loop is done, and t for the machine to go on with it. */
function emitRunningLoop(emitter: Emitter, loop: While): void {
  const { source, survey } = emitter;
  // The variables around the loop that only it can see live in locals while it runs.
  const borrowed = [...survey.summaryOf(loop).free]
    .filter((cell) => cell.value !== undefined && survey.isPrivate(cell, loop))
    .map((cell) => {
      const place = `${source.constant(cell)}.value`;
      const text = source.keep(place);
      source.line(`if (${text} === undefined) { unit.retire("wrong"); return t; }`);
      const local = emitter.localFor(cell, loop, { text }, undefined);
      emitter.variables.set(cell, local);
      return { place, local };
    });
  const mark = source.keep("bindings.top");
  source.block("try", () => emitLoop(emitter, loop, NOWHERE, () => source.line("return t;")));
  source.block("finally", () => {
    // A callee that was left by an error or a `throw` may still have one of them bound.
    source.line(`bindings.unbindTo(${mark});`);
    for (const { place, local } of borrowed) source.line(`${place} = ${emitter.boxed(local)};`);
  });
  source.line("return null;");
}
