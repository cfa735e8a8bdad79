export {
  type Builtin,
  type Definition,
  defalias,
  defasync,
  defconst,
  deferror,
  defmacro,
  defpredicate,
  defproperty,
  defroutine,
  defscope,
  defsignal,
  defun,
  defvalues,
  defvar,
  type VariableDefinition,
} from "./definitions.js";
export { type Contribution, defineFacet, type Facet } from "./facets.js";
export { form, reference } from "./forms.js";
export { Halt } from "./halt.js";
export type {
  BacktraceFrame,
  BindingMode,
  Callback,
  EvaluateOptions,
  EvaluateSourceOptions,
  FunctionDescription,
  Host,
  Lisp,
  LispFunction,
  Notation,
  Obarray,
  Place,
  SourcePlace,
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
export { type Routine, type Step, step, wait } from "./routines.js";
