import {
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { replaceFile, writeWhole } from "./writing.js";

function folderWithFile() {
  const folder = mkdtempSync(join(tmpdir(), "xelisp-write-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "file"), "old");
  return [folder, join(folder, "file")];
}

test("a write that fails midway leaves the old file, and nothing else", () => {
  const [folder, file] = folderWithFile();
  const failing = (temporary) => {
    writeFileSync(temporary, "ha");
    throw new Error("Disk full");
  };
  expect(() => replaceFile(file, failing)).toThrow("Disk full");
  expect([readFileSync(file, "utf8"), readdirSync(folder)]).toEqual(["old", ["file"]]);
});

test("a link to nothing yet is followed from its real directory", () => {
  const [folder, file] = folderWithFile();
  mkdirSync(join(folder, "real/sub"), { recursive: true });
  symlinkSync("real/sub", join(folder, "short"));
  symlinkSync("../file", join(folder, "real/sub/link"));
  writeWhole(join(folder, "short/link"), Buffer.from("new"), false);
  expect([file, join(folder, "real/file")].map((path) => readFileSync(path, "utf8"))).toEqual(["old", "new"]);
});

test("a link stays a link", () => {
  const [folder, file] = folderWithFile();
  symlinkSync("file", join(folder, "link"));
  writeWhole(join(folder, "link"), Buffer.from("new"), false);
  expect([readFileSync(file, "utf8"), lstatSync(join(folder, "link")).isSymbolicLink()]).toEqual([
    "new",
    true,
  ]);
});
