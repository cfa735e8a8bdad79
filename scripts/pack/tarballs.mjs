// @ts-check
import { rmSync } from "node:fs";
import { publishedPackages, root } from "../workspace.mjs";
import { run } from "./run.mjs";

/**
 * @typedef {object} Tarball
 * @property {import("../workspace.mjs").Manifest} manifest
 * @property {string} path
 * @property {string[]} files
 */

/**
 * Only pnpm can pack them: it turns `workspace:` ranges into versions and adds the root's licence.
 * @param {string} destination
 * @returns {Promise<Tarball[]>}
 */
export async function packAll(destination) {
  rmSync(destination, { recursive: true, force: true });
  const manifests = publishedPackages().map(({ manifest }) => manifest);
  const filters = manifests.map(({ name }) => `--filter=${name}`);
  /** @type {{ name: string, filename: string }[]} */
  const packed = JSON.parse(
    await run(root, "pnpm", ...filters, "pack", "--json", "--pack-destination", destination),
  );
  const tarballs = manifests.map(async (manifest) => {
    const path = packed.find(({ name }) => name === manifest.name)?.filename;
    if (path === undefined) throw new Error(`pnpm did not pack ${manifest.name}`);
    const listing = await run(root, "tar", "-tzf", path);
    return {
      manifest,
      path,
      files: listing
        .trim()
        .split("\n")
        .map((file) => file.replace("package/", "")),
    };
  });
  return Promise.all(tarballs);
}

/**
 * The paths of a tarball and of those that npm would fetch with it from a registry.
 * @param {Tarball} tarball
 * @param {Tarball[]} all
 */
export function withDependencies(tarball, all) {
  const needed = new Set([tarball]);
  for (const { manifest } of needed) {
    const declared = { ...manifest.dependencies, ...manifest.peerDependencies };
    for (const other of all) {
      const { name } = other.manifest;
      if (name in declared && !manifest.peerDependenciesMeta?.[name]?.optional) needed.add(other);
    }
  }
  return [...needed].map(({ path }) => path);
}
