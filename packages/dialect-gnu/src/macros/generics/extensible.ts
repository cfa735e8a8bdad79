import { symbol, t } from "@xelisp/data";
import { type Definition, defproperty, type Lisp } from "@xelisp/interpreter";

/** The property of a builtin to which programs may add methods. */
export const EXTENSIBLE = "cl--generic-extensible";
/** The property that holds a name's generic function. */
export const GENERIC = "cl--generic";

/** Lets `cl-defmethod` extend builtins. Each stays as it is until then, and is the least specific method after. */
export function extensible(...builtins: readonly Definition[]): Definition[] {
  return builtins.flatMap((builtin) => [builtin, defproperty(builtin.name, EXTENSIBLE, () => t)]);
}

/** Whether a program has given the builtin of this name any methods. */
export function hasMethods(lisp: Lisp, name: string): boolean {
  return lisp.cell(symbol(name)).getProperty(GENERIC) !== undefined;
}
