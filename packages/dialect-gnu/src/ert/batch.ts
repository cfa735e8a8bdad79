import { car, cdr, isNumber, LispError, LispString, listToArray, t, toFloat, type Value } from "@xelisp/data";
import {
  arg,
  type Definition,
  defalias,
  defroutine,
  defun,
  defvar,
  type Lisp,
  printing,
  type Routine,
} from "@xelisp/interpreter";
import { textOf } from "../core/forms.js";
import { Aborted, Failed, Passed, Quit, Result, Skipped, Stats, Test, WithCondition } from "./records.js";
import { column, count, expectedCount, type Listener, runTests, unexpectedCount } from "./running.js";
import { isExpected } from "./tests.js";

const MAX_FRAMES = 12;
const MAX_SOURCE = 160;

function label(result: Value, expected: boolean): string {
  const type = [Passed, Failed, Skipped, Quit, Aborted].find((each) => each.has(result));
  const word = type?.name.split("-")[2] ?? "unknown";
  return expected ? word : word.toUpperCase();
}

const seconds = (value: Value): string => `${(isNumber(value) ? toFloat(value) : 0).toFixed(6)} sec`;

/** Writes the lines of Emacs's batch mode, which tools read. */
class Report {
  private ended = 0;

  constructor(private readonly lisp: Lisp) {}

  readonly listener: Listener = (event, stats, test, result) => {
    if (event === "run-started") this.start(stats);
    else if (event === "test-ended") this.line(stats, test, result);
    else if (event === "run-ended") this.summary(stats);
    return undefined;
  };

  private say(text: string): void {
    this.lisp.call("message", new LispString("%s"), new LispString(text));
  }

  private get isQuiet(): boolean {
    return this.lisp.cell("ert-quiet").get() !== null;
  }

  private printed(value: Value): string {
    return this.lisp.state(printing).text(value);
  }

  private time(time: Value): string {
    return String(this.lisp.call("format-time-string", new LispString("%Y-%m-%d %T%z"), time));
  }

  private start(stats: Value): void {
    const selector = this.lisp.call("format-message", new LispString("`%S'"), Stats.get(stats, "selector"));
    const when = this.time(Stats.get(stats, "start-time"));
    if (!this.isQuiet)
      this.say(`Running ${column(stats, "tests").length} tests (${when}, selector ${selector})`);
  }

  private line(stats: Value, test: Value, result: Value): void {
    const name = this.printed(Test.get(test, "name"));
    const expected = isExpected(this.lisp, test, result);
    const total = String(column(stats, "tests").length);
    const position = String(++this.ended).padStart(total.length);
    if (!expected && Passed.has(result)) this.say(`Test ${name} passed unexpectedly`);
    else if (!expected) this.failure(name, result);
    const duration = seconds(Result.get(result, "duration"));
    if (!this.isQuiet)
      this.say(`${label(result, expected).padStart(9)}  ${position}/${total}  ${name} (${duration})`);
  }

  private failure(name: string, result: Value): void {
    const { lisp } = this;
    this.say(`Test ${name} backtrace:`);
    const frames = listToArray(WithCondition.get(result, "backtrace")).map(listToArray);
    for (const [owner, file, line, offset, source] of frames.slice(0, MAX_FRAMES)) {
      const text = [...String(source)]
        .slice(Number(offset) - 1)
        .slice(0, MAX_SOURCE)
        .join("");
      const within = textOf(lisp, owner) === "lambda" ? "" : ` in ${textOf(lisp, owner)}:`;
      this.say(`  ${file ?? "input"}:${line}:${offset}:${within} ${text.replace(/\p{Cc}/gu, " ")}`);
    }
    if (frames.length > MAX_FRAMES) this.say("  ...");
    this.say(`Test ${name} condition:`);
    for (const info of listToArray(WithCondition.get(result, "infos"))) {
      const prefix = `    ${textOf(lisp, car(info))}`;
      const text = textOf(lisp, lisp.call("functionp", cdr(info)) ? lisp.call(cdr(info)) : cdr(info));
      this.say(prefix + text.replaceAll("\n", `\n${" ".repeat(prefix.length)}`));
    }
    this.say(this.briefly("pp-to-string", WithCondition.get(result, "condition")).replace(/^/gm, "    "));
  }

  private briefly(printer: string, value: Value): string {
    const { lisp } = this;
    const unbind = lisp.cell("print-escape-newlines").bind(t);
    try {
      lisp.cell("print-length").bind(lisp.cell("ert-batch-print-length").get());
      lisp.cell("print-level").bind(lisp.cell("ert-batch-print-level").get());
      const text = String(lisp.call(printer, value)).trimEnd();
      return text.replace(/^\t+/gm, (tabs) => " ".repeat(8 * tabs.length));
    } finally {
      unbind();
    }
  }

