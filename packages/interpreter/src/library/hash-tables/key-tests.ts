import {
  eqHash,
  equal,
  type HashTest,
  isInteger,
  LispError,
  type LispSymbol,
  symbol,
  symbolName,
  type Value,
  wrongType,
} from "@xelisp/data";
import { STANDARD_TESTS } from "@xelisp/data/internal";
import {
  arg,
  type Definition,
  defineState,
  defpredicate,
  defun,
  type Lisp,
  type LispFunction,
} from "../../plugin/index.js";

interface NamedTest {
  readonly test: HashTest;
  /** The functions as Lisp gave them, to tell a repeated definition from a different one. */
  readonly functions: readonly Value[];
}

/** The tests that `make-hash-table` knows, by name. */
export const knownTests = defineState(
  () =>
    new Map<Value, NamedTest>(
      Object.entries(STANDARD_TESTS).map(([name, test]) => [
        symbol(name),
        { test, functions: [symbol(name), symbol(`${name}-hash`)] },
      ]),
    ),
);

/** A test that Lisp defined. Its symbol need not be interned. */
interface LispTest extends HashTest {
  readonly symbol: LispSymbol | null;
}

export function nameOf(test: HashTest | LispTest): LispSymbol | null {
  return "symbol" in test ? test.symbol : symbol(test.name);
}

function checkCallable(lisp: Lisp, designator: Value, count: number): void {
  const description = lisp.describeFunction(designator);
  if (description?.kind !== "function") throw new LispError("invalid-function", [designator]);
  if (count < description.minArgs || count > description.maxArgs)
    throw new LispError("wrong-number-of-arguments", [designator, count]);
}

export function lispTest(name: LispSymbol | null, same: LispFunction, hash: LispFunction): LispTest {
  return {
    symbol: name,
    name: symbolName(name),
    equal: (a, b) => same.call([a, b]) !== null,
    hash(key) {
      const code = hash.call([key]);
      if (!isInteger(code)) throw wrongType("integerp", code);
      return eqHash(code);
    },
  };
}

export const testDefinitions: Definition[] = [
  defun(
    "define-hash-table-test",
    [arg.symbol("NAME"), arg.any("EQUAL-FUNCTION"), arg.any("HASH-FUNCTION"), knownTests, arg.lisp],
    `Make NAME a :test for \`make-hash-table'. EQUAL-FUNCTION compares two keys. HASH-FUNCTION returns an
integer for a key, which must be the same for keys that compare alike. A test cannot be changed later.`,
    (name, same, hash, tests, lisp) => {
      const functions = [same, hash];
      const known = tests.get(name);
      if (known !== undefined && !equal([...known.functions], functions)) {
        throw new LispError("invalid-change", ["Cannot redefine existing hash table test", name]);
      }
      checkCallable(lisp, same, 2);
      checkCallable(lisp, hash, 1);
      if (known === undefined) {
        tests.set(name, { test: lispTest(name, lisp.retain(same), lisp.retain(hash)), functions });
      }
      return null;
    },
  ),
  defpredicate(
    "valid-hash-table-test-p",
    [arg.any("TEST"), knownTests],
    "Return t if TEST may be the :test of `make-hash-table'.",
    (name, tests) => name === null || tests.has(name),
  ),
];
