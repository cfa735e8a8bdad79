import { createRequire } from "node:module";
import { LispString, type Value } from "@xelisp/data";
import { arg, type Definition, defun, defvar } from "@xelisp/interpreter";
import { findAccount } from "../accounts.js";

/** The name that one of the system's lists has for a user or a group. */
export function nameOfId(file: "passwd" | "group", id: number): LispString | null {
  const name = findAccount(file, id)?.name;
  return name === undefined ? null : new LispString(name);
}

const uid = (): number => process.geteuid?.() ?? 0;
const realName = (): Value => nameOfId("passwd", uid()) ?? new LispString(process.env.USERNAME ?? "unknown");

function loginName(): Value {
  const name = process.env.LOGNAME ?? process.env.USER;
  return name === undefined ? realName() : new LispString(name);
}

function hostName(): Value {
  const os: typeof import("node:os") = createRequire(process.execPath)("node:os");
  return new LispString(os.hostname());
}

const login = defvar("user-login-name", loginName, "The name with which the user logged in.");

export const gnuUsers: readonly Definition[] = [
  login,
  defvar("user-mail-address", () => new LispString(`${loginName()}@${hostName()}`), "The user's address."),
  defun(
    "user-login-name",
    [login, arg.natural("UID").optional],
    "Return the login name of the user UID, or nil if there is none. By default, one's own.",
    (own, id) => (id === undefined ? own : nameOfId("passwd", id)),
  ),
  defun("user-real-login-name", [], "Return the user's name, whatever the environment says.", realName),
  defun("user-uid", [], "Return the user's number.", uid),
  defun("group-gid", [], "Return the number of the user's group.", () => process.getegid?.() ?? 0),
  defun("system-name", [], "Return the name of this machine.", hostName),
];
