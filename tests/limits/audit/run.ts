import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { bundle } from "../bundle.js";
import { instrument } from "./instrument.js";
import type { Jobs } from "./main.js";

const PERMISSION = process.allowedNodeEnvironmentFlags.has("--permission")
  ? "--permission"
  : "--experimental-permission";

/**
 * Does a job of `main.ts` with instrumented packages. Builtins are run with arbitrary arguments, and so in a process that can
 * start no other, and can write only to a folder of its own.
 */
export async function runAudit<Job extends keyof Jobs>(
  job: Job,
  ...args: Parameters<Jobs[Job]>
): Promise<ReturnType<Jobs[Job]>> {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "xelisp-audit-")));
  const [program, report, home] = ["audit.mjs", "report.json", "home"].map((name) => join(folder, name));
  try {
    mkdirSync(home);
    await bundle("tests/limits/audit/main.ts", program, (path, source) =>
      /[\\/](packages[\\/][\w-]+[\\/]src[\\/].*|faulty)\.ts$/.test(path) ? instrument(path, source) : source,
    );
    const flags = [PERMISSION, "--allow-fs-read=*", `--allow-fs-write=${join(folder, "*")}`];
    const env = { HOME: home, TMPDIR: home, TZ: "UTC" };
    const running = promisify(execFile)(
      process.execPath,
      [...flags, program, job, JSON.stringify(args), report],
      {
        cwd: home,
        env,
        maxBuffer: 2 ** 28,
      },
    );
    running.child.stdin?.end();
    await running;
    return JSON.parse(readFileSync(report, "utf8"));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
