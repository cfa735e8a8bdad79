import {
  arrayToList,
  Cons,
  car,
  cdr,
  isArray,
  isList,
  ListBuilder,
  listToArray,
  spend,
  t,
  type Value,
} from "@xelisp/data";
import {
  arg,
  type Definition,
  defalias,
  defmacro,
  defpredicate,
  defun,
  form,
  type Lisp,
} from "@xelisp/interpreter";
import { nthcdr, toSequence } from "@xelisp/interpreter/library";
import { length, sort } from "@xelisp/sequences";
import { formattedFailure } from "../../core/errors/failure.js";
import { bodyForms, formOf } from "../../core/forms.js";
import { toCount } from "../../data/arguments.js";
import { items, lambda, nameOf } from "../../macros/forms.js";
import { extensible } from "../../macros/generics/extensible.js";
import { defpattern, expanderName } from "../pcase/syntax.js";
import { parts } from "./parts.js";
import { scans } from "./scans.js";
import { elementsOf, isPlain, plainItems, typeOf } from "./sequences.js";
import { sets } from "./sets.js";

const sequence = arg.any("SEQUENCE");
const type = arg.any("TYPE");
const callee = arg.function("FUNCTION");

function concatenate(lisp: Lisp, kind: Value, sources: readonly Value[]): Value {
  const plain = sources.map((each) => (isPlain(lisp, each) ? each : lisp.call("seq-into-sequence", each)));
  if (nameOf(kind) === "list") return lisp.function("append").call([...plain, null]);
  if (nameOf(kind) === "vector") return lisp.function("vconcat").call(plain);
  if (nameOf(kind) === "string") return lisp.function("concat").call(plain);
  throw formattedFailure(lisp, "Not a sequence type name: %S", kind);
}

/** A sequence like `model`, of these items. */
function like(lisp: Lisp, model: Value, list: Value): Value {
  return isList(model) ? list : lisp.call("seq-into", list, typeOf(lisp, model));
}

function sorted(lisp: Lisp, predicate: Value, source: Value): Value {
  return like(lisp, source, lisp.call("sort", arrayToList(elementsOf(lisp, source)), predicate));
}

function extreme(name: "min" | "max", adjective: string): Definition {
  return defun(
    `seq-${name}`,
    [arg.lisp, sequence],
    `Return the ${adjective} number of SEQUENCE.`,
    (lisp, source) => lisp.function(name).call(elementsOf(lisp, source)),
  );
}

/** The `seq` pattern for the variables of `seq-let`, among which a list or a vector takes an item apart. */
function patternOf(variables: Value): Value {
  const inner = plainItems(variables).map((each) =>
    each instanceof Cons || Array.isArray(each) ? patternOf(each) : each,
  );
  return formOf(["seq", ...inner]);
}

