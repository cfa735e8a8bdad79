import {
  arrayToList,
  Cons,
  car,
  eql,
  isInteger,
  isSymbol,
  LispError,
  listToArray,
  t,
  type Value,
} from "@xelisp/data";
import { arg, type Definition, defmacro, type Lisp } from "@xelisp/interpreter";
import { form, formOf, isCallTo, quote, splitBody, temporary } from "@xelisp/interpreter/library";

/** A symbol macro that quotes the tags in sight, innermost first, each as (TAG . FORM-THAT-GOES-THERE). */
const TAGS = temporary("tags");

const isTag = (item: Value): boolean => isSymbol(item) || isInteger(item);

function tagsInSight(lisp: Lisp): Value {
  const expansion = lisp.expandOnce(TAGS);
  return isCallTo(expansion, "quote") ? car(expansion.cdr) : null;
}

/** A loop that runs the stretches between tags from number `next` on. A `go` sets that and starts a new round. */
function tagbody(lisp: Lisp, items: readonly Value[]): Value {
  const [next, round, whole] = ["next", "round", "tagbody"].map(temporary);
  const stretches: Value[][] = [[]];
  const tags: Cons[] = [];
  for (const item of items) {
    if (!isTag(item)) stretches[stretches.length - 1].push(item);
    else {
      const jump = form("progn", form("setq", next, stretches.length), form("return-from", round));
      tags.push(new Cons(item, jump));
      stretches.push([]);
    }
  }
  if (tags.length === 0) return formOf(["progn", ...items, null]);
  const guarded = stretches.map((forms, index) =>
    form("if", form("<=", next, index), formOf(["progn", ...forms])),
  );
  const rounds = form("while", t, formOf(["block", round, ...guarded, form("return-from", whole)]));
  return form(
    "symbol-macrolet",
    form(form(TAGS, quote(arrayToList(tags, tagsInSight(lisp))))),
    form("let", form(form(next, 0)), form("block", whole, rounds)),
  );
}

/** The declarations of a body, and the rest as a `tagbody` if it has tags. */
function withTags(body: readonly Value[]): Value[] {
  const { header, code } = splitBody(body);
  return code.some(isTag) ? [...header, formOf(["tagbody", ...code])] : [...body];
}

const body = arg.any("BODY").rest;

function prog(name: string, binder: string): Definition {
  return defmacro(
    name,
    [arg.list("BINDINGS"), body],
    `Bind variables as \`${binder}' does, and evaluate BODY as a \`tagbody' within a block called nil.`,
    (bindings, forms) => form("block", null, formOf([binder, bindings, ...withTags(forms), null])),
  );
}

function stepper(name: string, order: string): Definition {
  return defmacro(
    name,
    [arg.list("BINDINGS"), arg.list("END"), body],
    `Bind each (VAR INIT [STEP]) of BINDINGS ${order}, and repeat BODY, a \`tagbody', and the steps.
END is (TEST RESULT...): once TEST holds, return the last RESULT.`,
    (bindings, end, forms) => formOf([name, bindings, end, ...withTags(forms)]),
  );
}

function walker(name: string, doc: string): Definition {
  return defmacro(name, [arg.cons("SPEC"), body], doc, (spec, forms) =>
    formOf([name, spec, ...withTags(forms)]),
  );
}

export const tagbodies: readonly Definition[] = [
  defmacro(
    "tagbody",
    [arg.lisp, arg.any("STATEMENTS").rest],
    "Evaluate the lists among STATEMENTS in order, and return nil. The symbols and integers are tags for `go'.",
    tagbody,
  ),
  defmacro(
    "go",
    [arg.lisp, arg.any("TAG")],
    "Go on from TAG in a `tagbody' around this form.",
    (lisp, tag) => {
      const found = listToArray(tagsInSight(lisp)).find((each) => eql(car(each), tag));
      if (found instanceof Cons) return found.cdr;
      throw new LispError("program-error", ["No such tag to go to", tag]);
    },
  ),
  prog("prog", "let"),
  prog("prog*", "let*"),
  stepper("do", "in parallel"),
  stepper("do*", "in order"),
  walker(
    "dolist",
    "With SPEC (VAR LIST [RESULT]), evaluate BODY, a `tagbody', with VAR bound to each item of LIST.",
  ),
  walker(
    "dotimes",
    "With SPEC (VAR COUNT [RESULT]), evaluate BODY, a `tagbody', with VAR from 0 up to COUNT.",
  ),
];
