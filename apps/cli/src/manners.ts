import { LispString } from "@xelisp/data";
import type { BindingMode, Interpreter } from "@xelisp/interpreter";

export type NameRole = "function" | "variable" | "library";

/** Where the Emacsen treat their command lines differently. */
export interface Manners {
  /** For a form that is typed, and not in a file. By default, as the dialect says. */
  readonly binding?: BindingMode;
  /** The exit status after an error that nothing caught. */
  readonly errorStatus: number;
  begin?(interpreter: Interpreter): void;
  load(interpreter: Interpreter, file: string): void;
  call(interpreter: Interpreter, name: string): void;
  /** Takes an argument that is no option and no script, where options follow it. */
  visit?(interpreter: Interpreter, file: string): void;
  /** Runs after the last step, unless the REPL follows. */
  end?(interpreter: Interpreter): void;
}

export const usualManners: Manners = {
  errorStatus: 1,
  load: (interpreter, file) => interpreter.call("load", [new LispString(file)]),
  call: (interpreter, name) => interpreter.call(name),
};