const generics: readonly Definition[] = [
  ...scans,
  ...parts,
  ...sets,
  defpredicate(
    "seqp",
    [arg.lisp, arg.any("OBJECT")],
    "Return t if OBJECT is a sequence of any type.",
    (lisp, value) => isList(value) || isArray(value) || lisp.call("sequencep", value) !== null,
  ),
  defun(
    "seq-length",
    [arg.converted(toSequence)("SEQUENCE")],
    "Return the number of items of SEQUENCE.",
    (source) => length(source),
  ),
  defun(
    "seq-elt",
    [arg.lisp, sequence, arg.any("N")],
    "Return the item of SEQUENCE at index N.",
    (lisp, source, index) =>
      Array.isArray(source) && typeof index === "number" && index >= 0 && index < source.length
        ? source[index]
        : lisp.call("elt", source, index),
  ),
  defun(
    "(setf seq-elt)",
    [arg.lisp, arg.any("STORE"), sequence, arg.any("N")],
    "Make STORE the item of SEQUENCE at index N, and return it.",
    (lisp, value, source, index) =>
      isList(source)
        ? lisp.call("setcar", nthcdr(toCount(index), source), value)
        : lisp.call("aset", source, index, value),
  ),
  defun("seq-first", [arg.lisp, sequence], "Return the first item of SEQUENCE.", (lisp, source) =>
    lisp.call("seq-elt", source, 0),
  ),
  defpredicate("seq-empty-p", [arg.lisp, sequence], "Return t if SEQUENCE has no items.", (lisp, source) =>
    isList(source) && isPlain(lisp, source) ? source === null : lisp.call("seq-length", source) === 0,
  ),
  defun(
    "seq-copy",
    [arg.lisp, sequence],
    "Return a new sequence with the items of SEQUENCE.",
    (lisp, source) => lisp.call("copy-sequence", source),
  ),
  defun(
    "seq-into-sequence",
    [arg.lisp, sequence],
    "Return SEQUENCE as a list or an array.",
    (lisp, source) => {
      if (isList(source) || isArray(source)) return source;
      if (lisp.call("seqp", source) === t) return arrayToList(elementsOf(lisp, source));
      throw formattedFailure(lisp, "Cannot convert %S into a sequence", source);
    },
  ),
  defun(
    "seq-into",
    [arg.lisp, sequence, type],
    "Return SEQUENCE as one of TYPE, which is `list', `vector' or `string'. It is not copied if it is one.",
    (lisp, source, kind) =>
      isPlain(lisp, source) && typeOf(lisp, source) === kind ? source : concatenate(lisp, kind, [source]),
  ),
  defun(
    "seq-concatenate",
    [arg.lisp, type, arg.any("SEQUENCES").rest],
    "Return a new sequence of TYPE, which is `list', `vector' or `string', with the items of all SEQUENCES.",
    concatenate,
  ),
  defun(
    "seq-mapcat",
    [arg.lisp, arg.any("FUNCTION"), sequence, arg.symbol("TYPE").optional],
    "Join the sequences that FUNCTION gives for the items of SEQUENCE into one of TYPE, by default a list.",
    (lisp, call, source, kind) =>
      lisp
        .function("seq-concatenate")
        .call([kind ?? typeOf(lisp, null), ...listToArray(lisp.call("seq-map", call, source))]),
  ),
  defun(
    "seq-mapn",
    [arg.lisp, callee, sequence, arg.any("SEQUENCES").rest],
    "Return the list of what FUNCTION gives for the first items of all the sequences, the second, and so on.",
    (lisp, call, source, others) => {
      // Lists are walked and not copied, since all but one may be circular.
      let tails = [source, ...others].map((each) => lisp.call("seq-into", each, typeOf(lisp, null)));
      const results = new ListBuilder();
      for (; !tails.includes(null); tails = tails.map(cdr)) {
        spend(1);
        results.add(call.call(tails.map(car)));
      }
      return results.finish();
    },
  ),
  defun(
    "seq-reverse",
    [arg.lisp, sequence],
    "Return a sequence like SEQUENCE, in reverse order.",
    (lisp, source) =>
      isPlain(lisp, source)
        ? lisp.call("reverse", source)
        : like(lisp, source, arrayToList(elementsOf(lisp, source).reverse())),
  ),
  defun(
    "seq-sort",
    [arg.lisp, arg.any("PRED"), sequence],
    "Return a sequence like SEQUENCE, in the order of PRED. Items that tie keep their order.",
    sorted,
  ),
  defun(
    "seq-sort-by",
    [arg.lisp, arg.key("FUNCTION"), arg.test("PRED"), sequence],
    "Like `seq-sort', where PRED compares what FUNCTION gives for the items.",
    (lisp, key, isBefore, source) =>
      like(lisp, source, arrayToList(sort(elementsOf(lisp, source), { less: isBefore, key }))),
  ),
  extreme("min", "least"),
  extreme("max", "greatest"),
  defun(
    "seq-random-elt",
    [arg.lisp, sequence],
    "Return an item of SEQUENCE, chosen at random.",
    (lisp, source) => {
      const size = lisp.call("seq-length", source);
      if (size === 0) throw formattedFailure(lisp, "Sequence cannot be empty");
      return lisp.call("seq-elt", source, lisp.call("random", size));
    },
  ),
];

export const seq: readonly Definition[] = [
  ...extensible(...generics),
  defalias("seq-each", "seq-do"),
  defmacro(
    "seq-doseq",
    [items("SPEC"), bodyForms],
    "Run BODY for each item of a sequence. SPEC is (VARIABLE SEQUENCE).",
    ([variable = null, source = null], body) => form("seq-do", lambda(form(variable), ...body), source),
  ),
  defmacro(
    "seq-let",
    [arg.any("ARGS"), sequence, bodyForms],
    "Run BODY with the variables ARGS bound to the items of SEQUENCE. One after &rest gets all that are left.",
    (variables, source, body) => formOf(["pcase-let", form(form(patternOf(variables), source)), ...body]),
  ),
  defmacro(
    "seq-setq",
    [arg.any("ARGS"), sequence],
    "Like `seq-let', but set the variables.",
    (variables, source) => form("pcase-setq", patternOf(variables), source),
  ),
  defun(
    "seq--elt-safe",
    [arg.lisp, sequence, arg.natural("N")],
    "Return the item of SEQUENCE at index N, or nil if it has none.",
    (lisp, source, index) => {
      if (isList(source) && isPlain(lisp, source)) return car(nthcdr(index, source));
      return index < toCount(lisp.call("seq-length", source)) ? lisp.call("seq-elt", source, index) : null;
    },
  ),
  ...defpattern(
    defun(
      expanderName("seq"),
      [arg.any("PATTERNS").rest],
      "Expand the pattern for a sequence whose items match PATTERNS. One after &rest is for all that are left.",
      (patterns) => {
        const rest = patterns.findIndex((each) => nameOf(each) === "&rest");
        const tests = (rest < 0 ? patterns : patterns.slice(0, rest)).map((each, index) =>
          form("app", form("seq--elt-safe", "_", index), each),
        );
        if (rest >= 0) tests.push(form("app", form("seq-drop", "_", rest), patterns[rest + 1] ?? null));
        return formOf(["and", form("pred", "seqp"), ...tests]);
      },
    ),
  ),
];
