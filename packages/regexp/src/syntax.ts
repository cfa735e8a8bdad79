/**
 * A syntax table: gives the class of a code point, by the character that names the class in Emacs. `"w"` is
 * for words, `"_"` for the other characters of symbols, `" "` for whitespace and `"."` for punctuation.
 */
export type Syntax = (code: number) => string;

// One class for each code of Latin-1, 32 to a line.
const LATIN_1 =
  "                                " +
  ' .".ww_.()__._._wwwwwwwwww..___.' +
  ".wwwwwwwwwwwwwwwwwwwwwwwwww(\\)._" +
  ".wwwwwwwwwwwwwwwwwwwwwwwwww(_). " +
  "                                " +
  "w._________(_______________)____" +
  "wwwwwwwwwwwwwwwwwwwwwww_wwwwwwww" +
  "wwwwwwwwwwwwwwwwwwwwwww_wwwwwwww";

/** XEmacs's standard syntax table. Beyond Latin-1, all but common spaces and punctuation make up words. */
export function standardSyntax(code: number): string {
  if (code < LATIN_1.length) return LATIN_1[code];
  if ((code >= 0x2000 && code <= 0x200b) || code === 0x3000) return " ";
  return (code >= 0x2010 && code <= 0x205e) || (code >= 0x3001 && code <= 0x3003) ? "." : "w";
}

const LISP_ASCII =
  "_________ >_ >__________________" +
  " _\"'___'()__'___wwwwwwwwww_<____" +
  "_wwwwwwwwwwwwwwwwwwwwwwwwww(\\)__" +
  "'wwwwwwwwwwwwwwwwwwwwwwwwww_____";

/** The syntax table of Emacs Lisp source. A newline ends a comment here, so it is not whitespace. */
export function emacsLispSyntax(code: number): string {
  return code < LISP_ASCII.length ? LISP_ASCII[code] : standardSyntax(code);
}
