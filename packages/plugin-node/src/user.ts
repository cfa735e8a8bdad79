import { arrayToList, LispString, spendBulk, type Value, wrongType } from "@xelisp/data";
import { arg, type Definition, defun, defvar } from "@xelisp/interpreter";
import { findAccount } from "./accounts.js";
import { pathSeparator } from "./process.js";

/** By login name or by number. */
function fullName(user: string | number): LispString | null {
  const account = findAccount("passwd", user);
  if (account?.details === undefined) return null;
  const { name, details } = account;
  return new LispString(details.split(",")[0].replace("&", name.charAt(0).toUpperCase() + name.slice(1)));
}

function ownName(): Value {
  const { NAME, USER, USERNAME } = process.env;
  if (NAME !== undefined) return new LispString(NAME);
  return fullName(process.geteuid?.() ?? -1) ?? new LispString(USER ?? USERNAME ?? "");
}

const ownFullName = defvar(
  "user-full-name",
  ownName,
  "The full name of the user, from NAME or from the system.",
);

export const userFunctions: readonly Definition[] = [
  ownFullName,
  defun(
    "user-full-name",
    [ownFullName, arg.any("USER").optional],
    "Return the full name of USER, a login name or a number, or nil if there is no such user. By default, one's own.",
    (own, user = null) => {
      if (user === null) return own;
      if (user instanceof LispString) return fullName(user.text);
      if (typeof user === "number") return fullName(user);
      throw wrongType("stringp", user);
    },
  ),
  defun(
    "split-path",
    [pathSeparator, arg.text("PATH")],
    "Return a list of the directories in PATH, which has `path-separator' between them.",
    (separator, path) => {
      if (!(separator instanceof LispString)) throw wrongType("stringp", separator);
      spendBulk(path.length);
      return arrayToList(path.split(separator.text).map((part) => new LispString(part)));
    },
  ),
];
