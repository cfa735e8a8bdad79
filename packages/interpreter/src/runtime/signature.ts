import { LispError, LispSymbol, symbol, type Value } from "@xelisp/data";
import type { Lisp } from "../plugin/lisp.js";
import { arg, type Context, type Conversion, type Keywords, type Parameter } from "../plugin/parameters.js";

// What follows from a builtin's declared parameters.

export function minArgsOf(parameters: readonly Parameter[]): number {
  return parameters.filter(({ role }) => role === "required").length;
}

export function maxArgsOf(parameters: readonly Parameter[]): number {
  if (parameters.some(({ role }) => role === "rest" || role === "keywords")) return Number.POSITIVE_INFINITY;
  return parameters.filter(({ role }) => role !== "context").length;
}

/** As a manual gives them: `ITEM LIST &key TEST`. */
export function describeParameters(parameters: readonly Parameter[]): string {
  const words: string[] = [];
  for (const parameter of parameters) {
    if (parameter.role === "context") continue;
    if (parameter.role === "keywords") {
      words.push("&key", ...Object.keys(parameter.types).map((key) => keywordOf(key).slice(1).toUpperCase()));
      continue;
    }
    const marker = `&${parameter.role}`;
    if (parameter.role !== "required" && !words.includes(marker)) words.push(marker);
    words.push(parameter.name);
  }
  return words.join(" ");
}

/** `testNot` stands for `:test-not`. */
export function keywordOf(key: string): string {
  return `:${key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

/** Calls a builtin's body with what its parameters make of a call's arguments. */
export type Invoker = <R>(body: (...received: unknown[]) => R, args: readonly Value[]) => R;

type Take = (args: readonly Value[]) => unknown;

/** Whether a parameter's value is the same at every call. */
export function isFixed(parameter: Context): boolean {
  return "create" in parameter || [arg.lisp, arg.cells, arg.makeChar].some((each) => each === parameter);
}

/**
 * How one parameter of the body gets its value. The usual ways are data, and not functions: a call through a closure
 * for each parameter would take longer than most builtins do.
 */
interface Receiver {
  readonly way: "fixed" | "required" | "optional" | "other";
  readonly fixed: unknown;
  readonly index: number;
  readonly convert: Conversion["convert"];
  readonly lisp: Lisp;
  readonly other: Take | undefined;
}

function take(receiver: Receiver, args: readonly Value[]): unknown {
  const { way } = receiver;
  if (way === "fixed") return receiver.fixed;
  if (way === "other") return receiver.other?.(args);
  const { index, convert, lisp } = receiver;
  if (index >= args.length) return undefined;
  const value = args[index];
  if (convert === undefined) return value;
  return value === null && way === "optional" ? undefined : convert(value, lisp);
}

export function invokerOf(name: string, parameters: readonly Parameter[], lisp: Lisp): Invoker {
  const receivers = receiversOf(name, parameters, lisp);
  const [a, b, c, d, e] = receivers;
  // Spelling out the usual lengths spares each call an array.
  switch (receivers.length) {
    case 1:
      return (body, args) => body(take(a, args));
    case 2:
      return (body, args) => body(take(a, args), take(b, args));
    case 3:
      return (body, args) => body(take(a, args), take(b, args), take(c, args));
    case 4:
      return (body, args) => body(take(a, args), take(b, args), take(c, args), take(d, args));
    case 5:
      return (body, args) => body(take(a, args), take(b, args), take(c, args), take(d, args), take(e, args));
    default:
      return (body, args) => body(...receivers.map((each) => take(each, args)));
  }
}

function receiversOf(name: string, parameters: readonly Parameter[], lisp: Lisp): Receiver[] {
  const blank: Receiver = {
    way: "other",
    fixed: undefined,
    index: 0,
    convert: undefined,
    lisp,
    other: undefined,
  };
  let next = 0;
  return parameters.map((parameter): Receiver => {
    if (parameter.role === "context") {
      const supply = parameter.supply(lisp);
      return isFixed(parameter) ? { ...blank, way: "fixed", fixed: supply() } : { ...blank, other: supply };
    }
    if (parameter.role === "keywords")
      return { ...blank, other: keywordReceiver(name, parameter, next, lisp) };
    const index = next++;
    const { convert } = parameter.type;
    if (parameter.role !== "rest") return { ...blank, way: parameter.role, index, convert };
    return { ...blank, other: (args) => restOf(args, index, convert, lisp) };
  });
}

function restOf(
  args: readonly Value[],
  start: number,
  convert: Conversion["convert"],
  lisp: Lisp,
): unknown[] {
  const rest = new Array<unknown>(Math.max(0, args.length - start));
  for (let index = 0; index < rest.length; index++)
    rest[index] = convert === undefined ? args[start + index] : convert(args[start + index], lisp);
  return rest;
}

function convertOptional({ convert }: Conversion, value: Value | undefined, lisp: Lisp): unknown {
  if (convert === undefined) return value;
  return value === undefined || value === null ? undefined : convert(value, lisp);
}

function keywordReceiver(name: string, { types }: Keywords, start: number, lisp: Lisp): Take {
  const keys = new Map(Object.keys(types).map((key) => [keywordOf(key), key]));
  const absent: Record<string, unknown> = Object.fromEntries(
    Object.keys(types).map((key) => [key, undefined]),
  );
  return (args) => {
    const received = { ...absent };
    if (args.length <= start) return received;
    if ((args.length - start) % 2 !== 0)
      throw new LispError("wrong-number-of-arguments", [symbol(name), args.length]);
    const seen: string[] = [];
    for (let index = start; index < args.length; index += 2) {
      const keyword = args[index];
      const key = keyword instanceof LispSymbol ? keys.get(keyword.name) : undefined;
      if (key === undefined) checkOtherKey(name, keyword, args, start);
      else if (!seen.includes(key)) {
        seen.push(key);
        received[key] = convertOptional(types[key], args[index + 1], lisp);
      }
    }
    return received;
  };
}

function checkOtherKey(name: string, keyword: Value, args: readonly Value[], start: number): void {
  const allow = symbol(":allow-other-keys");
  if (keyword === allow) return;
  let index = start;
  while (index < args.length && args[index] !== allow) index += 2;
  if (index < args.length && args[index + 1] !== null) return;
  throw new LispError("invalid-keyword-argument", [symbol(name), keyword]);
}
