// @ts-check
// Packs every package into tarballs/, then installs and runs them outside the checkout, as a user would.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { root } from "../workspace.mjs";
import { checkCli, checkGitInstall, checkLibrary, checkTarball } from "./checks.mjs";
import { packAll } from "./tarballs.mjs";

const { values: options } = parseArgs({ options: { "no-check": { type: "boolean" } } });

const tarballs = await packAll(join(root, "tarballs"));
console.log(`Packed ${tarballs.length} packages into tarballs/`);
if (!options["no-check"]) await checkAll();

async function checkAll() {
  const scratch = mkdtempSync(join(tmpdir(), "xelisp-pack-"));
  const folder = () => mkdtempSync(join(scratch, "project-"));
  const fromTarballs = async () => {
    for (const tarball of tarballs) {
      await report(`${tarball.manifest.name} from its tarball`, async () => {
        await checkTarball(tarball);
        await (tarball.manifest.bin ? checkCli : checkLibrary)(folder(), tarball, tarballs);
      });
    }
  };
  // The install from git builds everything again, so the other checks run meanwhile.
  await Promise.all([report("xelisp from git", () => checkGitInstall(folder())), fromTarballs()]);
  if (process.exitCode) console.error(`The projects are left in ${scratch}`);
  else rmSync(scratch, { recursive: true });
}

/**
 * @param {string} title
 * @param {() => Promise<void>} check
 */
async function report(title, check) {
  try {
    await check();
    console.log(`ok      ${title}`);
  } catch (error) {
    console.error(`FAILED  ${title}\n${error instanceof Error ? error.message : error}`);
    process.exitCode = 1;
  }
}
