import { accessSync, closeSync, openSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { Cons, car, cdr, LispString, symbol, t, type Value } from "@xelisp/data";
import { arg, type Definition, defalias, defun, form, type Lisp } from "@xelisp/interpreter";
import { codings } from "@xelisp/interpreter/library";
import { decodeFile } from "@xelisp/reader/internal";
import { charsets } from "../disk/charsets.js";
import { readBytes } from "../disk/reading.js";
import { writeWhole } from "../disk/writing.js";
import { onFile, systemError } from "../errors.js";
import { paths } from "../names.js";
import { bytesOf, rawText, readsBytes, regionText } from "./contents.js";
import { environmentOf, findProgram } from "./environment.js";

type Channel = number | "ignore";

const SIGNALS: Readonly<Record<string, string>> = {
  SIGHUP: "Hangup",
  SIGINT: "Interrupt",
  SIGABRT: "Aborted",
  SIGKILL: "Killed",
  SIGSEGV: "Segmentation fault",
  SIGPIPE: "Broken pipe",
  SIGTERM: "Terminated",
};

/** One run of a program. Its input and output go through files, which keeps output and errors in their order. */
class Call {
  private readonly cleanups: (() => void)[] = [];

  constructor(private readonly lisp: Lisp) {}

  within<T>(action: () => T): T {
    try {
      return action();
    } finally {
      for (const cleanup of this.cleanups.reverse()) cleanup();
    }
  }

  temporaryFile(): string {
    const path = String(this.lisp.call("make-temp-file", new LispString("xelisp")));
    this.cleanups.push(() => rmSync(path, { force: true }));
    return path;
  }

  private open(name: string, flags: "r" | "w"): number {
    const path = this.lisp.state(paths)(name);
    const doing = `Opening process ${flags === "r" ? "input" : "output"} file`;
    const descriptor = onFile(doing, path, () => openSync(path, flags));
    this.cleanups.push(() => closeSync(descriptor));
    return descriptor;
  }

  /** `beforeOutput` runs once the program has, so that nothing is deleted for one that cannot start. */
  run(
    program: string,
    args: string[],
    input: string | undefined,
    destination: Value,
    beforeOutput?: () => void,
  ): Value {
    const { lisp } = this;
    const isFile = (value: Value): boolean => value instanceof Cons && value.car === symbol(":file");
    const isPair = destination instanceof Cons && !isFile(destination);
    const target = isPair ? destination.car : destination;
    const errors = isPair && destination.cdr !== null ? car(destination.cdr) : t;
    const isBuffer = target !== null && typeof target !== "number" && !isFile(target);
    const buffer =
      isBuffer && (target === t ? lisp.call("current-buffer") : lisp.call("get-buffer-create", target));
    const collected = isBuffer ? this.temporaryFile() : undefined;
    const file = isFile(target) ? String(car(cdr(target))) : collected;
    const source = input === undefined ? "ignore" : this.open(input, "r");
    const launch = this.prepare(program, args);
    const output = file === undefined ? "ignore" : this.open(file, "w");
    const complaints =
      errors instanceof LispString ? this.open(errors.text, "w") : errors === null ? "ignore" : output;
    const status = launch([source, output, complaints], typeof target !== "number");
    beforeOutput?.();
    if (buffer && collected) this.insert(buffer, readBytes(collected));
    return status;
  }

  private prepare(program: string, args: string[]): (stdio: Channel[], waits: boolean) => Value {
    const { lisp } = this;
    const cwd = lisp.state(paths)("");
    onFile("Setting current directory", String(lisp.cell("default-directory").get()), () => accessSync(cwd));
    const path = onFile("Searching for program", program, () => {
      const found = findProgram(lisp, program);
      if (found === undefined) throw systemError("ENOENT", "no such file or directory");
      return found;
    });
    const env = Object.fromEntries(environmentOf(lisp).set("PWD", cwd));
    // Importing this would slow down every start.
    const children: typeof import("node:child_process") = createRequire(process.execPath)(
      "node:child_process",
    );
    return (stdio, waits) =>
      onFile("Spawning child process", path, () => {
        lisp.host.output("");
        if (!waits) {
          // As in Emacs, nobody hears how such a program ends.
          children
            .spawn(path, args, { cwd, env, stdio })
            .on("error", () => undefined)
            .unref();
          return null;
        }
        const { error, status, signal } = children.spawnSync(path, args, { cwd, env, stdio });
        if (error !== undefined) throw error;
        return signal === null ? status : new LispString(SIGNALS[signal] ?? signal);
      });
  }

  private insert(buffer: Value, bytes: Buffer): void {
    const { lisp } = this;
    const encoding = lisp.state(codings).forRead ?? "utf-8-unix";
    const text = readsBytes(lisp)
      ? rawText(bytes)
      : decodeFile(bytes, { encoding, charsets, keepsAll: true }).text;
    lisp.evaluate(form("with-current-buffer", buffer, form("insert", new LispString(text))));
  }
}

const rest = [arg.any("DESTINATION").optional, arg.any("DISPLAY").optional, arg.text("ARGS").rest] as const;

export const gnuProcesses: readonly Definition[] = [
  defun(
    "call-process",
    [arg.lisp, arg.text("PROGRAM"), arg.text("INFILE").optional, ...rest],
    `Run PROGRAM with ARGS and the input INFILE, and return its status, or the name of the signal that ended it.
Its output goes to DESTINATION: a buffer, t for this one, (:file NAME), nil, or 0 to drop it and not wait.
In (DESTINATION ERRORS), its errors go to the file ERRORS, or for nil nowhere.`,
    (lisp, program, input, destination = null, _display, args) => {
      const call = new Call(lisp);
      return call.within(() => call.run(program, args, input, destination));
    },
  ),
  defalias("process-file", "call-process"),
  defun(
    "call-process-region",
    [
      arg.lisp,
      arg.any("START"),
      arg.any("END"),
      arg.text("PROGRAM"),
      arg.boolean("DELETE").optional,
      ...rest,
    ],
    "Like `call-process', with the text that `write-region' would write as input. DELETE deletes that text.",
    (lisp, start, end, program, deletes, destination = null, _display, args) => {
      const call = new Call(lisp);
      return call.within(() => {
        const input = call.temporaryFile();
        const bytes = bytesOf(lisp, regionText(lisp, start, end));
        onFile("Opening output file", input, () => writeWhole(input, bytes, true));
        return call.run(program, args, input, destination, () => {
          if (deletes && start === null) lisp.call("erase-buffer");
          else if (deletes) lisp.call("delete-region", start, end);
        });
      });
    },
  ),
];
