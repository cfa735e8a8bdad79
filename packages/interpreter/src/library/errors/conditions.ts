import { arrayToList, symbol, t } from "@xelisp/data";
import { type Definition, deferror, defproperty } from "../../plugin/index.js";

/** Each error's message, by its parent. The messages are XEmacs's, since programs show and match them. */
const ERRORS: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  error: {
    "invalid-argument": "Invalid argument",
    "invalid-state": "Properties or values have been set incorrectly",
    "invalid-operation": "Operation not allowed or error during operation",
    unimplemented: "Feature not yet implemented",
    "internal-error": "Internal error",
    "host-error": "Error in the host",
  },
  "invalid-argument": {
    "wrong-type-argument": "Wrong type argument",
    "args-out-of-range": "Args out of range",
    "wrong-number-of-arguments": "Wrong number of arguments",
    "invalid-keyword-argument": "Invalid keyword argument",
    "invalid-function": "Invalid function",
    "invalid-constant": "Invalid constant",
    "no-catch": "No catch for tag",
    "syntax-error": "Syntax error",
  },
  "syntax-error": {
    "invalid-read-syntax": "Invalid read syntax",
    "invalid-regexp": "Invalid regexp",
    "structure-formation-error": "Structure formation error",
  },
  "structure-formation-error": { "list-formation-error": "List formation error" },
  "list-formation-error": { "malformed-list": "Malformed list", "circular-list": "Circular list" },
  "malformed-list": { "malformed-property-list": "Malformed property list" },
  "circular-list": { "circular-property-list": "Circular property list" },
  "invalid-state": {
    "void-function": "Symbol's function definition is void",
    "void-variable": "Symbol's value as variable is void",
    "cyclic-function-indirection": "Symbol's chain of function indirections contains a loop",
    "cyclic-variable-indirection": "Symbol's chain of variable indirections contains a loop",
    "stack-overflow": "Stack overflow",
    "out-of-memory": "Out of memory",
  },
  "invalid-operation": {
    "invalid-change": "Attempt to set properties or values incorrectly",
    "printing-unreadable-object": "Attempt to print unreadable object",
    "search-failed": "Search failed",
    "arith-error": "Arithmetic error",
    "io-error": "IO Error",
  },
  "invalid-change": { "setting-constant": "Attempt to set a constant symbol" },
  "arith-error": { "range-error": "Arithmetic range error", "domain-error": "Arithmetic domain error" },
  "domain-error": {
    "singularity-error": "Arithmetic singularity error",
    "overflow-error": "Arithmetic overflow error",
    "underflow-error": "Arithmetic underflow error",
  },
  "io-error": { "file-error": "File error", "conversion-error": "Conversion error" },
  "file-error": { "end-of-file": "End of file or stream", "file-already-exists": "File already exists" },
};

/** The conditions that Common Lisp knows some of them by. */
const ALSO: Readonly<Record<string, string>> = {
  "wrong-type-argument": "type-error",
  "malformed-list": "type-error",
  "circular-list": "type-error",
  "wrong-number-of-arguments": "program-error",
  "invalid-keyword-argument": "program-error",
};

/** A string that is first in the data of any other error explains it, and is shown without quotes. */
const UNEXPLAINED = [
  "wrong-type-argument",
  "args-out-of-range",
  "invalid-function",
  "no-catch",
  "search-failed",
];

function lineage(name: string): string[] {
  const parent = Object.keys(ERRORS).find((each) => name in ERRORS[each]);
  return parent === undefined ? [name] : [name, ...lineage(parent)];
}

export const conditions: readonly Definition[] = [
  deferror("error", "error", []),
  deferror("quit", "Quit", []),
  ...Object.entries(ERRORS).flatMap(([parent, children]) =>
    Object.entries(children).map(([name, message]) => deferror(name, message, [parent])),
  ),
  ...Object.entries(ALSO).map(([name, condition]) =>
    defproperty(name, "error-conditions", () =>
      arrayToList([condition, ...lineage(name)].map((each) => symbol(each))),
    ),
  ),
  ...UNEXPLAINED.map((name) => defproperty(name, "error-lacks-explanatory-string", () => t)),
];
