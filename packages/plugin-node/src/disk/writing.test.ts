import {
  chmodSync,
  chownSync,
  linkSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  rmSync,
  statSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { copyWhole, moveWhole } from "./transfer.js";
import { replaceFile, writeWhole } from "./writing.js";

function folderWithFile(parent = tmpdir()) {
  const folder = mkdtempSync(join(parent, "xelisp-write-"));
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
  expect(() => replaceFile(file, { create: failing })).toThrow("Disk full");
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

test.each(["file", "new"])("a link's .. goes up from where the links before it lead, to %s", (name) => {
  const [folder, file] = folderWithFile();
  mkdirSync(join(folder, "real/sub"), { recursive: true });
  writeFileSync(join(folder, "real/file"), "real");
  symlinkSync("real/sub", join(folder, "short"));
  symlinkSync(`short/../${name}`, join(folder, "link"));
  symlinkSync("missing/../file", join(folder, "broken"));
  writeWhole(join(folder, "link"), Buffer.from("new"), false);
  expect(() => writeWhole(join(folder, "broken"), Buffer.from("new"), false)).toThrow("ENOENT");
  expect([file, join(folder, "real", name)].map((path) => readFileSync(path, "utf8"))).toEqual([
    "old",
    "new",
  ]);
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

test.each(["", "n", "longer"])("hard links stay together: %j", (text) => {
  const [folder, file] = folderWithFile();
  linkSync(file, join(folder, "link"));
  writeWhole(file, Buffer.from(text), false);
  expect(readFileSync(join(folder, "link"), "utf8")).toBe(text);
});

// Only root can act as other users.
describe.skipIf(process.getuid?.() !== 0)("an ordinary user keeps the owner, group and mode", () => {
  const [USER, OTHER, GROUP] = [4001, 4002, 4003];
  function asUser(action) {
    const groups = process.getgroups();
    process.setgroups([GROUP]);
    process.setegid(USER);
    process.seteuid(USER);
    try {
      action();
    } finally {
      process.seteuid(0);
      process.setegid(0);
      process.setgroups(groups);
    }
  }

  test.each([
    ["of a file of their other group", 0o777, USER, 0o660],
    ["of another's file", 0o777, OTHER, 0o664],
    ["of a file that they cannot read", 0o777, OTHER, 0o620],
    ["in a sticky folder", 0o1777, OTHER, 0o666],
    ["in a folder that they cannot write", 0o755, USER, 0o600],
  ])("%s", (_, folderMode, uid, mode) => {
    const [folder, file] = folderWithFile();
    chmodSync(folder, folderMode);
    chownSync(file, uid, GROUP);
    chmodSync(file, mode);
    asUser(() => writeWhole(file, Buffer.from("newer"), false));
    expect(statSync(file)).toMatchObject({ uid, gid: GROUP, mode: 0o100000 | mode });
    expect([readFileSync(file, "utf8"), readdirSync(folder)]).toEqual(["newer", ["file"]]);
  });
});

test("a copy keeps the links of the file that it replaces, and on request the original's time", () => {
  const [[, source], [folder, file]] = [folderWithFile(), folderWithFile()];
  writeFileSync(source, "new");
  utimesSync(source, 1000, 1000);
  linkSync(file, join(folder, "link"));
  copyWhole(source, file, true);
  expect([readFileSync(join(folder, "link"), "utf8"), statSync(file).mtimeMs]).toEqual(["new", 1e6]);
});

test.skipIf(process.platform !== "linux")("a folder moves whole to another file system", () => {
  const [[source, file], [folder]] = [folderWithFile(), folderWithFile("/dev/shm")];
  const moved = join(source, "moved");
  symlinkSync("file", join(folder, "link"));
  mkdirSync(join(folder, "sub"));
  for (const name of ["file", "link"]) moveWhole(join(folder, name), join(folder, "sub", name));
  utimesSync(join(folder, "sub/file"), 1000, 1000);
  moveWhole(join(folder, "sub"), moved);
  expect([readlinkSync(join(moved, "link")), statSync(join(moved, "file")).mtimeMs]).toEqual(["file", 1e6]);
  expect([readdirSync(folder), readFileSync(join(moved, "link"))]).toEqual([[], readFileSync(file)]);
});
