import { accessSync, constants, rmSync, statSync } from "node:fs";
import { LispString, type PrintPart, reserve, type Value } from "@xelisp/data";
import { StreamObject, TextInputStream } from "@xelisp/interpreter/library";
import { writeText } from "../disk/text.js";
import { onFile } from "../errors.js";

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

/** A file that is being replaced keeps its old contents until the stream is closed or flushed. */
export class FileOutputStream extends StreamObject {
  private held = "";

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
    const { path, held, mode } = this;
    onFile("Opening output file", path, () => writeText(path, held, { appends: mode !== "replace" }));
    this.held = "";
    if (mode === "replace") this.mode = "append";
  }

  override close(aborts: boolean): void {
    if (!aborts || this.mode === "append") this.flush();
    else if (this.mode === "create")
      onFile("Removing old name", this.path, () => rmSync(this.path, { force: true }));
    super.close(aborts);
  }
}

export const isFileStream = (value: Value): value is FileInputStream | FileOutputStream =>
  value instanceof FileInputStream || value instanceof FileOutputStream;
