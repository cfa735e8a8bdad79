export { xemacs } from "./dialects.js";
export { EvaluationError } from "./embedding/evaluation-error.js";
export { LimitError, type Limits, type Usage } from "./embedding/limits.js";
export type {
  AsyncOptions,
  CallOptions,
  ConversionOptions,
  InterpreterOptions,
  ShapeOptions,
  SourceOptions,
} from "./embedding/options.js";
export { createInterpreter, type Interpreter } from "./interpreter.js";
export {
  type StructureRepresentation,
  type StructureType,
  structureRepresentations,
  structures,
} from "./library/common-lisp/structures/registry.js";
export { type Printing, type PrintStyle, printing, printStyles } from "./library/printing/printing.js";
export { type Editable, type Editor, editors, matching } from "./library/regexps/matching.js";
export type { Stream } from "./library/streams/stream-objects.js";
export { type Streams, standardInputs, streamResolvers, streams } from "./library/streams/streams.js";
export {
  type Argument,
  type ArgumentType,
  arg,
  type BacktraceFrame,
  type BindingMode,
  type Builtin,
  type Callback,
  type Context,
  type Contribution,
  type Definition,
  type Dialect,
  defalias,
  defasync,
  defconst,
  deferror,
  defineFacet,
  definePlugin,
  defineState,
  defmacro,
  defpredicate,
  defproperty,
  defroutine,
  defscope,
  defun,
  defvalues,
  defvar,
  type EvaluateOptions,
  type Facet,
  type FunctionDescription,
  form,
  Halt,
  type Host,
  type Keywords,
  type Lisp,
  type LispFunction,
  type Notation,
  type Obarray,
  type Parameter,
  type Place,
  type Plugin,
  type Positional,
  type Routine,
  reference,
  type SourcePlace,
  type State,
  type Step,
  type SymbolCell,
  step,
  type VariableDefinition,
  wait,
} from "./plugin/index.js";
