import { readFileSync } from "node:fs";
import { attempt } from "./errors.js";

/** A group has only a name. */
interface Account {
  readonly name: string;
  readonly details: string | undefined;
  readonly home: string | undefined;
}

/** Looks up a name or a number in the system's list of users or of groups. Not every system has those. */
export function findAccount(list: "passwd" | "group", key: string | number): Account | undefined {
  const lines = attempt(() => readFileSync(`/etc/${list}`, "utf8").split("\n")) ?? [];
  const column = typeof key === "number" ? 2 : 0;
  const fields = lines.map((line) => line.split(":")).find((each) => each[column] === String(key));
  return fields && { name: fields[0], details: fields.at(4), home: fields.at(5) };
}
