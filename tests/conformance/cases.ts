import { filesUnder, readText } from "../../scripts/workspace.mjs";

export interface Case {
  readonly form?: string;
  readonly text?: string;
  readonly value?: string;
  readonly error?: string;
}

/** The files of a folder of conformance/, each with its cases. */
export function caseFiles(folder: string): [path: string, cases: Case[]][] {
  return filesUnder(`conformance/${folder}`).map((path) => [
    path,
    readText(path)
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line)),
  ]);
}
