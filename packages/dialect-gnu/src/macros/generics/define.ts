import {
  arrayToList,
  Cons,
  isList,
  LispString,
  LispSymbol,
  listToArray,
  symbol,
  t,
  type Value,
} from "@xelisp/data";
import { arg, type Definition, defmacro, defproperty, form, type Lisp } from "@xelisp/interpreter";
import { isCallTo, temporary } from "@xelisp/interpreter/library";
import { formattedFailure } from "../../core/errors/failure.js";
import { bodyForms } from "../../core/forms.js";
import { declarationEffects } from "../../core/functions/defining.js";
import { functionName, simplify } from "../common-lisp/lambda-lists.js";
import { forwarding } from "../common-lisp/local-functions.js";
import { parseBody } from "../expansion/macroexp.js";
import { callback, hidden, itemsOf, lambda, mentions, nameOf, progn, propertyOf, quote } from "../forms.js";
import { PROBE } from "./combination.js";
import { subjectOf } from "./specializers.js";

const CONTEXT_REWRITER = "cl-generic--context-rewriter";

/** Parts a method's lambda list into its required parameters, its `&context` entries, and the rest. */
export function splitParameters(
  lisp: Lisp,
  list: readonly Value[],
): { required: Value[]; contexts: Value[]; others: Value[] } {
  const markerFrom = (start: number): number => {
    const index = list.findIndex((item, at) => at >= start && nameOf(item).startsWith("&"));
    return index < 0 ? list.length : index;
  };
  const end = markerFrom(0);
  const rest = nameOf(list[end]) === "&context" ? markerFrom(end + 1) : end;
  const contexts = list.slice(end + 1, rest).map((entry) => {
    const [head, ...args] = itemsOf(entry);
    const rewriter = isCallTo(args[0], "derived-mode") ? null : propertyOf(lisp, head, CONTEXT_REWRITER);
    return rewriter === null ? entry : lisp.call(rewriter, ...args);
  });
  return { required: list.slice(0, end), contexts, others: list.slice(rest) };
}

/** The form that makes a parameter's (NAME SPECIALIZER). What follows `eql` is evaluated, unless it is a symbol. */
function parameterForm(parameter: Value): Value {
  const [name, specializer = null] = itemsOf(parameter);
  if (!isCallTo(specializer, "eql") || !(subjectOf(specializer) instanceof Cons)) return quote(parameter);
  return form("list", quote(name), form("list", quote(specializer.car), subjectOf(specializer)));
}

/** Whether a body names the next method, or a program's macro, whose expansion might. */
function mayUseNext(lisp: Lisp, body: readonly Value[]): boolean {
  return mentions(arrayToList(body), (atom) => {
    if (!(atom instanceof LispSymbol)) return false;
    if (/^(?:cl-)?(?:call-next-method|next-method-p)$/.test(atom.name)) return true;
    const description = lisp.describeFunction(atom);
    return description?.kind === "macro" && description.builtinName === undefined;
  });
}

function defineMethod(lisp: Lisp, head: Value, args: readonly Value[]): Value {
  const name = functionName(head);
  const start = args.findIndex(isList);
  if (start < 0) throw formattedFailure(lisp, "Method %S has no argument list", head);
  const { required, contexts, others } = splitParameters(lisp, listToArray(args[start]));
  const { header, code } = parseBody(args.slice(start + 1));
  const plain = arrayToList([...required.map((each) => itemsOf(each)[0]), ...others]);
  const [parameters, ...body] = simplify(name, plain, code, { block: true });
  const kept = header.filter((each) => !isCallTo(each, "declare"));
  const usesNext = mayUseNext(lisp, [plain, ...code]);
  const next = temporary("next");
  const locals = form(
    forwarding("cl-call-next-method", next),
    form("cl-next-method-p", null, form("funcall", next, quote(PROBE))),
  );
  const method = usesNext
    ? lambda(
        new Cons(next, parameters),
        ...kept,
        hidden("lexical-let", form(form(next, next)), hidden("primitive-flet", locals, ...body)),
      )
    : lambda(parameters, ...kept, ...body);
  const specialized = [
    ...required,
    ...(contexts.length > 0 ? [symbol("&context"), ...contexts] : []),
    ...others,
  ];
  const list = form(
    "list",
    ...specialized.map((each, index) =>
      index < specialized.length - others.length ? parameterForm(each) : quote(each),
    ),
  );
  return form(
    "cl-generic-define-method",
    quote(name),
    quote(arrayToList(args.slice(0, start))),
    list,
    usesNext ? t : null,
    method,
  );
}

