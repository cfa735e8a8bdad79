import { arrayToList, Cons, isList, LispSymbol, type List, symbol, type Value } from "@xelisp/data";
import {
  bindingList,
  form,
  formOf,
  isCallTo,
  type LetClause,
  misuse,
  quote,
  splitBody,
  temporary,
} from "../../forms.js";
import { type Defaulted, type LambdaList, parseLambdaList } from "./parse.js";

type Fallback = (variable: Value) => Value;

export interface LambdaOptions {
  /** Whether the body is a `block` of the function's name. */
  readonly block?: boolean;
  /** Whether `&whole` includes the name, as it does for a macro. */
  readonly macro?: boolean;
  /** Gives the form for an optional or keyword parameter that has no default of its own. */
  readonly fallback?: Fallback;
}

/** Turns lambda lists into the bindings of a `let*`. */
class Binder {
  readonly bindings: LetClause[] = [];

  constructor(
    private readonly name: Value,
    private readonly fallback?: Fallback,
  ) {}

  bind(pattern: Value, value: Value): void {
    if (pattern instanceof LispSymbol) this.bindings.push([pattern, value]);
    else if (isList(pattern)) this.destructure(pattern, value);
    else throw misuse("Not a variable", pattern);
  }

  /** Binds the parameters to the items of the list in the variable `items`, which it uses up. */
  consume(parameters: LambdaList, items: LispSymbol, taken: number): void {
    const { required, optional, rest, keys } = parameters;
    const max = rest === undefined && keys === undefined ? required.length + optional.length : null;
    if (required.length > 0 || max !== null) {
      this.run(form("cl--check-count", items, required.length, max, quote(this.name), taken));
    }
    const next = (): Value => form("prog1", form("car", items), form("setq", items, form("cdr", items)));
    for (const pattern of required) this.bind(pattern, next());
    for (const parameter of optional) this.bindDefaulted(parameter, items, next());
    if (rest !== undefined) this.bind(rest, items);
    if (keys === undefined) return;
    const allowed = parameters.allowOtherKeys ? "t" : quote(arrayToList(keys.map(({ keyword }) => keyword)));
    this.run(form("cl--check-keys", items, allowed, quote(this.name)));
    for (const parameter of keys) {
      const found = temporary("found");
      this.bindings.push([found, form("cl--find-key", items, quote(parameter.keyword))]);
      this.bindDefaulted(parameter, found, form("car", found));
    }
  }

  finish({ aux }: LambdaList): void {
    for (const { pattern, initial } of aux) this.bind(pattern, initial ?? null);
  }

  private destructure(pattern: List, value: Value): void {
    const parameters = parseLambdaList(pattern);
    if (parameters.environment !== undefined) throw misuse("&environment is not allowed here", pattern);
    const items = temporary("items");
    this.bindings.push([items, value]);
    if (parameters.whole !== undefined) this.bind(parameters.whole, items);
    this.consume(parameters, items, 0);
    this.finish(parameters);
  }

  private bindDefaulted({ pattern, initial, supplied }: Defaulted, present: Value, value: Value): void {
    const fallback = initial === undefined ? (this.fallback?.(pattern) ?? null) : initial;
    // The flag is bound last, so that the default does not see it.
    const flag = supplied === undefined ? undefined : temporary("supplied");
    if (flag !== undefined) this.bindings.push([flag, form("if", present, "t")]);
    this.bind(pattern, fallback === null ? value : form("if", present, value, fallback));
    if (flag !== undefined) this.bind(supplied ?? null, flag);
  }

  private run(check: Value): void {
    this.bindings.push([temporary("checked"), check]);
  }
}

/** Takes off `parameters` those at its head that the evaluator can bind itself, as a simple lambda list. */
function takeSimple(
  parameters: LambdaList,
  fallback: Fallback | undefined,
): { list: Value[]; count: number } {
  const { required, optional } = parameters;
  const leading = <T>(items: T[], isSimple: (item: T) => boolean): T[] => {
    const end = items.findIndex((item) => !isSimple(item));
    return items.splice(0, end < 0 ? items.length : end);
  };
  const fixed = leading(required, (pattern) => pattern instanceof LispSymbol);
  const isPlain = ({ pattern, initial = fallback?.(pattern), supplied }: Defaulted): boolean =>
    pattern instanceof LispSymbol && (initial ?? null) === null && supplied === undefined;
  const loose = required.length > 0 ? [] : leading(optional, isPlain).map(({ pattern }) => pattern);
  const list = loose.length > 0 ? [...fixed, symbol("&optional"), ...loose] : fixed;
  return { list, count: fixed.length + loose.length };
}

/** A lambda expression that has a simple lambda list, and does what one with the full `list` would. */
export function expandLambda(
  name: Value,
  list: Value,
  body: readonly Value[],
  options: LambdaOptions = {},
): Cons {
  const parameters = parseLambdaList(list);
  const { whole, environment, required, optional, rest, keys } = parameters;
  const binder = new Binder(name, options.fallback);
  const simple = whole === undefined ? takeSimple(parameters, options.fallback) : { list: [], count: 0 };
  // While a macro is being expanded, `macroexpand' sees the local macros by itself.
  if (environment !== undefined) binder.bind(environment, null);
  if (whole !== undefined || keys !== undefined || required.length + optional.length > 0 || isList(rest)) {
    const items = temporary("items");
    simple.list.push(symbol("&rest"), items);
    if (whole !== undefined) binder.bind(whole, options.macro ? form("cons", quote(name), items) : items);
    binder.consume(parameters, items, simple.count);
  } else if (rest !== undefined) simple.list.push(symbol("&rest"), rest);
  binder.finish(parameters);

  const { header, code } = splitBody(body);
  const inner = options.block ? [formOf(["block", name, ...code])] : code;
  const declarations = header.filter((item) => isCallTo(item, "declare"));
  const bound =
    binder.bindings.length === 0
      ? inner
      : [formOf(["let*", bindingList(binder.bindings), ...declarations, ...inner])];
  return new Cons(symbol("lambda"), arrayToList([arrayToList(simple.list), ...header, ...bound]));
}

/** The bindings that take the value of `value` apart as `pattern` says. Errors are put down to `name`. */
export function destructure(pattern: Value, value: Value, name: Value = null): LetClause[] {
  const binder = new Binder(name);
  binder.bind(pattern, value);
  return binder.bindings;
}
