// @ts-check
import { execFile } from "node:child_process";

const TIMEOUT_MS = 10 * 60_000;

/** What npx and pnpm tell their children would make npm take a user's project for this workspace. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|config_(local_prefix|user_agent|verify))|NODE_PATH$)/.test(name),
  ),
);

/**
 * Runs a command and gives its standard output. A failure carries all that it printed.
 * @param {string} cwd
 * @param {string} command
 * @param {string[]} args
 * @returns {Promise<string>}
 */
export function run(cwd, command, ...args) {
  return new Promise((resolve, reject) => {
    execFile(command, args, { cwd, env, timeout: TIMEOUT_MS }, (error, stdout) => {
      if (error) reject(new Error(`${error.message}${stdout}`));
      else resolve(stdout);
    });
  });
}
