import { arrayToList, Cons, LispError, listToArray, symbol, type Value } from "@xelisp/data";
import {
  arg,
  type Definition,
  defalias,
  deferror,
  defmacro,
  defproperty,
  defun,
  form,
  type Lisp,
} from "@xelisp/interpreter";
import { isConstant } from "@xelisp/interpreter/library";
import { isRecord } from "../../data/records.js";
import { simplify, variablesOf } from "../common-lisp/lambda-lists.js";
import { callback, items, progn, propertyOf, quote } from "../forms.js";
import { defsetter } from "../places/place.js";
import {
  anyClass,
  CLASS,
  generalizer,
  isField,
  record,
  rootStructure,
  type Structure,
  slotDescriptor,
  slotInfo,
  structureClass,
  structureNamed,
  structures,
  tagIndex,
} from "./classes.js";
import { keywordConstructor, slotAccess, structureDefinitions } from "./functions.js";
import { type Constructor, parseStructure } from "./parse.js";

/** A keyword constructor whose defaults need no evaluation is a builtin. */
function isBuiltIn({ parameters }: Constructor, { slots }: Structure): boolean {
  return parameters === undefined && slots.every(({ initial }) => isConstant(initial));
}

/** The form for each position's value in a new instance, if nothing is given for it. */
function initialForms(structure: Structure): Value[] {
  return structure.slots.map(({ initial }, index) =>
    index === tagIndex(structure) ? quote(structure.name) : initial,
  );
}

function constructorForm({ name, parameters, doc }: Constructor, structure: Structure): Value {
  const { slots, type } = structure;
  const list =
    parameters === undefined ? form("&key", ...slots.filter(isField).map((slot) => slot.name)) : parameters;
  const variables = variablesOf(list);
  const values = initialForms(structure).map((initial, index) =>
    variables.includes(slots[index].name) ? slots[index].name : initial,
  );
  const fallback = (variable: Value): Value => slots.find((slot) => slot.name === variable)?.initial ?? null;
  const body = [...(doc ? [doc] : []), form(type ?? "record", ...values)];
  return form("defun", name, ...simplify(name, list, body, { fallback }));
}

function defineStructure(lisp: Lisp, head: Value, body: readonly Value[]): Value {
  const { structure, names, constructors } = parseStructure(lisp, head, body);
  lisp.state(structures).set(structure.name, structure);
  for (const definition of structureDefinitions(structure, names)) lisp.define(definition);
  for (const each of constructors.filter((one) => isBuiltIn(one, structure))) {
    const defaults = initialForms(structure).map((code) =>
      code instanceof Cons ? listToArray(code)[1] : code,
    );
    lisp.define(keywordConstructor(each.name.name, structure, defaults));
  }
  for (let each: Structure | undefined = structure; each !== undefined; each = each.parent) {
    const tags = lisp.cell(`cl-struct-${each.name.name}-tags`);
    tags.declareSpecial();
    const known = tags.peek() ?? null;
    if (!listToArray(known).includes(structure.name)) tags.set(new Cons(structure.name, known));
  }
  return structure.name;
}

function slotOffset(lisp: Lisp, type: Value, name: Value): number {
  const index = structureNamed(lisp, type).slots.findIndex((slot) => slot.name === name);
  if (index < 0) throw new LispError(symbol("cl-struct-unknown-slot"), [type, name]);
  return index;
}

const structType = arg.any("STRUCT-TYPE");
const slot = [arg.cells, structType, arg.any("SLOT-NAME")] as const;
const definition = [arg.lisp, arg.any("STRUCT"), items("DESCS")] as const;

