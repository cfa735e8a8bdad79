// Starts the bundled program. To read and compile all of it would take longer than most runs, so it comes in pieces.
import type { Program } from "../launch.js";
import { CodeCache } from "./code-cache.js";
import { type Contents, Pack } from "./pack.js";
import { tuneEngine } from "./tuning.js";

/** The build supplies it. */
declare const CONTENTS: Contents;

const CORE = 0;
/** It may err toward yes. */
const PLUGIN_OPTION = /^--?plugin/;

const contents = CONTENTS;
const program: Program = {};
const args = process.argv.slice(2);
const cache = new CodeCache(
  contents.fingerprint,
  tuneEngine(args) ? "tuned" : "plain",
  contents.offsets.length,
);
const pack = new Pack(__dirname, contents, cache, [require, program, __filename]);
// A plugin may import anything, and look into any other's definitions.
const isWhole = args.some((each) => PLUGIN_OPTION.test(each));
pack.load(isWhole ? contents.whole : CORE);
program.main?.({
  entry: __filename,
  importModule: (specifier) => import(specifier),
  pieces: isWhole ? undefined : pack,
});
