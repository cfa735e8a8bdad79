// @ts-check
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import { fileURLToPath } from "node:url";

/**
 * @typedef {object} Manifest The parts of a package.json that the repository's checks read.
 * @property {string} name
 * @property {string} [version]
 * @property {boolean} [private]
 * @property {string} [description]
 * @property {string[]} [keywords]
 * @property {string} [license]
 * @property {boolean | string[]} [sideEffects]
 * @property {{ node?: string }} [engines]
 * @property {string[]} [files]
 * @property {Record<string, string>} [bin]
 * @property {Record<string, string | { types?: string }>} [exports]
 * @property {Record<string, string>} [dependencies]
 * @property {Record<string, string>} [devDependencies]
 * @property {Record<string, string>} [peerDependencies]
 * @property {Record<string, { optional?: boolean }>} [peerDependenciesMeta]
 *
 * @typedef {{ directory: string, manifest: Manifest }} Package
 */

export const root = dirname(dirname(fileURLToPath(import.meta.url)));

/** Makes Vite resolve each package's name to its source, so that tests and the playground need no build. */
export const sourceAliases = [
  { find: /^@xelisp\/([\w-]+)\/([\w-]+)$/, replacement: join(root, "packages/$1/src/$2") },
  { find: /^@xelisp\/([\w-]+)$/, replacement: join(root, "packages/$1/src/index.ts") },
];

/** @param {string} path From the root. */
export function readText(path) {
  return readFileSync(join(root, path), "utf8");
}

/**
 * The paths, from the root, of the files under a directory, less those that are hidden, installed or built.
 * @param {string} directory
 * @returns {string[]}
 */
export function filesUnder(directory) {
  return readdirSync(join(root, directory), { withFileTypes: true })
    .filter(({ name }) => !/^(\..*|node_modules|dist)$/.test(name))
    .flatMap((entry) => {
      const path = posix.join(directory, entry.name);
      return entry.isDirectory() ? filesUnder(path) : [path];
    });
}

/** @returns {Package[]} */
export function workspacePackages() {
  return filesUnder(".")
    .filter((path) => /^(packages|apps)\/[^/]+\/package\.json$/.test(path))
    .map((path) => ({ directory: dirname(path), manifest: JSON.parse(readText(path)) }));
}

export function publishedPackages() {
  return workspacePackages().filter(({ manifest }) => !manifest.private);
}
