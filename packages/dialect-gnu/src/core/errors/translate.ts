import {
  arrayToList,
  Char,
  Cons,
  intern,
  isSymbol,
  LispError,
  LispString,
  LispSymbol,
  listToArray,
  symbol,
  symbolName,
  type Value,
} from "@xelisp/data";
import { type Lisp, printing } from "@xelisp/interpreter";
import { ArityError } from "@xelisp/interpreter/library";
import { closureItems } from "../io/style.js";

/** The predicates that XEmacs names in `wrong-type-argument`, with Emacs's for the same check. */
const PREDICATES: Readonly<Record<string, string>> = {
  natnump: "wholenump",
  "number-char-or-marker-p": "number-or-marker-p",
  "integer-char-or-marker-p": "integer-or-marker-p",
  "fixnum-char-or-marker-p": "integer-or-marker-p",
  "true-list-p": "listp",
};

/** Where Node.js's words for what the system refused are not the C library's. */
const REASONS: Readonly<Record<string, string>> = {
  "File already exists": "File exists",
  "Illegal operation on a directory": "Is a directory",
};

type Signal = readonly [name: string, ...data: (Value | string)[]];

function endOf(list: Value): Value {
  let tail = list;
  while (tail instanceof Cons) tail = tail.cdr;
  return tail;
}

/** What stands for the function in an arity error. `running` is the form that the error came from. */
function calleeOf(lisp: Lisp, error: LispError, given: Value, running: Cons | undefined): Value {
  const description = isSymbol(given) ? lisp.describeFunction(given) : undefined;
  if (description?.kind === "macro") {
    const { minArgs, maxArgs } = description;
    return new Cons(minArgs, Number.isFinite(maxArgs) ? maxArgs : minArgs);
  }
  if (!(error instanceof ArityError)) return given;
  const items = closureItems(lisp, error.callee);
  if (items !== undefined) return arrayToList(items[0] === symbol("closure") ? items.slice(1) : items);
  const head = running?.car;
  return head instanceof LispSymbol && lisp.indirectFunction(head) === error.callee
    ? intern(head.name)
    : error.callee;
}

function counterpart(
  lisp: Lisp,
  error: LispError,
  data: readonly Value[],
  running: Cons | undefined,
): Signal | undefined {
  const name = symbolName(error.symbol);
  const [first = null, ...rest] = data;
  const print = (value: Value): string =>
    lisp.state(printing).text(value, { escape: !(value instanceof LispString) });
  switch (name) {
    case "wrong-type-argument":
      return first instanceof LispSymbol && Object.hasOwn(PREDICATES, first.name)
        ? [name, symbol(PREDICATES[first.name]), ...rest]
        : undefined;
    case "wrong-number-of-arguments":
      return [name, calleeOf(lisp, error, first, running), ...rest];
    case "invalid-function":
      return isSymbol(first) && lisp.describeFunction(first)?.kind === "special form"
        ? [name, lisp.indirectFunction(first) ?? first]
        : undefined;
    case "malformed-list":
      return ["wrong-type-argument", symbol("listp"), endOf(first)];
    case "malformed-property-list":
      return ["wrong-type-argument", symbol("plistp"), first];
    case "circular-property-list":
      return ["circular-list", first];
    case "file-error":
    case "file-already-exists": {
      const texts = data.map((item) => (Object.hasOwn(REASONS, String(item)) ? REASONS[String(item)] : item));
      if (name === "file-already-exists") return [name, ...texts.slice(-2)];
      return [String(data[1]) === "No such file or directory" ? "file-missing" : name, ...texts];
    }
    case "range-error":
      return ["overflow-error"];
    case "stack-overflow":
      return ["error", "Lisp nesting exceeds ‘max-lisp-eval-depth’"];
    case "out-of-memory":
      return ["error", "Memory exhausted"];
    case "invalid-keyword-argument":
      return ["error", `Bad keyword argument ${print(data.at(-1) ?? null)}`];
    default:
      if (lisp.cell(symbol(name)).getProperty("error-conditions")) return undefined;
      if (!(first instanceof LispString)) return ["error", name, ...data];
      return ["error", rest.length === 0 ? first : `${first.text}: ${rest.map(print).join(", ")}`];
  }
}

/** Emacs's error for one of XEmacs's, which is what the shared packages signal. */
export function translateError(error: LispError, lisp: Lisp, running?: Cons): LispError {
  const name = symbolName(error.symbol);
  if (endOf(error.data) !== null) return error;
  const given = listToArray(error.data);
  const data = given.map((item) => (item instanceof Char ? item.code : item));
  const signal = counterpart(lisp, error, data, running);
  if (signal === undefined && !given.some((item) => item instanceof Char)) return error;
  const [ownName, ...ownData] = signal ?? [name, ...data];
  return new LispError(symbol(ownName), ownData, { cause: error.cause });
}
