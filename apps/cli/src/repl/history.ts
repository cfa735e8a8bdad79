import { appendFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

export const HISTORY_SIZE = 1000;

/** The lines typed in earlier runs. A file that cannot be used only means that there is no history. */
export class History {
  private readonly file =
    process.env.XELISP_HISTORY ?? join(process.env.HOME ?? process.env.USERPROFILE ?? ".", ".xelisp_history");

  /** Latest first, as readline wants them. */
  load(): string[] {
    try {
      const lines = readFileSync(this.file, "utf8")
        .split("\n")
        .filter((line) => line !== "");
      const kept = lines.slice(-HISTORY_SIZE);
      if (lines.length > 2 * HISTORY_SIZE) writeFileSync(this.file, `${kept.join("\n")}\n`);
      return kept.reverse();
    } catch {
      return [];
    }
  }

  /** Appending each line at once keeps it safe from a crash, and from another REPL's exit. */
  add(line: string): void {
    try {
      if (line.trim() !== "") appendFileSync(this.file, `${line}\n`, { mode: 0o600 });
    } catch {}
  }
}
