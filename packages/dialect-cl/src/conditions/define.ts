import {
  arrayToList,
  Cons,
  LispError,
  LispString,
  LispSymbol,
  listToArray,
  symbol,
  type Value,
  wrongType,
} from "@xelisp/data";
import {
  arg,
  type Definition,
  defalias,
  deferror,
  defmacro,
  defpredicate,
  defun,
  type Lisp,
} from "@xelisp/interpreter";
import { form, formOf, pairs, quote } from "@xelisp/interpreter/library";
import { typePredicate } from "../data/types.js";
import { Condition, errorFor, isErrorSymbol, makeCondition } from "./condition.js";
import { conditionTypes, type Slot, STANDARD_TYPES, words } from "./types.js";

/** The types that have a predicate TYPE-p. */
const WITH_PREDICATES = `condition serious-condition error simple-error type-error program-error end-of-file \
arithmetic-error division-by-zero unbound-variable undefined-function control-error reader-error parse-error \
storage-condition`;
const LIBRARY_ERRORS = ["error", "file-error", "end-of-file"];

const name = arg.checked("symbolp", (value) => value instanceof LispSymbol);
const items = arg.converted(listToArray);

/** Like a generic function, one reader or writer serves every type that names it, each with its own slot. */
function slotFor(accessor: LispSymbol, value: Value): [Condition, Value] {
  if (value instanceof Condition) {
    const slot = value.lineage
      .flatMap(({ slots }) => slots)
      .find(({ accessors }) => accessors.includes(accessor));
    if (slot !== undefined) return [value, slot.name];
  }
  throw new LispError("type-error", [`${accessor.name} does not apply to this`, value]);
}

function predicate(type: LispSymbol): Definition {
  return defpredicate(
    `cl--${type.name}-p`,
    [arg.any("OBJECT")],
    `Return t if OBJECT is a condition of the type \`${type.name}'.`,
    (value) => value instanceof Condition && value.is(type),
  );
}

function reader(called: LispSymbol, owner = "CONDITION"): Definition {
  return defun(
    called.name,
    [arg.cells, arg.any("CONDITION")],
    `Return a slot of ${owner}.`,
    (lisp, value) => {
      const [condition, slot] = slotFor(called, value);
      const found = condition.slots.get(slot);
      if (found !== undefined) return found;
      const text = [symbol(":format-control"), new LispString("The slot ~s is unbound.")];
      const initargs = [symbol(":name"), slot, ...text, symbol(":format-arguments"), form(slot)];
      throw errorFor(lisp, makeCondition(lisp, symbol("unbound-slot"), initargs));
    },
  );
}

function store(called: LispSymbol, target: Value, value: Value): Value {
  const [condition, slot] = slotFor(called, target);
  condition.slots.set(slot, value);
  return value;
}

function defineSetters(lisp: Lisp, accessors: readonly LispSymbol[], writers: readonly LispSymbol[]): void {
  const [condition, value] = [arg.any("CONDITION"), arg.any("VALUE")];
  const doc = "Store VALUE in a slot of CONDITION.";
  for (const called of writers)
    lisp.define(defun(called.name, [value, condition], doc, (item, target) => store(called, target, item)));
  for (const called of accessors) {
    const setter = `cl--set-${called.name}`;
    lisp.define(defun(setter, [condition, value], doc, (target, item) => store(called, target, item)));
    lisp.cell(called).setProperty("setf-updater", symbol(setter));
  }
}

/** The values that a property list has for a keyword, which may come several times. */
function valuesOf(options: readonly Value[], keyword: string): Value[] {
  return pairs("define-condition", options).flatMap(([key, value]) =>
    key === symbol(keyword) ? [value] : [],
  );
}

