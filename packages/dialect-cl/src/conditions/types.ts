import { type LispSymbol, symbol, type Value } from "@xelisp/data";
import { defineState, type LispFunction } from "@xelisp/interpreter";

export interface Slot {
  readonly name: Value;
  readonly initargs: readonly Value[];
  /** The names of the functions that read or write it. */
  readonly accessors: readonly Value[];
  readonly initial?: LispFunction | undefined;
}

export interface ConditionType {
  readonly name: LispSymbol;
  readonly parents: readonly Value[];
  readonly slots: readonly Slot[];
  /** The function that makes the value of each keyword that a caller may leave out. */
  readonly defaults?: ReadonlyMap<Value, LispFunction>;
  /** A text, or a function of the condition and a stream. */
  readonly report?: string | LispFunction | undefined;
}

interface StandardType {
  readonly parents: string;
  /** Each slot is given by the keyword of its name, and read by the function TYPE-SLOT. */
  readonly slots?: string;
  /** The library's errors that are of this type. */
  readonly errors?: string;
}

/** A type comes after its parents. */
export const STANDARD_TYPES: Readonly<Record<string, StandardType>> = {
  condition: { parents: "" },
  "simple-condition": { parents: "condition", slots: "format-control format-arguments" },
  warning: { parents: "condition" },
  "style-warning": { parents: "warning" },
  "simple-warning": { parents: "simple-condition warning" },
  "serious-condition": { parents: "condition" },
  error: { parents: "serious-condition" },
  "simple-error": { parents: "simple-condition error", errors: "cl-assertion-failed" },
  "program-error": { parents: "error" },
  "control-error": { parents: "error", errors: "no-catch" },
  "type-error": { parents: "error", slots: "datum expected-type", errors: "args-out-of-range" },
  "simple-type-error": { parents: "simple-condition type-error" },
  "cell-error": { parents: "error", slots: "name" },
  "unbound-variable": { parents: "cell-error", errors: "void-variable" },
  "unbound-slot": { parents: "cell-error simple-condition" },
  "undefined-function": { parents: "cell-error", errors: "void-function" },
  "arithmetic-error": { parents: "error", slots: "operation operands" },
  "division-by-zero": { parents: "arithmetic-error", errors: "arith-error" },
  "file-error": { parents: "error", slots: "pathname" },
  "stream-error": { parents: "error", slots: "stream", errors: "io-error" },
  "end-of-file": { parents: "stream-error" },
  "parse-error": { parents: "error", errors: "invalid-argument" },
  "reader-error": { parents: "parse-error stream-error", errors: "invalid-read-syntax" },
  // Common Lisp does not count these as errors, but a program is best served by being able to catch them.
  "storage-condition": { parents: "error", errors: "stack-overflow out-of-memory" },
};

export function words(text = ""): string[] {
  return text.split(" ").filter((word) => word !== "");
}

export class ConditionTypes {
  private readonly defined = new Map<Value, ConditionType>();
  private readonly byError = new Map<Value, Value>();

  constructor() {
    for (const [name, { parents, slots, errors }] of Object.entries(STANDARD_TYPES)) {
      this.define({
        name: symbol(name),
        parents: words(parents).map((parent) => symbol(parent)),
        slots: words(slots).map((slot) => ({
          name: symbol(slot),
          initargs: [symbol(`:${slot}`)],
          accessors: [symbol(`${name}-${slot}`)],
        })),
      });
      for (const error of [name, ...words(errors)]) this.byError.set(symbol(error), symbol(name));
    }
  }

  define(type: ConditionType): void {
    this.defined.set(type.name, type);
  }

  has(name: Value): boolean {
    return this.defined.has(name);
  }

  /** The standard type of an error of the library's, given its `error-conditions`. */
  ofError(conditions: readonly Value[]): Value {
    const nearest = conditions.find((each) => this.byError.has(each));
    return this.byError.get(nearest ?? null) ?? symbol("error");
  }

  /** A type and its ancestors, each before its own parents. Empty for what is no type. */
  lineage(name: Value): ConditionType[] {
    const order: ConditionType[] = [];
    const seen = new Set<Value>();
    const visit = (each: Value): void => {
      const type = this.defined.get(each);
      if (type === undefined || seen.has(each)) return;
      seen.add(each);
      for (const parent of type.parents.toReversed()) visit(parent);
      order.push(type);
    };
    visit(name);
    return order.reverse();
  }
}

export const conditionTypes = defineState(() => new ConditionTypes());