export const structureMacros: readonly Definition[] = [
  defmacro(
    "cl-defstruct",
    [arg.any("STRUCT"), arg.any("DESCS").rest],
    "Define a record type, with a constructor `make-NAME', a copier, a predicate, and accessors that are places.\n" +
      "STRUCT is NAME or (NAME OPTION...). Each of DESCS, after a docstring, is SLOT or (SLOT DEFAULT [KEY VALUE]...).\n" +
      "The options are :conc-name, :constructor, :copier, :predicate, :include, :type, :named and :initial-offset.",
    (head, body) => {
      const slots = arrayToList(body);
      // The second form is expanded after the first has run, when an included structure is sure to be known.
      return form(
        "prog1",
        form("cl--define-structure", quote(head), quote(slots)),
        form("cl--define-constructors", head, slots),
      );
    },
  ),
  defun(
    "cl--define-structure",
    definition,
    "Do what `cl-defstruct' does, but for constructors written in Lisp.",
    defineStructure,
  ),
  // The forms after it in a `macroexpand-all' need its places and its type.
  defproperty("cl--define-structure", "compiler-macro", (lisp) =>
    callback((call) => {
      lisp.evaluate(call);
      return call;
    }),
  ),
  defmacro(
    "cl--define-constructors",
    definition,
    "Define the constructors that `cl--define-structure' leaves.",
    (lisp, head, body) => {
      const { structure, constructors } = parseStructure(lisp, head, body);
      return progn(
        constructors
          .filter((each) => !isBuiltIn(each, structure))
          .map((each) => constructorForm(each, structure)),
      );
    },
  ),
  deferror("cl-struct-unknown-slot", "struct has no slot"),
  defun(
    "cl-struct-sequence-type",
    [arg.cells, structType],
    "Return `list' or `vector' for STRUCT-TYPE, or nil for a record.",
    (lisp, name) => {
      const { type } = structureNamed(lisp, name);
      return type === undefined ? null : symbol(type);
    },
  ),
  defun(
    "cl-struct-slot-info",
    [arg.cells, structType],
    "Return a list of (NAME DEFAULT OPTION...) for the slots of STRUCT-TYPE.",
    (lisp, name) => {
      const { type, slots } = structureNamed(lisp, name);
      return arrayToList(
        slots.map((each, index) => (index === 0 && type === undefined ? form(each.name) : slotInfo(each))),
      );
    },
  ),
  defun(
    "cl-struct-slot-offset",
    slot,
    "Return the position of SLOT-NAME in an instance of STRUCT-TYPE.",
    slotOffset,
  ),
  defun(
    "cl-struct-slot-value",
    [...slot, arg.any("INST")],
    "Return the value of SLOT-NAME in INST, a STRUCT-TYPE. This is a place.",
    (lisp, type, name, instance) =>
      slotAccess(structureNamed(lisp, type), slotOffset(lisp, type, name)).get(
        lisp.state(structures),
        instance,
      ),
  ),
  defun(
    "cl--set-struct-slot",
    [...slot, arg.any("INST"), arg.any("VALUE")],
    "Store VALUE in SLOT-NAME of INST, a STRUCT-TYPE.",
    (lisp, type, name, instance, value) =>
      slotAccess(structureNamed(lisp, type), slotOffset(lisp, type, name)).set(
        lisp.state(structures),
        instance,
        value,
      ),
  ),
  defsetter("cl-struct-slot-value", "cl--set-struct-slot"),

  defun(
    "cl--find-class",
    [arg.cells, arg.any("TYPE")],
    "Return the class that is called TYPE, or nil. This is a place.",
    (lisp, name) => propertyOf(lisp, name, CLASS),
  ),
  defalias("cl-find-class", "cl--find-class"),
  defsetter("cl--find-class", ([name], value) => form("put", name, form("quote", CLASS), value)),
  defun(
    "cl--make-slot-descriptor",
    [arg.any("NAME"), arg.any("INITFORM").optional, arg.any("TYPE").optional, arg.any("PROPS").optional],
    "Return the description of a class's slot.",
    (name, initial = null, type = null, options = null) =>
      record(slotDescriptor.name, name, initial, type, options),
  ),
  defun(
    "cl--copy-slot-descriptor",
    [arg.checked("recordp", isRecord)("SLOT")],
    "Return a copy of SLOT, with its own options.",
    ({ slots }) =>
      record(
        ...slots.slice(0, 4),
        arrayToList(
          listToArray(slots[4] ?? null).map((each) =>
            each instanceof Cons ? new Cons(each.car, each.cdr) : each,
          ),
        ),
      ),
  ),
  ...structureDefinitions(rootStructure, { prefix: "", predicate: "cl-struct-p" }),
  ...structureDefinitions(anyClass, { prefix: "cl--class-", predicate: "cl--class-p" }),
  ...structureDefinitions(structureClass, { prefix: "cl--struct-class-", predicate: "cl--struct-class-p" }),
  ...structureDefinitions(slotDescriptor, {
    prefix: "cl--slot-descriptor-",
    predicate: "cl-slot-descriptor-p",
  }),
  ...structureDefinitions(generalizer, {
    prefix: "cl--generic-generalizer-",
    predicate: "cl--generic-generalizer-p",
  }),
];
