import { type BacktraceFrame, EvaluationError, Halt, type SourcePlace } from "@xelisp/interpreter";
import { Exit } from "@xelisp/plugin-node";
import { UsageError } from "./options.js";
import { ClosedPipe, output } from "./output.js";

const MAX_FRAMES = 12;
/** Of a long source line, this much is shown on each side of the place. */
const CONTEXT = 60;

type Paint = (style: "bold" | "dim" | "red", text: string) => string;
const STYLES = { bold: 1, dim: 2, red: 31 };

/** Tells the user why the program ended, and returns the exit status. */
export async function reportFailure(error: unknown, hints: readonly string[] = []): Promise<number> {
  try {
    if (error instanceof ClosedPipe) return error.status;
    if (error instanceof Exit) {
      output.flush();
      return error.status;
    }
    const { isatty } = await import("node:tty");
    if (isatty(1)) output.endLine();
    const isColoured = isatty(2) && !process.env.NO_COLOR && process.env.TERM !== "dumb";
    const paint: Paint = (style, text) => (isColoured ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text);
    output.message([describe(error, paint), ...hints].join("\n"));
  } catch (failure) {
    // The output has failed too. What it held is gone now, so a second try can only be about standard error.
    if (failure instanceof Error && !(failure instanceof ClosedPipe))
      process.stderr.write(`xelisp: ${failure.message}\n`);
    else if (error instanceof Exit) return error.status;
  }
  return error instanceof UsageError ? 2 : 1;
}

function describe(error: unknown, paint: Paint): string {
  if (error instanceof UsageError) return `xelisp: ${error.message}\nTry xelisp --help.`;
  if (!(error instanceof EvaluationError || (error instanceof Halt && error.place !== undefined)))
    return `xelisp: ${paint("red", error instanceof Error ? error.message : String(error))}`;
  const { place, message, backtrace = [] } = error;
  const kind = error instanceof EvaluationError ? ` ${paint("dim", `[${error.symbol?.name ?? "nil"}]`)}` : "";
  const heading = `${paint("bold", `${place ? nameOf(place) : "xelisp"}:`)} ${paint("red", message)}${kind}`;
  const frames = backtrace.filter((frame) => frame.name !== undefined || frame.place !== undefined);
  const calls = frames.length > 1 ? callsOf(frames).map((line) => paint("dim", line)) : [];
  return [heading, ...(place ? excerpt(place, paint) : []), ...calls].join("\n");
}

function nameOf({ file, line, column }: SourcePlace): string {
  return `${file ?? "input"}:${line}:${column}`;
}

function excerpt({ line, column, sourceLine }: SourcePlace, paint: Paint): string[] {
  if (sourceLine === "") return [];
  // A control character in the source must not reach the terminal.
  const characters = [...sourceLine.replace(/[^\P{Cc}\t]/gu, "\ufffd")];
  const start = Math.max(0, column - 1 - CONTEXT);
  const before = (start > 0 ? "..." : "") + characters.slice(start, column - 1).join("");
  const after =
    characters.slice(column - 1, column + CONTEXT).join("") +
    (characters.length > column + CONTEXT ? "..." : "");
  const gutter = ` ${line} | `;
  return [
    paint("dim", gutter) + before + after,
    paint("dim", gutter.replace(/\d/g, " ")) + before.replace(/[^\t]/gu, " ") + paint("red", "^"),
  ];
}

function callsOf(backtrace: readonly BacktraceFrame[]): string[] {
  const runs: { line: string; count: number }[] = [];
  for (const { name, place } of backtrace) {
    const line = `  in ${name ?? "top level"}${place ? ` at ${nameOf(place)}` : ""}`;
    const last = runs.at(-1);
    if (last?.line === line) last.count++;
    else runs.push({ line, count: 1 });
  }
  const lines = runs.map(({ line, count }) => (count > 1 ? `${line} (${count} times)` : line));
  return lines.length > MAX_FRAMES ? [...lines.slice(0, MAX_FRAMES), "  ..."] : lines;
}
