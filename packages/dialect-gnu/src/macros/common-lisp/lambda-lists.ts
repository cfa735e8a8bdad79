import {
  arrayToList,
  Cons,
  car,
  cdr,
  equal,
  isList,
  LispError,
  LispString,
  LispSymbol,
  listToArray,
  symbol,
  type Value,
} from "@xelisp/data";
import { guardWalk } from "@xelisp/data/internal";
import { arg, type Definition, defmacro, defun, form, type Lisp } from "@xelisp/interpreter";
import {
  destructure,
  dottedItems,
  expandLambda,
  isCallTo,
  type LambdaOptions,
  temporary,
} from "@xelisp/interpreter/library";
import { memq } from "@xelisp/sets";
import { formattedFailure } from "../../core/errors/failure.js";
import { bodyForms } from "../../core/forms.js";
import { withSymbolMacro } from "../expansion/environment.js";
import { parseBody } from "../expansion/macroexp.js";
import { expandAll } from "../expansion/walker.js";
import { bindingList, items, itemsOf, lambda, mentions, nameOf, progn, quote } from "../forms.js";
import { EXPANDER, handlerOf, Site, setterName } from "../places/place.js";

/** Spells what GNU's lambda lists have of their own in the library's terms. */
function standardList(list: Value): Value {
  const { items: parameters, end } = dottedItems(list);
  const result: Value[] = [];
  let environment: Value | undefined;
  let section = "";
  for (let index = 0; index < parameters.length; index++) {
    const item = parameters[index];
    const name = nameOf(item);
    if (name.startsWith("&")) section = name;
    const [variable = null, ...more] = section === "&key" ? itemsOf(item) : [];
    if (name === "&environment") {
      environment = parameters[++index] ?? null;
      section = nameOf(result.findLast((each) => nameOf(each).startsWith("&")));
    } else if (/^_./.test(nameOf(variable)))
      result.push(form(form(`:${nameOf(variable).slice(1)}`, variable), ...more));
    else result.push(section === "" && item instanceof Cons ? standardList(item) : item);
  }
  if (environment === undefined) return arrayToList(result, end);
  if (end !== null) result.push(symbol("&rest"), end);
  if (section !== "&aux") result.push(symbol("&aux"));
  return arrayToList([...result, form(environment, "macroexpand-all-environment")]);
}

/** The simple lambda list and the body of a function that has a Common Lisp lambda list. */
export function simplify(
  name: Value,
  list: Value,
  body: readonly Value[],
  options: LambdaOptions = {},
): Value[] {
  const { header, code } = parseBody(body);
  const [, parameters, ...forms] = listToArray(
    expandLambda(name, standardList(list), [progn(code)], options),
  );
  return [parameters, ...header, ...forms];
}

/** The symbol for a function's name, which may be (setf NAME). */
export function functionName(name: Value): Value {
  const [, target] = isCallTo(name, "setf") ? listToArray(name) : [];
  return target instanceof LispSymbol ? setterName(target) : name;
}

/** The variables of a lambda list, in order. */
export function variablesOf(list: Value): Value[] {
  const { items: parameters, end } = dottedItems(list);
  let section = "";
  const variables = parameters.flatMap((item) => {
    if (nameOf(item).startsWith("&")) section = nameOf(item);
    if (!(item instanceof Cons)) return nameOf(item).startsWith("&") ? [] : [item];
    if (!/^&(?:optional|key|aux)$/.test(section)) return variablesOf(item);
    const [pattern, , ...supplied] = listToArray(item);
    return [
      ...variablesOf(section === "&key" && pattern instanceof Cons ? pattern.cdr : pattern),
      ...supplied,
    ];
  });
  return end === null ? variables : [...variables, end];
}

/** Signals for a keyword that is not `allowed`, unless the list `args` has a non-nil :allow-other-keys. */
export function refuseKeyword(lisp: Lisp, keyword: Value, allowed: Value, args: readonly Value[]): void {
  const marker = symbol(":allow-other-keys");
  if (keyword === marker || (args.includes(marker) && (args[args.indexOf(marker) + 1] ?? null) !== null))
    return;
  throw formattedFailure(lisp, "Keyword argument %s not one of %s", keyword, allowed);
}

function checkKeys(lisp: Lisp, args: Value, allowed: Value): null {
  if (!isList(allowed)) return null;
  let count = 0;
  for (let tail: Value = args; tail !== null; tail = cdr(cdr(tail))) {
    if (tail instanceof Cons) guardWalk(args, tail, ++count);
    if (memq(allowed, car(tail)) === null) refuseKeyword(lisp, car(tail), allowed, listToArray(args));
  }
  return null;
}

/** A lambda list as a manual gives it, with its variables in capitals. */
function usageOf(lisp: Lisp, list: Value): string {
  const variables = variablesOf(list);
  const shown = (item: Value): Value => {
    if (variables.includes(item))
      return temporary(
        nameOf(item)
          .replace(/^_(?=.)/, "")
          .toUpperCase(),
      );
    if (!(item instanceof Cons)) return item;
    const { items: parts, end } = dottedItems(item);
    // What follows a variable in a nested list is its default, which stays as it was written.
    const isDefault = (part: Value, index: number): boolean =>
      item !== list && index === 1 && part instanceof Cons;
    const shownParts = parts.map((part, index) => (isDefault(part, index) ? part : shown(part)));
    const aux = parts.indexOf(symbol("&aux"));
    return arrayToList(aux < 0 ? shownParts : shownParts.slice(0, aux), shown(end));
  };
  return String(lisp.call("prin1-to-string", new Cons(symbol("fn"), shown(list))));
}

