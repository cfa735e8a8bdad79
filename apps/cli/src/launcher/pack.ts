import { openSync } from "node:fs";
import { Script } from "node:vm";
import type { Pieces } from "../launch.js";
import type { CodeCache } from "./code-cache.js";
import { readPart } from "./reading.js";

/** What the build put in the pack. */
export interface Contents {
  /** Of all its text. */
  readonly fingerprint: string;
  /** Where each piece starts, and where the last ends. */
  readonly offsets: readonly number[];
  /** The piece that is the whole program, uncut. */
  readonly whole: number;
  /** By a dialect's name, the piece that is its index of names. */
  readonly indexes: Readonly<Record<string, number>>;
}

/** The file of the program's pieces. `scripts/build/command/pieces.mjs` says what they are. */
export class Pack implements Pieces {
  private readonly descriptor: number;
  private readonly slots: unknown[] = [];
  private readonly loaded = new Set<number>();

  constructor(
    folder: string,
    private readonly contents: Contents,
    private readonly cache: CodeCache,
    /** What each piece gets after the slots and `load`. */
    private readonly extras: readonly unknown[],
  ) {
    this.descriptor = openSync(`${folder}/program.pack`, "r");
  }

  readonly load = (piece: number): void => {
    if (this.loaded.has(piece)) return;
    const text = this.text(piece);
    const cachedData = this.cache.read(piece);
    const script = new Script(text, { filename: `xelisp:${piece}`, cachedData });
    this.cache.note(piece, script, cachedData !== undefined && !script.cachedDataRejected);
    script.runInThisContext()(this.slots, this.load, ...this.extras);
    // A limit or a full stack may have cut it short, and then it is run again.
    this.loaded.add(piece);
  };

  variable(piece: number, slot: number): unknown {
    this.load(piece);
    return this.slots[slot];
  }

  index(dialect: string): string {
    return this.text(this.contents.indexes[dialect]);
  }

  private text(piece: number): string {
    const { offsets } = this.contents;
    // The text is ASCII, and this decoding is only a copy.
    return readPart(this.descriptor, offsets[piece], offsets[piece + 1]).toString("latin1");
  }
}
