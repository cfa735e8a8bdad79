import { charsets } from "@xelisp/plugin-node/internal";
import { codecOf, parseCoding, UNDECIDED } from "@xelisp/reader/internal";

/** The command line is wrong. */
export class UsageError extends Error {}

export const DIALECTS = ["xemacs", "xemacs-21.4", "cl", "gnu"] as const;
const COMPILE_MODES = ["never", "hot", "always"] as const;

type Valued =
  | "print"
  | "eval"
  | "load"
  | "funcall"
  | "directory"
  | "script"
  | "dialect"
  | "compile"
  | "timeout"
  | "encoding"
  | "plugin";
type Bare = "batch" | "kill" | "ignored" | "interactive" | "profile" | "showCode" | "help" | "version";

const VALUED: Readonly<Record<string, Valued>> = {
  e: "print",
  eval: "eval",
  execute: "eval",
  l: "load",
  load: "load",
  f: "funcall",
  funcall: "funcall",
  L: "directory",
  directory: "directory",
  script: "script",
  dialect: "dialect",
  compile: "compile",
  timeout: "timeout",
  encoding: "encoding",
  plugin: "plugin",
};

/** There is no init file, site file, package or window for these to act on. */
const IGNORED = `q Q quick vanilla no-init-file no-site-file no-site-lisp nsl no-site-modules no-autoloads no-packages
no-early-packages no-desktop debug-init no-build-details no-splash nw no-windows no-window-system no-x-resources
unmapped D basic-display nbc no-blinking-cursor no-loadup nl no-color`;

const BARE: Readonly<Record<string, Bare>> = {
  batch: "batch",
  kill: "kill",
  ...Object.fromEntries(IGNORED.split(/\s/).map((name) => [name, "ignored"] as const)),
  profile: "profile",
  "show-code": "showCode",
  i: "interactive",
  repl: "interactive",
  h: "help",
  help: "help",
  V: "version",
  version: "version",
};

/** One option, or with `kind` `"operand"` an argument that is none. */
export interface Step {
  readonly kind: Valued | Bare | "operand" | "unknown";
  readonly value: string;
  readonly rest: readonly string[];
}

/** The name of an option, with one dash or two, and what follows its `=`. Nothing for any other argument. */
export function splitOption(argument: string): [name?: string | undefined, attached?: string | undefined] {
  const [, name, attached] = /^--?([^=]+)(?:=(.*))?$/s.exec(argument) ?? [];
  return [name, attached];
}

export function nextStep([first, ...rest]: readonly string[]): Step {
  if (first === "--")
    return rest.length === 0
      ? { kind: "ignored", value: "", rest }
      : { kind: "operand", value: rest[0], rest: rest.slice(1) };
  const [name, attached] = splitOption(first);
  if (name === undefined) return { kind: "operand", value: first, rest };
  if (Object.hasOwn(BARE, name) && attached === undefined) return { kind: BARE[name], value: "", rest };
  if (!Object.hasOwn(VALUED, name)) return { kind: "unknown", value: first, rest };
  const value = attached ?? rest.shift();
  if (value === undefined) throw new UsageError(`${first} needs a value`);
  return { kind: VALUED[name], value, rest };
}

/** After such a step, an argument that is no option is only there for Lisp to take, and is not a file to run. */
export function makesOperandsData({ kind }: Step): boolean {
  return kind === "batch" || kind === "print" || kind === "funcall";
}

export function isScript({ kind, value }: Step, operandsAreData: boolean): boolean {
  return kind === "script" || (kind === "operand" && (!operandsAreData || value === "-"));
}

/** What must be known before the first step is taken. */
export interface Command {
  dialect: (typeof DIALECTS)[number];
  compile: (typeof COMPILE_MODES)[number];
  seconds: number | undefined;
  encoding: string | undefined;
  plugins: string[];
  interactive: boolean;
  profile: boolean;
  showCode: boolean;
  help: boolean;
  version: boolean;
  /** Whether the arguments say what to run. */
  hasWork: boolean;
}

export function oneOf<T extends string>(option: string, value: string, choices: readonly T[]): T {
  const choice = choices.find((each) => each === value);
  if (choice === undefined)
    throw new UsageError(`--${option} must be one of ${choices.join(", ")}, not "${value}"`);
  return choice;
}

function defaultDialect(): Command["dialect"] {
  const name = process.env.XELISP_DIALECT || "xemacs";
  const dialect = DIALECTS.find((each) => each === name);
  if (dialect !== undefined) return dialect;
  throw new UsageError(`XELISP_DIALECT must be one of ${DIALECTS.join(", ")}, not "${name}"`);
}

export function parseCommand(args: readonly string[]): Command {
  let dialect: Command["dialect"] | undefined;
  const command: Omit<Command, "dialect"> = {
    compile: "hot",
    seconds: undefined,
    encoding: undefined,
    plugins: [],
    interactive: false,
    profile: false,
    showCode: false,
    help: false,
    version: false,
    hasWork: false,
  };
  let mayTakeArguments = false;
  let operandsAreData = false;
  for (let left = args; left.length > 0; ) {
    const step = nextStep(left);
    const { kind, value, rest } = step;
    operandsAreData ||= makesOperandsData(step);
    left = rest;
    // Code that has run by then may have taken the rest for its own.
    if (kind === "unknown" && !mayTakeArguments) throw new UsageError(`Unknown option ${value}`);
    if (isScript(step, operandsAreData)) {
      command.hasWork = true;
      break;
    }
    // What follows an option of the program's own may be that option's value, and no script.
    operandsAreData ||= kind === "unknown";
    if (kind === "dialect") dialect = oneOf(kind, value, DIALECTS);
    else if (kind === "compile") command.compile = oneOf(kind, value, COMPILE_MODES);
    else if (kind === "timeout") command.seconds = parseSeconds(value);
    else if (kind === "encoding") command.encoding = checkEncoding(value);
    else if (kind === "plugin") command.plugins.push(value);
    else if (kind === "profile" || kind === "showCode" || kind === "interactive") command[kind] = true;
    else if (kind === "help" || kind === "version") command[kind] = true;
    else if (kind !== "ignored" && kind !== "directory") command.hasWork = true;
    mayTakeArguments ||= kind === "load" || kind === "funcall" || kind === "eval";
  }
  return { ...command, dialect: dialect ?? (command.help ? "xemacs" : defaultDialect()) };
}

function parseSeconds(text: string): number {
  if (Number(text) > 0) return Number(text);
  throw new UsageError(`--timeout must be a positive number of seconds, not "${text}"`);
}

export function checkEncoding(name: string): string {
  const { encoding } = parseCoding(name);
  if (name !== "" && (encoding === UNDECIDED || codecOf(encoding, charsets) !== undefined)) return name;
  throw new UsageError(`--encoding must name an encoding, such as utf-8, latin-1 or gbk, not "${name}"`);
}
