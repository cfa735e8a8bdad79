// @ts-check
// Builds the package in the current folder into dist/: its types, and one file for each path that it exports.
import { spawnSync } from "node:child_process";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { root } from "../workspace.mjs";
import { bundlePackage } from "./bundle.mjs";

rmSync("dist", { recursive: true, force: true });
const tsc = join(root, "node_modules/typescript/bin/tsc");
const { status } = spawnSync(process.execPath, [tsc, "--emitDeclarationOnly"], { stdio: "inherit" });
if (status === 0) await bundlePackage(process.cwd(), "dist");
else process.exitCode = 1;
