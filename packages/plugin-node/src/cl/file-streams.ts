import { accessSync, constants, rmSync, statSync } from "node:fs";
import { LispString, type PrintPart, reserve, type Value } from "@xelisp/data";
import { StreamObject, TextInputStream } from "@xelisp/interpreter/library";
import { readBytes } from "../disk/reading.js";
import { writeText } from "../disk/text.js";
import { isStream, writeWhole } from "../disk/writing.js";
import { attempt, onFile } from "../errors.js";

/** How much text waits before it is added to a file. */
const HELD_LENGTH = 65_536;

/** The whole file is read when it is opened, so nothing is left to close. */
export class FileInputStream extends TextInputStream {
  constructor(
    readonly path: string,
    text: string,
  ) {
    super(text);
  }

  override get typeName(): string {
    return "file-stream";
  }

  override describe(): PrintPart[] {
    return [new LispString(this.path)];
  }

  get size(): number {
    return onFile("Getting attributes", this.path, () => statSync(this.path).size);
  }
}

/** A file that is being replaced keeps its old contents until the stream is closed or flushed, and gets them back if it aborts. */
export class FileOutputStream extends StreamObject {
  private held = "";
  /** What the file held before the first flush replaced it. */
  private replaced: Uint8Array | undefined = undefined;

  constructor(
    readonly path: string,
    private mode: "create" | "replace" | "append",
  ) {
    super();
    if (mode !== "replace") this.flush();
    else onFile("Opening output file", path, () => accessSync(path, constants.W_OK));
  }

  get typeName(): string {
    return "file-stream";
  }

  override describe(): PrintPart[] {
    return [new LispString(this.path)];
  }

  get size(): number {
    const written =
      this.mode === "replace" ? 0 : onFile("Getting attributes", this.path, () => statSync(this.path).size);
    return written + Buffer.byteLength(this.held);
  }

  override write(text: string): void {
    this.checkOpen();
    reserve(text.length);
    this.held += text;
    if (this.mode !== "replace" && this.held.length >= HELD_LENGTH) this.flush();
  }

  override flush(): void {
    const { path } = this;
    if (this.mode === "replace")
      this.replaced = attempt(() => (isStream(path) ? undefined : readBytes(path)));
    this.send();
  }

  override close(aborts: boolean): void {
    const { path, mode, replaced } = this;
    if (aborts && replaced !== undefined)
      onFile("Opening output file", path, () => writeWhole(path, replaced, false));
    else if (!aborts || mode === "append") this.send();
    else if (mode === "create") onFile("Removing old name", path, () => rmSync(path, { force: true }));
    this.replaced = undefined;
    super.close(aborts);
  }

  private send(): void {
    const { path, held, mode } = this;
    onFile("Opening output file", path, () => writeText(path, held, { appends: mode !== "replace" }));
    this.held = "";
    if (mode === "replace") this.mode = "append";
  }
}

export const isFileStream = (value: Value): value is FileInputStream | FileOutputStream =>
  value instanceof FileInputStream || value instanceof FileOutputStream;
