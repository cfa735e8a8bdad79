// What a dialect builds on: the standard library to pick from, and the parts that it is made of.

export { destructure, expandLambda, type LambdaOptions } from "./library/common-lisp/lambda-lists/expand.js";
export { expandLoop } from "./library/common-lisp/loop/clauses.js";
export { isHarmless } from "./library/common-lisp/places/place.js";
export { expandType } from "./library/common-lisp/types/specifiers.js";
export {
  dottedItems,
  form,
  formOf,
  isCallTo,
  isConstant,
  letStar,
  pairs,
  progn,
  quote,
  splitBody,
  temporary,
} from "./library/forms.js";
export { standardLibrary } from "./library/index.js";
export { type PrintStyle, printStyles } from "./library/printing/printing.js";
export { decodeBase64, encodeBase64 } from "./library/strings/algorithms/base64.js";
export {
  allCompletions,
  type Candidate,
  type CompletionOptions,
  isCompletion,
  tryCompletion,
} from "./library/strings/algorithms/completion.js";
export { md5 } from "./library/strings/algorithms/md5.js";
export { type Codings, codings } from "./library/strings/coding.js";
export { candidatesOf } from "./library/strings/completion.js";
