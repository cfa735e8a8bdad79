import {
  arrayToList,
  Cons,
  type GnuObject,
  isKeyword,
  isSymbol,
  LispString,
  LispSymbol,
  listToArray,
  spend,
  symbol,
  symbolName,
  t,
  type Value,
} from "@xelisp/data";
import {
  arg,
  type Definition,
  defineState,
  defmacro,
  defpredicate,
  defun,
  form,
  type Lisp,
} from "@xelisp/interpreter";
import { isCallTo } from "@xelisp/interpreter/library";
import { failure } from "../core/errors/failure.js";
import { bodyForms, formOf, quoted, textOf } from "../core/forms.js";
import { keywordValues } from "./assertions.js";
import { Failed, Passed, Skipped, Test } from "./records.js";

const PROPERTY = "ert--test";

/** Every symbol that has named a test. The tests are on their property lists, where programs look for them. */
const names = defineState(() => new Set<LispSymbol | null>());

function testNamed(lisp: Lisp, name: LispSymbol | null): Value {
  const test = lisp.cell(name).getProperty(PROPERTY);
  if (test) return test;
  throw failure(`No test named ‘${symbolName(name)}’`);
}

function allTests(lisp: Lisp): Value[] {
  spend(lisp.state(names).size);
  return [...lisp.state(names)]
    .sort((a, b) => (symbolName(a) < symbolName(b) ? -1 : 1))
    .map((name) => lisp.cell(name).getProperty(PROPERTY) ?? null)
    .filter((test) => test !== null);
}

function unbind(lisp: Lisp, name: LispSymbol | null): Value {
  lisp.cell(name).setProperty(PROPERTY, null);
  return name;
}

function hasType(lisp: Lisp, result: Value, type: Value): boolean {
  spend(1);
  if (type === null || type === t) return type === t;
  if (type === symbol(":passed")) return Passed.has(result);
  if (type === symbol(":failed")) return Failed.has(result);
  if (type === symbol(":skipped")) return Skipped.has(result);
  const parts = type instanceof Cons ? listToArray(type.cdr) : [];
  if (isCallTo(type, "and")) return parts.every((part) => hasType(lisp, result, part));
  if (isCallTo(type, "or")) return parts.some((part) => hasType(lisp, result, part));
  if (parts.length === 1 && isCallTo(type, "not")) return !hasType(lisp, result, parts[0]);
  if (parts.length === 1 && isCallTo(type, "satisfies")) return lisp.call(parts[0], result) !== null;
  throw failure("Invalid type of result", type);
}

export function isExpected(lisp: Lisp, test: Value, result: Value): boolean {
  return Skipped.has(result) || hasType(lisp, result, Test.get(test, "expected-result-type"));
}

function selectByResult(lisp: Lisp, selector: Value, tests: readonly Value[]): Value[] {
  const keep = (accepts: (result: Value, test: Value) => boolean): Value[] =>
    tests.filter((test) => accepts(Test.get(test, "most-recent-result"), test));
  if (selector === symbol(":new")) return keep((result) => result === null);
  if (selector === symbol(":expected")) return keep((result, test) => isExpected(lisp, test, result));
  if (selector === symbol(":unexpected")) return keep((result, test) => !isExpected(lisp, test, result));
  return keep((result) => hasType(lisp, result, selector));
}

export function select(lisp: Lisp, selector: Value, universe = allTests(lisp)): Value[] {
  spend(universe.length + 1);
  if (selector === null || selector === t) return selector === t ? universe : [];
  if (Test.has(selector)) return [selector];
  if (selector instanceof LispSymbol)
    return isKeyword(selector) ? selectByResult(lisp, selector, universe) : [testNamed(lisp, selector)];
  if (selector instanceof LispString)
    return universe.filter((test) => {
      const name = Test.get(test, "name");
      return name && lisp.call("string-match-p", selector, new LispString(textOf(lisp, name))) !== null;
    });
  const parts = selector instanceof Cons ? listToArray(selector.cdr) : [];
  const [part] = parts;
  if (isCallTo(selector, "member") || (isCallTo(selector, "eql") && parts.length === 1))
    return parts.map((each) => (isSymbol(each) ? testNamed(lisp, each) : Test.check(each)));
  if (isCallTo(selector, "and"))
    return parts.reduce((left: Value[], each) => select(lisp, each, left), universe);
  if (isCallTo(selector, "or")) {
    const lists = parts.map((each) => arrayToList(select(lisp, each, universe)));
    return listToArray(lists.reduceRight((rest: Value, each) => lisp.call("cl-union", each, rest), null));
  }
  if (parts.length === 1 && isCallTo(selector, "not")) {
    const unwanted = new Set(select(lisp, part, universe));
    return universe.filter((test) => !unwanted.has(test));
  }
  if (parts.length === 1 && isCallTo(selector, "tag"))
    return universe.filter((test) => lisp.call("member", part, Test.get(test, "tags")) !== null);
  if (parts.length === 1 && isCallTo(selector, "satisfies"))
    return universe.filter((test) => lisp.call(part, test) !== null);
  throw failure("Invalid test selector", selector);
}

