import { LispString, type Value } from "@xelisp/data";
import type { BindingMode, Interpreter } from "@xelisp/interpreter";

export type NameRole = "function" | "variable" | "library";

/** The name of a Lisp function, and its arguments. */
export type Call = readonly [name: string, ...args: Value[]];

/** Where the Emacsen treat their command lines differently. */
export interface Manners {
  /** For a form that is typed, and not in a file. By default, as the dialect says. */
  readonly binding?: BindingMode;
  /** The exit status after an error that nothing caught. */
  readonly errorStatus: number;
  begin?(interpreter: Interpreter): void;
  /** What `-l` does. */
  load(file: string): Call;
  /** What `-f` does. */
  funcall(name: string, interpreter: Interpreter): Call;
  /** Takes an argument that is no option and no script, where options follow it. */
  visit?(interpreter: Interpreter, file: string): void;
  /** Runs when the program is about to end with `status`, after an error too. */
  end?(interpreter: Interpreter, status: number): void;
}

export const usualManners: Manners = {
  errorStatus: 1,
  load: (file) => ["load", new LispString(file)],
  funcall: (name) => [name],
};
