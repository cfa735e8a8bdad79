import { writeSync } from "node:fs";
import { LispError, LispString, list, spend, symbol, t, type Value } from "@xelisp/data";
import { arg, type Definition, defun, form, type Lisp } from "@xelisp/interpreter";
import { codings } from "@xelisp/interpreter/library";
import { cookieOf, encode, parseCoding } from "@xelisp/reader/internal";
import { adopt, asRawBytes, codingOf } from "../buffer-coding.js";
import { insertAfterPoint, textToInsert, writeRegion } from "../contents.js";
import { charsets } from "../disk/charsets.js";
import { readBytes, withDescriptor } from "../disk/reading.js";
import type { TextRange } from "../disk/text.js";
import { onFile, refuseExisting } from "../errors.js";
import { targets } from "../names.js";

function checkCoding(lisp: Lisp, purpose: "read" | "write"): void {
  lisp.call("check-coding-system", lisp.cell(`coding-system-for-${purpose}`).get());
}

/** Whether what is read stays bytes. Signals if `coding-system-for-read` names no coding system. */
export function readsBytes(lisp: Lisp): boolean {
  checkCoding(lisp, "read");
  const isRaw = /^(binary|no-conversion|raw-text)/.test(lisp.state(codings).forRead ?? "");
  return isRaw || lisp.cell("enable-multibyte-characters").peek() === null;
}

export function rawText(bytes: Buffer): string {
  spend(bytes.length);
  return asRawBytes(bytes.toString("latin1"));
}

export function bytesOf(lisp: Lisp, text: Value): Uint8Array {
  checkCoding(lisp, "write");
  const coding = codingOf(lisp.cell("coding-system-for-write").get()) ?? parseCoding("utf-8-unix");
  return encode(String(text), coding, charsets);
}

/** The string START, the text from START to END, or for nil all of the buffer's, however it is narrowed. */
export function regionText(lisp: Lisp, start: Value, end: Value): Value {
  if (start instanceof LispString) return start;
  if (start !== null) return lisp.call("buffer-substring", start, end);
  return lisp.evaluate(form("save-restriction", form("widen"), form("buffer-string")))[0];
}

function bytesToInsert(lisp: Lisp, path: string, { start, end }: TextRange, replaces: boolean): string {
  const text = rawText(onFile("Opening input file", path, () => readBytes(path, start, end)));
  const origin = { coding: parseCoding("utf-8-unix"), cookie: cookieOf(text), original: undefined };
  return adopt(lisp, text, origin, replaces);
}

