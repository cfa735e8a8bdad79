import { posix } from "node:path";
import { LispString, listToArray, spendBulk, symbol, type Value, wrongType } from "@xelisp/data";
import { arg, type Definition, defalias, defun } from "@xelisp/interpreter";
import { isFileStream } from "./file-streams.js";

/** A pathname is a string, and a file stream stands for its file. */
export const file = arg.converted((value) => {
  if (isFileStream(value)) return value.path;
  if (!(value instanceof LispString)) throw wrongType("stringp", value);
  spendBulk(value.text.length);
  return value.text;
})("FILE");

function directoryName(directory: Value): string {
  if (directory instanceof LispString) return posix.join("/", directory.text, "/");
  const [start, ...steps] = listToArray(directory);
  const names = steps.map((step) => {
    if (step instanceof LispString) return `${step.text}/`;
    if (step === symbol(":up") || step === symbol(":back")) return "../";
    throw wrongType("stringp", step);
  });
  return (start === symbol(":absolute") ? "/" : "") + names.join("");
}

function part(
  name: string,
  doc: string,
  pick: (parts: ReturnType<typeof posix.parse>) => string,
): Definition {
  return defun(name, [file], doc, (path) => {
    const text = path.endsWith("/") ? "" : pick(posix.parse(path));
    return text === "" ? null : new LispString(text);
  });
}

export const pathnames: readonly Definition[] = [
  defun("namestring", [file], "Return the name of FILE, as a string.", (path) => new LispString(path)),
  defalias("pathname", "namestring"),
  defun(
    "make-pathname",
    [arg.keywords({ directory: arg.any, name: arg.text, type: arg.text })],
    "Return the string DIRECTORY/NAME.TYPE. DIRECTORY is a list of :absolute or :relative and then names.",
    ({ directory = null, name = "", type }) =>
      new LispString(directoryName(directory) + name + (type === undefined ? "" : `.${type}`)),
  ),
  part(
    "pathname-name",
    "Return the name of FILE without its directory and type, or nil.",
    ({ name }) => name,
  ),
  part("pathname-type", "Return what follows the last dot in the name of FILE, or nil.", ({ ext }) =>
    ext.slice(1),
  ),
];
