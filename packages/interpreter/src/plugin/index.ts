export {
  type Builtin,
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
  type VariableDefinition,
} from "./definitions.js";
export { form } from "./forms.js";
export { Halt } from "./halt.js";
export type {
  Callback,
  FunctionDescription,
  Host,
  Lisp,
  LispFunction,
  Notation,
  Obarray,
  Place,
  SymbolCell,
} from "./lisp.js";
export {
  type Argument,
  type ArgumentType,
  arg,
  type Context,
  defineState,
  type Keywords,
  type Parameter,
  type Positional,
  type State,
} from "./parameters.js";
export { type Dialect, definePlugin, type Plugin } from "./plugin.js";