/** Each of `specifiers` is (INITFORM-FUNCTION NAME OPTION...). */
function defineSlots(lisp: Lisp, specifiers: readonly Value[]): Slot[] {
  return specifiers.map((specifier) => {
    const [initial, slot, ...options] = listToArray(specifier);
    const [readers, accessors, writers] = [":reader", ":accessor", ":writer"].map((keyword) =>
      valuesOf(options, keyword).map((called) => {
        if (called instanceof LispSymbol) return called;
        throw wrongType("symbolp", called);
      }),
    );
    for (const called of [...readers, ...accessors]) lisp.define(reader(called));
    defineSetters(lisp, accessors, writers);
    return {
      name: slot,
      initargs: valuesOf(options, ":initarg"),
      accessors: [...readers, ...accessors, ...writers],
      initial: initial ? lisp.retain(initial) : undefined,
    };
  });
}

function define(
  lisp: Lisp,
  type: LispSymbol,
  parents: Value[],
  slots: Value[],
  defaults: Value[],
  report: Value,
): Value {
  const types = lisp.state(conditionTypes);
  const unknown = parents.find((parent) => !types.has(parent));
  if (unknown !== undefined) throw new LispError("type-error", ["Not a type of condition", unknown]);
  types.define({
    name: type,
    parents: parents.length > 0 ? parents : [symbol("condition")],
    slots: defineSlots(lisp, slots),
    defaults: new Map(pairs("define-condition", defaults).map(([key, make]) => [key, lisp.retain(make)])),
    report: report instanceof LispString ? report.text : report === null ? undefined : lisp.retain(report),
  });
  const test = predicate(type);
  lisp.define(test);
  lisp.cell(type).setProperty("cl-type-predicate", symbol(test.name));
  if (!isErrorSymbol(lisp, type)) lisp.define(deferror(type.name, type.name));
  return type;
}

function expansion(type: LispSymbol, parents: Value, slots: Value[], options: Cons[]): Value {
  const thunk = (code: Value): Value => form("function", form("lambda", null, code));
  const option = (keyword: string): Value[] =>
    listToArray(options.find(({ car }) => car === symbol(keyword))?.cdr ?? null);
  const specifiers = slots.map((slot) => {
    const specifier = slot instanceof Cons ? listToArray(slot) : [slot];
    const [initform] = valuesOf(specifier.slice(1), ":initform");
    return form("cons", initform === undefined ? null : thunk(initform), quote(arrayToList(specifier)));
  });
  const defaults = pairs("define-condition", option(":default-initargs"));
  const [report = null] = option(":report");
  return form(
    "cl--define-condition",
    quote(type),
    quote(parents),
    formOf(["list", ...specifiers]),
    formOf(["list", ...defaults.flatMap(([key, value]) => [quote(key), thunk(value)])]),
    report === null || report instanceof LispString ? report : form("function", report),
  );
}

export const conditionDefinitions: readonly Definition[] = [
  ...Object.entries(STANDARD_TYPES).flatMap(([type, { slots, errors }]) => [
    predicate(symbol(type)),
    typePredicate(type, `cl--${type}-p`),
    ...words(slots).map((slot) => reader(symbol(`${type}-${slot}`), `a \`${type}'`)),
    ...(LIBRARY_ERRORS.includes(type)
      ? []
      : [
          deferror(
            type,
            type[0].toUpperCase() + type.slice(1).replaceAll("-", " "),
            words(errors ?? "error").slice(0, 1),
          ),
        ]),
  ]),
  ...words(WITH_PREDICATES).map((type) => defalias(`${type}-p`, `cl--${type}-p`)),
  defmacro(
    "define-condition",
    [name("NAME"), arg.list("PARENTS"), items("SLOTS"), arg.cons("OPTIONS").rest],
    `Define the type of condition NAME. Each of SLOTS is a name, or a list of one and any of :initarg, :initform,
:reader, :writer and :accessor with their values. OPTIONS are (:default-initargs KEY FORM...) and (:report REPORTER),
which is a string or a function of a condition and a stream.`,
    expansion,
  ),
  defun(
    "cl--define-condition",
    [arg.lisp, name("NAME"), items("PARENTS"), items("SLOTS"), items("DEFAULTS"), arg.any("REPORT")],
    "Do the work of `define-condition'.",
    define,
  ),
  defun(
    "make-condition",
    [arg.lisp, arg.any("TYPE"), arg.any("INITARGS").rest],
    "Return a condition of TYPE, with its slots filled in from the keywords and values INITARGS.",
    makeCondition,
  ),
];
