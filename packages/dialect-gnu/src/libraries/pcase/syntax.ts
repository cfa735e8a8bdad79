import { Cons, LispSymbol, listToArray, spend, symbol, t, type Value } from "@xelisp/data";
import { type Definition, defproperty, form, type Lisp } from "@xelisp/interpreter";
import { isCallTo, splitBody } from "@xelisp/interpreter/library";
import { formOf } from "../../core/forms.js";
import { functionGet } from "../../core/symbols/properties.js";
import { endless, MAX_EXPANSIONS } from "../../macros/expansion/environment.js";
import { nameOf } from "../../macros/forms.js";

export const PATTERN_EXPANDER = "pcase-macroexpander";

const PRIMITIVE = /^(?:quote|`|and|or|pred|guard|app|let)$/;

/** Predicates that only look at their argument. */
const TYPE_TEST = /^(?:atom|null|(?:symbol|keyword|string|number|integer|float|cons|list|vector|function)p)$/;

export function expanderName(pattern: string): string {
  return `${pattern}--pcase-macroexpander`;
}

/** Makes a kind of pattern from the function that expands it, whose name `expanderName` gave. */
export function defpattern(expander: Definition): Definition[] {
  const name = expander.name.slice(0, -expanderName("").length);
  return [expander, defproperty(name, PATTERN_EXPANDER, () => symbol(expander.name))];
}

export function isWildcard(pattern: Value): boolean {
  return pattern === t || pattern === symbol("_") || pattern === symbol("pcase--dontcare");
}

/** Packages take functions apart with these, since Emacs 28 has lists for them. */
export function isFunctionTemplate(template: Value): boolean {
  return isCallTo(template, "closure") || isCallTo(template, "lambda");
}

/** Whether a match may run the program's own code, which may change the value. A pattern macro is taken to. */
export function runsCode(pattern: Value): boolean {
  spend(1);
  if (!(pattern instanceof Cons) || isCallTo(pattern, "quote")) return false;
  const args = listToArray(pattern.cdr);
  if (isCallTo(pattern, "`")) return args.some(templateRunsCode);
  if (isCallTo(pattern, "pred")) return !TYPE_TEST.test(nameOf(args[0]));
  return !/^(?:and|or)$/.test(nameOf(pattern.car)) || args.some(runsCode);
}

function templateRunsCode(template: Value): boolean {
  spend(1);
  if (isCallTo(template, ",")) return listToArray(template.cdr).some(runsCode);
  if (Array.isArray(template)) return template.some(templateRunsCode);
  return template instanceof Cons && (templateRunsCode(template.car) || templateRunsCode(template.cdr));
}

/** Expands a pattern until its head is no pattern macro. */
export function expandPattern(lisp: Lisp, written: Value): Value {
  let pattern = written;
  for (let count = 0; count < MAX_EXPANSIONS; count++) {
    spend(1);
    if (!(pattern instanceof Cons && pattern.car instanceof LispSymbol) || PRIMITIVE.test(pattern.car.name))
      return pattern;
    const expander = functionGet(lisp, pattern.car, symbol(PATTERN_EXPANDER));
    if (expander === null) return pattern;
    pattern = lisp.function(expander).call(listToArray(pattern.cdr));
  }
  throw endless();
}

/** The call of a `pred` or `app` function: a name, a lambda, or a call that lacks its last argument or has a `_`. */
export function applied(callee: Value, subject: Value): Value {
  if (!(callee instanceof Cons)) return form(callee, subject);
  const items = listToArray(callee);
  if (isCallTo(callee, "lambda")) {
    const parameters = listToArray(items[1] ?? null);
    const isPlain = parameters.length === 1 && !nameOf(parameters[0]).startsWith("&");
    if (isPlain)
      return formOf(["let", form(form(parameters[0], subject)), ...splitBody(items.slice(2)).code]);
  }
  if (/^(?:lambda|closure|function)$/.test(nameOf(callee.car)))
    return form("funcall", isCallTo(callee, "function") ? callee : form("function", callee), subject);
  if (!items.some((item) => nameOf(item) === "_")) return formOf([...items, subject]);
  return formOf(items.map((item) => (nameOf(item) === "_" ? subject : item)));
}
