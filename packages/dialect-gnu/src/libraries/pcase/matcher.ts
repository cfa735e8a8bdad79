import {
  Cons,
  isInteger,
  isKeyword,
  isNumber,
  isSymbol,
  LispString,
  LispSymbol,
  listToArray,
  spend,
  t,
  type Value,
} from "@xelisp/data";
import { form, type Lisp } from "@xelisp/interpreter";
import { isCallTo, temporary } from "@xelisp/interpreter/library";
import { formattedFailure } from "../../core/errors/failure.js";
import { formOf } from "../../core/forms.js";
import { mentions, nameOf, progn, quote } from "../../macros/forms.js";
import { all, conjunction, type Step } from "./steps.js";
import { applied, expandPattern, isFunctionTemplate, isWildcard } from "./syntax.js";

/** Each variable of a pattern, with the form that gives its value once the steps so far have passed. */
export type Variables = Map<Value, Value>;

/** A longer chain of `car` and `cdr` is kept in a temporary, so that the code grows as the pattern does. */
const LONGEST_PATH = 3;

/** Turns a pattern into steps that run in order. Nothing is ever written twice, and nothing is a closure. */
export class Matcher {
  readonly steps: Step[] = [];

  constructor(
    private readonly lisp: Lisp,
    /** Takes the variables that the steps assign to. */
    private readonly temporaries: LispSymbol[],
    /** Whether the value is taken to match, as `pcase-let` takes it. */
    private readonly isTrusting: boolean,
    /** Whether the value may change during the match, so that each part must be taken from it just once. */
    private readonly mayChange: boolean,
    readonly variables: Variables = new Map(),
  ) {}

  /** `subject` is a form that is cheap, and has no effects. */
  match(written: Value, subject: Value): void {
    spend(1);
    const pattern = expandPattern(this.lisp, written);
    if (isWildcard(pattern)) return;
    if (isKeyword(pattern) || isInteger(pattern) || pattern instanceof LispString)
      this.equals(subject, pattern);
    else if (pattern instanceof LispSymbol) this.variable(pattern, subject);
    else if (pattern instanceof Cons) this.compound(pattern, subject);
    else throw formattedFailure(this.lisp, "Unknown pattern `%S'", pattern);
  }

  /** `body` with the pattern's variables bound. */
  bindAround(body: readonly Value[], variables: Variables = this.variables): Value {
    if (variables.size === 0) return progn(body);
    return formOf(["let", formOf(Array.from(variables, (binding) => form(...binding))), ...body]);
  }

  private compound(pattern: Cons, subject: Value): void {
    const args = listToArray(pattern.cdr);
    const [first = null, second = null] = args;
    switch (nameOf(pattern.car)) {
      case "quote":
        return this.equals(subject, first);
      case "`":
        return this.template(
          first,
          isFunctionTemplate(first) ? this.keep(form("internal--as-list", subject)) : subject,
        );
      case "and":
        for (const each of args) this.match(each, subject);
        return;
      case "or":
        return this.either(args, subject);
      case "pred":
        return this.condition(this.predicate(first, subject));
      case "guard":
        return this.condition(this.inSight(first));
      case "app":
        return this.match(second, this.keep(this.call(first, subject)));
      case "let":
        return this.match(first, this.keep(this.inSight(second)));
      default:
        throw formattedFailure(this.lisp, "Unknown %s pattern: %S", pattern.car, pattern);
    }
  }

  private variable(name: LispSymbol, subject: Value): void {
    const earlier = this.variables.get(name);
    if (earlier === undefined) this.variables.set(name, subject);
    else this.check(form("eql", earlier, subject));
  }

  private equals(subject: Value, constant: Value): void {
    if (constant === null) this.check(form("null", subject));
    else if (isSymbol(constant) || typeof constant === "number")
      this.check(form("eq", subject, quote(constant)));
    else this.check(form(isNumber(constant) ? "eql" : "equal", subject, quote(constant)));
  }

