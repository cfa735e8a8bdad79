import { existsSync, readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { parsePage } from "./page.js";

/** The relative links of a Markdown file that lead to no file, or to no heading in it. */
export function brokenLinks(file: string): string[] {
  const read = (path: string) => parsePage(readFileSync(path, "utf8"));
  return read(file).links.filter((link) => {
    if (/^[a-z]+:/.test(link)) return false;
    const [path, fragment] = link.split("#").map(decodeURIComponent);
    const target = path === "" ? file : resolve(dirname(file), path);
    if (!existsSync(target)) return true;
    return fragment !== undefined && target.endsWith(".md") && !read(target).anchors.includes(fragment);
  });
}
