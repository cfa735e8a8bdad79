import type { DialectName, Program } from "../program.js";

export interface Example extends Program {
  readonly title: string;
}

export interface Chapter {
  readonly title: string;
  readonly examples: readonly Example[];
}

const files = import.meta.glob<string>("./*/*.{el,lisp}", { query: "?raw", import: "default", eager: true });

/** The first line is `;;; TITLE`, and may go on to ask for lexical binding. */
function titleOf(source: string): string {
  return source.slice(";;; ".length, source.search(/ +-\*-|\n/));
}

/** The files of a folder, in order of name. */
function chapter(title: string, folder: string, dialect: DialectName = "xemacs"): Chapter {
  const examples = Object.entries(files)
    .filter(([path]) => path.startsWith(`./${folder}/`))
    .map(([, source]) => ({ title: titleOf(source), dialect, source }));
  return { title, examples };
}

export const chapters: readonly Chapter[] = [
  chapter("Conses", "conses"),
  chapter("Membership", "membership"),
  chapter("Removal", "removal"),
  chapter("Sets", "sets"),
  chapter("Alists", "alists"),
  chapter("Sorting", "sorting"),
  chapter("Range tables", "range-tables"),
  chapter("Common Lisp", "common-lisp", "cl"),
  chapter("GNU Emacs", "gnu", "gnu"),
  chapter("Programs", "programs"),
];
