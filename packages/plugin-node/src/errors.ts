import { LispError } from "@xelisp/data";

export function codeOf(error: unknown): string | undefined {
  return error instanceof Error && "code" in error && typeof error.code === "string" ? error.code : undefined;
}

/** Runs `action`, and makes what the system refuses a `file-error` whose data is (DOING REASON PATH). */
export function onFile<T>(doing: string, path: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    const code = codeOf(error);
    if (code === undefined || !(error instanceof Error)) throw error;
    const reason = /^\w+: ([^,]+)/.exec(error.message)?.[1] ?? error.message;
    const data = [doing, reason[0].toUpperCase() + reason.slice(1), path];
    throw new LispError(code === "EEXIST" ? "file-already-exists" : "file-error", data);
  }
}
