import { Cons, LispError, listToArray, symbol, t, type Value } from "@xelisp/data";
import { Halt } from "../plugin/halt.js";
import type { Place } from "../plugin/lisp.js";
import type { LexicalBinding } from "./environment.js";
import { toLispError } from "./host-errors.js";
import { primary, type Result } from "./outcome.js";
import type { Site } from "./site.js";
import type { Task } from "./task.js";
import type { World } from "./world.js";

export const TRACE_LENGTH = 64;
const ERROR_CONDITIONS = /* @__PURE__ */ symbol("error-conditions");

/** A `throw` or a `return-from` on its way. It is no `Error`, which spares it a JavaScript stack trace. */
export class Jump {
  constructor(
    readonly target: Value | LexicalBinding,
    readonly result: Result,
  ) {}
}

export type Thrown = Jump | LispError | Halt;

/** A `condition-case`, by its clauses, or a function to call before unwinding. */
type Handler = readonly { readonly conditions: readonly Value[] }[] | ((error: LispError) => void);

/** The form that each call was at, innermost first. It grows as the error leaves the calls, so they keep no record. */
interface Trace {
  readonly sites: Site[];
  depth: number;
}

/** Errors and non-local exits: who is waiting for them, and where they came from. */
export class Signals {
  private readonly catchTags: Place = { value: null };
  /** Innermost last. Kept only while it has a function in it: nothing else needs to know them beforehand. */
  private handlers: Handler[] = [];
  /** The key under which an error keeps its trace. A `WeakMap` would cost more than all the rest of a signal. */
  private readonly traceKey = Symbol("trace");

  constructor(
    private readonly world: World,
    private readonly task: Task,
  ) {}

  /** Holds until the dynamic bindings are unwound, like the two that follow. */
  enterCatch(tag: Value): void {
    this.task.bindings.bind(this.catchTags, new Cons(tag, this.catchTags.value ?? null));
  }

  enterHandler(handler: Handler): void {
    if (typeof handler === "function") this.world.hasNoOnlookers.abandon();
    else if (this.handlers.length === 0) return;
    this.setHandlers([...this.handlers, handler]);
  }

  /** Hides every `catch` and handler, for a call that has nothing to do with the one that is waiting under it. */
  isolate(): void {
    this.task.bindings.bind(this.catchTags, null);
    this.setHandlers([]);
  }

  /** Begins a `throw`. Like `returnFrom`, it signals where there is nothing to end. */
  throwTo(tag: Value, result: Result): Jump {
    for (let tags = this.catchTags.value; tags instanceof Cons; tags = tags.cdr) {
      if (tags.car === tag) return new Jump(tag, result);
    }
    throw new LispError("no-catch", [tag, primary(result)]);
  }

  /** A block's binding is non-nil for as long as the block can be returned from. */
  returnFrom(block: LexicalBinding, result: Result): Jump {
    if (block.value !== null) return new Jump(block, result);
    throw new LispError("no-catch", [block.name.symbol, primary(result)]);
  }

  /** Whether a clause for these conditions handles what was thrown. */
  handles(conditions: readonly Value[], thrown: Thrown | undefined): thrown is LispError {
    if (!(thrown instanceof LispError)) return false;
    const own = this.world.symbols.cell(thrown.symbol).getProperty(ERROR_CONDITIONS) ?? null;
    return conditions.includes(t) || listToArray(own).some((condition) => conditions.includes(condition));
  }

  /**
   * Makes what JavaScript caught the task's `pending`. Call it before unwinding: for a new error it runs the
   * handlers that wait for it.
   */
  fail(caught: unknown, site: Site | undefined, depth: number): undefined {
    const { task } = this;
    // The stack may have overflowed in the middle of a hand-over, whose frames the error would unwind anyway.
    task.handed = task.awaited = undefined;
    if (caught instanceof Jump) return task.raise(caught);
    try {
      if (this.isTraced(caught)) task.raise(caught);
      else this.signal(caught, site, depth);
    } catch (another) {
      if (another instanceof Jump || another instanceof Halt || this.isTraced(another)) task.raise(another);
      else task.raise(toLispError(another));
    }
    return this.pass(site, depth);
  }

  /** Notes that what is pending has come as far as `site`. */
  pass(site: Site | undefined, depth: number): undefined {
    const { pending } = this.task;
    if (site === undefined || pending === undefined || pending instanceof Jump) return undefined;
    const trace = this.traceIn(pending);
    if (depth >= trace.depth || trace.sites.length === TRACE_LENGTH) return undefined;
    trace.sites.push(site);
    trace.depth = depth;
    return undefined;
  }

  traceOf(error: LispError | Halt): readonly Site[] {
    return this.isTraced(error) ? this.traceIn(error).sites : [];
  }

  private isTraced(caught: unknown): caught is LispError | Halt {
    return caught instanceof Error && this.traceKey in caught;
  }

  private traceIn(error: LispError | Halt): Trace {
    if (!(this.traceKey in error)) Reflect.set(error, this.traceKey, { sites: [], depth: Infinity });
    return Reflect.get(error, this.traceKey) ?? { sites: [], depth: 0 };
  }

  private signal(caught: unknown, site: Site | undefined, depth: number): void {
    const { task, world, handlers } = this;
    if (caught instanceof Halt) return task.raise(caught);
    const raw = toLispError(caught);
    const error = raw.isVerbatim
      ? raw
      : (world.registry.dialect.translateError?.(raw, world.lisp, site?.form) ?? raw);
    this.traceIn(error);
    task.raise(error);
    if (handlers.length === 0) return;
    this.pass(site, depth);
    try {
      for (let index = handlers.length - 1; index >= 0; index--) {
        const handler = handlers[index];
        this.handlers = handlers.slice(0, index);
        task.depth = depth;
        if (typeof handler === "function") handler(error);
        else if (handler.some(({ conditions }) => this.handles(conditions, error))) break;
      }
      task.raise(error);
    } catch (another) {
      this.fail(another, site, depth);
    } finally {
      this.handlers = handlers;
    }
  }

  private setHandlers(handlers: Handler[]): void {
    const outer = this.handlers;
    this.handlers = handlers;
    this.task.bindings.onUnbind(() => {
      this.handlers = outer;
    });
  }
}
