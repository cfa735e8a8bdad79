import { mkdirSync, openSync, readdirSync, readSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, isAbsolute, join } from "node:path";
import type { Script } from "node:vm";
import { readPart } from "./reading.js";

const SAMPLE_INTERVAL = 509;
/** The folder may hold a user's files too. */
const CACHE_NAME = /^[0-9a-f]{16}-v\d+\.\d+\.\d+-[\w-]+(\.\d+)?$/;
/** How many different jobs add to the cache. By then it has what most of them need. */
const JOBS = 32;
/** A job that took less than this many times as long as Node.js took to start has compiled little. */
const LONG_JOB = 3;
/** For each piece, the header has where its code starts and ends, and its checksum. */
const FIELDS = 3;

/**
 * Keeps what V8 has compiled of each piece for the next run. V8 compiles a function at its first call, so the cache
 * is written again after a run that needed a new piece, or after a long job of a new kind.
 *
 * The file has a header of 32-bit numbers, and then the code. One that cannot be read or written only costs time.
 */
export class CodeCache {
  private readonly file: string | undefined;
  private descriptor: number | undefined = undefined;
  /** The fields of each piece, the jobs that have added to the cache, and a checksum of all that. */
  private readonly header: Int32Array;
  private readonly jobs: Int32Array;
  private readonly scripts = new Map<number, Script>();
  private isLacking = false;
  /** A kind of job is known by the pieces that it loads. */
  private job = 1;
  private readonly startUp = process.uptime();

  constructor(
    private readonly fingerprint: string,
    /** V8 takes only code that it made under the same flags. */
    flags: string,
    private readonly pieces: number,
  ) {
    const { XDG_CACHE_HOME, LOCALAPPDATA, HOME } = process.env;
    const root = [XDG_CACHE_HOME, LOCALAPPDATA, HOME && `${HOME}/.cache`].find(
      (path) => path && isAbsolute(path),
    );
    this.file = root && `${root}/xelisp/${fingerprint}-${process.version}-${process.arch}-${flags}`;
    this.header = new Int32Array(pieces * FIELDS + JOBS + 1);
    this.jobs = this.header.subarray(pieces * FIELDS, -1);
    this.withFile((file) => this.open(file));
    process.on("exit", () => this.withFile((file) => this.save(file)));
  }

  /** It lasts until the next call of `readPart`. */
  read(piece: number): Buffer | undefined {
    const { descriptor, header } = this;
    const at = piece * FIELDS;
    if (descriptor === undefined || header[at] === header[at + 1]) return undefined;
    const code = this.withFile(() => readPart(descriptor, header[at], header[at + 1]));
    return code !== undefined && checksumOf(code, SAMPLE_INTERVAL) === header[at + 2] ? code : undefined;
  }

  note(piece: number, script: Script, wasCached: boolean): void {
    this.scripts.set(piece, script);
    this.isLacking ||= !wasCached;
    this.job = (Math.imul(this.job, 31) + piece) | 0;
  }

  private withFile<T>(action: (file: string) => T): T | undefined {
    try {
      return this.file ? action(this.file) : undefined;
    } catch {
      return undefined;
    }
  }

  private open(file: string): void {
    const { header } = this;
    const descriptor = openSync(file, "r");
    readSync(descriptor, header);
    if (checksumOf(header.subarray(0, -1), 1) === header.at(-1)) this.descriptor = descriptor;
    else header.fill(0);
  }

  private save(file: string): void {
    const { header, jobs } = this;
    const isNewJob =
      process.uptime() > LONG_JOB * this.startUp && !jobs.includes(this.job) && jobs.includes(0);
    if (!isNewJob && !this.isLacking) return;
    if (isNewJob) jobs[jobs.indexOf(0)] = this.job;
    const folder = dirname(file);
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    for (const name of readdirSync(folder)) {
      if (CACHE_NAME.test(name) && !name.startsWith(this.fingerprint))
        rmSync(join(folder, name), { force: true });
    }
    const codes = Array.from(
      { length: this.pieces },
      (_, piece) => this.scripts.get(piece)?.createCachedData() ?? Buffer.from(this.read(piece) ?? []),
    );
    let start = header.byteLength;
    for (const [piece, code] of codes.entries()) {
      header.set([start, start + code.length, checksumOf(code, SAMPLE_INTERVAL)], piece * FIELDS);
      start += code.length;
    }
    header[header.length - 1] = checksumOf(header.subarray(0, -1), 1);
    const temporary = `${file}.${process.pid}`;
    try {
      writeFileSync(temporary, Buffer.concat([Buffer.from(header.buffer), ...codes]), { flush: true });
      renameSync(temporary, file);
    } finally {
      rmSync(temporary, { force: true });
    }
  }
}

/** V8 aborts on damaged code. Disks lose whole sectors, so a sample of each finds that, at little cost. */
function checksumOf(data: Uint8Array | Int32Array, interval: number): number {
  let sum = data.length;
  for (let at = 0; at < data.length; at += interval) sum = (Math.imul(sum, 31) + data[at]) | 0;
  return sum;
}
