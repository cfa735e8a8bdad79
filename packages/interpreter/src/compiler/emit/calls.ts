import { noteCallee } from "../../analysis/feedback.js";
import { call } from "../../analysis/forms.js";
import { Lambda } from "../../analysis/lambda.js";
import type { Call, CallValue, Scoped } from "../../analysis/tree.js";
import { Closure, MAX_NATIVE_ARGUMENTS } from "../../runtime/closure.js";
import type { Procedure } from "../../runtime/procedure.js";
import { Subr } from "../../runtime/subr.js";
import type { Entry } from "../../runtime/template.js";
import { mayRaiseEpoch } from "../effects.js";
import type { Operand } from "../safepoints.js";
import { emitBuiltinCall } from "./builtins.js";
import type { Destination, Emitter } from "./emitter.js";
import { emitOperands } from "./operands.js";
import { applyPrimitive, emitPrimitive } from "./primitives.js";

/** The direct call that each `funcall` of a builtin has become. It is kept for what it notes of its operands. */
const directCalls = /* @__PURE__ */ new WeakMap<CallValue, Call>();

function asDirectCall(node: CallValue, callee: Subr): Call {
  const known = directCalls.get(node);
  const direct = known?.callee === callee ? known : call(callee, node.operands.slice(1), node.site);
  directCalls.set(node, direct);
  return direct;
}

export function emitCall(emitter: Emitter, node: Call, to: Destination): void {
  const { callee } = node;
  if (callee instanceof Subr && callee.accepts(node.args.length) && emitPrimitive(emitter, node, callee, to))
    return;
  emitKnownCall(emitter, node, callee, emitOperands(emitter, node, to.many), to);
}

/** Calls a function that is known now, with arguments that have been evaluated. */
function emitKnownCall(
  emitter: Emitter,
  node: Call | CallValue,
  callee: Procedure,
  operands: Operand[],
  to: Destination,
): void {
  const { source } = emitter;
  const args = operands.map(({ text }) => text);
  const accepts = callee.accepts(args.length);
  if (accepts && callee instanceof Closure && args.length <= MAX_NATIVE_ARGUMENTS) {
    const { template, environment } = callee;
    return enter(
      emitter,
      node,
      template.entry(to.many),
      template.body.name?.name,
      source.constant(environment),
      args,
      to,
    );
  }
  if (accepts && callee instanceof Subr) {
    const direct = node.kind === "call" ? node : asDirectCall(node, callee);
    if (direct !== node && applyPrimitive(emitter, direct, callee, operands, to)) return;
    if (emitBuiltinCall(emitter, direct, callee, args, to)) return;
  }
  source.line(`${returnPoint(emitter, node, to)}; task.site = ${source.constant(node.site)};`);
  emitter.giveOutcome(to, `${source.constant(callee)}.enter(d, [${args.join(", ")}], ${to.many})`);
}

/** The safepoint at which the code waits for its callee. */
function returnPoint(emitter: Emitter, node: Call | CallValue, { many }: Destination): string {
  return emitter.safepoint(node.site, {
    node,
    step: (node.kind === "call" ? node.args : node.operands).length,
    many,
  });
}

function enter(
  emitter: Emitter,
  node: Call | CallValue,
  entry: Entry,
  name: string | undefined,
  environment: string,
  args: readonly string[],
  to: Destination,
): void {
  const { source, self } = emitter;
  const code = entry === self?.entry ? self.name : `${source.constant(entry, name)}.code`;
  if (entry === self?.entry && to.returns && emitter.hasNothingToUndo)
    emitJump(emitter, node, self.entry.lambda, environment, args);
  source.line(`${returnPoint(emitter, node, to)};`);
  emitter.giveOutcome(to, `${code}(${["d + 1", environment, ...args].join(", ")})`);
}

