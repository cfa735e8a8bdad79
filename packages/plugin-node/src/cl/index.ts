import { existsSync, mkdirSync, statSync, unlinkSync } from "node:fs";
import { dirname } from "node:path";
import {
  LispError,
  LispString,
  LispSymbol,
  listToArray,
  spendBulk,
  symbol,
  t,
  type Value,
  wrongType,
} from "@xelisp/data";
import {
  arg,
  type Definition,
  defmacro,
  defun,
  defvalues,
  type Lisp,
  type Plugin,
  reference,
} from "@xelisp/interpreter";
import { codings, form, formOf } from "@xelisp/interpreter/library";
import { trueName } from "../disk/links.js";
import { readText } from "../disk/text.js";
import { onFile, refuseExisting } from "../errors.js";
import { isDirectoryName, targets } from "../names.js";
import { FileInputStream, FileOutputStream, isFileStream } from "./file-streams.js";
import { file, pathnames } from "./pathnames.js";

/** The name of the keyword that was given for `option`, which must be among `choices`. */
function choice(option: string, given: Value | undefined, choices: string): string | undefined {
  if (given === undefined) return undefined;
  const name = given instanceof LispSymbol ? given.name.replace(/^:/, "") : given === null ? "nil" : "";
  if (choices.split(" ").includes(name)) return name;
  throw new LispError("unimplemented", [`:${option} must be one of ${choices}`, given]);
}

function openOutput(path: string, ifExists: string, ifMissing: string): Value {
  if (!existsSync(path)) {
    if (ifMissing === "error") onFile("Opening output file", path, () => statSync(path));
    return ifMissing === "nil" ? null : new FileOutputStream(path, "create");
  }
  if (ifExists === "error") refuseExisting(path);
  return ifExists === "nil" ? null : new FileOutputStream(path, ifExists === "append" ? "append" : "replace");
}

function openInput(lisp: Lisp, path: string, ifMissing: string): Value {
  if (!existsSync(path)) {
    if (ifMissing === "nil") return null;
    if (ifMissing === "create") new FileOutputStream(path, "create").close(false);
  }
  const { text } = onFile("Opening input file", path, () =>
    readText(path, {}, lisp.state(codings).optionsFor(path)),
  );
  return new FileInputStream(path, text);
}

function position(stream: FileInputStream | FileOutputStream, to: Value = null): Value {
  if (stream instanceof FileOutputStream) return to === null ? stream.size : null;
  spendBulk(stream.text.length);
  if (to === null) return Buffer.byteLength(stream.text.slice(0, stream.index));
  const bytes = Buffer.from(stream.text);
  const offset = to === symbol(":start") ? 0 : to === symbol(":end") ? bytes.length : to;
  if (typeof offset !== "number" || offset < 0) throw wrongType("natnump", to);
  stream.index = bytes.subarray(0, offset).toString().length;
  return t;
}

function leaver(name: string): Definition {
  return defun(
    name,
    [arg.lisp, arg.keywords({ code: arg.fixnum, unixStatus: arg.fixnum })],
    "End the program with the status CODE, by default 0.",
    (lisp, { code, unixStatus = 0 }) => lisp.call(reference("kill-emacs"), code ?? unixStatus),
  );
}

const definitions: readonly Definition[] = [
  defun(
    "open",
    [
      arg.cells,
      targets,
      file,
      arg.keywords({
        direction: arg.any,
        ifExists: arg.any,
        ifDoesNotExist: arg.any,
        elementType: arg.any,
        externalFormat: arg.any,
      }),
    ],
    `Return a stream of the characters of FILE. DIRECTION is :input or :output. IF-EXISTS is :error, :supersede, :append
or nil, and IF-DOES-NOT-EXIST is :error, :create or nil; for nil, return nil. What is written must be closed or flushed.`,
    (lisp, locate, name, options) => {
      choice("element-type", options.elementType, "character base-char default");
      choice("external-format", options.externalFormat, "utf-8 utf8 default");
      const ifExists =
        choice("if-exists", options.ifExists, "error supersede rename-and-delete append nil") ?? "error";
      const ifMissing = choice("if-does-not-exist", options.ifDoesNotExist, "error create nil");
      if (choice("direction", options.direction, "input output") === "output")
        return openOutput(locate(name), ifExists, ifMissing ?? (ifExists === "append" ? "error" : "create"));
      return openInput(lisp, locate(name), ifMissing ?? "error");
    },
  ),
  defmacro(
    "with-open-file",
    [arg.cons("SPEC"), arg.any("BODY").rest],
    "With SPEC (VAR FILE OPTION...), `open' FILE and evaluate BODY with VAR bound to the stream. Then close it.\nUnless BODY returns, a new file is removed and one that was to be replaced stays as it was.",
    ({ car: variable, cdr: args }, body) =>
      formOf(["with-open-stream", form(variable, formOf(["open", ...listToArray(args)])), ...body]),
  ),
  defun(
    "file-length",
    [arg.checked("file-stream-p", isFileStream)("STREAM")],
    "Return the size in bytes of the file of STREAM.",
    ({ size }) => size,
  ),
  defun(
    "probe-file",
    [targets, file],
    "Return the true name of FILE, or nil if there is none.",
    (locate, name) => (existsSync(locate(name)) ? new LispString(trueName(locate(name))) : null),
  ),
  defvalues(
    "ensure-directories-exist",
    [targets, file],
    "Make the directories that FILE is in. Return its name, and whether any were missing.",
    (locate, name) => {
      const directory = isDirectoryName(name) ? locate(name) : dirname(locate(name));
      const made = onFile("Creating directory", directory, () => mkdirSync(directory, { recursive: true }));
      return [new LispString(name), made === undefined ? null : t];
    },
  ),
  defun(
    "file-position",
    [arg.checked("file-stream-p", isFileStream)("STREAM"), arg.any("POSITION").optional],
    "Return how many bytes of UTF-8 come before the place of STREAM. Or move an input stream to POSITION, which may be\n:start or :end, and return whether that could be done.",
    position,
  ),
  defun("delete-file", [targets, file], "Delete FILE, and return t.", (locate, name) => {
    onFile("Removing old name", locate(name), () => unlinkSync(locate(name)));
    return t;
  }),
  ...pathnames,
  leaver("quit"),
  leaver("exit"),
];

/** The plugin with Common Lisp's file streams, which `@xelisp/dialect-cl` reads, writes and closes. */
export function forCommonLisp(plugin: Plugin): Plugin {
  const others = plugin.definitions.filter(({ name }) => name !== "delete-file");
  return { ...plugin, definitions: [...others, ...definitions] };
}
