// Starts the bundled program. Compiling it takes longer than most runs, so V8's work is kept for the next.
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, isAbsolute, join } from "node:path";
import { Script } from "node:vm";
import { mayNeedGnu } from "./edition.js";
import type { Program } from "./launch.js";

/** Of the program's text. The build supplies it. */
declare const FINGERPRINT: string;

const SAMPLE_INTERVAL = 509;
/** The folder may hold a user's files too. */
const CACHE_NAME = /^[0-9a-f]{16}-v\d+\.\d+\.\d+-[\w-]+(\.\d+)?$/;

const { XDG_CACHE_HOME, LOCALAPPDATA, HOME } = process.env;
const cacheRoot = [XDG_CACHE_HOME, LOCALAPPDATA, HOME && join(HOME, ".cache")].find(
  (path) => path && isAbsolute(path),
);

/** A cache that cannot be read or written only costs time. */
function withCache<T>(bundle: string, action: (file: string) => T): T | undefined {
  const name = `${FINGERPRINT}-${process.version}-${process.arch}-${bundle}`;
  try {
    return cacheRoot ? action(join(cacheRoot, "xelisp", name)) : undefined;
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

function saveCache(file: string, script: Script): void {
  const folder = dirname(file);
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  for (const name of readdirSync(folder)) {
    if (CACHE_NAME.test(name) && !name.startsWith(FINGERPRINT)) rmSync(join(folder, name), { force: true });
  }
  const data = script.createCachedData();
  writeFileSync(`${file}.${process.pid}`, Buffer.concat([data, checksumOf(data)]), { flush: true });
  renameSync(`${file}.${process.pid}`, file);
}

/** A cache has only what ran, so a bundle that is merely asked a question must not make one. */
function load(bundle: "program" | "gnu", makesCache: boolean): Program {
  const filename = join(__dirname, `${bundle}.cjs`);
  const cachedData = withCache(bundle, loadCache);
  // The text is ASCII, and this decoding is only a copy.
  const script = new Script(readFileSync(filename, "latin1"), { filename, cachedData });
  if (makesCache && (cachedData === undefined || script.cachedDataRejected))
    process.once("exit", () => withCache(bundle, (file) => saveCache(file, script)));
  const program: Program = {};
  script.runInThisContext()(program, require, filename);
  return program;
}

const program = load(mayNeedGnu(process.argv.slice(2)) ? "gnu" : "program", true);
program.main?.({
  entry: __filename,
  importModule: (specifier) => import(specifier),
  isGnuName(name, role) {
    program.isGnuName ??= load("gnu", false).isGnuName;
    return program.isGnuName?.(name, role) ?? false;
  },
});