/** How many units two texts share at their starts, and then at their ends. No character is cut in two. */
function sharedEnds(old: string, text: string): [head: number, tail: number] {
  const most = Math.min(old.length, text.length);
  const splits = (at: number, whole: string): boolean => (whole.codePointAt(at - 1) ?? 0) > 0xffff;
  let [head, tail] = [0, 0];
  while (head < most && old[head] === text[head]) head++;
  if ([old, text].some((whole) => splits(head, whole))) head--;
  while (head + tail < most && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
  if ([old, text].some((whole) => splits(whole.length - tail, whole))) tail--;
  return [head, tail];
}

/** Changes only what differs, so that point and the markers around it stay. Returns how much it inserted. */
function replaceAccessible(lisp: Lisp, text: string): number {
  const old = String(lisp.call("buffer-string"));
  const [head, tail] = sharedEnds(old, text);
  const start = form("+", form("point-min"), new LispString(old.slice(0, head)).length);
  const end = form("-", form("point-max"), new LispString(old.slice(old.length - tail)).length);
  const middle = new LispString(text.slice(head, text.length - tail));
  lisp.evaluate(
    form(
      "save-excursion",
      form("goto-char", start),
      form("delete-region", start, end),
      form("insert", middle),
    ),
  );
  return middle.length;
}

function visit(lisp: Lisp, path: string): void {
  lisp.evaluate(form("setq-local", "buffer-file-name", new LispString(path)));
  lisp.call("set-buffer-modified-p", null);
}

/** Saving a buffer that holds more or less than its file would spoil the file. */
function checkVisit(lisp: Lisp, { start, end }: TextRange, replaces: boolean): void {
  if (start !== undefined || end !== undefined)
    throw new LispError(symbol("error"), ["Attempt to visit less than an entire file"]);
  if (!replaces && lisp.call("buffer-size") !== 0)
    throw new LispError(symbol("error"), ["Cannot do file visiting in a non-empty buffer"]);
}

function inserter(name: string, doc: string, isLiteral: boolean): Definition {
  const part = [arg.natural("BEG").optional, arg.natural("END").optional] as const;
  return defun(
    name,
    [
      arg.lisp,
      targets,
      arg.text("FILENAME"),
      arg.boolean("VISIT").optional,
      ...part,
      arg.boolean("REPLACE").optional,
    ],
    doc,
    (lisp, locate, filename, visits, start, end, replaces = false) => {
      const path = locate(filename);
      const range = { start, end };
      if (visits) checkVisit(lisp, range, replaces);
      const isRaw = isLiteral || readsBytes(lisp);
      let text: string;
      try {
        text = isRaw
          ? bytesToInsert(lisp, path, range, replaces)
          : textToInsert(lisp, path, range, lisp.state(codings).optionsFor(path), replaces);
      } catch (error) {
        // This is how a program visits a file that is yet to be made.
        if (visits && error instanceof LispError && error.symbol === symbol("file-error")) visit(lisp, path);
        throw error;
      }
      const size = replaces ? replaceAccessible(lisp, text) : insertAfterPoint(lisp, text);
      if (visits) visit(lisp, path);
      return list(new LispString(path), size);
    },
  );
}

function write(lisp: Lisp, start: Value, end: Value, path: string, at: Value): void {
  checkCoding(lisp, "write");
  if (typeof at === "number") {
    const bytes = bytesOf(lisp, regionText(lisp, start, end));
    onFile("Opening output file", path, () => {
      withDescriptor(path, "a", () => undefined);
      withDescriptor(path, "r+", (descriptor) => writeSync(descriptor, bytes, 0, bytes.length, at));
    });
  } else if (start !== null) writeRegion(lisp, start, end, path, at !== null);
  else {
    const whole = form("write-region", form("point-min"), form("point-max"), new LispString(path), at && t);
    lisp.evaluate(form("save-restriction", form("widen"), whole));
  }
}

const writing = [arg.lisp, targets, arg.any("START"), arg.any("END"), arg.text("FILENAME")] as const;

export const gnuContents: readonly Definition[] = [
  inserter(
    "insert-file-contents",
    "Insert the text of FILENAME, from byte BEG to END, after point, or with REPLACE in place of what is accessible.\nWith VISIT, it becomes the buffer's file, even if it is missing. Return its absolute name and the number of characters.",
    false,
  ),
  inserter("insert-file-contents-literally", "Like `insert-file-contents', but insert the bytes.", true),
  defun(
    "write-region",
    [
      ...writing,
      arg.any("APPEND").optional,
      arg.any("VISIT").optional,
      arg.any("LOCKNAME").optional,
      arg.boolean("MUSTBENEW").optional,
    ],
    `Write the text from START to END, the string START, or for nil the whole buffer, to FILENAME.
APPEND adds to its end, or as a number writes at that byte. A VISIT of t makes it the buffer's file.
With MUSTBENEW, a file that exists is an error.`,
    (lisp, locate, start, end, filename, at = null, visits, _lock, mustBeNew) => {
      if (mustBeNew) refuseExisting(locate(filename));
      write(lisp, start, end, locate(filename), at);
      if (visits === t || visits instanceof LispString)
        visit(lisp, locate(visits === t ? filename : String(visits)));
      return null;
    },
  ),
  defun(
    "append-to-file",
    writing,
    "Like `write-region' with APPEND.",
    (lisp, locate, start, end, filename) => {
      write(lisp, start, end, locate(filename), t);
      return null;
    },
  ),
];
