import {
  arrayToList,
  Cons,
  intern,
  isList,
  LispError,
  LispSymbol,
  listToArray,
  spend,
  symbol,
  type Value,
} from "@xelisp/data";
import { form, type Lisp } from "@xelisp/interpreter";
import { dottedItems, isCallTo } from "@xelisp/interpreter/library";
import { progn } from "../forms.js";
import {
  applyCompilerMacro,
  currentEnvironment,
  endless,
  entryFor,
  expandOnce,
  expansionEnvironment,
  MAX_EXPANSIONS,
  withSymbolMacro,
} from "./environment.js";
import { type Block, localFunction, lower } from "./lowering.js";

const GNU_FORMS =
  /^(?:progn|prog1|if|and|or|while|catch|unwind-protect|inline|save-(?:excursion|restriction|current-buffer))$/;

/** Expands all macros in forms, and leaves only GNU's special forms. What needs no change keeps its conses. */
export class Walker {
  constructor(
    readonly lisp: Lisp,
    readonly environment: Value,
    /** The blocks around the form that it is at, innermost last. */
    readonly blocks: Block[] = [],
  ) {}

  /** Walks with `environment`, which the macros on the way can see. */
  within(environment: Value, work: (walker: Walker) => Value): Value {
    const unbind = this.lisp.cell(expansionEnvironment.name).bind(environment);
    try {
      return work(new Walker(this.lisp, environment, this.blocks));
    } finally {
      unbind();
    }
  }

  walk(code: Value): Value {
    const { lisp, environment } = this;
    let current = code;
    for (let count = 0; count < MAX_EXPANSIONS; count++) {
      spend(1);
      if (isCallTo(current, "function")) return this.function(current);
      // Programs look for these in the result, though here they are macros.
      if (isCallTo(current, "interactive")) return this.from(current, 1);
      const next = expandOnce(lisp, current, environment);
      if (next !== current) current = next;
      else if (!(current instanceof Cons)) return current;
      else if (isCallTo(current.car, "lambda"))
        return this.from(new Cons(this.lambda(current.car), current.cdr), 1);
      else if (lisp.describeFunction(current.car)?.kind === "special form") return this.special(current);
      else {
        const rewritten = this.rewritten(current);
        if (rewritten === current) return this.from(current, 1);
        current = rewritten;
      }
    }
    throw endless();
  }

  private rewritten(call: Cons): Value {
    try {
      return applyCompilerMacro(this.lisp, call);
    } catch (error) {
      // A compiler macro is only a shortcut: where it fails, the call stands.
      if (error instanceof LispError) return call;
      throw error;
    }
  }

  private map(list: Value, change: (item: Value, index: number) => Value): Value {
    const { items, end } = dottedItems(list);
    const changed = items.map(change);
    return changed.every((item, index) => item === items[index]) ? list : arrayToList(changed, end);
  }

  /** Walks the items of a list from `start` on. */
  from(list: Value, start: number): Value {
    return this.map(list, (item, index) => (index < start ? item : this.walk(item)));
  }

  body(forms: readonly Value[]): Value {
    return progn(forms.map((each) => this.walk(each)));
  }

  /** Runs `work` where `variables` are bound, so that they are no symbol macros. */
  private binding(variables: readonly Value[], work: (walker: Walker) => Value): Value {
    const { lisp, environment } = this;
    const inner = variables
      .filter((name) => name instanceof LispSymbol && expandOnce(lisp, name, environment) !== name)
      .reduce((outer: Value, name) => withSymbolMacro(outer, name, name), environment);
    return inner === environment ? work(this) : this.within(inner, work);
  }

  private lambda(expression: Cons): Value {
    const parameters = expression.cdr instanceof Cons ? dottedItems(expression.cdr.car).items : [];
    return this.binding(parameters, (walker) =>
      walker.map(expression, (item, index) =>
        index < 2 || isCallTo(item, "declare") ? item : walker.walk(item),
      ),
    );
  }

  private function(code: Cons): Value {
    const { lisp, environment } = this;
    const converted = entryFor(symbol("function"), environment) ? expandOnce(lisp, code, environment) : code;
    if (!isCallTo(converted, "function")) return this.walk(converted);
    const [designator = null] = listToArray(converted.cdr);
    if (!isCallTo(designator, "lambda")) return localFunction(designator, environment) ?? converted;
    const walked = this.lambda(designator);
    return walked === designator ? converted : form("function", walked);
  }

  private special(original: Cons): Value {
    const name = this.lisp.describeFunction(original.car)?.builtinName ?? "";
    const isOrdinary = original.car instanceof LispSymbol && original.car.interned;
    const code = isOrdinary ? original : new Cons(intern(name), original.cdr);
    if (GNU_FORMS.test(name)) return this.from(code, 1);
    if (name === "quote") return code;
    const args = listToArray(code.cdr);
    const [first = null] = args;
    switch (name) {
      case "cond":
        return this.map(code, (clause, index) => (index === 0 ? clause : this.from(clause, 0)));
      case "defvar":
      case "defconst":
      case "defconst--with-value":
        return this.from(code, 2);
      case "setq":
        return this.assignment(code, args);
      case "let":
      case "let*":
        return this.let(code, name === "let*");
      case "lexical-let":
      case "lexical-let*":
        return this.walk(new Cons(symbol(name.slice("lexical-".length)), code.cdr));
      case "condition-case":
        return this.map(code, (item, index) => {
          if (index < 3) return index < 2 ? item : this.walk(item);
          return this.binding([first], (walker) => walker.from(item, 1));
        });
      default:
        return lower(this, name, original.car, args);
    }
  }

  private assignment(code: Cons, args: readonly Value[]): Value {
    const isSymbolMacro = (name: Value, index: number): boolean =>
      index % 2 === 0 && name instanceof LispSymbol && expandOnce(this.lisp, name, this.environment) !== name;
    if (args.some(isSymbolMacro)) return this.walk(new Cons(symbol("setf"), code.cdr));
    return this.map(code, (item, index) => (index > 0 && index % 2 === 0 ? this.walk(item) : item));
  }

  private let(code: Cons, isSequential: boolean): Value {
    const variables: Value[] = [];
    const clause = (binding: Value): Value => {
      const walked = this.binding(isSequential ? variables : [], (walker) => walker.from(binding, 1));
      variables.push(binding instanceof Cons ? binding.car : binding);
      return walked;
    };
    const bound = this.map(code, (item, index) =>
      index === 1 && isList(item) ? this.map(item, clause) : item,
    );
    return this.binding(variables, (walker) => walker.from(bound, 2));
  }
}

export function expandAll(lisp: Lisp, code: Value, environment: Value = currentEnvironment(lisp)): Value {
  return new Walker(lisp, environment).within(environment, (walker) => walker.walk(code));
}
