import { arrayToList, Cons, LispString, listToArray, symbol, type Value } from "@xelisp/data";
import { arg, type Definition, defmacro, defun, defvar, form, type Lisp } from "@xelisp/interpreter";
import { anyOf } from "@xelisp/regexp";
import { bodyForms, formOf, quoted } from "../../core/forms.js";
import { currentEnvironment, entryFor } from "../../macros/expansion/environment.js";
import { items, progn } from "../../macros/forms.js";
import { charText, toCharacter } from "../../strings/characters.js";
import { defpattern, expanderName } from "../pcase/syntax.js";
import { checked, DEFINITION } from "./definitions.js";
import { atomic, codeOf, UNMATCHABLE } from "./pieces.js";
import { Translator } from "./translator.js";
import { vocabulary } from "./vocabulary.js";

/** The key under which `rx-let` leaves its definitions in the environment of macro expansion. */
const LOCALS = ":rx-locals";

const runTimeLocals = defvar(
  "rx--local-definitions",
  null,
  "The definitions of the `rx-let-eval' forms in progress.",
);

function macroLocals(lisp: Lisp): Value {
  return entryFor(symbol(LOCALS), currentEnvironment(lisp))?.cdr ?? null;
}

function extended(lisp: Lisp, bindings: readonly Value[], outer: Value): Value {
  return arrayToList(
    bindings.map((each) => checked(lisp, each)),
    outer,
  );
}

/** Binds the definitions for `rx-to-string` too, which an `eval` form or a constituent may call. */
function translateForMacro(lisp: Lisp, use: "macro" | "pattern", forms: readonly Value[]): [Value, Value[]] {
  const locals = macroLocals(lisp);
  const translator = new Translator(lisp, locals, use);
  const unbind = locals === null ? undefined : lisp.cell(runTimeLocals.name).bind(locals);
  try {
    return [codeOf(translator.sequence(forms)), translator.variables];
  } finally {
    unbind?.();
  }
}

export const rx: readonly Definition[] = [
  ...vocabulary,
  runTimeLocals,
  defvar(
    "rx-constituents",
    null,
    "More rx names, as an alist of (NAME . REGEXP) and (NAME FUNCTION MIN MAX).",
  ),
  defmacro(
    "rx",
    [arg.lisp, arg.any("REGEXPS").rest],
    "Return the regexp that matches each of REGEXPS in turn, which are written as forms such as (+ digit).",
    (lisp, forms) => translateForMacro(lisp, "macro", forms)[0],
  ),
  defmacro(
    "rx-let",
    [arg.lisp, items("BINDINGS"), bodyForms],
    "Run BODY with BINDINGS, each (NAME [ARGS] RX), defined for the `rx' forms that are written in it.",
    (lisp, bindings, body) => {
      const entry = new Cons(symbol(LOCALS), extended(lisp, bindings, macroLocals(lisp)));
      return lisp.call("macroexpand-all", progn(body), new Cons(entry, currentEnvironment(lisp)));
    },
  ),
  defun(
    "rx-to-string",
    [arg.lisp, runTimeLocals, arg.any("FORM"), arg.boolean("NO-GROUP").optional],
    "Return the regexp for the rx FORM. Unless NO-GROUP, it is fit to be followed by a postfix operator.",
    (lisp, locals, written, isBare) => {
      const made = new Translator(lisp, locals, "function").translate(written);
      return codeOf(isBare ? made : atomic(made));
    },
  ),
  defmacro(
    "rx-let-eval",
    [arg.any("BINDINGS"), bodyForms],
    "Run BODY with the value of BINDINGS, a list of (NAME [ARGS] RX), defined for `rx-to-string'.",
    (bindings, body) =>
      formOf(["let", form(form(runTimeLocals.name, form("rx--extend-local-defs", bindings))), ...body]),
  ),
  defun(
    "rx--extend-local-defs",
    [arg.lisp, items("BINDINGS"), runTimeLocals],
    "Return the local definitions of `rx-to-string', with BINDINGS in front.",
    extended,
  ),
  defmacro(
    "rx-define",
    [arg.lisp, arg.any("NAME"), arg.any("DEFINITION").rest],
    "Define NAME for all rx forms. DEFINITION is an rx form, after a list of parameters if NAME takes arguments.",
    (lisp, name, definition) => {
      const { cdr } = checked(lisp, formOf([name, ...definition]));
      return form(
        "eval-and-compile",
        form("put", quoted(name), quoted(DEFINITION), quoted(cdr)),
        quoted(name),
      );
    },
  ),
  ...defpattern(
    defun(
      expanderName("rx"),
      [arg.lisp, arg.any("REGEXPS").rest],
      "Expand the pattern for a string that matches REGEXPS, in which (let NAME RX...) binds what it matched.",
      (lisp, forms) => {
        const [regexp, variables] = translateForMacro(lisp, "pattern", forms);
        const groups = variables.map((name, index) => form("app", form("match-string", index + 1), name));
        return formOf([
          "and",
          form("pred", "stringp"),
          form("pred", form("string-match", regexp)),
          ...groups,
        ]);
      },
    ),
  ),

  defun("regexp-opt-charset", [arg.list("CHARS")], "Return a regexp that matches each of CHARS.", (chars) => {
    const texts = listToArray(chars).map(toCharacter).map(charText);
    return new LispString(texts.length === 0 ? UNMATCHABLE : anyOf(texts));
  }),
  defun(
    "regexp-opt-depth",
    [arg.text("REGEXP")],
    "Return the number of groups in REGEXP that are neither shy nor given a number.",
    (regexp) =>
      (regexp.match(/\[\^?\]?(?:\[:[a-z]+:\]|[^\]])*\]|\\\(\??|\\./gs) ?? []).filter(
        (token) => token === "\\(",
      ).length,
  ),
];
