import { Cons, LispError, listToArray, metered, symbol, type Value } from "@xelisp/data";
import {
  arg,
  createInterpreter,
  type Definition,
  definePlugin,
  defun,
  Halt,
  type InterpreterOptions,
  type Lisp,
} from "@xelisp/interpreter";
import { footprint } from "./footprint.js";
import { fillBuffer } from "./samples.js";
import { attempt, type Stock } from "./stock.js";
import { work } from "./work.js";

/** The names of samples, and keywords. */
export type Call = readonly string[];
export type Builtin = Extract<Definition, { body: unknown }>;

export interface Measurement {
  readonly succeeded: boolean;
  /** The position of the argument that was of the wrong type, or -1. */
  readonly refused: number;
  readonly work: number;
  /** What the meter was told, in the same unit. */
  readonly counted: number;
  readonly countedBytes: number;
  /** Whether there is any place where what it allocated may still be. */
  readonly mayKeep: boolean;
  /** How much more memory is in use afterwards, if that was asked for. */
  readonly bytes: number;
}

/** As for `spendBulk`. A byte that is reserved counts as one item, since it too brings the next look at the clock nearer. */
const ITEMS_IN_A_STEP = 64;
/** How many units of work an item may take. */
export const WORK_IN_AN_ITEM = 64;
/** A call is stopped after this many steps for each item of a sample. */
const PATIENCE = 4;

const STOP = new Halt("Enough has been seen");
const anything = [arg.any("ARGS").rest] as const;
const callbacks = definePlugin({
  name: "samples",
  definitions: [
    defun("sample-nil", anything, "Nil.", () => null),
    defun("sample-one", anything, "One.", () => 1),
  ],
});

export function start(options: InterpreterOptions): Lisp {
  return createInterpreter({ ...options, compile: "never", plugins: [...(options.plugins ?? []), callbacks] })
    .lisp;
}

/** An interpreter with samples, in which calls are measured. */
export class Bench {
  readonly lisp: Lisp;
  readonly hasBuffers: boolean;
  /** What the current buffer is filled with. */
  filling = "a";
  private filled = "";
  private defined: Builtin | undefined = undefined;

  constructor(
    options: InterpreterOptions,
    private readonly stock: Stock,
    /** What all interpreters have in common. */
    private readonly shared: ReadonlySet<unknown>,
  ) {
    stock.dropTied();
    this.lisp = start(options);
    this.hasBuffers = this.lisp.indirectFunction(symbol("erase-buffer")) !== undefined;
  }

  get size(): number {
    return this.stock.size;
  }

  sample(name: string, position: number): Value | undefined {
    return this.stock.take(name, position, this.lisp);
  }

  /** Makes the call `times` times, and keeps the results. */
  measure(builtin: Builtin, call: Call, { weighs = false, times = 1 } = {}): Measurement {
    const args = call.map((name, position) => this.sample(name, position) ?? null);
    const run = this.runner(builtin, args);
    this.prepareBuffer();
    const results: unknown[] = [];
    const weigh = () => (weighs ? footprint([this.lisp, args, results], this.shared) : 0);
    const before = weigh();
    let refused = -1;
    const measured = this.observe(() => {
      try {
        while (results.length < times) results.push(run());
      } catch (error) {
        refused = refusedArgument(error, args);
        throw error;
      }
    });
    const bytes = weigh() - before;
    const wasLong = measured.work >= this.size / 2;
    if (wasLong) this.filled = "";
    const changed = call.filter(
      (name, position) => (wasLong || measured.succeeded) && this.stock.dropIfChanged(name, position),
    );
    const [result] = results;
    const isNew = typeof result === "object" && result !== null && !args.some((each) => each === result);
    const mayKeep = isNew || changed.length > 0 || usesState(builtin);
    return { ...measured, refused, mayKeep, bytes };
  }

  private runner(builtin: Builtin, args: Value[]): () => unknown {
    const { lisp } = this;
    // A dialect may know the builtin by another name, or by none.
    const name = "audited";
    if (this.defined !== builtin) lisp.define({ ...builtin, name });
    this.defined = builtin;
    const definition = lisp.indirectFunction(symbol(name)) ?? null;
    if (builtin.kind === "scope") {
      const quoted = args.reduceRight<Value>(
        (rest, each) => new Cons(new Cons(symbol("quote"), new Cons(each, null)), rest),
        null,
      );
      return () => lisp.evaluate(new Cons(symbol(name), quoted));
    }
    const callee = lisp.function(definition instanceof Cons ? definition.cdr : definition);
    return () => callee.call(args);
  }

  private prepareBuffer(): void {
    if (!this.hasBuffers) return;
    const state = () => `${this.filling} ${this.lisp.call("point")} ${this.lisp.call("point-max")}`;
    attempt(() => {
      if (this.filled === state()) return;
      fillBuffer(this.lisp, this.filling, this.size);
      this.filled = state();
    });
  }

  private observe(body: () => void): Omit<Measurement, "refused" | "mayKeep" | "bytes"> {
    let [steps, countedBytes, succeeded, isOver] = [0, 0, false, false];
    const counted = () => steps * ITEMS_IN_A_STEP + countedBytes;
    // A builtin that counts nothing is stopped by the alarm, which each report to the meter puts off.
    const putOffAlarm = () => {
      work.alarm = (counted() + this.size * ITEMS_IN_A_STEP) * WORK_IN_AN_ITEM;
    };
    work.onAlarm = () => {
      work.alarm = Infinity;
      throw STOP;
    };
    const meter = (moreSteps: number, moreBytes: number) => {
      steps += moreSteps;
      countedBytes += moreBytes;
      if (isOver) return 0;
      if (steps > PATIENCE * this.size || countedBytes > 1024 * this.size) work.onAlarm();
      putOffAlarm();
      return 256;
    };
    work.done = 0;
    putOffAlarm();
    metered(meter, () => {
      try {
        body();
        succeeded = true;
      } catch (error) {
        succeeded = error === STOP;
      }
      isOver = true;
      work.alarm = Infinity;
    });
    return { succeeded, work: work.done, counted: counted(), countedBytes };
  }
}

function refusedArgument(error: unknown, args: readonly Value[]): number {
  if (!(error instanceof LispError && error.symbol === symbol("wrong-type-argument"))) return -1;
  const [, wrong = null] = listToArray(error.data);
  return wrong !== null && args.indexOf(wrong) === args.lastIndexOf(wrong) ? args.indexOf(wrong) : -1;
}

export function usesState({ parameters }: Builtin): boolean {
  return parameters.some(({ role }) => role === "context");
}