function define(lisp: Lisp, name: LispSymbol | null, test: GnuObject): Value {
  if (name === null) throw failure("Attempt to define a test named nil");
  lisp.state(names).add(name);
  lisp.cell(name).setProperty(PROPERTY, test);
  return test;
}

function expandDefinition(lisp: Lisp, name: LispSymbol | null, parameters: Value, items: Value[]): Value {
  if (parameters !== null) throw failure("A test takes no arguments", name, parameters);
  const doc = items[0] instanceof LispString ? items[0] : null;
  const start = doc === null ? 0 : 1;
  let end = start;
  for (; end < items.length && isKeyword(items[end]); end += 2)
    if (end + 1 === items.length) throw failure(`Value expected after keyword ${textOf(lisp, items[end])}`);
  const [expected = symbol(":passed"), tags = null] = keywordValues(
    lisp,
    items.slice(start, end),
    ":expected-result",
    ":tags",
  );
  const action = form("lambda", null, formOf(["progn", ...items.slice(end)]));
  return form("ert--define", quoted(name), doc, expected, tags, action);
}

const name = [arg.cells, arg.symbol("SYMBOL")] as const;

export const tests: readonly Definition[] = [
  defmacro(
    "ert-deftest",
    [arg.lisp, arg.symbol("NAME"), arg.any("ARGLIST"), bodyForms],
    `Define the test NAME, which passes if BODY signals no error. ARGLIST must be nil.
BODY may start with a docstring, and with forms for :tags and :expected-result.`,
    expandDefinition,
  ),
  defun(
    "ert--define",
    [...name, arg.any("DOC"), arg.any("EXPECTED"), arg.any("TAGS"), arg.any("BODY")],
    "Define a test for `ert-deftest'.",
    (lisp, name, documentation, expected, tags, body) => {
      const more = { "expected-result-type": expected, "file-name": lisp.cell("load-file-name").get() };
      define(lisp, name, Test.make({ name, documentation, body, tags, ...more }));
      return name;
    },
  ),
  defun("ert-set-test", [...name, Test.argument("DEFINITION")], "Make SYMBOL name a test.", define),
  defun("ert-get-test", name, "Return the test that SYMBOL names.", testNamed),
  defpredicate("ert-test-boundp", name, "Return t if SYMBOL names a test.", (lisp, each) =>
    Boolean(lisp.cell(each).getProperty(PROPERTY)),
  ),
  defun("ert-make-test-unbound", name, "Make SYMBOL name no test, and return it.", unbind),
  defun("ert-delete-test", name, "Make SYMBOL name no test, and return it.", unbind),
  defun("ert-delete-all-tests", [arg.cells], "Forget all tests, and return t.", (lisp) => {
    for (const each of lisp.state(names)) unbind(lisp, each);
    return t;
  }),
  defun(
    "ert-select-tests",
    [arg.lisp, arg.any("SELECTOR"), arg.any("UNIVERSE")],
    `Return the tests that SELECTOR picks from the list UNIVERSE, or if that is t from all.
A selector is t, nil, a test, its name, a regexp, :new, :passed, :failed, :expected, :unexpected,
or a list that starts with member, eql, tag, satisfies, and, or, or not.`,
    (lisp, selector, universe) =>
      arrayToList(select(lisp, selector, universe === t ? undefined : listToArray(universe))),
  ),
  defpredicate(
    "ert-test-result-type-p",
    [arg.lisp, arg.any("RESULT"), arg.any("RESULT-TYPE")],
    "Return t if RESULT is of RESULT-TYPE: t, nil, :passed, :failed, :skipped, or those under and, or, not, satisfies.",
    hasType,
  ),
  defpredicate(
    "ert-test-result-expected-p",
    [arg.lisp, Test.argument("TEST"), arg.any("RESULT")],
    "Return t if RESULT is a skip, or what TEST's :expected-result says.",
    isExpected,
  ),
];
