import {
  arrayToList,
  Cons,
  Float,
  type GnuObject,
  LispError,
  LispString,
  listToArray,
  symbol,
  t,
  type Value,
} from "@xelisp/data";
import {
  arg,
  type BacktraceFrame,
  type Definition,
  defroutine,
  defun,
  form,
  type Lisp,
  type Routine,
  step,
} from "@xelisp/interpreter";
import { conditionsOf } from "@xelisp/interpreter/library";
import { quoted, stringOrNil } from "../core/forms.js";
import { messageLogs } from "../core/io/output.js";
import { type Run, runs } from "./assertions.js";
import { Aborted, Failed, Passed, Quit, Result, Skipped, Stats, Test } from "./records.js";
import { isExpected, select } from "./tests.js";

export type Listener = (event: string, stats: GnuObject, ...details: Value[]) => Routine<void> | undefined;

/** `(FUNCTION FILE LINE COLUMN TEXT)` */
function frameToList({ name, place }: BacktraceFrame): Value {
  const where = place
    ? [stringOrNil(place.file), place.line, place.column, stringOrNil(place.sourceLine)]
    : [];
  return form(name ?? null, ...where);
}

function resultOfError(lisp: Lisp, error: LispError, run: Run): GnuObject {
  const isQuit = conditionsOf(lisp, error.symbol).includes(symbol("quit"));
  const type = error.symbol === symbol("ert-test-skipped") ? Skipped : isQuit ? Quit : Failed;
  const frames = lisp.backtrace(error).filter(({ name, place }) => name !== undefined && place !== undefined);
  return type.make({
    condition: new Cons(error.symbol, error.data),
    backtrace: arrayToList(frames.map(frameToList)),
    infos: arrayToList(listToArray(run.infos.get(error.data) ?? null).reverse()),
  });
}

function* runTest(lisp: Lisp, test: Value): Routine<GnuObject> {
  const run: Run = { test, assertions: [], infos: new Map() };
  const call = form("catch", quoted("ert--pass"), form("funcall", quoted(Test.get(test, "body"))));
  const start = performance.now();
  let result = Aborted.make({});
  const unbind = lisp.cell("ert--infos").bind(null);
  const messages: string[] = [];
  lisp.state(messageLogs).push(messages);
  lisp.state(runs).push(run);
  try {
    yield step.evaluate(form("with-temp-buffer", form("let", form(form("lexical-binding", t)), call)));
    result = Passed.make({});
  } catch (error) {
    if (!(error instanceof LispError)) throw error;
    result = resultOfError(lisp, error, run);
  } finally {
    lisp.state(runs).pop();
    lisp.state(messageLogs).pop();
    unbind();
    Result.set(result, "messages", new LispString(messages.join("")));
    Result.set(result, "should-forms", arrayToList(run.assertions));
    Result.set(result, "duration", new Float((performance.now() - start) / 1000));
    Test.set(test, "most-recent-result", result);
  }
  return result;
}

type Counter = `${"passed" | "failed"}-${"expected" | "unexpected"}` | "skipped";

export function count(stats: Value, ...counters: Counter[]): number {
  return counters.reduce((sum, counter) => sum + Number(Stats.get(stats, counter)), 0);
}

export const expectedCount = (stats: Value): number => count(stats, "passed-expected", "failed-expected");
export const unexpectedCount = (stats: Value): number =>
  count(stats, "passed-unexpected", "failed-unexpected");

export function column(stats: Value, slot: "tests" | "test-results"): Value[] {
  const items = Stats.get(stats, slot);
  return Array.isArray(items) ? items : [];
}

function tally(lisp: Lisp, stats: GnuObject, test: Value, result: Value): void {
  if (Quit.has(result)) return;
  const outcome = Passed.has(result) ? "passed" : "failed";
  const counter: Counter = Skipped.has(result)
    ? "skipped"
    : `${outcome}-${isExpected(lisp, test, result) ? "expected" : "unexpected"}`;
  Stats.set(stats, counter, count(stats, counter) + 1);
}

export function* runTests(lisp: Lisp, selector: Value, listener: Listener): Routine<GnuObject> {
  const tests = select(lisp, selector);
  const results = tests.map((): Value => null);
  const start = lisp.call("current-time");
  const stats = Stats.make({ selector, tests, "test-results": results, "start-time": start });
  yield* listener("run-started", stats) ?? [];
  for (const [index, test] of tests.entries()) {
    Stats.set(stats, "current-test", test);
    yield* listener("test-started", stats, test) ?? [];
    results[index] = yield* runTest(lisp, test);
    tally(lisp, stats, test, results[index]);
    yield* listener("test-ended", stats, test, results[index]) ?? [];
  }
  Stats.set(stats, "current-test", null);
  Stats.set(stats, "end-time", lisp.call("current-time"));
  yield* listener("run-ended", stats, null) ?? [];
  return stats;
}

function statistic(name: string, what: string, of: (stats: Value) => number): Definition {
  return defun(`ert-stats-${name}`, [Stats.argument("STATS")], `Return how many tests of a run ${what}.`, of);
}

export const running: readonly Definition[] = [
  defroutine(
    "ert-run-test",
    [arg.lisp, Test.argument("ERT-TEST")],
    "Run a test in a temporary buffer, and return its result.",
    runTest,
  ),
  defroutine(
    "ert-run-tests",
    [arg.lisp, arg.any("SELECTOR"), arg.function("LISTENER"), arg.any("INTERACTIVELY").optional],
    `Run the tests that SELECTOR picks, and return the statistics.
LISTENER gets run-started, test-started, test-ended or run-ended, the statistics, and any test and result.`,
    (lisp, selector, listener) =>
      runTests(lisp, selector, function* (event, ...details) {
        yield step.call(listener, [symbol(event), ...details]);
      }),
  ),
  defun(
    "ert-running-test",
    [runs],
    "Return the outermost running test, or nil.",
    (all) => all[0]?.test ?? null,
  ),
  statistic("total", "were selected", (stats) => column(stats, "tests").length),
  statistic("completed-expected", "ended as expected", expectedCount),
  statistic("completed-unexpected", "did not end as expected", unexpectedCount),
  statistic("skipped", "were skipped", (stats) => count(stats, "skipped")),
  statistic(
    "completed",
    "have ended",
    (stats) => expectedCount(stats) + unexpectedCount(stats) + count(stats, "skipped"),
  ),
];
