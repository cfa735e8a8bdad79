export { xemacs } from "./dialects.js";
export { type BacktraceFrame, EvaluationError, type SourcePlace } from "./evaluation-error.js";
export { createInterpreter, type Interpreter } from "./interpreter.js";
export { type StructureType, structures } from "./library/common-lisp/structures/registry.js";
export { type Printing, printing } from "./library/printing/printing.js";
export { type Editable, type Editor, matching } from "./library/regexps/matching.js";
export { type Stream, type Streams, streams } from "./library/streams/streams.js";
export type { ConversionOptions, InterpreterOptions } from "./options.js";
export {
  type Argument,
  type ArgumentType,
  arg,
  type Builtin,
  type Callback,
  type Context,
  type Definition,
  type Dialect,
  defalias,
  defconst,
  deferror,
  definePlugin,
  defineState,
  defmacro,
  defpredicate,
  defproperty,
  defscope,
  defun,
  defvalues,
  defvar,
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
  type State,
  type SymbolCell,
  type VariableDefinition,
} from "./plugin/index.js";
export { LimitError, type Limits } from "./runtime/limits.js";
