import { arrayToList, type Cons, listToArray, symbol, t, type Value } from "@xelisp/data";
import { form, type Lisp } from "@xelisp/interpreter";
import { temporary } from "@xelisp/interpreter/library";
import { formattedFailure } from "../../core/errors/failure.js";
import { closure, lambda, nameOf, progn, quote } from "../forms.js";
import { record } from "../structures/classes.js";

export interface Method {
  readonly qualifiers: Value;
  /** Each is for the argument at a position, or for the form in a list of one. */
  readonly specializers: readonly { readonly source: number | Cons; readonly specializer: Value }[];
  /** Whether `function` takes a function for the next method, ahead of the arguments. */
  readonly usesNext: boolean;
  readonly function: Value;
  readonly minArgs: number;
  readonly maxArgs: number;
}

/** The parameters with which a generic function passes its arguments on. */
export interface Signature {
  readonly variables: readonly Value[];
  readonly list: Value;
  /** The form that calls `callee` with `first` and then all the arguments. */
  call(callee: Value, ...first: Value[]): Value;
}

/** Given alone to the function for the next method, it asks whether there is one. */
export const PROBE = temporary("next-method-p");

/** A method as programs see it. */
export function describeMethod({ specializers, qualifiers, usesNext, function: body }: Method): Value {
  const types = arrayToList(specializers.map(({ specializer }) => specializer));
  return record(symbol("cl--generic-method"), types, qualifiers, usesNext ? t : null, body);
}

/** The function that runs the applicable `methods`, of which the most specific comes first. */
export function combine(
  lisp: Lisp,
  generic: Value & { readonly name: Value; readonly fallback: Value | undefined },
  methods: readonly Method[],
  signature: Signature,
): Value {
  const wrap = (body: Value): Value => closure(lisp, signature.list, body);
  const refusal = (name: string, ...args: Value[]): Value =>
    wrap(signature.call(form("function", name), generic, ...args));

  const link = (next: Value | undefined, method: Method): Value => {
    if (!method.usesNext) return method.function;
    const target = quote(next ?? refusal("cl-no-next-method", describeMethod(method)));
    const args = temporary("args");
    const proceed = form(
      "cond",
      form(form("null", args), signature.call(target)),
      form(form("eq", form("car", args), quote(PROBE)), next === undefined ? null : t),
      form("t", form("apply", target, args)),
    );
    return wrap(signature.call(quote(method.function), lambda(form("&rest", args), proceed)));
  };

  const roles: Record<string, Method[]> = { "": [], ":before": [], ":after": [], ":around": [] };
  for (const method of methods) {
    const all = listToArray(method.qualifiers);
    const own = nameOf(all[0]) === ":extra" ? all.slice(2) : all;
    if (own.length > 1 || (own.length === 1 && !/^:(?:before|after|around)$/.test(nameOf(own[0]))))
      throw formattedFailure(
        lisp,
        "Unsupported qualifiers in function %S: %S",
        generic.name,
        method.qualifiers,
      );
    roles[nameOf(own[0])].push(method);
  }
  const primary = roles[""].reduceRight(link, generic.fallback);
  if (primary === undefined)
    return refusal(methods.length === 0 ? "cl-no-applicable-method" : "cl-no-primary-method");
  const calls = (role: string): Value[] =>
    roles[role].map((method) => signature.call(quote(link(undefined, method))));
  const [before, after] = [calls(":before"), calls(":after").reverse()];
  const inner =
    before.length + after.length === 0
      ? primary
      : wrap(progn([...before, form("prog1", signature.call(quote(primary)), ...after)]));
  return roles[":around"].reduceRight(link, inner);
}
