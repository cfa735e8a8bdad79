import { Lambda } from "../../analysis/lambda.js";
import type { Call, CallValue, Scoped } from "../../analysis/tree.js";
import { Closure } from "../../runtime/closure.js";
import type { Entry } from "../../runtime/entry.js";
import { Subr } from "../../runtime/subr.js";
import { emitBuiltinCall } from "./builtins.js";
import type { Destination, Emitter } from "./emitter.js";
import { emitPrimitive } from "./primitives.js";

export function emitCall(emitter: Emitter, node: Call, to: Destination): void {
  const { source } = emitter;
  const { callee } = node;
  const accepts = callee.accepts(node.args.length);
  if (accepts && callee instanceof Subr) {
    if (emitPrimitive(emitter, node, callee, to) || emitBuiltinCall(emitter, node, callee, to)) return;
  }
  const args = emitter.values(node.args);
  if (accepts && callee instanceof Closure) {
    emitter.at(node.site, false);
    enter(emitter, callee.lambda.entry(to.many), source.constant(callee.environment), args, to);
  } else {
    emitter.at(node.site);
    emitter.give(to, `${source.constant(callee)}.apply([${args.join(", ")}], ${to.many})`);
  }
}

function enter(
  emitter: Emitter,
  entry: Entry,
  environment: string,
  args: readonly string[],
  to: Destination,
): void {
  const code = entry === emitter.entry ? "self" : `${emitter.source.constant(entry)}.code`;
  emitter.giveOutcome(to, `${code}(${["d + 1", environment, ...args].join(", ")})`);
}

export function emitCallValue(emitter: Emitter, node: CallValue, to: Destination): void {
  const { source } = emitter;
  const [designator, ...args] = emitter.values(node.operands);
  const known =
    emitter.resolve(node.operands[0]).kind === "reference" && emitter.survey.functionOf(node.operands[0]);
  if (
    known instanceof Lambda &&
    !node.spread &&
    args.length >= known.required &&
    args.length <= known.maxArgs
  ) {
    emitter.at(node.site, false);
    enter(emitter, known.entry(to.many), `${designator}.environment`, args, to);
    return;
  }
  emitter.at(node.site);
  const callee = source.keep(
    `${designator} instanceof Closure ? ${designator} : operators.procedure(${designator})`,
  );
  if (node.spread) {
    emitter.giveOutcome(
      to,
      `callSpread(${callee}, d + 1, spreadArguments([${args.join(", ")}]), ${to.many})`,
    );
    return;
  }
  const general = `${callee}.code(${args.length}, ${to.many})`;
  const code = to.many
    ? general
    : `(${callee}.lambda?.required === ${args.length} ? ${callee}.lambda.single.code : ${general})`;
  emitter.giveOutcome(to, `${code}(${["d + 1", `${callee}.environment`, ...args].join(", ")})`);
}

export function emitScoped(emitter: Emitter, node: Scoped, to: Destination): void {
  const { source } = emitter;
  const args = emitter.values(node.args);
  emitter.at(node.site);
  emitter.marked(to, (inner) => {
    source.line(`${source.constant(node.subr)}.enterScope([${args.join(", ")}]);`);
    if (emitter.survey.isOpaque(node)) emitter.distrust();
    emitter.emit(node.body, inner);
  });
}
