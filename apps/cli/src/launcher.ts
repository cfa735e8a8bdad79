// Starts the bundled program. Compiling it takes longer than most runs, so V8's work is kept for the next.
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { Script } from "node:vm";
import type { Launch } from "./launch.js";

/** Of the program's text. The build supplies it. */
declare const FINGERPRINT: string;

const filename = join(__dirname, "program.cjs");
const { XDG_CACHE_HOME, LOCALAPPDATA, HOME } = process.env;
const cacheRoot = XDG_CACHE_HOME || LOCALAPPDATA || (HOME && join(HOME, ".cache"));
const cacheFile = cacheRoot && join(cacheRoot, "xelisp", `${FINGERPRINT}-${process.version}-${process.arch}`);

/** A cache that cannot be read or written only costs time. */
function quietly<T>(action: (file: string) => T): T | undefined {
  try {
    return cacheFile ? action(cacheFile) : undefined;
  } catch {
    return undefined;
  }
}

function saveCache(file: string): void {
  const folder = dirname(file);
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  for (const name of readdirSync(folder)) if (!name.startsWith(FINGERPRINT)) rmSync(join(folder, name));
  writeFileSync(`${file}.${process.pid}`, script.createCachedData());
  renameSync(`${file}.${process.pid}`, file);
}

const cachedData = quietly((file) => readFileSync(file));
const script = new Script(readFileSync(filename, "latin1"), {
  filename,
  cachedData,
});
if (cachedData === undefined || script.cachedDataRejected) process.once("exit", () => quietly(saveCache));

const program: { main?(launch: Launch): void } = {};
script.runInThisContext()(program, require);
program.main?.({ entry: __filename, importModule: (specifier) => import(specifier) });
