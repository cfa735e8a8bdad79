import { Cons, type ConvertOptions, isList, isValue, type LispObject, type Value } from "@xelisp/data";
import { type Converter, createConverter } from "@xelisp/data/internal";
import { type Builtin, defun } from "../plugin/definitions.js";
import { arg } from "../plugin/parameters.js";
import { isPromiseLike, type Routine, wait } from "../plugin/routines.js";
import { callFromJavaScript } from "../runtime/continuation.js";
import { isTagged } from "../runtime/operators.js";
import { primary } from "../runtime/outcome.js";
import { Procedure } from "../runtime/procedure.js";
import { runRoutine } from "../runtime/routines.js";
import { Subr } from "../runtime/subr.js";
import type { World } from "../runtime/world.js";
import type { CallOptions } from "./options.js";

type HostFunction = (...args: never[]) => unknown;

/** What the functions that cross need from the interpreter. */
export interface CrossingCalls {
  call(callee: Value, args: readonly unknown[], convert: true | ConvertOptions): unknown;
  lend(args: readonly Value[]): void;
}

const AS_THEY_ARE: Converter = {
  toJavaScript: (value) => value,
  fromJavaScript(value) {
    if (isValue(value)) return value;
    throw new TypeError(`Not a Lisp value: ${String(value)}. To have it converted, pass { convert: true }.`);
  },
};
const DEFAULTS: ConvertOptions = {};

/** Takes values, and functions among them, between one interpreter and its host. */
export class Crossing {
  private readonly converters = new WeakMap<ConvertOptions, Converter>();
  /** So that a function which crosses twice comes back as itself. */
  private readonly lispOriginals = new WeakMap<object, Value>();
  private readonly hostOriginals = new WeakMap<object, HostFunction>();

  constructor(
    private readonly world: World,
    private readonly interpreter: CrossingCalls,
  ) {}

  converter({ convert }: CallOptions): Converter {
    if (!convert) return AS_THEY_ARE;
    const options = convert === true ? DEFAULTS : convert;
    const converter = this.converters.get(options) ?? this.createConverter(options);
    this.converters.set(options, converter);
    return converter;
  }

  /** The Lisp function that a JavaScript one stands for, if it came from Lisp. */
  originalOf(callee: object): Value | undefined {
    return this.lispOriginals.get(callee);
  }

  /** A builtin of any number of arguments. Where `body` gives a promise, Lisp waits for it. */
  hostFunction(
    name: string,
    body: HostFunction,
    { toJavaScript, fromJavaScript }: Converter,
  ): Builtin<"function"> {
    const { world, interpreter } = this;
    function invoke(args: readonly Value[]): unknown {
      interpreter.lend(args);
      return Reflect.apply(
        body,
        undefined,
        args.map((argument) => toJavaScript(argument)),
      );
    }
    function* settled(returned: unknown): Routine {
      return fromJavaScript((yield* wait(returned)) ?? null);
    }
    return defun(
      name,
      [arg.lisp, arg.any("ARGS").rest],
      "A function of the host's.",
      (_lisp, args) => {
        const returned = invoke(args);
        if (!isPromiseLike(returned)) return fromJavaScript(returned ?? null);
        // It cannot wait here, and the attempt says why.
        return primary(
          callFromJavaScript(world.task, (depth) => runRoutine(world, settled(returned), depth, false)),
        );
      },
      { routine: (_lisp, args) => settled(invoke(args)) },
    );
  }

  private createConverter(options: ConvertOptions): Converter {
    const wrappers = new WeakMap<object, HostFunction>();
    const builtins = new WeakMap<object, Value>();
    const converter: Converter = createConverter(options, {
      toJavaScript: (value) => {
        if (!isFunction(value)) return undefined;
        const wrapper = this.hostOriginals.get(value) ?? wrappers.get(value) ?? this.wrap(value, options);
        wrappers.set(value, wrapper);
        return wrapper;
      },
      fromJavaScript: (value) => {
        if (!isHostFunction(value)) return undefined;
        const builtin = this.lispOriginals.get(value) ?? builtins.get(value) ?? this.adopt(value, converter);
        builtins.set(value, builtin);
        return builtin;
      },
    });
    return converter;
  }

  private wrap(callee: Value, options: ConvertOptions): HostFunction {
    const wrapper = (...args: unknown[]): unknown => this.interpreter.call(callee, args, options);
    this.lispOriginals.set(wrapper, callee);
    return wrapper;
  }

  private adopt(body: HostFunction, converter: Converter): Subr {
    const builtin = new Subr(this.hostFunction(body.name || "host-function", body, converter), this.world);
    this.hostOriginals.set(builtin, body);
    return builtin;
  }
}

/** Under dynamic binding a function is a list. An alist's entry for the key `lambda` seldom looks like one. */
function isFunction(value: Cons | LispObject): boolean {
  if (!(value instanceof Cons)) return value instanceof Procedure;
  return isTagged(value, "lambda") && value.cdr instanceof Cons && isList(value.cdr.car);
}

function isHostFunction(value: unknown): value is HostFunction {
  return typeof value === "function";
}
