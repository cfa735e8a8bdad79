import { LispObject, listToArray, type PrintPart, type Value, wrongType } from "@xelisp/data";
import { invertCase } from "@xelisp/data/internal";
import { type Lisp, type StructureType, structures } from "@xelisp/interpreter";

class Structure extends LispObject {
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

function slotsOf({ type, fields }: Structure): PrintPart[] {
  return type.slotNames.flatMap((slot, index) =>
    slot === undefined ? [] : [`:${invertCase(slot.name)}`, fields[index]],
  );
}

/** Makes structures a type of their own, written `#S(NAME :SLOT VALUE ...)`, where XEmacs has vectors. */
export function useStructureObjects(lisp: Lisp): void {
  const unwrap = (value: Value): Value[] | undefined =>
    value instanceof Structure ? value.fields : undefined;
  function wrapper(type: StructureType): (fields: Value[]) => Value {
    const { name } = type.name;
    const printer = type.printFunction === null ? undefined : lisp.retain(type.printFunction);
    lisp.notation.objects.unshift({
      name,
      is: (value): value is Structure => value instanceof Structure && value.type === type,
      print: slotsOf,
      display(structure) {
        if (printer === undefined) return undefined;
        const stream = lisp.call("make-string-output-stream");
        printer.call([structure, stream, 0]);
        return String(lisp.call("get-output-stream-string", stream));
      },
      read(contents) {
        const made = lisp.call(`make-${name}`, ...listToArray(contents));
        if (made instanceof Structure) return made;
        throw wrongType(`${name}-p`, made);
      },
    });
    return (fields) => new Structure(type, fields);
  }
  lisp.state(structures).representation = { wrapper, unwrap };
}
