import { arrayToList, Cons, LispSymbol, listToArray, reserve, symbol, type Value } from "@xelisp/data";
import { arg, type Definition, defmacro, defun, form, type Lisp } from "@xelisp/interpreter";
import { isCallTo, temporary } from "@xelisp/interpreter/library";
import { formattedFailure } from "../../core/errors/failure.js";
import { bodyForms } from "../../core/forms.js";
import { type Binding, bindingList, hidden, items, itemsOf, nameOf, progn } from "../forms.js";
import { once } from "../places/place.js";
import { functionName, simplify } from "./lambda-lists.js";
import { withTailCallsAsLoop } from "./tail-calls.js";

/** The local definition of `name` as the function that is in `variable`. */
export function forwarding(name: Value | string, variable: Value): Value {
  const args = temporary("args");
  return form(name, form("&rest", args), form("apply", variable, args));
}

function parts(lisp: Lisp, definition: Value): Value[] {
  if (definition instanceof Cons && definition.cdr instanceof Cons) return listToArray(definition);
  throw formattedFailure(lisp, "Malformed local definition: %S", definition);
}

/** Whether `(NAME ITEM)` gives a form for the function. Otherwise ITEM is a lambda list, and the body is empty. */
function isFunctionForm(body: readonly Value[], item: Value): boolean {
  return body.length === 0 && item !== null;
}

function flet(lisp: Lisp, definitions: readonly Value[], body: readonly Value[]): Value {
  const computed: Binding[] = [];
  const functions = definitions.map((definition) => {
    const [head, list, ...forms] = parts(lisp, definition);
    const name = functionName(head);
    if (!isFunctionForm(forms, list)) return form(name, ...simplify(name, list, forms));
    const variable = temporary(nameOf(name));
    computed.push([variable, list]);
    return forwarding(name, variable);
  });
  const inner = hidden("primitive-flet", arrayToList(functions), ...body);
  return computed.length === 0 ? inner : hidden("lexical-let", bindingList(computed), inner);
}

function labels(lisp: Lisp, definitions: readonly Value[], body: readonly Value[]): Value {
  const names = definitions.map((definition) => functionName(parts(lisp, definition)[0]));
  const functions = definitions.map((definition, index) => {
    const [, list, ...forms] = parts(lisp, definition);
    const [parameters, ...code] = simplify(names[index], list, forms);
    return form(names[index], ...withTailCallsAsLoop(lisp, names[index], names, parameters, code));
  });
  return hidden("primitive-labels", arrayToList(functions), ...body);
}

/** Runs the statements from a `while` loop, with a variable that says at which tag to go on. */
function tagbody(lisp: Lisp, statements: readonly Value[]): Value {
  const tags: Value[] = [];
  const runs: Value[][] = [[]];
  for (const statement of statements) {
    if (statement instanceof Cons) runs[tags.length].push(statement);
    else if (tags.includes(statement))
      throw formattedFailure(lisp, "Duplicate tag in cl-tagbody: %S", statement);
    else runs[tags.push(statement)] = [];
  }
  if (tags.length === 0) return progn([...runs[0], null]);
  const [position, block, tag] = [temporary("position"), temporary("tagbody"), temporary("tag")];
  // Tags further out stay in sight, since each tagbody defines a macro of its own for each of its tags.
  const jumps = tags.map((each, index) =>
    form(jumpName(each), null, form("quote", hidden("return-from", block, index + 1))),
  );
  const go = form("go", form(tag), form("list", form("cl--jump-name", tag)));
  const steps = runs.map((run, index) => form("if", form("<=", position, index), progn(run)));
  const round = form("setq", position, hidden("block", block, ...steps, null));
  const loop = form("let", form(form(position, 0)), form("while", round));
  return hidden("primitive-macrolet", form(go, ...jumps), loop);
}

/** The name of the local macro that goes to a tag. */
function jumpName(tag: Value): string {
  const name = tag instanceof LispSymbol ? tag.name : String(tag);
  reserve(name.length);
  return `(go ${name})`;
}

function prog(name: string, binder: string, doc: string): Definition {
  return defmacro(name, [arg.any("BINDINGS"), bodyForms], doc, (bindings, body) => {
    const statements = body.filter((each) => !isCallTo(each, "declare"));
    return hidden("block", null, form(binder, bindings, form("cl-tagbody", ...statements)));
  });
}

const parameters = [arg.lisp, items("BINDINGS"), bodyForms] as const;

export const localFunctions: readonly Definition[] = [
  defmacro(
    "cl-flet",
    parameters,
    "Evaluate BODY with each (NAME ARGLIST FORM...) or (NAME EXP) of BINDINGS as a lexical function.\n" +
      "The functions do not see themselves or each other.",
    flet,
  ),
  defmacro(
    "cl-flet*",
    parameters,
    "Like `cl-flet', but each function sees those before it.",
    (lisp, definitions, body) =>
      definitions.reduceRight((inner: Value, each) => flet(lisp, [each], [inner]), progn(body)),
  ),
  defmacro(
    "cl-labels",
    parameters,
    "Like `cl-flet', but the functions can call each other. One that ends in a call of itself runs as a loop.",
    labels,
  ),
  defmacro(
    "cl-macrolet",
    parameters,
    "Evaluate BODY with each (NAME ARGLIST FORM...) of BINDINGS as a macro.",
    (lisp, definitions, body) =>
      definitions.reduceRight((inner: Value, definition) => {
        const [name, list, ...forms] = parts(lisp, definition);
        return hidden(
          "primitive-macrolet",
          form(form(name, ...simplify(name, list, forms, { block: true, macro: true }))),
          inner,
        );
      }, progn(body)),
  ),
  defmacro(
    "cl-symbol-macrolet",
    [arg.any("BINDINGS"), bodyForms],
    "Evaluate BODY with each (NAME EXPANSION) of BINDINGS making the variable NAME stand for EXPANSION.",
    (bindings, body) => hidden("symbol-macrolet", bindings, ...body),
  ),
  defmacro(
    "cl-with-accessors",
    [items("BINDINGS"), arg.any("INSTANCE"), bodyForms],
    "Evaluate BODY with each (NAME ACCESSOR) of BINDINGS making NAME stand for that place in INSTANCE.",
    (bindings, instance, body) =>
      once(instance, (known) => {
        const places = bindings
          .map(itemsOf)
          .map(([name, accessor = null]) => form(name, form(accessor, known)));
        return hidden("symbol-macrolet", arrayToList(places), ...body);
      }),
  ),
  defmacro(
    "cl-tagbody",
    [arg.lisp, arg.any("LABELS-OR-STMTS").rest],
    "Evaluate the lists among LABELS-OR-STMTS in order, and return nil. The atoms are tags for (go TAG).",
    tagbody,
  ),
  defun("cl--jump-name", [arg.any("TAG")], "Return the name of the local macro that goes to TAG.", (tag) =>
    symbol(jumpName(tag)),
  ),
  prog("cl-prog", "let", "Run BODY as a `cl-tagbody', with the BINDINGS of a `let', in a block called nil."),
  prog("cl-prog*", "let*", "Like `cl-prog', with the BINDINGS of a `let*'."),
];
