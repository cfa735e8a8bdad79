// @ts-check
// Bundles the command from source into dist/. With --if-stale, only if some source is newer than the bundle.
// With --readable, for a profiler or a debugger, it is not minified.
import { createHash } from "node:crypto";
import { mkdirSync, renameSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { rawText } from "../../scripts/build/raw-text.mjs";
import { filesUnder, readText, root } from "../../scripts/workspace.mjs";

/** Few runs need these, so each is loaded, with all that it alone needs, when one of its exports is first used. */
const DEFERRED = [
  "apps/cli/src/(gnu|convert|help|profile|repl/terminal|repl/worker).ts",
  "packages/dialect-(cl|gnu)/src/dialect.ts",
  "packages/plugin-node/src/(gnu/index|cl/index).ts",
  "packages/interpreter/src/compiler/(compile|survey|resolver|unit|parts).ts",
  "packages/reader/src/(unicode/table|coding/(iso-2022|graphic-sets)).ts",
  "packages/data/src/javascript/(to|from)-javascript.ts",
  ".*\\.el\\?raw",
];
const dist = join(root, "apps/cli/dist");
const isReadable = process.argv.includes("--readable");

if (!process.argv.includes("--if-stale") || isStale()) await build();

function isStale() {
  const built = statSync(join(dist, "xelisp.cjs"), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  return ["packages", "apps/cli", "scripts/build"]
    .flatMap((folder) => filesUnder(folder))
    .some((path) => statSync(join(root, path)).mtimeMs > built);
}

async function build() {
  const { cut } = await import("../../scripts/build/command/pieces.mjs");
  const { version } = JSON.parse(readText("apps/cli/package.json"));
  const program = await bundle("main.ts", { VERSION: version });
  const { pieces, indexes } = cut(program, {
    deferred: new RegExp(`^(${DEFERRED.join("|")})$`),
    omitted: /^apps\/cli\/src\/(plugins|census)\.ts$/,
  });
  const scripts = [...pieces, { name: "whole", body: program }].map(({ name, body }) =>
    finish(`(function ($slots, $load, require, exports, __filename) {"use strict"; // ${name}\n${body}\n})`),
  );
  const texts = [...(await Promise.all(scripts)), ...indexes.map(({ text }) => text)];
  const pack = texts.join("");
  let end = 0;
  const launcher = await bundle("launcher/index.ts", {
    CONTENTS: {
      fingerprint: createHash("sha256").update(pack).digest("hex").slice(0, 16),
      offsets: [0, ...texts.map(({ length }) => (end += length))],
      whole: pieces.length,
      indexes: Object.fromEntries(indexes.map(({ dialect }, index) => [dialect, scripts.length + index])),
    },
  });
  mkdirSync(dist, { recursive: true });
  replace("program.pack", pack, 0o644);
  replace("xelisp.cjs", `#!/usr/bin/env node\n${await finish(launcher)}`, 0o755);
}

/**
 * A command that is running goes on reading the file that it opened.
 * @param {string} name
 * @param {string} text
 * @param {number} mode
 */
function replace(name, text, mode) {
  const temporary = join(dist, `${name}.${process.pid}`);
  writeFileSync(temporary, text, { mode });
  renameSync(temporary, join(dist, name));
}

/**
 * @param {string} entry
 * @param {Record<string, unknown>} constants
 */
async function bundle(entry, constants) {
  const { rolldown } = await import("rolldown");
  const built = await rolldown({
    cwd: root,
    input: join(root, "apps/cli/src", entry),
    platform: "node",
    tsconfig: join(root, "tsconfig.json"),
    plugins: [rawText],
    transform: {
      define: Object.fromEntries(
        Object.entries(constants).map(([name, value]) => [name, JSON.stringify(value)]),
      ),
    },
  });
  const { output } = await built.generate({
    format: "cjs",
    strict: true,
    minify: false,
    dynamicImportInCjs: entry !== "main.ts",
  });
  return output[0].code;
}

/** @param {string} script */
async function finish(script) {
  const { minify } = await import("rolldown/utils");
  // A minifier would drop a function that nothing calls.
  const kept = script.startsWith("(function") ? "piece=" : "";
  const code = isReadable ? script : (await minify("script.js", kept + script)).code.slice(kept.length);
  // V8 keeps a text that is all ASCII in half the room, and reads it faster.
  return code.replace(/[^\0-\x7f]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`);
}
