import { Exit } from "@xelisp/plugin-node";
import type { Launch } from "../launch.js";
import { parseCommand } from "../options.js";
import { ClosedPipe, output } from "../output.js";
import { reportFailure } from "../report.js";
import { Session } from "../session.js";
import { complete, describe, evaluate } from "./actions.js";
import type { Reply, Request, Setup } from "./protocol.js";

export const WORKER_FLAG = "--repl-worker";

/** The interpreter has a thread of its own, so that the terminal's can hear Ctrl-C while a form runs. */
export async function serveRepl(launch: Launch): Promise<void> {
  const { parentPort, workerData } = await import("node:worker_threads");
  if (parentPort === null) return;
  const { args, interrupted }: Setup = workerData;
  let session: Session;
  try {
    session = await Session.start(launch, parseCommand(args), interrupted);
  } catch (error) {
    return parentPort.postMessage({ status: await reportFailure(error) });
  }

  async function answer(action: () => Promise<Reply | undefined>): Promise<void> {
    let reply: Reply | undefined;
    try {
      session.watchdog?.restart();
      reply = await action();
      output.flush();
    } catch (error) {
      const status = await session.report(error);
      if (error instanceof Exit || error instanceof ClosedPipe) reply = { status };
    }
    parentPort?.postMessage(reply ?? {});
  }

  await answer(async () => void (await session.runArguments(args)));
  parentPort.on("message", (request: Request) =>
    answer(async () => {
      if (request.kind === "input") return evaluate(session, request.text, request.width);
      if (request.kind === "end") return { status: await session.end(request.status) };
      if (request.kind === "complete")
        return { completions: complete(session.interpreter, request.prefix, request.isOperator) };
      return void output.write(`${describe(session.interpreter, request.name)}\n`);
    }),
  );
}
