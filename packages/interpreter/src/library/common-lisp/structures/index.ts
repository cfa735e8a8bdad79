import { arrayToList, type LispSymbol, listToArray, symbol, t, type Value } from "@xelisp/data";
import { arg, type Definition, defmacro, defun, type Lisp } from "../../../plugin/index.js";
import { form, formOf, isConstant, quote, temporary } from "../../forms.js";
import { expandLambda } from "../lambda-lists/expand.js";
import { parseLambdaList } from "../lambda-lists/parse.js";
import { type Description, isSlot, parseStructure, type Slot } from "./description.js";
import { defineStructure, makerName } from "./functions.js";
import { definedStructures } from "./registry.js";

function describe(lisp: Lisp, head: Value, body: readonly Value[]): Description {
  return parseStructure(head, body, (name) => lisp.state(definedStructures).get(name)?.description);
}

function construction(description: Description, formFor: (slot: Slot) => Value): Value {
  const fields = description.fields.map((field) =>
    isSlot(field) ? formFor(field) : field === "tag" ? quote(description.tag) : null,
  );
  return formOf([makerName(description), ...fields]);
}

function keywordConstructor(description: Description, name: LispSymbol): Value {
  const slots = description.fields.filter(isSlot);
  // A default may use the slots before it. Where none can, the slots' names need not be bound.
  const needsNames = slots.some(({ initial }) => !isConstant(initial));
  const variables = new Map(
    slots.map((slot) => [slot, needsNames && slot.name !== t ? slot.name : temporary(slot.name.name)]),
  );
  const keys = Array.from(variables, ([slot, variable]) =>
    form(form(`:${slot.name.name}`, variable), slot.initial),
  );
  const body = construction(description, (slot) => variables.get(slot) ?? null);
  return expandLambda(name, formOf(["&key", ...keys]), [body]).cdr;
}

function positionalConstructor(description: Description, name: LispSymbol, list: Value): Value {
  const { required, optional, rest, keys = [], aux } = parseLambdaList(list);
  const bound = [...required, rest, ...[...optional, ...keys, ...aux].map(({ pattern }) => pattern)];
  const body = construction(description, (slot) => (bound.includes(slot.name) ? slot.name : slot.initial));
  const fallback = (variable: Value): Value =>
    description.fields.filter(isSlot).find((slot) => slot.name === variable)?.initial ?? null;
  return expandLambda(name, list, [body], { fallback }).cdr;
}

export const structureDefinitions: readonly Definition[] = [
  defmacro(
    "defstruct",
    [arg.lisp, arg.any("STRUCT"), arg.any("DESCS").rest],
    `Define a type of structure, NAME, with make-NAME, copy-NAME, NAME-p, and a place NAME-SLOT for each slot.
Each of DESCS is SLOT or (SLOT DEFAULT [:read-only t]). STRUCT is NAME or (NAME OPTION...), with the options
  (:conc-name PREFIX)  (:constructor NAME [ARGLIST])  (:copier NAME)  (:predicate NAME)
  (:include PARENT DESC...)  (:type list|vector)  :named  (:initial-offset N)  (:print-function FUNCTION)`,
    (lisp, head, body) => {
      const description = describe(lisp, head, body);
      const constructors = description.constructors.map(({ name, parameters }) =>
        arrayToList(
          [symbol("defun"), name],
          parameters === undefined
            ? keywordConstructor(description, name)
            : positionalConstructor(description, name, parameters),
        ),
      );
      const printFunction =
        description.printFunction === null ? null : form("function", description.printFunction);
      const define = form("cl--define-structure", quote(head), quote(arrayToList(body)), printFunction);
      return formOf(["progn", define, ...constructors, quote(description.name)]);
    },
  ),
  defun(
    "cl--define-structure",
    [arg.lisp, arg.any("STRUCT"), arg.converted(listToArray)("DESCS"), arg.any("PRINT-FUNCTION")],
    "Define what `defstruct' does for STRUCT and DESCS, except for the constructors.",
    (lisp, head, body, printFunction) => {
      defineStructure(lisp, describe(lisp, head, body), printFunction);
      return null;
    },
  ),
];
