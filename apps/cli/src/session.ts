import { delimiter, resolve } from "node:path";
import { arrayToList, isList, LispString, listToArray, type Value } from "@xelisp/data";
import { createInterpreter, type Interpreter } from "@xelisp/interpreter";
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
import { withSuggestion } from "./suggestions.js";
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
    readonly manners: Manners,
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
    return new Session(interpreter, watchdog, manners, command.encoding);
  }

  /** Evaluates a text that the user typed. */
  evaluate(text: string, file: string): Value {
    const { binding } = this.manners;
    return this.interpreter.evaluate(text, binding === undefined ? { file } : { file, binding });
  }

  withSuggestion<T>(body: () => T): T {
    return withSuggestion(this.interpreter, body);
  }

  /** Takes the steps in order. Each sees the rest in `command-line-args-left`, and may take some away. */
  runArguments(args: readonly string[]): void {
    this.setStrings("command-line-args", ["xelisp", ...args]);
    for (let left = args; left.length > 0; left = this.getStrings(ARGUMENTS)) {
      const step = nextStep(left);
      this.setStrings(ARGUMENTS, step.rest);
      if (this.withSuggestion(() => this.take(step)) === "last") break;
    }
    if (this.kills) this.interpreter.call("kill-emacs");
  }

  private take(step: Step): "last" | undefined {
    const { kind, value } = step;
    const { interpreter, manners } = this;
    this.operandsAreData ||= makesOperandsData(step);
    if (kind === "unknown") throw new UsageError(`Unknown option ${value}`);
    if (isScript(step, this.operandsAreData)) return this.runScript(value);
    if (kind === "eval") this.evaluate(value, "-eval");
    else if (kind === "funcall") manners.call(interpreter, value);
    else if (kind === "operand" && step.rest.some((each) => each.startsWith("-")))
      manners.visit?.(interpreter, value);
    else if (kind === "kill") this.kills = true;
    else if (kind === "directory") this.addDirectory(value);
    else if (kind === "load") manners.load(interpreter, isFile(value) ? resolve(value) : value);
    else if (kind === "print") {
      const text = interpreter.print(this.evaluate(value, "-e"));
      output.endLine();
      output.write(`${text}\n`);
    }
    return undefined;
  }

  private runScript(file: string): "last" {
    const source = file === "-" ? Buffer.concat([...chunksOf(0)]) : loader(file);
    if (source === undefined) throw notAFile(file);
    if (file !== "-") this.interpreter.set("load-file-name", new LispString(resolve(file)));
    const name = file === "-" ? "stdin" : file;
    this.interpreter.evaluate(decodeInput(source, name, { encoding: this.encoding }), { file: name });
    return "last";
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
