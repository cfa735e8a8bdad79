import { isSymbol, LispError, type LispSymbol, type Value, wrongType } from "@xelisp/data";
import type { SpecialFormDefinition } from "../../plugin/definitions.js";

/** The number of arguments is checked against `parameters` before `analyse` gets them. */
export function defspecial(
  name: string,
  parameters: string,
  doc: string,
  analyse: SpecialFormDefinition["analyse"],
): SpecialFormDefinition {
  return { kind: "special form", name, parameters, doc, analyse };
}

export function checkSymbol(value: Value): LispSymbol | null {
  if (!isSymbol(value)) throw wrongType("symbolp", value);
  return value;
}

export function malformed(problem: string, culprit: Value): LispError {
  return new LispError("structure-formation-error", [problem, culprit]);
}
