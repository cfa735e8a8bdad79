import type { CompleterResult } from "node:readline";
import type { Launch } from "../launch.js";
import { output } from "../output.js";
import { Connection } from "./connection.js";
import { HISTORY_SIZE, History } from "./history.js";
import type { Reply } from "./protocol.js";

const PROMPT = "xelisp> ";
const CONTINUATION = "   ...> ";
const HELP = `,doc NAME  show the arguments and documentation of a function or variable
,quit      leave, as Ctrl-D does
Tab completes a name. Ctrl-C stops a running form, or drops the input so far.
`;

/** Runs the REPL until its input ends, and returns the exit status. */
export async function startRepl(launch: Launch, args: readonly string[], version: string): Promise<number> {
  const { createInterface } = await import("node:readline");
  const { stdin, stdout } = process;
  const connection = await Connection.open(launch, args);
  const isTerminal = stdin.isTTY === true && stdout.isTTY === true;
  process.on("SIGINT", () => {
    // Ends the line on which the terminal has echoed ^C.
    if (isTerminal) stdout.write("\n");
    connection.interrupt();
  });
  const history = isTerminal ? new History() : undefined;
  let reply = await connection.started;
  let pending = "";
  if (isTerminal && reply.status === undefined) stdout.write(`xelisp ${version}. Type ,help for help.\n`);

  function completer(line: string, done: (error: null, result: CompleterResult) => void): void {
    const [, opener, prefix] = /(\(|#')?([^\s()[\]'`,"#]*)$/.exec(line) ?? [];
    if (prefix === "") return done(null, [[], prefix]);
    connection
      .ask({ kind: "complete", prefix, isOperator: opener !== undefined })
      .then(({ completions = [] }) => done(null, [completions, prefix]));
  }

  const editor = createInterface({
    input: stdin,
    output: stdout,
    terminal: isTerminal,
    completer,
    history: history?.load() ?? [],
    historySize: HISTORY_SIZE,
  });
  const lines = editor[Symbol.asyncIterator]();
  let isClosed = false;
  editor.on("close", () => {
    isClosed = true;
  });

  function prompt(): void {
    if (!isTerminal || isClosed) return;
    stdin.setRawMode(true);
    editor.setPrompt(pending === "" ? PROMPT : CONTINUATION);
    editor.prompt(true);
  }

  // After Ctrl-Z and `fg`, readline leaves its input paused.
  editor.on("SIGCONT", prompt);
  editor.on("SIGINT", () => {
    // The key may have been read along with the line that is now running.
    connection.interrupt();
    editor.write(null, { ctrl: true, name: "e" });
    stdout.write("^C\n");
    editor.write(null, { ctrl: true, name: "u" });
    pending = "";
    prompt();
  });

  async function take(line: string): Promise<Reply> {
    const [, command, name] = (pending === "" && /^\s*,(\S*)\s*(\S*)/.exec(line)) || [];
    if (command === "quit" || command === "q") return connection.ask({ kind: "end", status: 0 });
    if (command === "doc" && name !== "") return connection.ask({ kind: "describe", name });
    if (command !== undefined) {
      stdout.write(HELP);
      return {};
    }
    if (isTerminal && !isClosed) {
      // While a form runs, the terminal sends Ctrl-C as a signal, and Lisp may read lines from it.
      editor.pause();
      stdin.setRawMode(false);
    }
    const text = `${pending}${line}\n`;
    const answer = await connection.ask({ kind: "input", text, width: stdout.columns || 80 });
    pending = answer.isIncomplete ? text : "";
    return answer;
  }

  while (reply.status === undefined) {
    prompt();
    const { done, value: line } = await lines.next();
    if (done) break;
    history?.add(line);
    reply = await take(line);
  }
  if (isTerminal && reply.status === undefined) stdout.write("\n");
  if (pending !== "") output.message("xelisp: The input ended in the middle of a form");
  editor.close();
  const status = Number(pending !== "");
  if (reply.status === undefined) reply = await connection.ask({ kind: "end", status });
  connection.close();
  return reply.status ?? status;
}
