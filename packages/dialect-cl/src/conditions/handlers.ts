import { arrayToList, Cons, listToArray, symbol, type Value } from "@xelisp/data";
import { arg, type Definition, defineState, defmacro, defscope, defun, type Lisp } from "@xelisp/interpreter";
import { form, formOf, quote, temporary } from "@xelisp/interpreter/library";
import { type Condition, conditionOf, errorFor, isOfType } from "./condition.js";

/** The handlers that one form establishes. */
interface Cluster {
  offer(condition: Condition): void;
  readonly outer: Cluster | undefined;
}

/** The evaluator offers errors to the clusters. `signal` and `warn`, which may return, go through this chain. */
const active = defineState((): { innermost: Cluster | undefined } => ({ innermost: undefined }));

/** A handler runs with only the clusters outside its own in force. */
function offerTo(lisp: Lisp, cluster: Cluster, condition: Condition): void {
  const state = lisp.state(active);
  const { innermost } = state;
  state.innermost = cluster.outer;
  try {
    cluster.offer(condition);
  } finally {
    state.innermost = innermost;
  }
}

function isInForce(lisp: Lisp, cluster: Cluster): boolean {
  let each = lisp.state(active).innermost;
  while (each !== undefined && each !== cluster) each = each.outer;
  return each !== undefined;
}

/** Offers a condition to each handler, until one of them leaves. */
export function offer(lisp: Lisp, condition: Condition): void {
  for (let cluster = lisp.state(active).innermost; cluster !== undefined; cluster = cluster.outer)
    offerTo(lisp, cluster, condition);
}

function establish(lisp: Lisp, handle: Cluster["offer"]): () => void {
  const state = lisp.state(active);
  const cluster: Cluster = { offer: handle, outer: state.innermost };
  const leave = lisp.enterHandler((error) => {
    if (isInForce(lisp, cluster)) offerTo(lisp, cluster, conditionOf(lisp, error.symbol, error.data));
  });
  state.innermost = cluster;
  return () => {
    state.innermost = cluster.outer;
    leave();
  };
}

/** `(INDEX . CONDITION)` for the first of `types` that the condition is of. */
function choose(lisp: Lisp, types: readonly Value[], condition: Condition): Cons | undefined {
  const index = types.findIndex((type) => isOfType(lisp, condition, type));
  return index < 0 ? undefined : new Cons(index, condition);
}

function handlerCase(body: Value, clauses: readonly Cons[]): Value {
  const [tag, done, caught, error] = ["tag", "done", "caught", "error"].map(temporary);
  const success = clauses.find(({ car }) => car === symbol(":no-error"));
  const failures = clauses.filter((clause) => clause !== success).map((clause) => listToArray(clause));
  const types = quote(arrayToList(failures.map(([type]) => type)));
  // Where the stack has run out, there may be no room for a handler until it is unwound.
  const guarded = form(
    "condition-case",
    error,
    form("cl--with-exits", tag, types, body),
    form(symbol("stack-overflow"), form("cl--exit-for", tag, types, error)),
  );
  const finished = success
    ? form("multiple-value-call", new Cons(symbol("lambda"), success.cdr), guarded)
    : guarded;
  const branches = failures.map(([, variables = null, ...forms], index) => {
    const bindings = listToArray(variables).map((variable) => form(variable, form("cdr", caught)));
    return form(form("eq", form("car", caught), index), formOf(["let", arrayToList(bindings), ...forms]));
  });
  const bindings = form(
    form(tag, form("list", null)),
    form(caught, form("catch", tag, form("return-from", done, finished))),
  );
  return form("block", done, form("let*", bindings, formOf(["cond", ...branches])));
}

const items = arg.converted(listToArray);
const body = arg.any("BODY").rest;

export const handlers: readonly Definition[] = [
  defscope(
    "cl--with-handlers",
    [arg.lisp, items("TYPES"), items("HANDLERS")],
    "Evaluate BODY with each of HANDLERS waiting for the same item of TYPES.",
    (lisp, types, functions) =>
      establish(lisp, (condition) => {
        for (const [index, type] of types.entries())
          if (isOfType(lisp, condition, type)) lisp.call(functions[index] ?? null, condition);
      }),
  ),
  defscope(
    "cl--with-exits",
    [arg.lisp, arg.any("TAG"), items("TYPES")],
    "Evaluate BODY. For a condition of one of TYPES, throw (INDEX . CONDITION) to TAG.",
    (lisp, tag, types) =>
      establish(lisp, (condition) => {
        const chosen = choose(lisp, types, condition);
        if (chosen !== undefined) lisp.throw(tag, chosen);
      }),
  ),
  defun(
    "cl--exit-for",
    [arg.lisp, arg.any("TAG"), items("TYPES"), arg.cons("ERROR")],
    "Throw as `cl--with-exits' does for ERROR, which is (ERROR-SYMBOL . DATA), or else signal it again.",
    (lisp, tag, types, error) => {
      const condition = conditionOf(lisp, error.car, error.cdr);
      const chosen = choose(lisp, types, condition);
      if (chosen === undefined) throw errorFor(lisp, condition);
      return lisp.throw(tag, chosen);
    },
  ),
  defmacro(
    "handler-bind",
    [items("BINDINGS"), body],
    `Evaluate BODY. For each (TYPE HANDLER) of BINDINGS, the function HANDLER gets any condition of TYPE, before
anything is unwound. If it returns, the handlers after it and further out get their turn.`,
    (bindings, forms) => {
      const parts = bindings.map((binding) => listToArray(binding));
      const types = quote(arrayToList(parts.map(([type = null]) => type)));
      return formOf([
        "cl--with-handlers",
        types,
        formOf(["list", ...parts.map(([, handler = null]) => handler)]),
        ...forms,
      ]);
    },
  ),
  defmacro(
    "handler-case",
    [arg.any("FORM"), arg.cons("CLAUSES").rest],
    "Evaluate FORM. If it signals, evaluate the first clause (TYPE ([VAR]) BODY...) for that type of condition.\nOtherwise a clause (:no-error LAMBDA-LIST BODY...) gets its values.",
    handlerCase,
  ),
  defmacro(
    "ignore-errors",
    [body],
    "Evaluate BODY. If it signals an error, return nil and the condition.",
    (forms) => {
      const condition = temporary("condition");
      const clause = new Cons(symbol("error"), form(form(condition), form("values", null, condition)));
      return handlerCase(formOf(["progn", ...forms]), [clause]);
    },
  ),
];