/** A function's last act is to call itself. That counts as a call, but needs none of the stack. */
function emitJump(
  emitter: Emitter,
  { site }: Call | CallValue,
  lambda: Lambda,
  environment: string,
  args: readonly string[],
): void {
  const { source } = emitter;
  const { parameters, hasRest } = lambda;
  emitter.jumpsToStart = true;
  source.block("if (d < task.maxDepth)", () => {
    const copies = [environment, ...args].map((each) => source.keep(each));
    const values = parameters.map((_, index) =>
      hasRest && index === parameters.length - 1
        ? `[${copies.slice(index + 1).join(", ")}]`
        : (copies[index + 1] ?? "null"),
    );
    const assignments = values.map((value, index) => `v${index} = ${value};`).join(" ");
    source.line(`env = ${copies[0]}; ${assignments} d++; jumped = ${emitter.at(site)}; continue start;`);
  });
}

export function emitCallValue(emitter: Emitter, node: CallValue, to: Destination): void {
  const { source, survey } = emitter;
  const operands = emitOperands(emitter, node, to.many);
  const [designator, ...args] = operands.map(({ text }) => text);
  const known = survey.functionOf(node.operands[0]);
  const usual = known === undefined ? survey.usualCallee(node) : undefined;
  if (usual !== undefined) {
    const step = operands.length - 1;
    const point = emitter.safepoint(node.site, { node, step, many: to.many, values: operands });
    source.block(`if (${designator} !== ${source.literal(node.seen ?? null)})`, () =>
      source.line(`unit.trap(${point}, d, ${operands[step].text}); break exit;`),
    );
  } else if (known === undefined) {
    // The code will not tell what it calls, so no caller may bet on that.
    noteCallee(node, undefined);
  }
  const callee = known ?? usual;
  if (!node.spread && callee !== undefined && !(callee instanceof Lambda))
    return emitKnownCall(emitter, node, callee, operands.slice(1), to);
  const fitsOnStack = !node.spread && args.length <= MAX_NATIVE_ARGUMENTS;
  if (
    fitsOnStack &&
    callee instanceof Lambda &&
    args.length >= callee.required &&
    args.length <= callee.maxArgs
  ) {
    const resolved = emitter.resolver.resolve(node.operands[0]);
    if (resolved.kind !== "closure" || !resolved.asList)
      return enter(
        emitter,
        node,
        callee.entry(to.many),
        callee.body.name?.name,
        `${designator}.environment`,
        args,
        to,
      );
  }
  source.line(`${returnPoint(emitter, node, to)};`);
  const general = `unit.${node.spread ? "apply" : "call"}(s, d, ${to.many}, ${designator}, [${args.join(", ")}])`;
  if (!fitsOnStack || to.many || operands[0].value !== undefined) return emitter.giveOutcome(to, general);
  const fits = `${designator} instanceof ${source.named(Closure, "Closure")} && (y = ${designator}.template).required === ${args.length}`;
  const quick = `y.single.code(${["d + 1", `${designator}.environment`, ...args].join(", ")})`;
  emitter.giveOutcome(to, `${fits} ? ${quick} : ${general}`);
}

export function emitScoped(emitter: Emitter, node: Scoped, to: Destination): void {
  const { source } = emitter;
  const args = emitOperands(emitter, node, to.many).map(({ text }) => text);
  const isChecked = mayRaiseEpoch(node.subr);
  const body = (inner: Destination, mark: string): void => {
    const subr = source.constant(node.subr, node.subr.definition.name);
    source.line(`${emitter.at(node.site)}; task.depth = d; ${subr}.enterScope([${args.join(", ")}]);`);
    emitter.within({ node, step: args.length, many: to.many, mark }, () => {
      if (isChecked)
        emitter.checkStale(node.site, "null", { node: emitter.unstarted(node.body), step: 0, many: to.many });
      emitter.emit(node.body, inner);
    });
  };
  emitter.marked(to, body, (result) => isChecked && emitter.checkStale(node.site, result));
}
