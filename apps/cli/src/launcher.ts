// Starts the bundled program. Compiling it takes longer than most runs, so V8's work is kept for the next.
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, isAbsolute, join } from "node:path";
import { Script } from "node:vm";
import type { Launch } from "./launch.js";

/** Of the program's text. The build supplies it. */
declare const FINGERPRINT: string;

const SAMPLE_INTERVAL = 127;
/** The folder may hold a user's files too. */
const CACHE_NAME = /^[0-9a-f]{16}-v\d+\.\d+\.\d+-[\w-]+(\.\d+)?$/;

const filename = join(__dirname, "program.cjs");
const { XDG_CACHE_HOME, LOCALAPPDATA, HOME } = process.env;
const cacheRoot = [XDG_CACHE_HOME, LOCALAPPDATA, HOME && join(HOME, ".cache")].find(
  (path) => path && isAbsolute(path),
);
const cacheFile = cacheRoot && join(cacheRoot, "xelisp", `${FINGERPRINT}-${process.version}-${process.arch}`);

/** A cache that cannot be read or written only costs time. */
function quietly<T>(action: (file: string) => T): T | undefined {
  try {
    return cacheFile ? action(cacheFile) : undefined;
  } catch {
    return undefined;
  }
}

/** V8 aborts on a damaged cache. Disks lose whole sectors, so a sample of each finds that, at little cost. */
function checksumOf(data: Buffer): Buffer {
  let sum = data.length;
  for (let at = 0; at < data.length; at += SAMPLE_INTERVAL) sum = (Math.imul(sum, 31) + data[at]) | 0;
  return Buffer.from(new Int32Array([sum]).buffer);
}

function loadCache(file: string): Buffer | undefined {
  const bytes = readFileSync(file);
  const data = bytes.subarray(0, -Int32Array.BYTES_PER_ELEMENT);
  return checksumOf(data).equals(bytes.subarray(data.length)) ? data : undefined;
}

function saveCache(file: string): void {
  const folder = dirname(file);
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  for (const name of readdirSync(folder)) {
    if (CACHE_NAME.test(name) && !name.startsWith(FINGERPRINT)) rmSync(join(folder, name), { force: true });
  }
  const data = script.createCachedData();
  writeFileSync(`${file}.${process.pid}`, Buffer.concat([data, checksumOf(data)]), { flush: true });
  renameSync(`${file}.${process.pid}`, file);
}

const cachedData = quietly(loadCache);
const script = new Script(readFileSync(filename, "utf8"), {
  filename,
  cachedData,
});
if (cachedData === undefined || script.cachedDataRejected) process.once("exit", () => quietly(saveCache));

const program: { main?(launch: Launch): void } = {};
script.runInThisContext()(program, require, filename);
program.main?.({ entry: __filename, importModule: (specifier) => import(specifier) });
