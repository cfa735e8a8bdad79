import {
  BitVector,
  Char,
  Cons,
  compareNumbers,
  Float,
  isArray,
  isCharCode,
  isInteger,
  isKeyword,
  isList,
  isNumber,
  isSymbol,
  LispObject,
  LispString,
  Ratio,
  t,
  type Value,
} from "@xelisp/data";
import { arg, type Definition, defalias, defpredicate } from "../../plugin/index.js";
import { properLength } from "../lists/tails.js";

const object = [arg.any("OBJECT")] as const;

function type(
  name: string,
  description: string,
  accepts: (value: Value) => boolean,
  speedups?: Parameters<typeof defpredicate>[4],
): Definition {
  return defpredicate(name, object, `Return t if OBJECT is ${description}.`, accepts, speedups);
}

function isMarker(value: Value): boolean {
  return value instanceof LispObject && value.toInteger !== undefined;
}

export const predicates: Definition[] = [
  type("null", "nil", (value) => value === null, { primitive: "null" }),
  type("not", "nil, the false value", (value) => value === null, { primitive: "null" }),
  type("consp", "a cons", (value) => value instanceof Cons, { primitive: "consp" }),
  type("atom", "not a cons", (value) => !(value instanceof Cons), { primitive: "atom" }),
  type("listp", "a cons or nil", isList, { primitive: "listp" }),
  type("nlistp", "neither a cons nor nil", (value) => !isList(value)),
  type(
    "true-list-p",
    "a list that ends in nil, neither dotted nor circular",
    (value) => properLength(value) !== undefined,
  ),
  type("symbolp", "a symbol", isSymbol, { primitive: "symbolp" }),
  type("keywordp", "an interned symbol whose name starts with a colon", isKeyword),
  type("booleanp", "t or nil", (value) => value === null || value === t),
  type("stringp", "a string", (value) => value instanceof LispString, { primitive: "stringp" }),
  type("vectorp", "a vector", Array.isArray, { primitive: "vectorp" }),
  type("bit-vector-p", "a bit vector", (value) => value instanceof BitVector),
  type("arrayp", "a vector, a string or a bit vector", isArray),
  type("sequencep", "a list or an array", (value) => isList(value) || isArray(value)),

  type("numberp", "a number", isNumber),
  type("realp", "a real number, as every number is", isNumber),
  type("rationalp", "an integer or a ratio", (value) => isInteger(value) || value instanceof Ratio),
  type("integerp", "an integer of any size", isInteger, { primitive: "integerp" }),
  type("fixnump", "an integer that is not a bignum", (value) => typeof value === "number"),
  type("bignump", "an integer beyond the range of fixnums", (value) => typeof value === "bigint"),
  type("ratiop", "a ratio", (value) => value instanceof Ratio),
  type("floatp", "a float", (value) => value instanceof Float),
  type("bigfloatp", "a float of unlimited precision, as no float here is", () => false),
  type("floatingp", "a floating-point number of any kind", (value) => value instanceof Float),
  type("natnump", "an integer that is not negative", (value) => isInteger(value) && value >= 0),
  type(
    "nonnegativep",
    "a number that is not negative",
    (value) => isNumber(value) && compareNumbers(value, 0) >= 0,
  ),
  defalias("wholenump", "natnump"),
  type("bitp", "0 or 1", (value) => value === 0 || value === 1),

  type("characterp", "a character. No integer is one", (value) => value instanceof Char),
  type("char-int-p", "an integer that is the code of a character", isCharCode),
  type(
    "char-or-char-int-p",
    "a character or the code of one",
    (value) => value instanceof Char || isCharCode(value),
  ),
  type(
    "char-or-string-p",
    "a character, the code of one, or a string",
    (value) => value instanceof Char || isCharCode(value) || value instanceof LispString,
  ),
  type(
    "integer-or-char-p",
    "an integer or a character",
    (value) => isInteger(value) || value instanceof Char,
  ),
  type("integer-or-marker-p", "an integer or a marker", (value) => isInteger(value) || isMarker(value)),
  type("number-or-marker-p", "a number or a marker", (value) => isNumber(value) || isMarker(value)),
  type(
    "integer-char-or-marker-p",
    "an integer, a character or a marker",
    (value) => isInteger(value) || value instanceof Char || isMarker(value),
  ),
  type(
    "number-char-or-marker-p",
    "a number, a character or a marker",
    (value) => isNumber(value) || value instanceof Char || isMarker(value),
  ),
];
