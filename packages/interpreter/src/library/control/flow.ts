import { isSymbol, LispError, listToArray, type Value, wrongType } from "@xelisp/data";
import { arg, type Definition, defmacro, defscope, defun } from "../../plugin/index.js";
import { bodyForms, form, formOf, progn, splitBody, temporary } from "../forms.js";

/** `(VAR FORM [RESULT])`. */
const spec = arg.converted((value): [Value, Value, Value[]] => {
  const items = listToArray(value);
  if (items.length < 2) throw new LispError("wrong-number-of-arguments", [value, items.length]);
  return [items[0], items[1], items.slice(2)];
})("SPEC");

export const flow: readonly Definition[] = [
  defmacro("when", [arg.any("COND"), bodyForms], "Evaluate BODY if COND gives non-nil.", (test, body) =>
    form("if", test, progn(body)),
  ),
  defmacro("unless", [arg.any("COND"), bodyForms], "Evaluate BODY if COND gives nil.", (test, body) =>
    formOf(["if", test, null, ...body]),
  ),
  defmacro(
    "dolist",
    [spec, bodyForms],
    "Evaluate BODY with VAR bound to each item of LIST, and then RESULT; SPEC is (VAR LIST [RESULT]).\nIt is all in a `block' called nil.",
    ([variable, items, result], body) => {
      const tail = temporary("tail");
      const step = formOf(["let", form(form(variable, form("car", tail))), ...body]);
      const loop = form("while", tail, step, form("setq", tail, form("cdr", tail)));
      const last = result.length === 0 ? null : formOf(["let", form(variable), ...result]);
      return form("block", null, form("let", form(form(tail, items)), loop, last));
    },
  ),
  defmacro(
    "dotimes",
    [spec, bodyForms],
    "Evaluate BODY with VAR going from 0 up to below COUNT, and then RESULT; SPEC is (VAR COUNT [RESULT]).\nIt is all in a `block' called nil.",
    ([variable, count, result], body) => {
      const limit = temporary("limit");
      const { header, code } = splitBody(body);
      const loop = formOf([
        "while",
        form("<", variable, limit),
        ...code,
        form("setq", variable, form("1+", variable)),
      ]);
      return form(
        "block",
        null,
        formOf(["let", form(form(limit, count), form(variable, 0)), ...header, loop, ...result]),
      );
    },
  ),
  defmacro(
    "return",
    [arg.any("RESULT").optional],
    "End the `block' called nil, with the values of RESULT.",
    (result = null) => form("return-from", null, result),
  ),
  defun(
    "throw",
    [arg.lisp, arg.any("TAG"), arg.any("VALUE")],
    "End the innermost `catch' for TAG, with VALUE. Signal `no-catch' if there is none.",
    (lisp, tag, value) => lisp.throw(tag, value),
    { primitive: "throw" },
  ),
  defscope(
    "progv",
    [arg.lisp, arg.converted(listToArray)("SYMBOLS"), arg.converted(listToArray)("VALUES")],
    "Evaluate BODY with the list SYMBOLS bound dynamically to the list VALUES. A symbol with no value is void.",
    (lisp, names, values) => {
      const undos = names.map((name, index) => {
        if (!isSymbol(name)) throw wrongType("symbolp", name);
        return lisp.cell(name).bind(values[index]);
      });
      return () => undos[0]?.();
    },
  ),
];
