import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { build, preview } from "vite";
import { expect, onTestFinished, test } from "vitest";
import { sourceAliases } from "../../../scripts/workspace.mjs";
import { launchChromium } from "./chromium.js";

test("a page requires a library by URL, and stays alive while Lisp runs", async () => {
  const outDir = mkdtempSync(join(tmpdir(), "xelisp-page-"));
  const settings = { root: join(import.meta.dirname, "embedding"), configFile: false, logLevel: "silent" };
  await build({ ...settings, resolve: { alias: sourceAliases }, build: { outDir } });
  const server = await preview({
    ...settings,
    appType: "mpa",
    build: { outDir },
    preview: { host: "127.0.0.1", port: 0 },
  });
  const browser = await launchChromium();
  onTestFinished(async () => {
    await browser.close();
    await server.close();
    rmSync(outDir, { recursive: true });
  });

  const page = await browser.newPage();
  await page.goto(server.resolvedUrls.local[0]);
  await expect.poll(() => page.locator("output").textContent()).toBe("Hello, Ann and Bo! TimeoutError");
});
