import type { Value } from "@xelisp/data";
import { reference } from "../../../plugin/index.js";
import { evaluateOnce, form, letStar, misuse, temporary } from "../../forms.js";
import type { Plan } from "./plan.js";

/** Clauses of one family can share a variable. */
type Family = "list" | "number" | "extreme" | "concat" | "vconcat" | "bvconcat";

const VERBS: readonly (readonly [pattern: RegExp, verb: string, family: Family])[] = [
  [/^collect(?:ing)?$/, "collect", "list"],
  [/^append(?:ing)?$/, "append", "list"],
  [/^nconc(?:ing)?$/, "nconc", "list"],
  [/^sum(?:ming)?$/, "sum", "number"],
  [/^count(?:ing)?$/, "count", "number"],
  [/^maximiz(?:e|ing)$/, "max", "extreme"],
  [/^minimiz(?:e|ing)$/, "min", "extreme"],
  [/^concat(?:ing)?$/, "concat", "concat"],
  [/^vconcat(?:ing)?$/, "vconcat", "vconcat"],
  [/^bvconcat(?:ing)?$/, "bvconcat", "bvconcat"],
];

export interface Verb {
  readonly verb: string;
  readonly family: Family;
}

export function findVerb(word: string): Verb | undefined {
  const found = VERBS.find(([pattern]) => pattern.test(word));
  return found && { verb: found[1], family: found[2] };
}

function isJoined(family: Family): boolean {
  return family.endsWith("concat");
}

function addNumber(verb: string, total: Value, value: Value): Value {
  if (verb === "count") return form("if", value, form("setq", total, form("1+", total)));
  if (verb === "sum") return form("setq", total, form("+", total, value));
  return evaluateOnce(value, (known) =>
    form("setq", total, form("if", total, form(verb, total, known), known)),
  );
}

/** The variables that a loop accumulates into. */
export class Accumulators {
  private readonly bound = new Set<Value>();
  /** For each list that has a name: its first and last conses, as of the last addition. */
  private readonly ends = new Map<Value, { head: Value; tail: Value }>();
  private unnamed: { readonly variable: Value; readonly family: Family } | undefined;

  constructor(private readonly plan: Plan) {}

  /** The form that adds `value` to the loop's result, which is kept backwards if it is a sequence. */
  addToResult({ verb, family }: Verb, value: Value): Value {
    const total = this.resultVariable(family);
    if (family === "number" || family === "extreme") return addNumber(verb, total, value);
    const prepend = verb === "append" ? "revappend" : verb === "nconc" ? "nreconc" : "cons";
    return form("setq", total, form(prepend, value, total));
  }

  /** The form that adds `value` to a variable that the loop's body can see. */
  addInto({ verb, family }: Verb, value: Value, total: Value): Value {
    if (!this.bound.has(total)) {
      this.bound.add(total);
      this.plan.bind(total, isJoined(family) ? form(family) : family === "number" ? 0 : null);
    }
    if (isJoined(family)) return form("setq", total, form(family, total, value));
    if (family !== "list") return addNumber(verb, total, value);
    return this.extend(
      total,
      verb === "collect" ? form("list", value) : verb === "append" ? form("append", value, null) : value,
    );
  }

  private resultVariable(family: Family): Value {
    if (this.unnamed === undefined) {
      const variable = temporary("result");
      this.unnamed = { variable, family };
      this.plan.bind(variable, family === "number" ? 0 : null);
      const inOrder = form("nreverse", variable);
      if (isJoined(family)) this.plan.result = form("apply", form("function", reference(family)), inOrder);
      else this.plan.result = family === "list" ? inOrder : variable;
    }
    const numeric = (each: Family): boolean => each === "number" || each === "extreme";
    if (this.unnamed.family === family || (numeric(family) && numeric(this.unnamed.family))) {
      return this.unnamed.variable;
    }
    throw misuse("Loop accumulates results of different kinds");
  }

  /** Joins `conses` to the list in `total`: in constant time, unless the loop's body has changed the list. */
  private extend(total: Value, conses: Value): Value {
    let ends = this.ends.get(total);
    if (ends === undefined) {
      ends = { head: temporary("head"), tail: temporary("tail") };
      this.ends.set(total, ends);
      this.plan.bind(ends.head, null);
      this.plan.bind(ends.tail, null);
    }
    const { head, tail } = ends;
    const added = temporary("added");
    const untouched = form("and", head, form("eq", total, head), form("null", form("cdr", tail)));
    const rejoin = form("setq", total, form("nconc", total, added), head, total);
    const join = form("if", untouched, form("setcdr", tail, added), rejoin);
    return letStar(
      [[added, conses]],
      [form("if", added, form("progn", join, form("setq", tail, form("last", added))))],
    );
  }
}
