export {
  type Definition,
  defalias,
  defconst,
  deferror,
  defmacro,
  defpredicate,
  defproperty,
  defscope,
  defun,
  defvalues,
  defvar,
} from "./definitions.js";
export { form } from "./forms.js";
export { Halt } from "./halt.js";
export type { FunctionDescription, Lisp, LispFunction, Obarray, Place, SymbolCell } from "./lisp.js";
export { type ArgumentType, arg, defineState, type Parameter } from "./parameters.js";
export { type Dialect, definePlugin, type Plugin } from "./plugin.js";
