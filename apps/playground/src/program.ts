export const dialectTitles = {
  xemacs: "XEmacs 21.5",
  "xemacs-21.4": "XEmacs 21.4",
  gnu: "GNU Emacs 28",
  cl: "Common Lisp",
};

export type DialectName = keyof typeof dialectTitles;

export interface Program {
  readonly dialect: DialectName;
  readonly source: string;
}

/** The default dialect for a name that is not one. */
export function dialectNamed(name: string | null): DialectName {
  const isDialect = (text: string): text is DialectName => Object.hasOwn(dialectTitles, text);
  return name !== null && isDialect(name) ? name : "xemacs";
}

/** A URL's fragment never reaches the server, so a program in it stays private and can be long. */
export function toFragment({ dialect, source }: Program): string {
  return `#${new URLSearchParams({ dialect, program: source })}`;
}

export function fromFragment(fragment: string): Program | undefined {
  const fields = new URLSearchParams(fragment.slice(1));
  const source = fields.get("program");
  return source === null ? undefined : { dialect: dialectNamed(fields.get("dialect")), source };
}
