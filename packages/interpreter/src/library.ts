// What a dialect builds on. `standardLibrary`, `specialForms`, `form` and `formOf` are public. The rest are the library's
// parts, which this project's own dialects, plugins and command share. They are not for other programs.

export { foldCase, invertCase } from "@xelisp/data/internal";
export { specialForms } from "./analysis/special-forms/index.js";
export { resolveDialect } from "./dialects.js";
export {
  bounds,
  counted,
  optionsFor,
  pairedBounds,
  scan,
  sequenceStyles,
  toKind,
  toSequence,
  undotted,
} from "./library/arguments.js";
export { destructure, expandLambda, type LambdaOptions } from "./library/common-lisp/lambda-lists/expand.js";
export { expandLoop } from "./library/common-lisp/loop/clauses.js";
export { placeMacros } from "./library/common-lisp/places/macros.js";
export { isHarmless, type Phrasing } from "./library/common-lisp/places/place.js";
export { commonSetters } from "./library/common-lisp/places/setters.js";
export { definedStructures } from "./library/common-lisp/structures/registry.js";
export { expandType } from "./library/common-lisp/types/specifiers.js";
export { spread } from "./library/control/calling.js";
export { conditionsOf } from "./library/errors/kinds.js";
export {
  dottedItems,
  form,
  formOf,
  isCallTo,
  isConstant,
  itemsOf,
  letStar,
  pairs,
  progn,
  quote,
  splitBody,
  temporary,
} from "./library/forms.js";
export { lispTest } from "./library/hash-tables/key-tests.js";
export { standardLibrary } from "./library/index.js";
export { makeList, nconc } from "./library/lists/joining.js";
export { nthcdr, properLength } from "./library/lists/tails.js";
export { directoryPrefix, requestSource, type SourceFile, sourceText } from "./library/loading/sources.js";
export { modulo, negate, quotient } from "./library/numbers/arithmetic.js";
export { shift } from "./library/numbers/bits.js";
export { Digits } from "./library/numbers/digits.js";
export { floatPower } from "./library/numbers/float-power.js";
export { operand, toOperand } from "./library/numbers/operands.js";
export { binaryExponent, exactPower, log } from "./library/numbers/powers.js";
export { below, seeded } from "./library/numbers/random.js";
export {
  ceiling,
  floor,
  integerPart,
  type Rounding,
  round,
  roundedDivision,
  roundedQuotient,
  truncate,
} from "./library/numbers/rounding.js";
export { errorMessage } from "./library/printing/error-message.js";
export { floatNotation } from "./library/printing/float-notation.js";
export { type PrintStyle, printStyles } from "./library/printing/printing.js";
export { listMatchData, setMatchData, storeInto } from "./library/regexps/match-data.js";
export { type Matching, regexpRules } from "./library/regexps/matching.js";
export { startIndex } from "./library/regexps/searching.js";
export { makeVector } from "./library/sequences/access.js";
export { onList } from "./library/sequences/in-line.js";
export { finishing } from "./library/sequences/in-turn.js";
export { StreamObject, StringOutputStream, TextInputStream } from "./library/streams/stream-objects.js";
export { decodeBase64, encodeBase64 } from "./library/strings/algorithms/base64.js";
export {
  allCompletions,
  type Candidate,
  type CompletionOptions,
  isCompletion,
  tryCompletion,
} from "./library/strings/algorithms/completion.js";
export { md5 } from "./library/strings/algorithms/md5.js";
export { codings } from "./library/strings/coding.js";
export { candidatesOf } from "./library/strings/completion.js";
export { checkLength } from "./library/strings/length.js";
export { type CalendarTime, clockSeconds, toCalendar } from "./library/time/calendar.js";
export { formatTime } from "./library/time/format-time.js";
export { sleep } from "./library/time/sleep.js";
export { checkSeconds, now } from "./library/time/time-value.js";
export { fixedZone, fromClock, systemZone, type Zone, zoneOfRule } from "./library/time/zones/index.js";
export { ArityError } from "./plugin/arity-error.js";
export type { Namespace, Namespaces } from "./runtime/namespaces.js";
export { Registry, usePrebuiltNames } from "./runtime/registry.js";
