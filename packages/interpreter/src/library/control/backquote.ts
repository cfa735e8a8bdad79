import { Cons, car, LispError, spend, type Value } from "@xelisp/data";
import { guardWalk } from "@xelisp/data/internal";
import { arg, type Definition, defalias, defmacro, defun } from "../../plugin/index.js";
import { form, formOf, isCallTo, quote } from "../forms.js";

function isMarked(value: Value, ...markers: string[]): value is Cons & { cdr: Cons } {
  return (
    markers.some((marker) => isCallTo(value, marker)) &&
    value instanceof Cons &&
    value.cdr instanceof Cons &&
    value.cdr.cdr === null
  );
}

const isSplice = (value: Value): value is Cons & { cdr: Cons } => isMarked(value, ",@", ",.");

/** The form that builds a template. Undefined for one that has no comma, and so can be quoted. */
function build(template: Value): Value | undefined {
  if (Array.isArray(template)) {
    const items = buildItems(template, undefined);
    return items === undefined ? undefined : form("vconcat", items);
  }
  if (!(template instanceof Cons)) return undefined;
  if (isMarked(template, ",")) return car(template.cdr);
  if (isSplice(template)) throw new LispError("syntax-error", [",@ must be inside a list", template]);
  // The innermost backquote is expanded first, which leaves the commas that belong to this one.
  if (isMarked(template, "backquote", "`")) return expand(expand(car(template.cdr)));
  const items: Value[] = [];
  let tail: Value = template;
  for (; tail instanceof Cons && !isMarked(tail, ",", ",@", "backquote"); tail = tail.cdr) {
    guardWalk(template, tail, items.push(tail.car));
  }
  return buildItems(items, tail === null ? undefined : tail);
}

function buildItems(items: readonly Value[], tail: Value | undefined): Value | undefined {
  spend(items.length);
  const built = items.map((item) => (isSplice(item) ? item.cdr.car : build(item)));
  const end = tail !== undefined && isSplice(tail) ? tail.cdr.car : build(tail ?? null);
  if (end === undefined && built.every((each) => each === undefined)) return undefined;
  const segments: Value[] = [];
  let run: Value[] = [];
  for (const [index, item] of items.entries()) {
    const code = built[index] === undefined ? quote(item) : built[index];
    if (!isSplice(item)) run.push(code);
    else {
      if (run.length > 0) segments.push(formOf(["list", ...run]));
      segments.push(code);
      run = [];
    }
  }
  if (segments.length === 0 && tail === undefined) return formOf(["list", ...run]);
  if (run.length > 0) segments.push(formOf(["list", ...run]));
  if (tail !== undefined) segments.push(end === undefined ? quote(tail) : end);
  return formOf(["append", ...segments]);
}

function expand(template: Value): Value {
  const code = build(template);
  return code === undefined ? quote(template) : code;
}

export const backquote: readonly Definition[] = [
  defun(
    "quote-maybe",
    [arg.any("EXPR")],
    "Return a form that evaluates to EXPR: EXPR itself if it needs no quote, as a `lambda' expression does not.",
    (value) => (isCallTo(value, "lambda") ? value : quote(value)),
  ),
  defmacro(
    "backquote",
    [arg.any("TEMPLATE")],
    "Return TEMPLATE with the value of each ,FORM put in, and the items of each ,@FORM spliced in.\nIt is written `TEMPLATE.",
    expand,
  ),
  defalias("`", "backquote"),
];
