import { Cons, LispSymbol, symbol, type Value } from "@xelisp/data";
import { guardWalk } from "@xelisp/data/internal";
import { arg, type Definition, defalias, defconst, defmacro, form } from "@xelisp/interpreter";
import { isCallTo } from "@xelisp/interpreter/library";
import { failure } from "../errors/failure.js";
import { formOf, quoted } from "../forms.js";

/** What a part of a template comes to: itself, the value of some code, or the items of that value. */
interface Piece {
  readonly kind: "constant" | "value" | "splice";
  readonly code: Value;
}

const isBackquote = (value: Value): boolean => isCallTo(value, "`");
const isComma = (value: Value): boolean => isCallTo(value, ",") || isCallTo(value, ",@");

function constant(value: Value): Piece {
  const needsQuote = value instanceof Cons || (value instanceof LispSymbol && value.name !== "t");
  return { kind: "constant", code: needsQuote ? quoted(value) : value };
}

/** `level` counts the inner backquotes, whose commas are only data to the outermost one. */
function process(template: Value, level: number): Piece {
  if (Array.isArray(template)) return vector(template, level);
  if (!(template instanceof Cons)) return constant(template);
  if (isBackquote(template)) return marked(template, level + 1);
  if (!isComma(template)) return items(template, level);
  if (level > 0) return marked(template, level - 1);
  const operands = template.cdr instanceof Cons ? template.cdr : new Cons(null, null);
  if (operands.cdr !== null)
    throw failure(`Multiple args to ${isCallTo(template, ",") ? "," : ",@"} are not supported`, template);
  return { kind: isCallTo(template, ",") ? "value" : "splice", code: operands.car };
}

function marked(template: Cons, level: number): Piece {
  const rest = process(template.cdr, level);
  if (rest.kind === "constant") return constant(template);
  return { kind: "value", code: form("cons", quoted(template.car), rest.code) };
}

function vector(template: Value[], level: number): Piece {
  const { kind, code } = process(formOf(template), level);
  if (kind === "constant") return constant(template);
  return {
    kind: "value",
    code: isCallTo(code, "list") ? new Cons(symbol("vector"), code.cdr) : form("vconcat", code),
  };
}

function items(template: Cons, level: number): Piece {
  const pieces: Piece[] = [];
  let tail: Value = template;
  // What follows the last comma is shared with the template.
  let shared: Value = template;
  let count = 0;
  for (; tail instanceof Cons && !isComma(tail) && !isBackquote(tail); tail = tail.cdr) {
    const piece = process(tail.car, level);
    guardWalk(template, tail, pieces.push(piece));
    if (piece.kind === "constant") continue;
    shared = tail.cdr;
    count = pieces.length;
  }
  const end = process(tail, level);
  if (end.kind !== "constant") return { kind: "value", code: join(pieces, end.code) };
  if (count === 0) return constant(template);
  const rest = shared === null ? undefined : constant(shared).code;
  return { kind: "value", code: join(pieces.slice(0, count), rest) };
}

function join(pieces: readonly Piece[], end: Value | undefined): Value {
  const segments: Value[] = [];
  let run: Value[] = [];
  for (const [index, { kind, code }] of pieces.entries()) {
    if (kind !== "splice") run.push(code);
    else if (index === pieces.length - 1 && end === undefined) return join(pieces.slice(0, -1), code);
    else {
      if (run.length > 0) segments.push(formOf(["list", ...run]));
      segments.push(code);
      run = [];
    }
  }
  if (end === undefined) segments.push(formOf(["list", ...run]));
  else if (run.length === 0) segments.push(end);
  else segments.push(formOf([run.length === 1 ? "cons" : "backquote-list*", ...run, end]));
  return segments.length === 1 ? segments[0] : formOf(["append", ...segments]);
}

export const backquote: readonly Definition[] = [
  defmacro(
    "backquote",
    [arg.any("STRUCTURE")],
    "Return STRUCTURE with the value of each ,FORM put in, and the items of each ,@FORM spliced in.",
    (template) => process(template, 0).code,
  ),
  defalias("`", "backquote"),
  defmacro(
    "backquote-list*",
    [arg.any("FIRST"), arg.any("LIST").rest],
    "Return a list of the arguments, of which the last is its tail.",
    (first, rest) => [first, ...rest].reduceRight((tail, item) => form("cons", item, tail)),
  ),
  defconst("backquote-backquote-symbol", (lisp) => lisp.obarray.intern("`"), "What a backquote reads as."),
  defconst("backquote-unquote-symbol", (lisp) => lisp.obarray.intern(","), "What a comma reads as."),
  defconst("backquote-splice-symbol", (lisp) => lisp.obarray.intern(",@"), "What ,@ reads as."),
];
