import { Cons, LispSymbol, t, type Value } from "@xelisp/data";
import {
  bindingList,
  dottedItems,
  form,
  formOf,
  type LetClause,
  letStar,
  misuse,
  progn,
  temporary,
} from "../../forms.js";

/** The block that `loop-finish` leaves. */
export const ROUNDS_BLOCK = "cl--loop-rounds";

/** One thing that a round does: end the loop unless `test` holds, or evaluate `action`. */
export type Step = { readonly test: Value } | { readonly action: Value };

/** The variables of a pattern, each with the form that picks its part of `value`. nil skips a part. */
export function partsOf(pattern: Value, value: Value): LetClause[] {
  if (pattern === null) return [];
  if (pattern instanceof LispSymbol) return [[pattern, value]];
  if (!(pattern instanceof Cons)) throw misuse("Not a loop variable", pattern);
  const { items, end } = dottedItems(pattern);
  const tail = (index: number): Value =>
    index === 0 ? value : index === 1 ? form("cdr", value) : form("nthcdr", index, value);
  return [
    ...items.flatMap((item, index) => partsOf(item, form("car", tail(index)))),
    ...partsOf(end, tail(items.length)),
  ];
}

/** What a loop's clauses add up to. */
export class Plan {
  name: Value = null;
  readonly initially: Value[] = [];
  readonly round: Step[] = [];
  /** What ends each round. */
  readonly advance: Value[] = [];
  readonly finally: Value[] = [];
  /** The value of `finally return`. */
  explicitResult: Value | undefined;
  /** The value that the other clauses imply. */
  result: Value | undefined;
  /** The scopes of the variables, from the outermost inwards. */
  private readonly scopes: { readonly binder: string; readonly bindings: LetClause[] }[] = [];
  private firstFlag: LispSymbol | undefined;

  /** A variable that is t in the first round only. */
  get isFirst(): LispSymbol {
    this.firstFlag ??= temporary("first");
    return this.firstFlag;
  }

  bind(variable: Value, initial: Value): void {
    const last = this.scopes.at(-1);
    if (last?.binder === "let*") last.bindings.push([variable, initial]);
    else this.scopes.push({ binder: "let*", bindings: [[variable, initial]] });
  }

  /** Binds variables whose initial forms do not see each other. */
  bindTogether(bindings: LetClause[]): void {
    if (bindings.length > 0) this.scopes.push({ binder: "let", bindings });
  }

  /** Makes each variable stand for a place. */
  alias(bindings: LetClause[]): void {
    if (bindings.length > 0) this.scopes.push({ binder: "symbol-macrolet", bindings });
  }

  /** The form that leaves the loop with `value`, skipping `finally`. */
  exit(value: Value): Value {
    return form("return-from", this.name, value);
  }

  toForm(): Value {
    const result = this.explicitResult !== undefined ? this.explicitResult : (this.result ?? null);
    const rounds = form("block", ROUNDS_BLOCK, progn([...this.initially, this.whileForm()]));
    const body = letStar(this.firstFlag ? [[this.firstFlag, t]] : [], [rounds, ...this.finally, result]);
    const scoped = this.scopes.reduceRight<Value>(
      (inner, { binder, bindings }) => form(binder, bindingList(bindings), inner),
      body,
    );
    return form("block", this.name, scoped);
  }

  /** All up to the last test is the condition of a `while`, and the rest is its body. */
  private whileForm(): Value {
    const tests: Value[] = [];
    let actions: Value[] = [];
    for (const step of this.round) {
      if ("action" in step) actions.push(step.action);
      else {
        tests.push(progn([...actions, step.test]));
        actions = [];
      }
    }
    const ending = this.firstFlag ? [...this.advance, form("setq", this.firstFlag, null)] : this.advance;
    return formOf([
      "while",
      tests.length === 1 ? tests[0] : formOf(["and", ...tests]),
      ...actions,
      ...ending,
    ]);
  }
}