function definer(name: string, simple: string, options: LambdaOptions, doc: string): Definition {
  return defmacro(
    name,
    [arg.lisp, arg.any("NAME"), arg.any("ARGLIST"), bodyForms],
    doc,
    (lisp, head, list, body) => {
      const defined = functionName(head);
      const [parameters, ...forms] = simplify(defined, list, body, { block: true, ...options });
      // The simple lambda list no longer tells how to call the function, so the docstring must.
      if (forms[0] instanceof LispString && !equal(parameters, list) && !forms[0].text.includes("\n\n(fn"))
        forms[0] = new LispString(`${forms[0].text}\n\n${usageOf(lisp, list)}`);
      return form(simple, defined, parameters, ...forms);
    },
  );
}

/** A call of a function that is one form over plain parameters is a place if that form is one. */
function inlinePlace(name: Value, list: Value, body: readonly Value[]): Value[] {
  const { header, code } = parseBody(body);
  const { items: parameters, end } = dottedItems(list);
  const isPlain = end === null && parameters.every((each) => /^[^&]/.test(nameOf(each)));
  const hasOwn = mentions(arrayToList(header), (atom) => nameOf(atom).startsWith("gv-"));
  return isPlain && !hasOwn && code.length === 1
    ? [form("cl--define-inline-place", quote(name), quote(list), quote(code[0]))]
    : [];
}

export const lambdaLists: readonly Definition[] = [
  defun(
    "cl--check-keys",
    [arg.cells, arg.any("ARGS"), arg.any("KEYWORDS"), arg.any("NAME")],
    "Signal unless ARGS, given to NAME, are values for some of KEYWORDS. t stands for all keywords.",
    checkKeys,
  ),
  definer(
    "cl-defun",
    "defun",
    {},
    "Like `defun', but ARGLIST may have defaults, &key, &aux and lists to destructure. BODY is a block called NAME.",
  ),
  definer(
    "cl-defmacro",
    "defmacro",
    { macro: true },
    "Like `defmacro', with an ARGLIST as for `cl-defun', which may also have &body and &environment.",
  ),
  definer("cl-iter-defun", "iter-defun", {}, "Like `iter-defun', with an ARGLIST as for `cl-defun'."),
  defmacro(
    "cl-defsubst",
    [arg.symbol("NAME"), arg.any("ARGLIST"), bodyForms],
    "Like `cl-defun'. If BODY is a place, so is a call of NAME.",
    (name, list, body) => progn([...inlinePlace(name, list, body), form("cl-defun", name, list, ...body)]),
  ),
  defun(
    "cl--define-inline-place",
    [arg.cells, arg.symbol("NAME"), items("PARAMETERS"), arg.any("PLACE")],
    "Make a call of NAME stand for PLACE, with PARAMETERS bound to the arguments.",
    (lisp, name, parameters, place) => {
      const handler = handlerOf(lisp, (args, use, site) => {
        if (args.length !== parameters.length)
          throw new LispError("wrong-number-of-arguments", [name, args.length]);
        // A stand-in that was the caller's own variable could be taken for a parameter, so each is a new one.
        return new Site(lisp).stable(args, (known) => {
          const environment = parameters.reduce(
            (outer: Value, parameter, index) => withSymbolMacro(outer, parameter, known[index]),
            null,
          );
          return site.within(expandAll(lisp, place, environment), use);
        });
      });
      lisp.cell(name).setProperty(EXPANDER, handler);
      return name;
    },
  ),
  defmacro(
    "cl-function",
    [arg.any("FUNC")],
    "Like `function', but a lambda expression may have an ARGLIST as for `cl-defun'.",
    (designator) => {
      if (!isCallTo(designator, "lambda")) return form("function", designator);
      const [list = null, ...body] = listToArray(designator.cdr);
      return form("function", form("lambda", ...simplify(null, list, body)));
    },
  ),
  defmacro(
    "cl-destructuring-bind",
    [arg.any("ARGS"), arg.any("EXPR"), bodyForms],
    "Evaluate BODY with the variables of the lambda list ARGS bound to the parts of EXPR's value.",
    (pattern, value, body) =>
      form("let*", bindingList(destructure(standardList(pattern), value, pattern)), ...body),
  ),
  defmacro(
    "cl-define-compiler-macro",
    [arg.symbol("FUNC"), arg.any("ARGS"), bodyForms],
    "Define how `macroexpand-all' rewrites calls of FUNC. To leave a call alone, BODY returns its &whole argument.",
    (name, list, body) => {
      const expander = symbol(`${nameOf(name)}--cmacro`);
      const parameters = isCallTo(list, "&whole") ? list.cdr : new Cons(temporary("call"), list);
      const [simple, ...forms] = simplify(name, parameters, body, { block: true });
      return progn([
        form("defalias", quote(expander), lambda(simple, ...forms)),
        form("put", quote(name), form("quote", "compiler-macro"), quote(expander)),
      ]);
    },
  ),
  defun(
    "cl--arglist-args",
    [arg.any("ARGS")],
    "Return a list of the variables of the lambda list ARGS.",
    (list) => arrayToList(variablesOf(list)),
  ),
  defun(
    "cl--expr-contains-any",
    [arg.any("X"), items("Y")],
    "Return t if any item of the list Y appears in the form X.",
    (code, wanted) => (mentions(code, (atom) => wanted.includes(atom)) ? symbol("t") : null),
  ),
];
