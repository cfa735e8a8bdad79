import { LispError } from "@xelisp/data";

/** A number, a character, `V` for the next argument, `#` for how many are left, or nothing. */
export type Setting = number | { readonly char: string } | "v" | "#" | undefined;

export interface Directive {
  /** In lower case. */
  readonly letter: string;
  readonly settings: readonly Setting[];
  readonly colon: boolean;
  readonly at: boolean;
  /** For one that opens a bracket: what is inside, as `~;` divides it. */
  readonly clauses: Piece[][];
  /** Whether `~:;` comes before the last clause. */
  hasDefault: boolean;
  /** The settings of a `~:;` that ends the first clause. */
  lineSettings?: readonly Setting[];
  closesWithColon?: boolean;
}

export type Piece = string | Directive;

const SETTING = /[-+]?\d+|'.|[v#]/isu;
const DIRECTIVE = new RegExp(
  `~((?:(?:${SETTING.source})?,)*(?:${SETTING.source})?)([:@]*)(\n[ \t]*|.?)`,
  "gisu",
);
const CLOSERS: Readonly<Record<string, string>> = { "{": "}", "[": "]", "(": ")", "<": ">" };

export function formatError(problem: string, control: string): LispError {
  return new LispError("syntax-error", [problem, control]);
}

function parseSettings(text: string): Setting[] {
  return Array.from(`${text},`.matchAll(/('.|[^,]*),/gsu), ([, setting]) => {
    if (setting.startsWith("'")) return { char: setting.slice(1) };
    if (setting === "" || setting === "#") return setting || undefined;
    return setting.toLowerCase() === "v" ? "v" : Number(setting);
  });
}

export function parse(control: string): Piece[] {
  const top: Piece[] = [];
  const open: Directive[] = [];
  const add = (piece: Piece): number => (open.at(-1)?.clauses.at(-1) ?? top).push(piece);
  let done = 0;
  for (const match of control.matchAll(DIRECTIVE)) {
    add(control.slice(done, match.index));
    done = match.index + match[0].length;
    const [, settings, flags, name] = match;
    const letter = name.toLowerCase();
    const inner = open.at(-1);
    if (letter === ";" && (inner?.letter === "[" || inner?.letter === "<")) {
      inner.clauses.push([]);
      inner.hasDefault = flags.includes(":");
      if (inner.hasDefault && inner.clauses.length === 2) inner.lineSettings = parseSettings(settings);
    } else if (inner !== undefined && letter === CLOSERS[inner.letter]) {
      inner.closesWithColon = flags.includes(":");
      open.pop();
    } else if (letter.startsWith("\n"))
      add((flags.includes("@") ? "\n" : "") + (flags.includes(":") ? name.slice(1) : ""));
    else {
      const directive = {
        letter,
        settings: parseSettings(settings),
        colon: flags.includes(":"),
        at: flags.includes("@"),
        clauses: [[]],
        hasDefault: false,
      };
      add(directive);
      if (letter in CLOSERS) open.push(directive);
    }
  }
  if (open.length > 0) throw formatError(`Unclosed ~${open[0].letter} in a format string`, control);
  add(control.slice(done));
  return top;
}
