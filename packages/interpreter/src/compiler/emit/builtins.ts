import type { Call } from "../../analysis/tree.js";
import type { Parameter } from "../../plugin/parameters.js";
import { Procedure } from "../../runtime/procedure.js";
import { fromPrimitive } from "../../runtime/returned.js";
import { isFixed } from "../../runtime/signature.js";
import type { Subr } from "../../runtime/subr.js";
import { constantOf, matchArguments, type Passed } from "../arguments.js";
import { mayCallRetained, mayRaiseEpoch } from "../effects.js";
import { type Destination, type Emitter, isWanted } from "./emitter.js";

/**
 * Calls a builtin's body directly, with the argument handling that its declaration asks for written out.
 * Returns false, having emitted nothing, where that cannot be settled until run time.
 */
export function emitBuiltinCall(
  emitter: Emitter,
  node: Call,
  subr: Subr,
  args: readonly string[],
  to: Destination,
): boolean {
  const { source, world } = emitter;
  const { definition } = subr;
  const { kind } = definition;
  const matched = matchArguments(definition.parameters, node.args, emitter.resolver);
  if (matched === undefined || kind === "routine" || (kind === "values" && to.many)) return false;
  if (definition.routine !== undefined && !emitter.assumes(world.neverWaits)) return false;

  const isChecked =
    mayRaiseEpoch(subr, matched) || (mayCallRetained(subr) && !emitter.assumes(world.retainsNoCode));
  source.line(
    `${emitter.at(node.site)};${isChecked ? ` task.depth = d; task.site = ${source.constant(node.site)};` : ""}`,
  );
  const isBinary = args.length === 2 && definition.binary !== undefined;
  const received = isBinary
    ? args
    : definition.parameters.map((parameter, index) =>
        receive(emitter, node, args, parameter, matched[index]),
      );
  if (definition.error !== undefined) {
    const error = `${source.constant(definition.error, definition.name)}(${received.join(", ")})`;
    source.line(`unit.fail(${error}, s, d); ${emitter.unwind}`);
    return true;
  }
  const call = `${source.constant(isBinary ? definition.binary : definition.body, definition.name)}(${received.join(", ")})`;
  const value =
    kind === "predicate"
      ? `${call} ? t : null`
      : `typeof (x = ${call}${kind === "values" ? "[0]" : ""}) === "object" ? x : ${source.named(fromPrimitive, "fromPrimitive")}(x)`;
  if (isChecked) {
    source.line(`x = ${value};`);
    emitter.checkStale(node.site, "x");
    emitter.givePure(to, "x");
  } else if (kind === "predicate") emitter.giveBoolean(to, call);
  else emitter.give(to, isWanted(to) ? value : call);
  return true;
}

/** The expression for one parameter of the body. */
function receive(
  emitter: Emitter,
  node: Call,
  args: readonly string[],
  parameter: Parameter,
  passed: readonly Passed[],
): string {
  const { source, world } = emitter;
  if (parameter.role === "context") {
    const supply = parameter.supply(world.lisp);
    return isFixed(parameter) ? source.constant(supply()) : `${source.constant(supply)}()`;
  }
  const isOptional = parameter.role === "optional" || parameter.role === "keywords";
  const values = passed.map((each) => convert(emitter, node, args[each.index], each, isOptional));
  if (parameter.role !== "keywords")
    return parameter.role === "rest" ? `[${values.join(", ")}]` : (values[0] ?? "undefined");
  // The given ones are converted in the order of the call, as the tree tier does it; all objects get one shape.
  const absent = Object.keys(parameter.types).map((key) => `${JSON.stringify(key)}: undefined`);
  const fields = [...absent, ...passed.map(({ key }, index) => `${JSON.stringify(key)}: ${values[index]}`)];
  return `{ ${fields.join(", ")} }`;
}

function convert(
  emitter: Emitter,
  node: Call,
  value: string,
  { index, type }: Passed,
  isOptional: boolean,
): string {
  const { source, world, survey } = emitter;
  const { convert: converter } = type;
  if (converter === undefined) return value;
  const constant = constantOf(node.args[index], emitter.resolver);
  if (constant === null && isOptional) return "undefined";
  if (type.calls && constant !== undefined && survey.functionOf(node.args[index]) instanceof Procedure)
    return source.constant(converter(constant, world.lisp));
  const conversion = `${source.constant(converter)}(${value}, ${source.named(world.lisp, "lisp")})`;
  return isOptional && constant === undefined ? `${value} === null ? undefined : ${conversion}` : conversion;
}
