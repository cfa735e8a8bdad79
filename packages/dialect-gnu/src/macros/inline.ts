import { arrayToList, Cons, listToArray, symbol, type Value } from "@xelisp/data";
import { arg, type Definition, defmacro, form } from "@xelisp/interpreter";
import { dottedItems, isCallTo, temporary } from "@xelisp/interpreter/library";
import { bodyForms } from "../core/forms.js";
import { parseBody } from "./expansion/macroexp.js";
import { callback, hidden, itemsOf, lambda, letStar, nameOf, progn, quote } from "./forms.js";

// The body of a `define-inline` runs in two ways. As the function, the macros below make it compute the value.
// As the compiler macro, local macros of the same names make it build a form.

/** The code that a template stands for, where each unquoted form gives a value and not a form. */
function unquoted(template: Value): Value {
  if (!(template instanceof Cons)) return template;
  const { items, end } = dottedItems(template);
  const [head, first = null] = items;
  if (isCallTo(template, ",")) return first;
  if (/^(?:quote|function)$/.test(nameOf(head)) && isCallTo(first, ",")) return unquoted(first);
  if (nameOf(head) === "quote") return template;
  // The reader gives (F . ,ARGS) as (F \, ARGS).
  const spread =
    nameOf(items.at(-2)) === "," ? [...items.slice(0, -2), form(",@", ...items.slice(-1))] : items;
  if (!spread.some((item) => isCallTo(item, ",@"))) return arrayToList(spread.map(unquoted), end);
  const lists = spread
    .slice(1)
    .map((item) => (isCallTo(item, ",@") ? listToArray(item)[1] : form("list", unquoted(item))));
  return form("apply", unquoted(form("function", head)), form("append", ...lists));
}

/** The compiler macro's `inline-letevals`: each of `variables` gets a stand-in for the form that it holds. */
function evaluatingOnce(variables: Value, body: readonly Value[]): Value {
  const { items, end } = dottedItems(variables);
  let inner = progn(body);
  if (end !== null) {
    const [bindings, each] = [temporary("bindings"), temporary("form")];
    const named = form("mapcar", lambda(form(each), form("list", form("gensym"), each)), end);
    const standIns = form("mapcar", form("function", "car"), bindings);
    inner = letStar(
      [
        [bindings, named],
        [end, standIns],
      ],
      form("macroexp-let*", bindings, inner),
    );
  }
  return form("macroexp-let2*", "macroexp-copyable-p", arrayToList(items), inner);
}

function compilerMacro(list: Value, code: readonly Value[]): Value {
  const [call, args] = [temporary("call"), temporary("args")];
  const giveUp = form("throw", form("quote", "inline--just-use"), call);
  const local = (name: string, expand: (...args: Value[]) => Value): Value =>
    form(name, form("&rest", args), form("apply", quote(callback(expand)), args));
  const macros = form(
    local("inline-quote", (template) => form("`", template)),
    local("inline-letevals", (variables, ...body) => evaluatingOnce(variables, body)),
    local("inline-const-p", (value) => form("macroexp-const-p", value)),
    local("inline-const-val", (value) =>
      form("if", form("macroexp-const-p", value), form("eval", value, "t"), giveUp),
    ),
    local("inline-error", () => giveUp),
  );
  return lambda(
    new Cons(call, list),
    form("catch", form("quote", "inline--just-use"), hidden("primitive-macrolet", macros, ...code)),
  );
}

const exp = arg.any("EXP");

export const inline: readonly Definition[] = [
  defmacro(
    "define-inline",
    [arg.symbol("NAME"), arg.any("ARGS"), bodyForms],
    "Define the function NAME and its compiler macro from one BODY, which returns an `inline-quote'.",
    (name, list, body) => {
      const inliner = symbol(`${nameOf(name)}--inliner`);
      return progn([
        form("defun", name, list, ...body),
        form("defalias", quote(inliner), compilerMacro(list, parseBody(body).code)),
        form("put", quote(name), form("quote", "compiler-macro"), quote(inliner)),
      ]);
    },
  ),
  defmacro(
    "inline-quote",
    [exp],
    "In `define-inline', give the code EXP, in which commas mark the arguments.",
    unquoted,
  ),
  defmacro(
    "inline-letevals",
    [arg.any("VARS"), bodyForms],
    "In `define-inline', have the arguments VARS evaluated once and in order, ahead of the code that BODY gives.\n" +
      "An item may be (VAR FORM). A symbol in place of the list, or after its dot, holds a list of arguments.",
    (variables, body) => {
      const computed = dottedItems(variables).items.filter((each) => itemsOf(each).length > 1);
      return form("let*", arrayToList(computed), ...body);
    },
  ),
  defmacro(
    "inline-const-p",
    [exp],
    "In `define-inline', return t if the value of the argument EXP is known.",
    () => symbol("t"),
  ),
  defmacro(
    "inline-const-val",
    [exp],
    "In `define-inline', return the value of the argument EXP.",
    (value) => value,
  ),
  defmacro(
    "inline-error",
    [arg.any("FORMAT"), arg.any("ARGS").rest],
    "In `define-inline', signal as `error' does.",
    (format, args) => form("error", format, ...args),
  ),
];
