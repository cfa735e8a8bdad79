import type { Call } from "../../analysis/tree.js";
import type { Parameter } from "../../plugin/parameters.js";
import { Procedure } from "../../runtime/procedure.js";
import type { Subr } from "../../runtime/subr.js";
import { constantOf, matchArguments, type Passed } from "../arguments.js";
import type { Destination, Emitter } from "./emitter.js";

/**
 * Calls a builtin's body directly, with the argument handling that its declaration asks for written out.
 * Returns false, having emitted nothing, where the keywords are not known until run time.
 */
export function emitBuiltinCall(
  emitter: Emitter,
  node: Call,
  { definition }: Subr,
  to: Destination,
): boolean {
  const { source, survey } = emitter;
  const matched = matchArguments(definition.parameters, node.args, survey.meanings);
  if (matched === undefined || definition.kind === "routine" || (definition.kind === "values" && to.many))
    return false;
  // An argument that runs unknown code could change what another one means.
  const isSettled = !node.args.some((argument) => survey.isOpaque(argument));
  if (!isSettled && matched.flat().some(({ key, index }) => key && node.args[index - 1].kind !== "constant"))
    return false;
  const args = emitter.values(node.args);
  emitter.at(node.site);

  function convert({ index, type }: Passed, isOptional: boolean): string {
    const { convert } = type;
    if (convert === undefined) return args[index];
    const constant = isSettled ? constantOf(node.args[index], survey.meanings) : undefined;
    if (constant === null && isOptional) return "undefined";
    if (type.calls && constant !== undefined && survey.functionOf(node.args[index]) instanceof Procedure) {
      return source.constant(convert(constant, emitter.runtime.lisp));
    }
    const conversion = `${source.constant(convert)}(${args[index]}, lisp)`;
    return source.keep(isOptional ? `${args[index]} === null ? undefined : ${conversion}` : conversion);
  }

  function receive(parameter: Parameter, passed: readonly Passed[]): string {
    if (parameter.role === "context")
      return source.keep(`${source.constant(parameter.supply(emitter.runtime.lisp))}()`);
    const values = passed.map((each) =>
      convert(each, parameter.role === "optional" || parameter.role === "keywords"),
    );
    if (parameter.role !== "keywords")
      return parameter.role === "rest" ? `[${values.join(", ")}]` : (values[0] ?? "undefined");
    const fields = Object.keys(parameter.types).map(
      (key) =>
        `${JSON.stringify(key)}: ${values[passed.findIndex((each) => each.key === key)] ?? "undefined"}`,
    );
    return `{ ${fields.join(", ")} }`;
  }

  const isBinary = args.length === 2 && definition.binary !== undefined;
  const received = isBinary
    ? args
    : definition.parameters.map((parameter, index) => receive(parameter, matched[index]));
  const call = `${source.constant(isBinary ? definition.binary : definition.body)}(${received.join(", ")})`;
  if (definition.kind === "predicate") emitter.giveBoolean(to, call);
  else emitter.give(to, `toValue(${call}${definition.kind === "values" ? "[0]" : ""})`);
  return true;
}
