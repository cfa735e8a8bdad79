import { delimiter, resolve } from "node:path";
import { arrayToList, isList, LispString, listToArray, type Value } from "@xelisp/data";
import { createInterpreter, EvaluationError, type Interpreter } from "@xelisp/interpreter";
import { codings } from "@xelisp/interpreter/library";
import { loader } from "@xelisp/plugin-node";
import { decodeInput } from "./decoding.js";
import { chunksOf } from "./descriptors.js";
import { dialectNamed, ownPlugins } from "./dialects.js";
import { gnuManners } from "./gnu.js";
import type { Launch } from "./launch.js";
import { type Manners, usualManners } from "./manners.js";
import { type Command, isScript, makesOperandsData, nextStep, type Step, UsageError } from "./options.js";
import { output } from "./output.js";
import { isFile, notAFile } from "./paths.js";
import { loadPlugins } from "./plugins.js";
import { reportFailure } from "./report.js";
import { type Runner, runnerFor } from "./runner.js";
import { hintsFor } from "./suggestions.js";
import { Watchdog } from "./watchdog.js";

const ARGUMENTS = "command-line-args-left";

/** An interpreter as the command line asks for it. */
export class Session {
  private operandsAreData = false;
  private directories = 0;
  private kills = false;

  private constructor(
    readonly interpreter: Interpreter,
    readonly watchdog: Watchdog | undefined,
    readonly runner: Runner,
    private readonly manners: Manners,
    private readonly encoding: string | undefined,
  ) {}

  static async start(launch: Launch, command: Command, interrupted?: Int32Array): Promise<Session> {
    const plugins = command.plugins.length === 0 ? [] : await loadPlugins(launch, command.plugins);
    const watchdog = await Watchdog.create(command.seconds, interrupted);
    const interpreter = createInterpreter({
      dialect: dialectNamed(command.dialect),
      compile: command.compile,
      profile: command.profile,
      onCompile: command.showCode ? (code) => output.message(code) : undefined,
      plugins: [...ownPlugins, ...plugins],
      loader,
      output: (text) => output.write(text),
      message: (text) => output.message(text),
      poll: watchdog?.poll,
    });
    interpreter.lisp.state(codings).fallback = command.encoding;
    const manners = command.dialect === "gnu" ? gnuManners : usualManners;
    manners.begin?.(interpreter);
    const runner = runnerFor(interpreter, plugins, watchdog);
    return new Session(interpreter, watchdog, runner, manners, command.encoding);
  }

  /** Evaluates a text that the user typed. */
  async evaluate(text: string, file: string): Promise<Value> {
    const { binding } = this.manners;
    return this.runner.evaluate(text, binding === undefined ? { file } : { file, binding });
  }

  /** Takes the steps in order. Each sees the rest in `command-line-args-left`, and may take some away. */
  async runArguments(args: readonly string[]): Promise<void> {
    this.setStrings("command-line-args", ["xelisp", ...args]);
    for (let left = args; left.length > 0; left = this.getStrings(ARGUMENTS)) {
      const step = nextStep(left);
      this.setStrings(ARGUMENTS, step.rest);
      this.operandsAreData ||= makesOperandsData(step);
      if (isScript(step, this.operandsAreData)) {
        await this.runScript(step.value);
        break;
      }
      await this.take(step);
    }
    if (this.kills) this.interpreter.call("kill-emacs");
  }

  /** Tells the user of an error, and returns the exit status that it calls for. */
  async report(error: unknown): Promise<number> {
    if (!(error instanceof EvaluationError)) return reportFailure(error);
    await reportFailure(error, hintsFor(this.interpreter, error));
    return this.manners.errorStatus;
  }

  /** Returns the exit status, which what runs at the end may change. */
  async end(status: number): Promise<number> {
    try {
      this.manners.end?.(this.interpreter, status);
      return status;
    } catch (error) {
      return this.report(error);
    }
  }

  private async take({ kind, value, rest }: Step): Promise<void> {
    const { interpreter, manners, runner } = this;
    if (kind === "unknown") throw new UsageError(`Unknown option ${value}`);
    if (kind === "eval") await this.evaluate(value, "-eval");
    else if (kind === "funcall") await runner.call(manners.funcall(value, interpreter));
    else if (kind === "load") await runner.call(manners.load(isFile(value) ? resolve(value) : value));
    else if (kind === "operand" && rest.some((each) => each.startsWith("-")))
      manners.visit?.(interpreter, value);
    else if (kind === "kill") this.kills = true;
    else if (kind === "directory") this.addDirectory(value);
    else if (kind === "print") {
      const text = interpreter.print(await this.evaluate(value, "-e"));
      output.endLine();
      output.write(`${text}\n`);
    }
  }

  private async runScript(file: string): Promise<void> {
    const source = file === "-" ? Buffer.concat([...chunksOf(0)]) : loader(file);
    if (source === undefined) throw notAFile(file);
    if (file !== "-") this.interpreter.set("load-file-name", new LispString(resolve(file)));
    const name = file === "-" ? "stdin" : file;
    await this.runner.evaluate(decodeInput(source, name, { encoding: this.encoding }), { file: name });
  }

  /** As in Emacs, the directories go in front, in the order that they were given; but one after a colon goes last. */
  private addDirectory(directory: string): void {
    const path = listToArray(this.interpreter.get("load-path"));
    if (directory.startsWith(delimiter)) path.push(new LispString(resolve(directory.slice(1))));
    else path.splice(this.directories++, 0, new LispString(resolve(directory)));
    this.interpreter.set("load-path", arrayToList(path));
  }

  private setStrings(variable: string, texts: readonly string[]): void {
    this.interpreter.set(variable, arrayToList(texts.map((text) => new LispString(text))));
  }

  private getStrings(variable: string): string[] {
    const value = this.interpreter.get(variable);
    return isList(value) ? listToArray(value).map(String) : [];
  }
}
