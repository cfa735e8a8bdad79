import { isSymbol, LispError, type LispSymbol, type Value, wrongType } from "@xelisp/data";
import type { SpecialFormDefinition } from "../../plugin/definitions.js";
import type { Form, Node } from "../tree.js";

/** Gives the meaning of a special form that has these arguments. */
export type Analysis = (args: Value[], at: Form) => Node;

export function hasAnalysis(
  definition: SpecialFormDefinition,
): definition is SpecialFormDefinition & { analyse: Analysis } {
  return "analyse" in definition;
}

/** The number of arguments is checked against `parameters` before `analyse` gets them. */
export function defspecial(
  name: string,
  parameters: string,
  doc: string,
  analyse: Analysis,
): SpecialFormDefinition & { analyse: Analysis } {
  return { kind: "special form", name, parameters, doc, analyse };
}

export function checkSymbol(value: Value): LispSymbol | null {
  if (!isSymbol(value)) throw wrongType("symbolp", value);
  return value;
}

export function malformed(problem: string, culprit: Value): LispError {
  return new LispError("structure-formation-error", [problem, culprit]);
}