  private template(template: Value, subject: Value): void {
    spend(1);
    if (isCallTo(template, ",")) this.match(listToArray(template.cdr)[0] ?? null, subject);
    else if (Array.isArray(template)) {
      this.check(form("vectorp", subject));
      this.check(form("eq", form("length", subject), template.length));
      for (const [index, item] of template.entries()) this.part(item, form("aref", subject, index));
    } else if (template instanceof Cons) {
      const cell = pathLength(subject) < LONGEST_PATH ? subject : this.keep(subject);
      this.check(form("consp", cell));
      this.part(template.car, form(this.isTrusting ? "car-safe" : "car", cell));
      this.part(template.cdr, form(this.isTrusting ? "cdr-safe" : "cdr", cell));
    } else this.equals(subject, template);
  }

  private part(template: Value, path: Value): void {
    const isConstant = !(template instanceof Cons || Array.isArray(template));
    this.template(template, this.mayChange && !isConstant ? this.keep(path) : path);
  }

  private either(patterns: readonly Value[], subject: Value): void {
    const branches = this.flattened(patterns).map((pattern, index, { length }) => {
      const isTrusting = this.isTrusting && index === length - 1;
      const branch = new Matcher(
        this.lisp,
        this.temporaries,
        isTrusting,
        this.mayChange,
        new Map(this.variables),
      );
      branch.match(pattern, subject);
      return branch;
    });
    const names = new Set(branches.flatMap(({ variables }) => [...variables.keys()]));
    const shared = [...names].filter((name) => !this.variables.has(name));
    const results = shared.map((name) => this.temporary(nameOf(name)));
    const alternatives = branches.map(({ steps, variables }) => {
      const pairs = shared.flatMap((name, index) => [results[index], variables.get(name) ?? null]);
      const test = conjunction(steps);
      return pairs.length === 0 ? test : all([test, form("progn", formOf(["setq", ...pairs]), t)]);
    });
    for (const [index, name] of shared.entries()) this.variables.set(name, results[index]);
    this.steps.push({ kind: "choice", alternatives, results });
  }

  private flattened(patterns: readonly Value[]): Value[] {
    return patterns.flatMap((written) => {
      const pattern = expandPattern(this.lisp, written);
      return isCallTo(pattern, "or") ? this.flattened(listToArray(pattern.cdr)) : [pattern];
    });
  }

  private predicate(callee: Value, subject: Value): Value {
    if (!isCallTo(callee, "not")) return this.call(callee, subject);
    return form("not", this.predicate(listToArray(callee.cdr)[0] ?? null, subject));
  }

  private call(callee: Value, subject: Value): Value {
    const used = callee instanceof Cons ? this.usedIn(callee) : new Map<Value, Value>();
    if (used.size === 0) return applied(callee, subject);
    const value = temporary("value");
    return this.bindAround([applied(callee, value)], used.set(value, subject));
  }

  private inSight(code: Value): Value {
    return this.bindAround([code], this.usedIn(code));
  }

  /** A vector may be a part of a backquote, and so hold any variable. */
  private usedIn(code: Value): Variables {
    return new Map(
      [...this.variables].filter(([name]) => mentions(code, (atom) => atom === name || Array.isArray(atom))),
    );
  }

  /** A test of the pattern's own, which has no effects. */
  private check(code: Value): void {
    if (!this.isTrusting) this.steps.push({ kind: "test", code });
  }

  /** A test of the program's, whose effects count even where its answer does not. */
  private condition(code: Value): void {
    this.steps.push({ kind: this.isTrusting ? "effect" : "test", code });
  }

  private keep(code: Value): LispSymbol {
    const kept = this.temporary("part");
    this.steps.push({ kind: "effect", code: form("setq", kept, code) });
    return kept;
  }

  private temporary(name: string): LispSymbol {
    const made = temporary(name);
    this.temporaries.push(made);
    return made;
  }
}

function pathLength(subject: Value): number {
  return subject instanceof Cons && subject.cdr instanceof Cons ? 1 + pathLength(subject.cdr.car) : 0;
}
