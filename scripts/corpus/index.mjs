// @ts-check
// Reads and prints every Lisp file under a directory: node scripts/corpus/index.mjs gnu|xemacs DIRECTORY
// What is printed must read back as the same data; for GNU syntax, `emacs` is the judge of that.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { root } from "../workspace.mjs";

/** @param {string} name */
const built = (name, entry = "index") => import(join(root, "packages", name, `dist/${entry}.js`));
const [{ print }, { decode, readAll }, { utf8 }] = await Promise.all([
  built("printer"),
  built("reader"),
  built("reader", "internal"),
]);

const [syntax, directory] = process.argv.slice(2);
const options = { syntax, circle: true };
const files = readdirSync(directory, { recursive: true, encoding: "utf8" }).filter((name) =>
  /\.el(\.gz)?$/.test(name),
);
const scratch = mkdtempSync(join(tmpdir(), "xelisp-corpus-"));
/** @param {string} source */
const reprint = (source) => Array.from(readAll(source, options), (datum) => print(datum, options)).join("\n");

let [count, assumed] = [0, 0];
for (const name of files) {
  const packed = readFileSync(join(directory, name));
  const bytes = name.endsWith(".gz") ? gunzipSync(packed) : packed;
  try {
    const printed = reprint(decode(bytes, { fallback: "windows-1252", onAssumed: () => assumed++ }));
    if (reprint(printed) !== printed) throw new Error("It does not read back");
    const copy = join(scratch, `${++count}-${name.replace(/\W/g, "-")}`);
    writeFileSync(`${copy}.el`, bytes);
    writeFileSync(`${copy}.printed`, utf8.encode(printed));
  } catch (error) {
    console.log(`${name}: ${error instanceof Error ? error.message : error}`);
  }
}
console.log(
  `Read and printed ${count} of ${files.length} files, ${assumed} of them in an encoding that was assumed`,
);
if (syntax === "gnu") {
  execFileSync("emacs", ["-Q", "--batch", "-l", join(root, "scripts/corpus/compare.el"), scratch], {
    stdio: "inherit",
  });
}
rmSync(scratch, { recursive: true });
