import { fstatSync } from "node:fs";
import { EvaluationError } from "@xelisp/interpreter";
import { usePrebuiltNames } from "@xelisp/interpreter/library";
import { convert } from "./convert.js";
import { HELP } from "./help.js";
import type { Launch } from "./launch.js";
import { indexedNamespaces } from "./name-index.js";
import { parseCommand, UsageError } from "./options.js";
import { output } from "./output.js";
import { startProfile } from "./profile.js";
import { startRepl } from "./repl/terminal.js";
import { serveRepl, WORKER_FLAG } from "./repl/worker.js";
import { reportFailure } from "./report.js";
import { Session } from "./session.js";

export { namespacesByDialect } from "./census.js";

/** The build supplies it. */
declare const VERSION: string;

export async function main(launch: Launch): Promise<void> {
  const { pieces } = launch;
  if (pieces !== undefined) usePrebuiltNames((dialect) => indexedNamespaces(pieces, dialect));
  const args = process.argv.slice(2);
  if (args[0] === WORKER_FLAG) return serveRepl(launch);
  try {
    process.exitCode = await run(launch, args);
    output.flush();
  } catch (error) {
    process.exitCode = await reportFailure(error);
  }
}

async function run(launch: Launch, args: readonly string[]): Promise<number> {
  const command = args[0] === "read" ? undefined : parseCommand(args);
  if (command === undefined) convert(args.slice(1));
  else if (command.help) output.write(HELP);
  else if (command.version) output.write(`xelisp ${VERSION}\n`);
  else if (command.interactive || (!command.hasWork && (await isTerminal()))) {
    if (command.profile) throw new UsageError("--profile is for a program, not for the REPL");
    return startRepl(launch, args, VERSION);
  } else {
    const session = await Session.start(launch, command);
    const stopProfile = command.profile ? await startProfile() : undefined;
    const status = await runSession(session, command.hasWork ? args : [...args, "-"]);
    if (stopProfile !== undefined) output.message(await stopProfile());
    return command.plugins.length === 0 || session.watchdog?.isOverdue ? exitAtOnce(status) : status;
  }
  return 0;
}

async function runSession(session: Session, args: readonly string[]): Promise<number> {
  try {
    await session.runArguments(args);
  } catch (error) {
    const status = await session.report(error);
    return error instanceof EvaluationError ? session.end(status) : status;
  }
  return session.end(0);
}

/** Only a plugin can leave work pending. Without one, Node.js's tidying up is a tenth of a short run. */
function exitAtOnce(status: number): never {
  output.flush();
  process.exit(status);
}

async function isTerminal(): Promise<boolean> {
  return fstatSync(0).isCharacterDevice() && (await import("node:tty")).isatty(0);
}
