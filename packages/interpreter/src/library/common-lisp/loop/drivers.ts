import { compareNumbers, isNumber, LispSymbol, listToArray, type Value } from "@xelisp/data";
import { callOf, form, isConstant, type LetClause, misuse, quotedName, temporary } from "../../forms.js";
import { symbolsOf } from "../iteration.js";
import { type Plan, partsOf } from "./plan.js";
import type { Tokens } from "./tokens.js";

const RANGE_WORDS = ["from", "upfrom", "downfrom", "to", "upto", "downto", "above", "below", "by"];

/** The `for` clauses that `and` joins, which start and step in parallel. */
export class Drivers {
  readonly bindings: LetClause[] = [];
  readonly aliases: LetClause[] = [];
  /** Each round goes on only if all these hold, */
  readonly tests: Value[] = [];
  /** and then makes these assignments in parallel, */
  readonly sets: LetClause[] = [];
  /** and then these, which take patterns apart. */
  readonly parts: LetClause[] = [];
  /** The parallel assignments that lead from one round to the next. */
  readonly steps: LetClause[] = [];
  /** Tells, before those, whether the lists and arrays have another item. */
  readonly lookaheads: Value[] = [];
  private joined = false;

  constructor(
    private readonly tokens: Tokens,
    private readonly plan: Plan,
  ) {
    this.parseClause();
    while (tokens.acceptDriver("and")) {
      tokens.acceptDriver("for", "as");
      this.joined = true;
      this.parseClause();
    }
  }

  private parseClause(): void {
    const { tokens } = this;
    const pattern = tokens.take();
    tokens.takeType();
    if (RANGE_WORDS.includes(tokens.peekWord())) this.range(pattern);
    else if (tokens.accept("in")) this.items(pattern, tokens.take(), false);
    else if (tokens.accept("in-ref")) this.items(pattern, tokens.take(), true);
    else if (tokens.accept("on")) this.tails(this.variableFor(pattern), tokens.take());
    else if (tokens.accept("across")) this.array(pattern, tokens.take(), false);
    else if (tokens.accept("across-ref")) this.array(pattern, tokens.take(), true);
    else if (tokens.accept("=")) this.computed(pattern);
    else if (tokens.accept("being")) this.path(pattern);
    else throw tokens.unexpected("a `for' preposition");
  }

  /** The variable that holds the whole of what `pattern` matches. The caller binds it. */
  private variableFor(pattern: Value): LispSymbol {
    if (pattern instanceof LispSymbol) return pattern;
    const whole = temporary("item");
    for (const part of partsOf(pattern, whole)) {
      this.bindings.push([part[0], null]);
      this.parts.push(part);
    }
    return whole;
  }

  /** Gives `pattern` the value of `value` in each round. */
  private assign(pattern: Value, value: Value): void {
    const variable = this.variableFor(pattern);
    this.bindings.push([variable, null]);
    this.sets.push([variable, value]);
  }

  private refer(pattern: Value, place: Value, byReference: boolean): void {
    if (byReference) this.aliases.push([pattern, place]);
    else this.assign(pattern, place);
  }

  /** Evaluates `value` once, before the loop. */
  private fixed(value: Value): Value {
    if (isConstant(value)) return value;
    const variable = temporary("fixed");
    this.bindings.push([variable, value]);
    return variable;
  }

  private range(pattern: Value): void {
    const { tokens } = this;
    const variable = this.variableFor(pattern);
    const given = new Map<"start" | "end" | "step", Value>();
    const words: string[] = [];
    while (RANGE_WORDS.includes(tokens.peekWord())) {
      const word = tokens.peekWord();
      const role = word.endsWith("from") ? "start" : word === "by" ? "step" : "end";
      if (given.has(role)) throw tokens.unexpected("one start, one end and one step at most");
      tokens.take();
      words.push(word);
      const value = tokens.take();
      if (role === "start") this.bindings.push([variable, value]);
      given.set(role, role === "start" ? value : this.fixed(value));
    }
    const down = words.some((word) => word.startsWith("down") || word === "above");
    if (down && !given.has("start")) throw misuse("Must specify `from' value for downward loop");
    if (!given.has("start")) this.bindings.push([variable, 0]);
    const [end, step = 1] = [given.get("end"), given.get("step")];
    if (isNumber(step) && compareNumbers(step, 0) <= 0) throw misuse("Loop `by' value is not positive", step);
    const exclusive = words.includes("above") || words.includes("below");
    if (end !== undefined && end !== null) {
      this.tests.push(form((down ? ">" : "<") + (exclusive ? "" : "="), variable, end));
    }
    this.steps.push([variable, form(down ? "-" : "+", variable, step)]);
  }

