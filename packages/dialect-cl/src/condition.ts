import { type Cons, LispObject, LispString, type PrintPart, type Value } from "@xelisp/data";
import { defineState, printing } from "@xelisp/interpreter";

/** What a handler gets. */
export class Condition extends LispObject {
  constructor(
    readonly error: Cons,
    readonly message: string,
  ) {
    super();
  }

  get typeName(): string {
    return "condition";
  }

  override describe(): PrintPart[] {
    return [new LispString(this.message)];
  }
}

export type Show = (value: Value, escaped: boolean) => string;

/** Prints as `prin1` or as `princ`, which gives a condition's message. */
export const show = defineState((lisp): Show => {
  const printer = lisp.state(printing);
  return (value, escaped) =>
    value instanceof Condition && !escaped ? value.message : printer.text(value, { escape: escaped });
});
