import { Cons, LispObject, listToArray, t, type Value } from "@xelisp/data";
import {
  arg,
  type Definition,
  defmacro,
  defroutine,
  defun,
  defvar,
  form,
  type Lisp,
  step,
} from "@xelisp/interpreter";
import { conditionsOf, spread } from "@xelisp/interpreter/library";
import { expandFully, expandOnce } from "../../macros/expansion/environment.js";
import { bodyForms, formOf, quoted } from "../forms.js";

/**
 * Macros are expanded when they are first reached, which may be long after their file was loaded. So unless a
 * program binds it, the variable tells how the form that is being expanded, or else the running one, binds.
 */
export function trackLexicalBinding(lisp: Lisp): void {
  lisp.cell("lexical-binding").localize((use, bindings) => {
    if (use !== "get" || bindings.length > 0) return undefined;
    return { value: lisp.surroundings.binding === "lexical" ? t : null };
  });
}

/** Each `[CONDITIONS, HANDLER]` gets the errors that it names, innermost first, before anything is unwound. */
function withHandlers(lisp: Lisp, run: () => Value, [conditions, handler, ...others]: Value[]): Value {
  if (handler === undefined) return run();
  const wanted = listToArray(conditions);
  const inner = (): Value =>
    lisp.withHandler(({ symbol: name, data }) => {
      const own = conditionsOf(lisp, name);
      if ([t, ...own].some((each) => wanted.includes(each))) lisp.call(handler, new Cons(name, data));
    }, run);
  return withHandlers(lisp, inner, others);
}

const expansion = [arg.lisp, arg.any("FORM"), arg.any("ENVIRONMENT").optional] as const;

class Finalizer extends LispObject {
  get typeName(): string {
    return "finalizer";
  }
}

export const evaluation: readonly Definition[] = [
  defvar(
    "lexical-binding",
    t,
    "Non-nil where the code that is being expanded or evaluated has lexical binding.",
  ),
  defroutine(
    "eval",
    [arg.any("FORM"), arg.any("LEXICAL").optional, arg.lisp],
    "Evaluate FORM, with lexical binding if LEXICAL is non-nil. It may be an alist of the lexical variables in sight.",
    function* (code, lexical = null) {
      const environment = lexical instanceof Cons ? lexical : null;
      return yield step.evaluate(code, { binding: lexical === null ? "dynamic" : "lexical", environment });
    },
  ),
  defun(
    "apply",
    [arg.lisp, arg.any("FUNCTION"), arg.any("ARGUMENTS").rest],
    "Call FUNCTION with ARGUMENTS, of which the last is a list of more. Alone, FUNCTION is a list of it all.",
    (lisp, first, rest) => {
      const [callee = null, ...args] = spread([first, ...rest]);
      return lisp.function(callee).call(args);
    },
    {
      primitive: "apply",
      *routine(lisp, first, rest) {
        const [callee = null, ...args] = spread([first, ...rest]);
        return yield step.call(lisp.function(callee), args);
      },
    },
  ),
  defun(
    "macroexpand",
    expansion,
    "Expand FORM until it is no macro call. ENVIRONMENT is an alist of (NAME . EXPANDER) that comes first.",
    (lisp, code, environment = null) => expandFully(lisp, code, environment),
  ),
  defun(
    "macroexpand-1",
    expansion,
    "Like `macroexpand', but expand FORM only once.",
    (lisp, code, environment = null) => expandOnce(lisp, code, environment),
  ),
  defmacro(
    "handler-bind",
    [arg.list("BINDERS"), bodyForms],
    "Evaluate BODY. For each (CONDITIONS HANDLER) of BINDERS, call HANDLER on such an error before anything is unwound.",
    (binders, forms) => {
      const handlers = listToArray(binders).flatMap((binder) => {
        const [conditions = null, handler = null] = listToArray(binder);
        return [quoted(conditions instanceof Cons ? conditions : form(conditions)), handler];
      });
      return formOf(["handler-bind-1", formOf(["lambda", null, ...forms]), ...handlers]);
    },
  ),
  defun(
    "handler-bind-1",
    [arg.lisp, arg.function("BODYFUN"), arg.any("ARGS").rest],
    "Do the work of `handler-bind'. ARGS has a list of conditions and a handler, by turns.",
    (lisp, run, handlers) => withHandlers(lisp, () => run.call([]), handlers),
  ),
  defmacro(
    "with-memoization",
    [arg.any("PLACE"), arg.any("CODE").rest],
    "Return the value of PLACE if it is non-nil. Otherwise evaluate CODE, store its value there, and return that.",
    (place, code) => form("cl-callf", "or", place, formOf(["progn", ...code])),
  ),
  defvar(
    "max-lisp-eval-depth",
    1600,
    "How deep calls may nest, if that is beyond 10,000 and the host has set no limit.",
  ),
  defvar("max-specpdl-size", 2500, "Programs may bind this. The number of bindings has no limit of its own."),
  defun(
    "make-finalizer",
    [arg.any("FUNCTION")],
    "Return a finalizer for FUNCTION. Lisp cannot run when JavaScript collects garbage, so it is never called.",
    () => new Finalizer(),
  ),
];
