import {
  Cons,
  isSymbol,
  LispString,
  LispSymbol,
  listToArray,
  spendBulk,
  symbol,
  symbolName,
  t,
  type Value,
} from "@xelisp/data";
import { arg, type Definition, defun, type Lisp, printing } from "@xelisp/interpreter";
import { isCallTo } from "@xelisp/interpreter/library";
import { failure } from "../errors/failure.js";
import { formOf, stringOrNil } from "../forms.js";
import { substituteKeys } from "../io/quoting.js";
import { libraries } from "../loading/libraries.js";
import { describe } from "./introspection.js";

const USAGE = /\n\n\(fn( .*)?\)$/;

/** A documentation property may hold a form that gives the text. */
function rendered(lisp: Lisp, stored: Value, isRaw = false): Value {
  const [doc] = stored instanceof LispString ? [stored] : lisp.evaluate(stored);
  return doc instanceof LispString && !isRaw ? new LispString(substituteKeys(lisp, doc.text)) : doc;
}

/** What is built in has its help whether or not it has been used. */
function definitionOf(lisp: Lisp, designator: Value): Value | undefined {
  const definition = lisp.indirectFunction(designator);
  const isBuiltIn =
    isCallTo(definition, "autoload") && lisp.state(libraries).has(String(listToArray(definition)[1]));
  return isBuiltIn && isSymbol(designator)
    ? lisp.call("autoload-do-load", definition, designator)
    : definition;
}

function storedDocumentation(lisp: Lisp, designator: Value): Value {
  const own = isSymbol(designator) ? lisp.cell(designator).getProperty("function-documentation") : undefined;
  if (own) return own;
  const definition = definitionOf(lisp, designator);
  if (isCallTo(definition, "autoload")) return listToArray(definition)[2] ?? null;
  const { doc, source = null, builtinName, parameters } = describe(lisp, designator);
  if (builtinName !== undefined) return new LispString(`${doc}\n\n${`(fn ${parameters}`.trimEnd()})`);
  // A string that is the whole body is both the value and the documentation.
  const first = listToArray(source)[2];
  return first instanceof LispString ? first : stringOrNil(doc);
}

function argumentList(lisp: Lisp, designator: Value, preserveNames = false): Value {
  if (isCallTo(definitionOf(lisp, designator), "autoload"))
    return new LispString("[Arg list not available until function definition is loaded.]");
  if (lisp.describeFunction(designator) === undefined) return t;
  const { source, parameters } = describe(lisp, designator);
  if (source !== undefined) return listToArray(source)[1];
  const names =
    parameters
      .toLowerCase()
      .replace(/&key.*/, "&rest keys")
      .match(/\S+/g) ?? [];
  let count = 0;
  const plain = (name: string, index: number): string => {
    if (name.startsWith("&")) return name;
    return names[index - 1] === "&rest" ? "rest" : `arg${++count}`;
  };
  return formOf(preserveNames ? names : names.map(plain));
}

function splitUsage(lisp: Lisp, doc: LispString | undefined, name: Value, section: Value = null): Value {
  const match = doc && USAGE.exec(doc.text);
  const head = isSymbol(name) ? lisp.state(printing).text(name) : "anonymous";
  const usage = match ? new LispString(`(${head}${match[1] ?? ""})`) : null;
  const text = match ? stringOrNil(doc.text.slice(0, match.index) || undefined) : (doc ?? null);
  if (section === symbol("usage")) return usage;
  if (section === symbol("doc")) return text;
  return usage === null && section === null ? null : new Cons(usage, text);
}

function usageOf(lisp: Lisp, parameters: Value): string {
  if (parameters instanceof LispString) {
    const match = /^\([^ )]+(.*)\)$/s.exec(parameters.text);
    if (match === null) throw failure("Unrecognized usage format");
    return `(fn${match[1]})`;
  }
  const shout = (each: Value): Value => {
    if (each instanceof Cons)
      return each.car instanceof LispSymbol ? new Cons(shout(each.car), each.cdr) : each;
    if (!isSymbol(each) || symbolName(each).startsWith("&")) return each;
    return lisp.obarray.intern(
      symbolName(each)
        .replace(/^_(?=.)/, "")
        .toUpperCase(),
    );
  };
  return lisp.state(printing).text(formOf(["fn", ...listToArray(parameters).map(shout)]));
}

function addUsage(lisp: Lisp, doc: Value, parameters: Value): Value {
  const text = doc instanceof LispString ? doc.text : "";
  spendBulk(text.length);
  if (parameters === t || USAGE.test(text)) return new LispString(text);
  return new LispString(`${text.replace(/\n?\n?$/, "\n\n")}${usageOf(lisp, parameters)}`);
}

const raw = arg.boolean("RAW").optional;

export const help: readonly Definition[] = [
  defun(
    "documentation",
    [arg.lisp, arg.any("FUNCTION"), raw],
    "Return the docstring of FUNCTION, or nil. Unless RAW, it goes through `substitute-command-keys'.",
    (lisp, designator, isRaw) => rendered(lisp, storedDocumentation(lisp, designator), isRaw),
  ),
  defun(
    "documentation-property",
    [arg.lisp, arg.symbol("SYMBOL"), arg.any("PROP"), raw],
    "Like `documentation', for the text in the property PROP of SYMBOL.",
    (lisp, name, property, isRaw) => rendered(lisp, lisp.cell(name).getProperty(property) ?? null, isRaw),
  ),
  defun(
    "help-function-arglist",
    [arg.lisp, arg.any("DEF"), arg.boolean("PRESERVE-NAMES").optional],
    "Return the argument list of the function DEF. A builtin's arguments are numbered, unless PRESERVE-NAMES.",
    argumentList,
  ),
  defun(
    "help-split-fundoc",
    [arg.cells, arg.string("DOCSTRING").optional, arg.any("DEF").optional, arg.any("SECTION").optional],
    "Return (USAGE . DOC) for a DOCSTRING of the function DEF that ends in a line (fn ARGS...), or else nil.\nA SECTION of t asks for the pair in any case, and `usage' or `doc' for that part.",
    (lisp, doc, name = null, section) => splitUsage(lisp, doc, name, section),
  ),
  defun(
    "help-add-fundoc-usage",
    [arg.cells, arg.any("DOCSTRING"), arg.any("ARGLIST")],
    "Return DOCSTRING with a last line (fn ARGS...) made from ARGLIST, unless it has one or ARGLIST is t.",
    addUsage,
  ),
  defun(
    "internal--format-docstring-line",
    [arg.cells, arg.string("STRING"), arg.any("OBJECTS").rest],
    "Like `format', but break the result, which must be one line, into lines that suit a docstring.",
    (lisp, format, objects) => {
      const text = String(lisp.call("format", format, ...objects));
      return new LispString(text.replace(/(.{1,70})(?: +|$)/g, "$1\n").trimEnd());
    },
  ),
];
