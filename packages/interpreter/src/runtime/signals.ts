import { Cons, LispError, listToArray, t, type Value } from "@xelisp/data";
import type { Site } from "../analysis/tree.js";
import { Halt } from "../plugin/halt.js";
import type { Place } from "../plugin/lisp.js";
import type { Binding } from "./environment.js";
import { primary, type Result } from "./procedure.js";
import type { Runtime } from "./runtime.js";

const TRACE_LENGTH = 64;
const ENGINE_ERRORS = ["RangeError", "InternalError", "SyntaxError"];
const OUT_OF_STACK = ["maximum call stack size", ": stack overflow", "too much recursion"];
const OUT_OF_MEMORY = [
  "invalid string length",
  "array length",
  "maximum size exceeded",
  "bigint size exceeded",
  "allocation failed",
  "allocation size overflow",
];

/** A `throw` or a `return-from` on its way. It is no `Error`, which spares it a JavaScript stack trace. */
export class Exit {
  constructor(
    readonly tag: Value | Binding,
    readonly result: Result,
  ) {}
}

export type Thrown = Exit | LispError;

/** A `condition-case`, by its clauses' conditions, or a function to call before unwinding. */
type Handler = readonly (readonly Value[])[] | ((error: LispError) => void);

/** Errors and non-local exits: who is waiting for them, and where they came from. */
export class Signals {
  /** What an undefined `Outcome` stands for. */
  pending: Thrown | undefined = undefined;
  private readonly catchTags: Place = { value: null };
  /** Innermost last. Kept only while it has a function in it: nothing else needs to know them beforehand. */
  private handlers: Handler[] = [];
  /** The key under which an error keeps its trace. A `WeakMap` would cost more than all the rest of a signal. */
  private readonly traceKey = Symbol("trace");

  constructor(private readonly runtime: Runtime) {}

  /** A handler that runs before unwinding can see every variable, so no code may keep one to itself. */
  get handlerIsWaiting(): boolean {
    return this.handlers.length > 0;
  }

  /** Holds until the binding stack is unwound, like the two that follow. */
  enterCatch(tag: Value): void {
    this.runtime.bindings.bind(this.catchTags, new Cons(tag, this.catchTags.value ?? null));
  }

  /** A block's binding is non-nil for as long as the block can be returned from. */
  enterBlock(block: Binding): void {
    this.runtime.bindings.bind(block, t);
  }

  enterHandler(handler: Handler): void {
    if (typeof handler === "function") this.runtime.observer.epoch++;
    else if (!this.handlerIsWaiting) return;
    const outer = this.handlers;
    this.handlers = [...outer, handler];
    this.runtime.bindings.onUnbind(() => {
      this.handlers = outer;
    });
  }

  throwTo(tag: Value, result: Result): Thrown {
    for (let tags = this.catchTags.value; tags instanceof Cons; tags = tags.cdr) {
      if (tags.car === tag) return new Exit(tag, result);
    }
    return this.intercept(new LispError("no-catch", [tag, primary(result)]));
  }

  returnFrom(block: Binding, result: Result): Thrown {
    if (block.value !== null) return new Exit(block, result);
    return this.intercept(new LispError("no-catch", [block.name.symbol, primary(result)]));
  }

  /** Whether a clause for these conditions handles what was thrown. */
  handles(conditions: readonly Value[], thrown: Thrown): thrown is LispError {
    if (thrown instanceof Exit) return false;
    const own = this.runtime.symbols.cell(thrown.symbol).getProperty("error-conditions") ?? null;
    return conditions.includes(t) || listToArray(own).some((condition) => conditions.includes(condition));
  }

  /**
   * Makes something that Lisp can handle of what JavaScript caught, or throws it on if it is a `Halt`. Call it
   * before unwinding: it notes where a new error happened and runs the handlers that wait for it.
   */
  intercept(caught: unknown): Thrown {
    if (caught instanceof Exit) return caught;
    if (caught instanceof Halt) throw caught;
    const raw = toLispError(caught);
    if (this.traceKey in raw) return raw;
    const { registry, lisp } = this.runtime;
    const error = raw.isVerbatim ? raw : (registry.dialect.translateError?.(raw, lisp) ?? raw);
    Reflect.set(error, this.traceKey, this.trace());
    return this.handlerIsWaiting ? this.runHandlers(error) : error;
  }

  trace(): readonly Site[] {
    const { sites, depth } = this.runtime;
    return sites.slice(Math.max(1, depth + 1 - TRACE_LENGTH), depth + 1);
  }

  /** The form that each function was at when the error was signalled, outermost first. */
  traceOf(error: LispError): readonly Site[] {
    return Reflect.get(error, this.traceKey) ?? [];
  }

  private runHandlers(error: LispError): Thrown {
    const all = this.handlers;
    try {
      for (let index = all.length - 1; index >= 0; index--) {
        const handler = all[index];
        this.handlers = all.slice(0, index);
        if (typeof handler === "function") handler(error);
        else if (handler.some((conditions) => this.handles(conditions, error))) break;
      }
      return error;
    } catch (caught) {
      return this.intercept(caught);
    } finally {
      this.handlers = all;
    }
  }
}

/** The errors that engines throw when they run out of room have no class of their own. */
function toLispError(caught: unknown): LispError {
  if (caught instanceof LispError) return caught;
  const message = caught instanceof Error ? caught.message : String(caught);
  const isFromEngine = caught instanceof Error && ENGINE_ERRORS.includes(caught.name);
  // With the stack nearly full, a `RegExp` could not be compiled.
  const mentions = (phrase: string): boolean => isFromEngine && message.toLowerCase().includes(phrase);
  if (OUT_OF_STACK.some(mentions))
    return new LispError("stack-overflow", ["Nesting is too deep"], { cause: caught });
  if (OUT_OF_MEMORY.some(mentions))
    return new LispError("out-of-memory", ["Request is too large"], { cause: caught });
  return new LispError("host-error", [message], { cause: caught });
}
