import { lstatSync } from "node:fs";
import { LispError } from "@xelisp/data";

export function codeOf(error: unknown): string | undefined {
  return error instanceof Error && "code" in error && typeof error.code === "string" ? error.code : undefined;
}

/** An error like those of `node:fs`. */
export function systemError(code: string, reason: string): Error {
  return Object.assign(new Error(`${code}: ${reason}`), { code });
}

/** Undefined where the system refuses, for whatever reason. */
export function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch (error) {
    if (codeOf(error) !== undefined || error instanceof LispError) return undefined;
    throw error;
  }
}

/** A link to nothing is in the way too. */
export function refuseExisting(path: string): void {
  if (attempt(() => lstatSync(path)) !== undefined)
    throw new LispError("file-already-exists", ["File already exists", path]);
}

/** Runs `action`, and makes what the system refuses a `file-error` whose data is (DOING REASON PATH...). */
export function onFile<T>(doing: string, path: string | readonly string[], action: () => T): T {
  try {
    return action();
  } catch (error) {
    const code = codeOf(error);
    if (code === undefined || !(error instanceof Error)) throw error;
    const reason = /^\w+: ([^,]+)/.exec(error.message)?.[1] ?? error.message;
    const data = [doing, reason[0].toUpperCase() + reason.slice(1), path].flat();
    throw new LispError(code === "EEXIST" ? "file-already-exists" : "file-error", data);
  }
}
