import { LispError, LispString, type Value } from "@xelisp/data";
import { ReadError } from "@xelisp/reader";
import { decodeFile } from "@xelisp/reader/internal";
import { type Lisp, type Routine, wait } from "../../plugin/index.js";
import { codings } from "../strings/coding.js";

/** A file of Lisp, as the host's loader gave it. */
export interface SourceFile {
  readonly path: string;
  readonly source: string | Uint8Array;
}

/** What goes before a name in an entry of `load-path`. Nil there leaves the name as it stands. */
export function directoryPrefix(directory: Value | undefined): string {
  return directory instanceof LispString ? directory.text.replace(/[^/\\]$/, "$&/") : "";
}

/** The first file that the host has whose name is `stem` and one of `suffixes`. */
export function* requestSource(
  lisp: Lisp,
  stem: string,
  suffixes: readonly string[],
): Routine<SourceFile | undefined> {
  for (const suffix of suffixes) {
    const path = stem + suffix;
    const source = yield* wait(lisp.host.request(path));
    if (source !== undefined) return { path, source };
  }
  return undefined;
}

export function sourceText(lisp: Lisp, { path, source }: SourceFile): string {
  if (typeof source === "string") return source;
  try {
    return decodeFile(source, lisp.state(codings).optionsFor(path)).text;
  } catch (error) {
    throw error instanceof ReadError ? new LispError("invalid-read-syntax", [error.message, path]) : error;
  }
}
