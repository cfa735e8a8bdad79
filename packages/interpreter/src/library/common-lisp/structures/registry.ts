import type { LispSymbol, Value } from "@xelisp/data";
import { defineFacet, defineState, type Facet, type Lisp } from "../../../plugin/index.js";
import type { Description } from "./description.js";

/** A type that `defstruct` defined. */
export interface StructureType {
  readonly name: LispSymbol;
  /** The name of the slot at each position of an instance's fields, or undefined where there is none. */
  readonly slotNames: readonly (LispSymbol | undefined)[];
  /** The name of a constructor that takes a keyword for each slot, if it has one. */
  readonly keywordConstructor: LispSymbol | undefined;
  /** The function of the `:print-function` option, or nil. */
  readonly printFunction: Value;
}

/** How instances are kept when `defstruct` is given no `:type`. */
export interface StructureRepresentation {
  /** Is told of each type, and returns what makes an instance of it. `fields[0]` is a tag for the type. */
  wrapper(type: StructureType): (fields: Value[]) => Value;
  /** The very array that an instance was made of, or undefined for a value that cannot be an instance. */
  unwrap(value: Value): Value[] | undefined;
}

export const asVectors: StructureRepresentation = {
  wrapper: () => (fields) => fields,
  unwrap: (value) => (Array.isArray(value) ? value : undefined),
};

/** The last contribution holds. Without one, structures are vectors, as in XEmacs. */
export const structureRepresentations: Facet<(lisp: Lisp) => StructureRepresentation> = defineFacet();

/** The representation that `defstruct` uses. */
export const structures = defineState((lisp): { representation: StructureRepresentation } => ({
  representation: lisp.facet(structureRepresentations).at(-1)?.(lisp) ?? asVectors,
}));

/** What makes an instance from its fields, for the tag of a type and of each type that includes it. */
export type Makers = Map<Value, (fields: Value[]) => Value>;

export const definedStructures = defineState(
  () => new Map<Value, { description: Description; makers: Makers }>(),
);
