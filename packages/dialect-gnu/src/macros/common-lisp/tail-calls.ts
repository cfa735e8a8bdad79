import { arrayToList, Cons, LispSymbol, listToArray, type Value } from "@xelisp/data";
import { form, type Lisp } from "@xelisp/interpreter";
import { temporary } from "@xelisp/interpreter/library";
import { currentEnvironment, expandOnce } from "../expansion/environment.js";
import { parseBody } from "../expansion/macroexp.js";
import { bindingList, itemsOf, mentions, nameOf, progn } from "../forms.js";

/** Rewrites the calls of one function that are the last thing that a form does. */
class TailCalls {
  found = false;

  constructor(
    private readonly lisp: Lisp,
    private readonly name: Value,
    /** The local functions, which hide any macros of their names. */
    private readonly siblings: readonly Value[],
    private readonly jump: (args: Value[]) => Value | undefined,
  ) {}

  rewrite(code: Value): Value {
    if (!(code instanceof Cons) || !mentions(code, (atom) => atom === this.name)) return code;
    const [head, ...args] = listToArray(code);
    if (head === this.name) {
      const jump = this.jump(args);
      this.found ||= jump !== undefined;
      return jump ?? code;
    }
    if (this.siblings.includes(head)) return code;
    const [first = null, second = null, ...rest] = args;
    switch (nameOf(head)) {
      case "progn":
      case "and":
      case "or":
        return form(head, ...this.last(args));
      case "if":
        return form(head, first, this.rewrite(second), ...this.last(rest));
      case "cond":
        return form(head, ...args.map((clause) => this.clause(clause)));
      case "let":
      case "let*":
        return bindsSpecial(this.lisp, listToArray(first))
          ? code
          : form(head, first, ...this.last(args.slice(1)));
      case "condition-case":
        return form(head, first, second, ...rest.map((clause) => this.clause(clause)));
      case "block":
        // A closure that the call gets may leave the block, which must then still be there.
        return mentions(code, (atom) => nameOf(atom).startsWith("cl-return"))
          ? code
          : form(head, first, ...this.last(args.slice(1)));
      default: {
        const expanded = expandOnce(this.lisp, code, currentEnvironment(this.lisp));
        return expanded === code ? code : this.rewrite(expanded);
      }
    }
  }

  private clause(clause: Value): Value {
    return clause instanceof Cons ? form(clause.car, ...this.last(listToArray(clause.cdr))) : clause;
  }

  private last(forms: readonly Value[]): Value[] {
    return forms.map((each, index) => (index === forms.length - 1 ? this.rewrite(each) : each));
  }
}

/** A call within a dynamic binding is not the last thing, since the binding must be undone after it. */
function bindsSpecial(lisp: Lisp, bindings: readonly Value[]): boolean {
  return bindings
    .map((each) => itemsOf(each)[0])
    .some((name) => name instanceof LispSymbol && lisp.cell(name).special);
}

/** The lambda list and the body of the function `name`, in which its tail calls of itself take no stack. */
export function withTailCallsAsLoop(
  lisp: Lisp,
  name: Value,
  siblings: readonly Value[],
  list: Value,
  body: Value[],
): Value[] {
  const parameters = listToArray(list);
  const variables = parameters.filter((each) => !nameOf(each).startsWith("&"));
  if (lisp.surroundings.binding === "dynamic" || bindsSpecial(lisp, variables)) return [list, ...body];
  const hasRest = nameOf(parameters.at(-2)) === "&rest";
  const fixed = variables.length - (hasRest ? 1 : 0);
  const required = parameters.some((each) => nameOf(each) === "&optional")
    ? parameters.findIndex((each) => nameOf(each) === "&optional")
    : fixed;
  // Each round binds the variables afresh from these, so that closures keep the values of their own round.
  const carriers = variables.map((each) => temporary(nameOf(each)));
  const [again, result] = [temporary("again"), temporary("result")];
  const calls = new TailCalls(lisp, name, siblings, (args) => {
    if (args.length < required || (args.length > fixed && !hasRest)) return undefined;
    const values = carriers.map((_, index) =>
      index < fixed ? (args[index] ?? null) : form("list", ...args.slice(fixed)),
    );
    return form("setq", ...carriers.flatMap((each, index) => [each, values[index]]), again, "t");
  });
  const { header, code } = parseBody(body);
  const rewritten = calls.rewrite(progn(code));
  if (!calls.found) return [list, ...body];
  const round = form("let", bindingList(variables.map((each, index) => [each, carriers[index]])), rewritten);
  const loop = form("while", form("progn", form("setq", again, null, result, round), again));
  const renamed = parameters.map((each) => carriers[variables.indexOf(each)] ?? each);
  return [arrayToList(renamed), ...header, form("let", form(again, result), loop, result)];
}
