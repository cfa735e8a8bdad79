import type { Value } from "../value.js";
import { convertFromJavaScript, type ForeignToLisp } from "./from-javascript.js";
import { type ConvertOptions, checkConvertOptions } from "./options.js";
import { convertToJavaScript, type ForeignToJavaScript } from "./to-javascript.js";

export interface Converter {
  toJavaScript(value: Value): unknown;
  fromJavaScript(value: unknown): Value;
}

/** How to convert what is not data, such as functions. Each is asked after `replace`, at any depth. */
export interface ForeignValues {
  readonly toJavaScript?: ForeignToJavaScript;
  readonly fromJavaScript?: ForeignToLisp;
}

/** Both directions under one set of options, which are checked once. */
export function createConverter(options: ConvertOptions, foreign: ForeignValues = {}): Converter {
  checkConvertOptions(options);
  const outward = { ...options, replace: options.replace?.toJavaScript };
  const inward = { ...options, replace: options.replace?.fromJavaScript };
  return {
    toJavaScript: (value) => convertToJavaScript(value, outward, foreign.toJavaScript),
    fromJavaScript: (value) => convertFromJavaScript(value, inward, foreign.fromJavaScript),
  };
}
