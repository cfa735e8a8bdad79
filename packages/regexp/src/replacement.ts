import { reserve } from "@xelisp/data";
import { downcaseCode, upcaseCode } from "@xelisp/data/internal";
import { codeOf } from "./classes.js";
import type { Match } from "./match.js";
import { type Syntax, standardSyntax } from "./syntax.js";

export interface ReplacementOptions {
  /** Takes backslashes as they stand. False by default. */
  readonly literal?: boolean;
  /** Text whose case the result imitates, if it is all in capitals or each word begins with one. */
  readonly caseOf?: string;
  /** Tells the words, for `caseOf`. `standardSyntax` by default. */
  readonly syntax?: Syntax;
}

/** The letter of a case escape, and the index in the result from which it holds. */
type CaseEscape = readonly [letter: string, index: number];

/**
 * The text that `replace-match` makes of `template`. `\&` is the match, `\1` to `\9` are its groups and `\\`
 * is a backslash. `\u` and `\l` set the case of the next character, and `\U` and `\L` of all up to `\E`.
 */
export function expandReplacement(
  template: string,
  match: Pick<Match, "group">,
  { literal = false, caseOf, syntax = standardSyntax }: ReplacementOptions = {},
): string {
  const escapes: CaseEscape[] = [];
  const text = literal || !template.includes("\\") ? template : substitute(template, match, escapes);
  const cased = caseOf === undefined ? text : imitateCase(text, caseOf, syntax);
  return escapes.length === 0 ? cased : obeyEscapes(cased, escapes);
}

function substitute(template: string, match: Pick<Match, "group">, escapes: CaseEscape[]): string {
  let text = "";
  let done = 0;
  for (let at = template.indexOf("\\"); at >= 0; at = template.indexOf("\\", done)) {
    text += template.slice(done, at);
    done = at + 2;
    const letter = template.charAt(at + 1);
    if (letter === "&" || (letter >= "1" && letter <= "9")) {
      const group = match.group(letter === "&" ? 0 : Number(letter)) ?? "";
      reserve(group.length);
      text += group;
    } else if (/[ulULE]/.test(letter)) escapes.push([letter, text.length]);
    else text += letter === "\\" ? letter : `\\${letter}`;
  }
  return text + template.slice(done);
}

function obeyEscapes(text: string, escapes: readonly CaseEscape[]): string {
  let result = "";
  let pending = 0;
  let lasting = "E";
  for (const char of text) {
    let once: string | undefined;
    for (; pending < escapes.length && escapes[pending][1] <= result.length; pending++) {
      const [letter] = escapes[pending];
      if (letter === "u" || letter === "l") once = letter.toUpperCase();
      else lasting = letter;
    }
    const change = once ?? lasting;
    result += change === "E" ? char : change === "U" ? upcase(char) : downcase(char);
  }
  return result;
}

function imitateCase(text: string, model: string, syntax: Syntax): string {
  if (model === model.toLowerCase()) return text;
  let hasLowerCase = false;
  let hasLongWord = false;
  let initialsAreCapitals = true;
  let inWord = false;
  for (let unit = 0; unit < model.length; unit++) {
    const code = model.codePointAt(unit) ?? 0;
    if (code > 0xffff) unit++;
    const isUpper = downcaseCode(code) !== code;
    const isLower = !isUpper && upcaseCode(code) !== code;
    hasLowerCase ||= isLower;
    if (inWord) hasLongWord ||= isUpper || isLower;
    else initialsAreCapitals &&= isUpper;
    inWord = syntax(code) === "w";
  }
  const allCapitals = hasLongWord ? !hasLowerCase : initialsAreCapitals;
  if (!allCapitals && !initialsAreCapitals) return text;
  let result = "";
  inWord = false;
  for (const char of text) {
    result += allCapitals || !inWord ? upcase(char) : char;
    inWord = syntax(codeOf(char)) === "w";
  }
  return result;
}

function upcase(char: string): string {
  return String.fromCodePoint(upcaseCode(codeOf(char)));
}

function downcase(char: string): string {
  return String.fromCodePoint(downcaseCode(codeOf(char)));
}
