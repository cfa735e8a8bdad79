import {
  isKeyword,
  LispObject,
  LispSymbol,
  listToArray,
  type PrintPart,
  reserve,
  symbol,
  type Value,
  wrongType,
} from "@xelisp/data";
import {
  arg,
  type Definition,
  defpredicate,
  defun,
  type Lisp,
  printing,
  type StructureRepresentation,
  type StructureType,
} from "@xelisp/interpreter";
import { StringOutputStream } from "@xelisp/interpreter/library";
import { typePredicate } from "./types.js";

const SLOT_BYTES = 8;

export class Structure extends LispObject {
  constructor(
    readonly type: StructureType,
    readonly fields: Value[],
  ) {
    super();
  }

  get typeName(): string {
    return this.type.name.name;
  }

  override components(): Value[] {
    return this.fields;
  }
}

function slotsOf(lisp: Lisp, { type, fields }: Structure): PrintPart[] {
  // A slot's name keeps its colon even under `princ`.
  const keyword = (name: string): string => lisp.state(printing).text(symbol(`:${name}`));
  return type.slotNames.flatMap((slot, index) =>
    slot === undefined ? [] : [keyword(slot.name), fields[index]],
  );
}

/** In `#S(...)`, a slot's name need not have its colon. */
function asKeyword(name: Value): Value {
  return name instanceof LispSymbol && !isKeyword(name) ? symbol(`:${name.name}`) : name;
}

/** Makes structures a type of their own, written `#S(NAME :SLOT VALUE ...)`, where XEmacs has vectors. */
export function structureObjects(lisp: Lisp): StructureRepresentation {
  const unwrap = (value: Value): Value[] | undefined =>
    value instanceof Structure ? value.fields : undefined;
  function wrapper(type: StructureType): (fields: Value[]) => Value {
    const { name } = type.name;
    const printer = type.printFunction === null ? undefined : lisp.retain(type.printFunction);
    lisp.notation.objects.unshift({
      name,
      is: (value): value is Structure => value instanceof Structure && value.type === type,
      print: (structure: Structure) => slotsOf(lisp, structure),
      display(structure) {
        if (printer === undefined) return undefined;
        const stream = new StringOutputStream();
        printer.call([structure, stream, 0]);
        return stream.text;
      },
      read(contents) {
        const args = listToArray(contents).map((item, index) => (index % 2 === 0 ? asKeyword(item) : item));
        const made = lisp.call(type.keywordConstructor ?? `make-${name}`, ...args);
        if (made instanceof Structure) return made;
        throw wrongType(`${name}-p`, made);
      },
    });
    return (fields) => new Structure(type, fields);
  }
  return { wrapper, unwrap };
}

const isStructure = (value: Value): value is Structure => value instanceof Structure;

export const structureFunctions: readonly Definition[] = [
  defpredicate("cl--structure-p", [arg.any("OBJECT")], "Return t if OBJECT is a structure.", isStructure),
  typePredicate("structure-object", "cl--structure-p"),
  defun(
    "copy-structure",
    [arg.checked("structure-p", isStructure)("STRUCTURE")],
    "Return a new structure with the same slots as STRUCTURE.",
    ({ type, fields }) => {
      reserve(fields.length * SLOT_BYTES);
      return new Structure(type, [...fields]);
    },
  ),
];
