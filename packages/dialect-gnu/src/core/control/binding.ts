import { Cons, isSymbol, listToArray, symbol, t, type Value } from "@xelisp/data";
import { arg, type Definition, defmacro, form } from "@xelisp/interpreter";
import { progn, temporary } from "@xelisp/interpreter/library";
import { failure } from "../errors/failure.js";
import { bodyForms, formOf } from "../forms.js";

/** Binds each variable while all before it are non-nil. `use` gets the last, which tells whether all are. */
function guarded(clauses: Value, use: (all: Value) => Value): Value {
  let previous: Value = t;
  const bindings = listToArray(clauses).map((clause) => {
    const items = isSymbol(clause) ? [clause, clause] : listToArray(clause);
    if (items.length > 2) throw failure("`let' bindings can have only one value-form", ...items);
    // A name alone is only tested, and so may be a constant.
    const isNamed = items.length === 2 && !isSymbol(clause);
    const variable = isNamed ? items[0] : temporary("s");
    const binding = form(variable, form("and", previous, items.at(-1) ?? null));
    previous = variable;
    return binding;
  });
  return form("let*", formOf(bindings), use(previous));
}

/** `if-let` also takes one `(SYMBOL FORM)` for a whole list. */
function clausesOf(spec: Value): Value {
  const isSingle =
    spec instanceof Cons && spec.car !== null && isSymbol(spec.car) && listToArray(spec).length <= 2;
  return isSingle ? form(spec) : spec;
}

function parseBinding(binding: Value): [variable: Value, value: Value] {
  const [variable, value = null] = binding instanceof Cons ? listToArray(binding) : [binding];
  return [variable, value];
}

const varlist = arg.any("VARLIST");
const spec = arg.any("SPEC");
const branches = [arg.any("THEN"), arg.any("ELSE").rest] as const;
const binders = arg.converted((value) => listToArray(value).map(parseBinding));

export const binding: readonly Definition[] = [
  defmacro(
    "if-let*",
    [varlist, ...branches],
    "Bind VARLIST as `let*' does until a value is nil; then evaluate ELSE, and otherwise THEN.\nAn item of VARLIST is (SYMBOL FORM), or (FORM) or SYMBOL, which is only tested.",
    (clauses, then, others) => guarded(clauses, (all) => formOf(["if", all, then, ...others])),
  ),
  defmacro("when-let*", [varlist, bodyForms], "Like `if-let*', with BODY for THEN.", (clauses, forms) =>
    form("if-let*", clauses, progn(forms)),
  ),
  defmacro(
    "and-let*",
    [varlist, bodyForms],
    "Like `when-let*', but with no BODY return the last value.",
    (clauses, forms) =>
      guarded(clauses, (all) => (forms.length === 0 ? all : formOf(["when", all, ...forms]))),
  ),
  defmacro(
    "if-let",
    [spec, ...branches],
    "Like `if-let*', but SPEC may also be one (SYMBOL FORM).",
    (clauses, then, others) => form("if-let*", clausesOf(clauses), then, progn(others)),
  ),
  defmacro(
    "when-let",
    [spec, bodyForms],
    "Like `when-let*', but SPEC may also be one (SYMBOL FORM).",
    (clauses, forms) => form("if-let", clauses, progn(forms)),
  ),
  defmacro(
    "while-let",
    [spec, bodyForms],
    "Evaluate BODY again and again, for as long as `when-let*' with SPEC would. Return nil.",
    (clauses, forms) => form("while", formOf(["when-let*", clauses, ...forms, t])),
  ),
  defmacro(
    "letrec",
    [binders("BINDERS"), bodyForms],
    "Like `let*', but all the variables are bound before any value is evaluated, so functions can call each other.",
    (pairs, forms) =>
      formOf([
        "let",
        formOf(pairs.map(([name]) => name)),
        ...pairs.map((pair) => form("setq", ...pair)),
        ...forms,
      ]),
  ),
  defmacro(
    "dlet",
    [arg.list("BINDERS"), bodyForms],
    "Like `let', but the variables are bound dynamically.",
    (pairs, forms) => {
      const declarations = listToArray(pairs).map((each) => form("defvar", parseBinding(each)[0]));
      return formOf(["let", form(symbol("_")), ...declarations, formOf(["let", pairs, ...forms])]);
    },
  ),
  defmacro(
    "named-let",
    [arg.symbol("NAME"), binders("BINDINGS"), bodyForms],
    "Like `let', but BODY can call NAME to start again with new values. Such a call in tail position takes no stack.",
    (name, pairs, forms) => {
      const definition = formOf([name, formOf(pairs.map(([variable]) => variable)), ...forms]);
      const local = form("cl-labels", form(definition), form("function", name));
      return formOf(["funcall", local, ...pairs.map(([, value]) => value)]);
    },
  ),
];
