import {
  Cons,
  isSymbol,
  LispString,
  listToArray,
  symbol,
  symbolName,
  type Value,
  wrongType,
} from "@xelisp/data";
import {
  arg,
  type Definition,
  defineState,
  defpredicate,
  defroutine,
  defun,
  defvar,
  form,
  type Lisp,
  type Routine,
  step,
} from "@xelisp/interpreter";
import { isCallTo } from "@xelisp/interpreter/library";
import { failure } from "../errors/failure.js";
import { describe } from "./introspection.js";

/** The names of the commands that are being called interactively. */
const running = defineState((): string[] => []);

function interactiveForm(lisp: Lisp, command: Value): Value {
  const own = isSymbol(command) ? lisp.cell(command).getProperty("interactive-form") : undefined;
  if (own) return own;
  if (lisp.call("functionp", command) === null) return null;
  const found = listToArray(describe(lisp, command).source ?? null)
    .slice(2)
    .find((each) => isCallTo(each, "interactive"));
  return found === undefined ? null : form(...listToArray(found).slice(0, 2));
}

function isCommand(lisp: Lisp, value: Value, mustBeCallable = false): boolean {
  const definition = lisp.indirectFunction(value);
  if (definition instanceof LispString || Array.isArray(definition)) return !mustBeCallable;
  if (isCallTo(definition, "autoload")) return Boolean(listToArray(definition)[3]);
  return interactiveForm(lisp, value) !== null;
}

function prefixNumber(raw: Value): Value {
  const value = raw instanceof Cons ? raw.car : raw;
  return value === symbol("-") ? -1 : typeof value === "number" ? value : 1;
}

/** The arguments that one line of an `interactive` string stands for. */
function argumentsFor(lisp: Lisp, line: string): Value[] {
  const prefix = lisp.cell("current-prefix-arg").get();
  const ask = (): Value => lisp.call("read-string", new LispString(line.slice(1)));
  const [code] = line;
  if (code === "P") return [prefix];
  if (code === "p" || (code === "N" && prefix !== null)) return [prefixNumber(prefix)];
  if (code === "i") return [null];
  if (code === "d") return [lisp.call("point")];
  if (code === "m") return [lisp.call("mark")];
  if (code === "r") return [lisp.call("region-beginning"), lisp.call("region-end")];
  if ("nN".includes(code)) return [lisp.call("string-to-number", ask())];
  if ("sMbBfFGD".includes(code)) return [ask()];
  if ("SaCvz".includes(code)) return [lisp.call("intern", ask())];
  if (code === "x") return [lisp.call("read", ask())];
  if (code === "X") return lisp.evaluate(lisp.call("read", ask()));
  throw failure(`The interactive code ‘${code}’ needs an editor`);
}

function* callAsCommand(lisp: Lisp, command: Value, args: Value[]): Routine {
  const names = lisp.state(running);
  names.push(isSymbol(command) ? symbolName(command) : "lambda");
  try {
    return yield step.call(lisp.function(command), args);
  } finally {
    names.pop();
  }
}

function* callInteractively(lisp: Lisp, command: Value): Routine {
  if (!isCommand(lisp, command, true)) throw wrongType("commandp", command);
  const [, spec = null] = listToArray(interactiveForm(lisp, command));
  if (spec instanceof LispString) {
    const lines = spec.text.replace(/^[*@^]+/, "").match(/.+/g) ?? [];
    return yield* callAsCommand(
      lisp,
      command,
      lines.flatMap((line) => argumentsFor(lisp, line)),
    );
  }
  const environment = describe(lisp, command).environment?.();
  const args = yield step.evaluate(spec, {
    binding: environment === undefined ? "dynamic" : "lexical",
    environment,
  });
  return yield* callAsCommand(lisp, command, listToArray(args));
}

export const commands: readonly Definition[] = [
  defvar("current-prefix-arg", null, "The prefix argument that `call-interactively' gives a command."),
  defvar("prefix-arg", null, "The prefix argument for the next command."),
  defvar("this-command", null, "Programs may set this to the command that is running."),
  defvar("last-command", null, "Programs may set this to the command that ran before."),
  defun(
    "prefix-numeric-value",
    [arg.any("RAW")],
    "Return the number that the prefix argument RAW stands for.",
    prefixNumber,
  ),
  defun(
    "interactive-form",
    [arg.lisp, arg.any("CMD")],
    "Return the `interactive' form of CMD, or nil.",
    interactiveForm,
  ),
  defpredicate(
    "commandp",
    [arg.lisp, arg.any("FUNCTION"), arg.boolean("FOR-CALL-INTERACTIVELY").optional],
    "Return t if FUNCTION has an `interactive' form. Unless FOR-CALL-INTERACTIVELY, a string or a vector counts too.",
    isCommand,
  ),
  defroutine(
    "call-interactively",
    [arg.lisp, arg.any("FUNCTION"), arg.any("RECORD-FLAG").optional, arg.any("KEYS").optional],
    "Call FUNCTION with the arguments that its `interactive' form asks for.",
    callInteractively,
  ),
  defroutine(
    "funcall-interactively",
    [arg.lisp, arg.any("FUNCTION"), arg.any("ARGUMENTS").rest],
    "Like `funcall', but `called-interactively-p' says so in FUNCTION.",
    callAsCommand,
  ),
  defpredicate(
    "called-interactively-p",
    [arg.lisp, running, arg.any("KIND").optional],
    "Return t if `call-interactively' called the running function. If KIND is `interactive', return nil: no user did.",
    (lisp, names, kind) =>
      kind !== symbol("interactive") && names.length > 0 && lisp.backtrace()[0]?.name === names.at(-1),
  ),
];