  private summary(stats: Value): void {
    const { lisp } = this;
    const [start, end] = [Stats.get(stats, "start-time"), Stats.get(stats, "end-time")];
    const elapsed = seconds(lisp.call("float-time", lisp.call("time-subtract", end, start)));
    const [unexpected, skipped] = [unexpectedCount(stats), count(stats, "skipped")];
    const failures = count(stats, "failed-expected");
    const counts = `${expectedCount(stats)} results as expected, ${unexpected} unexpected${skipped ? `, ${skipped} skipped` : ""}`;
    const known = failures ? `\n${failures} expected failures` : "";
    this.say(
      `\nRan ${column(stats, "tests").length} tests, ${counts} (${this.time(end)}, ${elapsed})${known}\n`,
    );
    this.list(stats, unexpected, "unexpected", (test, result) => !isExpected(lisp, test, result));
    this.list(stats, skipped, "skipped", (_test, result) => Skipped.has(result));
  }

  private list(
    stats: Value,
    size: number,
    kind: string,
    belongs: (test: Value, result: Value) => boolean,
  ): void {
    if (size === 0) return;
    const { lisp } = this;
    const isVerbose =
      lisp.cell("getenv").definition && lisp.call("getenv", new LispString("EMACS_TEST_VERBOSE"));
    this.say(`${size} ${kind} results:`);
    for (const [index, test] of column(stats, "tests").entries()) {
      const result = column(stats, "test-results")[index];
      if (!belongs(test, result)) continue;
      const condition = isVerbose && WithCondition.has(result) && WithCondition.get(result, "condition");
      const reason = condition
        ? `  ${this.briefly("prin1-to-string", car(cdr(condition)) ?? condition)}`
        : "";
      this.say(`${label(result, false).padStart(9)}  ${this.printed(Test.get(test, "name"))}${reason}`);
    }
    this.say("");
  }
}

function runBatch(lisp: Lisp, selector: Value | undefined): Routine {
  return runTests(lisp, selector ?? t, new Report(lisp).listener);
}

function* runAndExit(lisp: Lisp, selector: Value | undefined): Routine {
  let status = 2;
  try {
    status = unexpectedCount(yield* runBatch(lisp, selector)) === 0 ? 0 : 1;
  } catch (error) {
    if (!(error instanceof LispError)) throw error;
    const reason = lisp.call("error-message-string", lisp.call("cons", error.symbol, error.data));
    lisp.call("message", new LispString("Error running tests: %s"), reason);
  }
  return lisp.cell("kill-emacs").definition ? lisp.call("kill-emacs", status) : status;
}

const selecting = [arg.lisp, arg.any("SELECTOR").optional] as const;

export const batch: readonly Definition[] = [
  defvar("ert-quiet", null, "Non-nil reports only what is unexpected, and the summary."),
  defvar("ert-batch-print-length", 10, "The `print-length' with which a failure is shown."),
  defvar("ert-batch-print-level", 5, "The `print-level' with which a failure is shown."),
  defvar(
    "ert-batch-backtrace-right-margin",
    70,
    "Programs may set this. A frame is shown as its source line.",
  ),
  defvar("ert-debug-on-error", null, "Programs may bind this. There is no debugger."),
  defroutine(
    "ert-run-tests-batch",
    selecting,
    "Run the tests that SELECTOR picks, by default all, report in messages, and return the statistics.",
    runBatch,
  ),
  defroutine(
    "ert-run-tests-batch-and-exit",
    selecting,
    `Like \`ert-run-tests-batch', and exit with 0 if all went as expected, 1 if not, and 2 if they could not be run.
Where there is no process to end, return that status.`,
    runAndExit,
  ),
  defroutine(
    "ert-run-tests-interactively",
    [arg.lisp, arg.any("SELECTOR"), arg.any("OUTPUT-BUFFER-NAME").optional, arg.any("MESSAGE-FN").optional],
    "Like `ert-run-tests-batch', since there is no window to show results in.",
    runBatch,
  ),
  defalias("ert", "ert-run-tests-interactively"),
  defun(
    "ert-string-for-test-result",
    [arg.any("RESULT"), arg.boolean("EXPECTEDP")],
    "Return the word for RESULT, in capitals unless EXPECTEDP.",
    (result, expected) => new LispString(label(result, expected)),
  ),
];
