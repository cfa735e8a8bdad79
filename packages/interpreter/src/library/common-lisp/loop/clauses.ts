import { Cons, Float, LispSymbol, t, type Value } from "@xelisp/data";
import {
  assignInParallel,
  form,
  formOf,
  isNamed,
  type LetClause,
  letStar,
  progn,
  temporary,
} from "../../forms.js";
import { Accumulators, findVerb } from "./accumulators.js";
import { Drivers } from "./drivers.js";
import { Plan, partsOf, ROUNDS_BLOCK, type Step } from "./plan.js";
import { type DriverRewriter, Tokens } from "./tokens.js";

/**
 * When the variables of `for` clauses step: all at the end of a round, as in XEmacs, or each just before its
 * own test, as the Common Lisp standard has it. `finally` forms can tell the difference.
 */
export type Stepping = "together" | "in turn";

/** The symbol `it`, if these forms have it. */
function findIt(forms: readonly Value[]): Value | undefined {
  const pending = [...forms];
  const seen = new Set<Cons>();
  for (let item = pending.pop(); item !== undefined; item = pending.pop()) {
    if (isNamed(item, "it")) return item;
    if (item instanceof Cons && !seen.has(item)) {
      seen.add(item);
      pending.push(item.car, item.cdr);
    }
  }
  return undefined;
}

function zeroOf(type: Value | undefined): Value {
  if (!(type instanceof LispSymbol)) return null;
  if (type.name.endsWith("float")) return new Float(0);
  return ["fixnum", "integer", "number"].includes(type.name) ? 0 : null;
}

class Parser {
  readonly plan = new Plan();
  private readonly accumulators = new Accumulators(this.plan);

  constructor(
    private readonly tokens: Tokens,
    private readonly stepping: Stepping,
  ) {
    while (!tokens.done) {
      this.parseClause();
      tokens.accept("and");
    }
  }

  private parseClause(): void {
    const { tokens, plan } = this;
    if (tokens.accept("named")) plan.name = tokens.take();
    else if (tokens.acceptDriver("for", "as")) this.addDrivers(new Drivers(tokens, plan));
    else if (tokens.accept("with")) this.parseWith();
    else if (tokens.accept("initially")) plan.initially.push(this.parseForms());
    else if (!tokens.accept("finally")) plan.round.push(this.parseStep());
    else if (tokens.accept("return")) plan.explicitResult = tokens.take();
    else plan.finally.push(this.parseForms());
  }

  private parseForms(): Value {
    this.tokens.accept("do", "doing");
    const forms = this.tokens.takeCompound();
    if (forms.length === 0) throw this.tokens.unexpected("a form in parentheses");
    return progn(forms);
  }

  private addDrivers({ bindings, aliases, tests, sets, parts, steps, lookaheads }: Drivers): void {
    const { plan } = this;
    plan.bindTogether(bindings);
    plan.alias(aliases);
    if (steps.length > 0) {
      const step = assignInParallel(steps);
      if (this.stepping === "together") plan.advance.push(step);
      else {
        // Nothing steps beside a list that has run out.
        if (steps.length > 1)
          for (const more of lookaheads) plan.round.push({ test: form("or", plan.isFirst, more) });
        plan.round.push({ action: form("if", plan.isFirst, null, step) });
      }
    }
    for (const test of tests) plan.round.push({ test });
    if (sets.length > 0) plan.round.push({ action: assignInParallel(sets) });
    if (parts.length > 0) plan.round.push({ action: formOf(["setq", ...parts.flat()]) });
  }

  private parseWith(): void {
    const { tokens, plan } = this;
    const wholes: LetClause[] = [];
    const parts: LetClause[] = [];
    do {
      const pattern = tokens.take();
      const type = tokens.takeType();
      const whole = pattern instanceof LispSymbol ? pattern : temporary("whole");
      if (tokens.accept("=")) wholes.push([whole, tokens.take()]);
      else wholes.push([whole, whole === pattern ? zeroOf(type) : null]);
      if (whole !== pattern) for (const part of partsOf(pattern, whole)) parts.push(part);
    } while (tokens.accept("and"));
    plan.bindTogether(wholes);
    plan.bindTogether(parts);
  }

  private parseStep(): Step {
    const { tokens, plan } = this;
    if (tokens.accept("while")) return { test: tokens.take() };
    if (tokens.accept("until")) return { test: form("not", tokens.take()) };
    if (tokens.accept("repeat")) {
      const left = temporary("left");
      plan.bind(left, tokens.take());
      // They differ for a count with a fraction, which Emacs rounds down and Common Lisp up.
      if (this.stepping === "together") return { test: form(">=", form("setq", left, form("1-", left)), 0) };
      return { test: form(">", form("prog1", left, form("setq", left, form("1-", left))), 0) };
    }
    return { action: this.parseAction() };
  }

  private parseAction(): Value {
    const { tokens, plan } = this;
    const word = tokens.peekWord();
    if (word === "do" || word === "doing") return this.parseForms();
    if (tokens.accept("return")) return plan.exit(tokens.take());
    if (tokens.accept("if", "when", "unless")) return this.parseConditional(word === "unless");
    if (tokens.accept("always", "never")) {
      plan.result = t;
      return form("if", word === "always" ? form("not", tokens.take()) : tokens.take(), plan.exit(null));
    }
    if (tokens.accept("thereis")) {
      const found = temporary("found");
      return letStar([[found, tokens.take()]], [form("if", found, plan.exit(found))]);
    }
    const verb = findVerb(word);
    if (verb === undefined) throw tokens.unexpected("a loop keyword");
    tokens.take();
    const value = tokens.take();
    const total = tokens.accept("into") ? tokens.take() : undefined;
    tokens.takeType();
    return total === undefined
      ? this.accumulators.addToResult(verb, value)
      : this.accumulators.addInto(verb, value, total);
  }

  private parseConditional(negated: boolean): Value {
    const { tokens } = this;
    const test = tokens.take();
    const { result: branches, taken } = tokens.recording(() => [
      this.parseBranch(),
      tokens.accept("else") ? this.parseBranch() : null,
    ]);
    tokens.accept("end");
    if (negated) branches.reverse();
    // In Common Lisp, `it` must be a clause's whole form.
    const it = findIt(this.stepping === "together" ? taken : taken.filter((item) => !(item instanceof Cons)));
    if (it === undefined) return formOf(["if", test, ...branches]);
    return letStar([[it, test]], [formOf(["if", it, ...branches])]);
  }

  private parseBranch(): Value {
    const { round } = this.plan;
    const start = round.length;
    do this.parseClause();
    while (this.tokens.accept("and"));
    const finish = form("return-from", ROUNDS_BLOCK);
    return progn(
      round.splice(start).map((step) => ("action" in step ? step.action : form("or", step.test, finish))),
    );
  }
}

export function expandLoop(
  clauses: readonly Value[],
  stepping: Stepping,
  rewriteDriver?: DriverRewriter,
): Value {
  const isSimple = !clauses.some((clause) => clause instanceof LispSymbol && clause !== t);
  if (isSimple) return form("block", null, formOf(["while", t, ...clauses]));
  return new Parser(new Tokens([...clauses], rewriteDriver), stepping).plan.toForm();
}