  /** Takes `tail` down `list`, by `next` or as a `by` word says. */
  private tails(tail: LispSymbol, list: Value, next = "cdr"): void {
    this.bindings.push([tail, list]);
    this.tests.push(form("consp", tail));
    if (!this.tokens.accept("by")) this.steps.push([tail, form(next, tail)]);
    else {
      const stepper = this.tokens.take();
      this.steps.push([tail, callOf(quotedName(stepper) ? stepper : this.fixed(stepper), [tail])]);
    }
  }

  private items(pattern: Value, list: Value, byReference: boolean): void {
    const tail = temporary("tail");
    if (this.tokens.peekWord() !== "by") this.lookaheads.push(form("consp", form("cdr", tail)));
    this.tails(tail, list);
    this.refer(pattern, form("car", tail), byReference);
  }

  private counter(index: Value): void {
    this.bindings.push([index, 0]);
    this.steps.push([index, form("1+", index)]);
  }

  private array(pattern: Value, value: Value, byReference: boolean): void {
    const [array, index] = [this.fixed(value), temporary("index")];
    this.counter(index);
    this.tests.push(form("<", index, form("length", array)));
    this.lookaheads.push(form("<", form("1+", index), form("length", array)));
    this.refer(pattern, form("aref", array, index), byReference);
  }

  private computed(pattern: Value): void {
    const { tokens, plan } = this;
    const initial = tokens.take();
    const next = tokens.accept("then") ? tokens.take() : undefined;
    if (!this.joined && tokens.peekWord() !== "and") {
      this.assign(pattern, next === undefined ? initial : form("if", plan.isFirst, initial, next));
      return;
    }
    const variable = this.variableFor(pattern);
    this.bindings.push([variable, null]);
    this.sets.push([variable, form("if", plan.isFirst, initial, variable)]);
    this.steps.push([variable, next === undefined ? initial : next]);
  }

  private path(pattern: Value): void {
    const { tokens } = this;
    tokens.accept("the", "each");
    if (tokens.accept("element", "elements")) this.elements(pattern);
    else if (tokens.accept("hash-key", "hash-keys")) this.entries(pattern, "hash-value");
    else if (tokens.accept("hash-value", "hash-values")) this.entries(pattern, "hash-key");
    else if (tokens.accept("buffer", "buffers")) this.items(pattern, form("buffer-list"), false);
    else if (/^(?:present-|external-)?symbols?$/.test(tokens.peekWord())) {
      tokens.take();
      this.items(pattern, symbolsOf(tokens.accept("in", "of") ? tokens.take() : null), false);
    } else throw tokens.unexpected("elements, hash-keys, hash-values, symbols or buffers");
  }

  /** The variable of a `using (WORD VARIABLE)` phrase, if there is one. */
  private using(word: string): Value | undefined {
    if (!this.tokens.accept("using")) return undefined;
    const phrase = this.tokens.take();
    const [head, variable, ...extra] = listToArray(phrase);
    const fits = head instanceof LispSymbol && head.name.replace(/^:|s$/g, "") === word;
    if (!fits || variable === undefined || extra.length > 0) throw misuse("Bad `using' clause", phrase);
    return variable;
  }

  private elements(pattern: Value): void {
    const byReference = this.tokens.accept("in-ref", "of-ref");
    if (!byReference) this.tokens.expect("of", "in");
    // A list is walked by its tails, so that the loop takes linear time.
    const [rest, sequence] = [temporary("rest"), this.tokens.take()];
    const index = this.using("index") ?? temporary("index");
    const isList = form("listp", rest);
    this.bindings.push([rest, sequence]);
    this.counter(index);
    this.tests.push(form("if", isList, rest, form("<", index, form("length", rest))));
    this.steps.push([rest, form("if", isList, form("cdr", rest), rest)]);
    this.refer(pattern, form("elt", rest, form("if", isList, 0, index)), byReference);
  }

  private entries(pattern: Value, otherWord: "hash-key" | "hash-value"): void {
    this.tokens.expect("of", "in");
    const [tail, table] = [temporary("entries"), this.tokens.take()];
    const other = this.using(otherWord);
    const [key, value] = otherWord === "hash-value" ? [pattern, other] : [other, pattern];
    this.tails(tail, form("cl--hash-table-plist", table), "cddr");
    if (key !== undefined) this.assign(key, form("car", tail));
    if (value !== undefined) this.assign(value, form("cadr", tail));
  }
}
