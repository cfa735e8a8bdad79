import { filesUnder } from "../../scripts/workspace.mjs";

export const scripts = filesUnder("packages").filter((path) => /\.test\.(el|lisp)$/.test(path));

/** The dialect in which a file of the packages is written, or which it tests. */
export function dialectOf(path: string): string {
  if (path.endsWith(".lisp") || path.includes("/dialect-cl/")) return "cl";
  return path.includes("/dialect-gnu/") || path.endsWith(".gnu.test.el") ? "gnu" : "xemacs";
}
