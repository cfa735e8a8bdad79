import type { LispString, Value } from "@xelisp/data";
import type { Parser } from "./parser.js";
import type { Scanner } from "./scanner.js";

/** What a character means where a token starts. */
export const Role = {
  token: 0,
  blank: 1,
  comment: 2,
  openList: 3,
  openVector: 4,
  close: 5,
  string: 6,
  dot: 7,
  macro: 8,
} as const;

/** What a character means inside a symbol or a number. */
export const Within = { plain: 0, end: 1, escape: 2 } as const;

/** Characters past the tables are always part of a token. */
export const TABLE_SIZE = 256;

/** Returns a datum, or undefined where it skipped text or opened a frame. The cursor is after its character. */
export type Macro = (parser: Parser) => Value | undefined;

/** All that differs between the syntaxes. */
export interface Grammar {
  readonly roles: Uint8Array;
  readonly within: Uint8Array;
  readonly macros: Readonly<Record<string, Macro>>;
  /** The one feature that `#+` finds by default. */
  readonly feature: string;
  /** Whether the dot before the cursor stands alone, and does not start a token. */
  isDot(scanner: Scanner): boolean;
  /** Undefined for a token that is no number. */
  number(token: string): Value | undefined;
  /** The name that the unescaped part of a token stands for. */
  fold(text: string): string;
  /** Reads the escaped part of a symbol. The cursor is on the character that starts it. */
  symbolEscape(scanner: Scanner): string;
  /** Reads an escape in a string. The cursor is after the backslash. */
  stringEscape(scanner: Scanner): string;
  /** What stands for a string that was read, if not always itself. */
  shared?(string: LispString): LispString;
}

interface Characters {
  /** Beside the space and the control characters. */
  readonly blanks: string;
  readonly brackets: boolean;
  readonly macros: Readonly<Record<string, Macro>>;
  /** The macro characters that also end a token. */
  readonly terminating: string;
  readonly escapes: string;
}

export function characterTables(characters: Characters): Pick<Grammar, "roles" | "within" | "macros"> {
  const { blanks, brackets, macros, terminating, escapes } = characters;
  const roles = new Uint8Array(TABLE_SIZE).fill(Role.blank, 0, 33);
  const mark = (table: Uint8Array, members: string, meaning: number): void => {
    for (const member of members) table[member.charCodeAt(0)] = meaning;
  };
  mark(roles, blanks, Role.blank);
  mark(roles, ";", Role.comment);
  mark(roles, "(", Role.openList);
  mark(roles, brackets ? "[" : "", Role.openVector);
  mark(roles, brackets ? ")]" : ")", Role.close);
  mark(roles, '"', Role.string);
  const within = roles.map((role) => (role === Role.token ? Within.plain : Within.end));
  mark(roles, ".", Role.dot);
  mark(roles, Object.keys(macros).join(""), Role.macro);
  mark(within, terminating, Within.end);
  mark(within, escapes, Within.escape);
  return { roles, within, macros };
}
