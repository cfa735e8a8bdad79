import { delimiter } from "node:path";
import { LispError, LispString, LispSymbol, reserve, t } from "@xelisp/data";
import {
  arg,
  type Definition,
  defalias,
  defineState,
  defun,
  defvar,
  Halt,
  type Lisp,
  reference,
  streams,
} from "@xelisp/interpreter";

const VARIABLE_BYTES = 64;

/** What `kill-emacs` throws. Ending the process is the host's to do. */
export class Exit extends Halt {
  override name = "Exit";

  constructor(readonly status: number) {
    super(`kill-emacs with status ${status}`);
  }
}

/** A copy, so that one interpreter's `setenv` is not another's. */
const environment = defineState(() => new Map(Object.entries(process.env)));

/** Takes a value of TZ, of which JavaScript itself understands only some. */
export function useTimeZone(lisp: Lisp, rule: string | undefined): void {
  const setter = lisp.cell("set-time-zone-rule").definition;
  // A path names a file that only the system can read.
  const isOurs = rule !== undefined && (!/^:?\//.test(rule) || rule.includes("/zoneinfo/"));
  if (setter !== undefined) lisp.call(setter, isOurs ? new LispString(rule) : null);
}

export const pathSeparator = defvar(
  "path-separator",
  () => new LispString(delimiter),
  "What stands between the directories of PATH.",
);

export const processFunctions: readonly Definition[] = [
  defvar("command-line-args", null, "The command's name and all its arguments."),
  defvar(
    "command-line-args-left",
    null,
    "The arguments that have not been dealt with. A script takes its own from here.",
  ),
  pathSeparator,
  defvar("kill-emacs-hook", null, "The functions that `kill-emacs' calls first."),
  defun(
    "getenv",
    [environment, arg.text("VAR")],
    "Return the value of the environment variable VAR, or nil.",
    (variables, name) => {
      const value = variables.get(name);
      return value === undefined ? null : new LispString(value);
    },
  ),
  defun(
    "setenv",
    [arg.lisp, environment, arg.text("VARIABLE"), arg.string("VALUE").optional],
    "Have `getenv' give VALUE for VARIABLE, and return VALUE. Setting TZ sets the local time zone too.",
    (lisp, variables, name, value) => {
      reserve(VARIABLE_BYTES + name.length);
      variables.set(name, value?.text);
      if (name === "TZ") useTimeZone(lisp, value?.text);
      return value ?? null;
    },
  ),
  defun("emacs-pid", [], "Return the number of this process.", () => process.pid),
  defun(
    "kill-emacs",
    [arg.lisp, arg.any("ARG").optional],
    "Run `kill-emacs-hook', and end the program with the status ARG, by default 0.",
    (lisp, status) => {
      const hook = lisp.cell("kill-emacs-hook");
      const functions = lisp.cell(new LispSymbol("hook"));
      // A function of the hook may call this again.
      functions.set(hook.get());
      hook.set(null);
      lisp.call(reference("run-hooks"), functions.symbol);
      throw new Exit(typeof status === "number" ? status & 0xff : 0);
    },
  ),
  defun(
    "read-string",
    [arg.lisp, streams, arg.text("PROMPT").optional, arg.any("IGNORED").rest],
    "Print PROMPT, and return the next line of standard input. Signal `end-of-file' if there is none.",
    (lisp, all, prompt = "") => {
      lisp.host.output(prompt);
      const line = all.readLine(t);
      if (line === undefined) throw new LispError("end-of-file", ["Error reading from stdin"]);
      return new LispString(line);
    },
  ),
  defalias("read-from-minibuffer", "read-string"),
];
