// @ts-check
import assert from "node:assert/strict";
import { copyFileSync, cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import { publint } from "publint";
import { formatMessage } from "publint/utils";
import { root } from "../workspace.mjs";
import { run } from "./run.mjs";
import { withDependencies } from "./tarballs.mjs";

/** @typedef {import("./tarballs.mjs").Tarball} Tarball */

const fixtures = join(root, "tests/packaging");

/** @param {Tarball} tarball */
export async function checkTarball({ path, files }) {
  for (const file of ["LICENSE", "README.md"]) assert.ok(files.includes(file), `It has no ${file}`);
  assert.deepEqual(
    files.filter((file) => /\.test\.|\btesting\//.test(file)),
    [],
  );
  const tarball = new Uint8Array(readFileSync(path)).buffer;
  const { messages, pkg } = await publint({ pack: { tarball }, level: "warning" });
  assert.deepEqual(
    messages.map((message) => formatMessage(message, pkg)),
    [],
  );
}

/**
 * Compiles and runs the package's program in tests/packaging/consumers, with nothing else installed.
 * @param {string} project
 * @param {Tarball} tarball
 * @param {Tarball[]} all
 */
export async function checkLibrary(project, tarball, all) {
  await install(project, ...withDependencies(tarball, all));
  copyFileSync(
    join(fixtures, "consumers", `${basename(tarball.manifest.name)}.ts`),
    join(project, "index.ts"),
  );
  await compile(project);
  const { actual, expected } = await import(pathToFileURL(join(project, "index.js")).href);
  assert.ok(expected !== undefined, "Its consumer expects nothing");
  assert.deepEqual(actual, expected);
}

/**
 * Runs the command alone, and then with a plugin that is built and packed against the tarballs.
 * @param {string} project
 * @param {Tarball} cli
 * @param {Tarball[]} all
 */
export async function checkCli(project, cli, all) {
  const [author, user] = [join(project, "author"), join(project, "user")];
  mkdirSync(user);
  await install(user, ...withDependencies(cli, all));
  await checkMainJob(user);

  cpSync(join(fixtures, "plugin"), author, { recursive: true });
  const manifest = JSON.parse(readFileSync(join(author, "package.json"), "utf8"));
  const peers = withDependencies({ manifest, path: author, files: [] }, all).slice(1);
  await npm(author, "install", "--no-save", ...peers);
  await compile(author);
  const packed = (await npm(author, "pack")).trim();

  await install(user, join(author, packed), ...peers);
  const form = `(with-point (x y) (point-add #s(point 1 2) #s(point 10 20))
                  (list x y (point-add #s(point 0 1) #s(point 2 3)) (equal #s(point 1 2) #s(point 1 2))))`;
  assert.equal(await xelisp(user, "--plugin", manifest.name, "-e", form), "(11 22 #s(point 2 4) t)\n");
}

/**
 * This installs the last commit, not the working tree.
 * @param {string} project
 */
export async function checkGitInstall(project) {
  await install(project, `git+${pathToFileURL(root).href}`);
  await checkMainJob(project);
}

/** @param {string} project */
async function checkMainJob(project) {
  assert.equal(await xelisp(project, "-e", "(union '(1 2) '(2 3) :stable t)"), "(1 2 3)\n");
  assert.equal(await xelisp(project, "--dialect", "cl", "-e", "(member '(a b) '((a b)))"), "NIL\n");
}

/** @type {(project: string, ...args: string[]) => Promise<string>} */
const xelisp = (project, ...args) => run(project, join(project, "node_modules/.bin/xelisp"), ...args);

/** @type {(project: string, ...args: string[]) => Promise<string>} */
const npm = (project, ...args) => run(project, "npm", ...args, "--prefer-offline", "--no-audit", "--no-fund");

/**
 * @param {string} project
 * @param {string[]} packages
 */
async function install(project, ...packages) {
  const manifest = join(project, "package.json");
  if (!existsSync(manifest)) writeFileSync(manifest, JSON.stringify({ type: "module" }));
  await npm(project, "install", ...packages);
}

/**
 * The strictest settings that a user might have, with neither the DOM's types nor those of Node.js.
 * @param {string} project
 */
async function compile(project) {
  const compilerOptions = {
    module: "nodenext",
    lib: ["es2022"],
    types: [],
    strict: true,
    exactOptionalPropertyTypes: true,
    noUncheckedIndexedAccess: true,
    skipLibCheck: false,
    declaration: true,
  };
  writeFileSync(join(project, "tsconfig.json"), JSON.stringify({ compilerOptions, files: ["index.ts"] }));
  await run(project, process.execPath, join(root, "node_modules/typescript/bin/tsc"));
}