function defineGeneric(lisp: Lisp, head: Value, list: Value, rest: readonly Value[]): Value {
  const name = functionName(head);
  const doc = rest[0] instanceof LispString ? [form(":documentation", rest[0])] : [];
  const all = [...doc, ...rest.slice(doc.length)];
  const end = all.findIndex((each) => !(each instanceof Cons && /^(?::|declare$)/.test(nameOf(each.car))));
  const options = end < 0 ? all : all.slice(0, end);
  const tails = (key: string): Value[][] =>
    options.filter((each) => isCallTo(each, key)).map((each) => listToArray(each).slice(1));
  const methods = [...tails(":method"), ...(end < 0 ? [] : [[list, ...all.slice(end)]])];
  const kept = options.filter((each) => !isCallTo(each, ":method") && !isCallTo(each, "declare"));
  return progn([
    form(
      "defalias",
      quote(name),
      form("cl-generic-define", quote(name), quote(list), quote(arrayToList(kept))),
    ),
    ...declarationEffects(lisp, "defun", name, list, tails("declare").flat()),
    ...methods.map((method) => form("cl-defmethod", head, ...method)),
    quote(name),
  ]);
}

export const genericDefiners: readonly Definition[] = [
  defmacro(
    "cl-defgeneric",
    [arg.lisp, arg.any("NAME"), arg.any("ARGS"), arg.any("OPTIONS-AND-METHODS").rest],
    "Define NAME as a generic function, to which `cl-defmethod' adds methods.\n" +
      "After a docstring may come (declare ...), (:documentation STRING), (:argument-precedence-order ARG...),\n" +
      "(:method ...), and then the body of a method for any arguments.",
    defineGeneric,
  ),
  defmacro(
    "cl-defmethod",
    [arg.lisp, arg.any("NAME"), arg.any("ARGS").rest],
    "Add a method to the generic function NAME, which may be (setf NAME). ARGS are [QUALIFIER] ARGLIST BODY...\n" +
      "A required parameter may be (VAR TYPE), (VAR (eql X)) or (VAR (head X)), and after &context, (FORM TYPE).\n" +
      "QUALIFIER is :before, :after or :around. With :extra STRING before it, it replaces no other method.",
    defineMethod,
  ),
  defmacro(
    "cl-generic-define-generalizer",
    [arg.symbol("NAME"), arg.any("PRIORITY"), arg.any("TAGCODE-FUNCTION"), arg.any("SPECIALIZERS-FUNCTION")],
    "Define the constant NAME as a new kind of dispatch. See `cl-generic-make-generalizer'.",
    (name, ...parts) => form("defconst", name, form("cl-generic-make-generalizer", quote(name), ...parts)),
  ),
  defmacro(
    "cl-generic-define-context-rewriter",
    [arg.symbol("NAME"), arg.any("ARGS"), bodyForms],
    "Make (NAME ARGS...) after &context stand for the (FORM TYPE) that BODY returns.",
    (name, list, body) => form("put", quote(name), form("quote", CONTEXT_REWRITER), lambda(list, ...body)),
  ),
  defproperty("major-mode", CONTEXT_REWRITER, () =>
    callback((mode) => form("major-mode", mode instanceof Cons ? mode : form("derived-mode", mode))),
  ),
];
