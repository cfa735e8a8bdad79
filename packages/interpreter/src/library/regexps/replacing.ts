import { LispError, LispString, outOfRange, reserve, type Value, wrongType } from "@xelisp/data";
import { expandReplacement, type Match, type Syntax } from "@xelisp/regexp";
import { arg, type Definition, defun } from "../../plugin/index.js";
import { groupPosition, groupText } from "./match-data.js";
import { type Editable, type Matching, matching } from "./matching.js";
import { startIndex } from "./searching.js";

interface Style {
  readonly fixedCase: boolean;
  readonly literal: boolean;
  /** The group that is replaced. */
  readonly group: number;
  readonly syntax: Syntax;
}

interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** The change that `template` asks for, by the present match data. */
function planEdit(state: Matching, subject: LispString | Editable, template: string, style: Style): Edit {
  if (state.positions.length === 0)
    throw new LispError("error", ["replace-match called before any match found"]);
  const start = groupPosition(state, style.group, 0);
  if (start === null) throw outOfRange(-1, -1);
  const end = state.positions[2 * style.group + 1];
  if (subject instanceof LispString && (start > end || end > subject.length)) throw outOfRange(start, end);
  const isAsGiven = style.fixedCase && (style.literal || !template.includes("\\"));
  return { start, end, text: isAsGiven ? template : expand(state, subject, template, style) };
}

function expand(state: Matching, subject: LispString | Editable, template: string, style: Style): string {
  const group = (number = 0): string | undefined => groupText(state, number, subject);
  const caseOf = style.fixedCase ? undefined : group(style.group);
  return expandReplacement(template, { group }, { literal: style.literal, caseOf, syntax: style.syntax });
}

/** `string` from `from` on, with the edits made that `plan` gives for its matches. */
function replaceAll(
  string: LispString,
  from: number,
  matches: Iterable<Match>,
  plan: (match: Match) => Edit | undefined,
): LispString {
  let result = "";
  let done = from;
  for (const match of matches) {
    const edit = plan(match);
    if (edit === undefined) break;
    reserve(edit.text.length);
    result += string.slice(done, edit.start) + edit.text;
    done = edit.end;
  }
  return new LispString(result + string.slice(done));
}

/** Calls `makeTemplate` on the text of `group`, with match data that counts from the start of the match. */
function templateFor(
  state: Matching,
  match: Match,
  group: number,
  makeTemplate: (text: Value) => Value,
): string {
  state.record(match.positions.map((position) => (position < 0 ? position : position - match.start)));
  const template = makeTemplate(new LispString(match.group(group) ?? ""));
  if (template instanceof LispString) return template.text;
  throw wrongType("stringp", template);
}

/** For an argument that is a group's number, or else a buffer. */
function syntaxFor(state: Matching, where: Value): Syntax {
  return state.syntax(typeof where === "number" || where === null ? undefined : where);
}

export const replacing: readonly Definition[] = [
  defun(
    "replace-match",
    [
      matching,
      arg.text("REPLACEMENT"),
      arg.boolean("FIXEDCASE").optional,
      arg.boolean("LITERAL").optional,
      arg.string("STRING").optional,
      arg.any("STRBUFFER").optional,
    ],
    "Replace the text of the last match by REPLACEMENT: in a copy of STRING, which is returned, or else in\n" +
      "the buffer that was searched, leaving point after it. Unless FIXEDCASE is non-nil, capitals follow the old\n" +
      "text. Unless LITERAL is non-nil, `\\&' is the match, `\\N' its group N and `\\\\' a backslash; `\\u' and `\\l'\n" +
      "set the case of one character, and `\\U' and `\\L' of all up to `\\E'. STRBUFFER is the number of the\n" +
      "only group to replace, or the buffer whose syntax table holds for STRING.",
    (state, template, fixedCase = false, literal = false, string, where = null) => {
      const group = typeof where === "number" ? where : 0;
      if (string !== undefined) {
        const syntax = syntaxFor(state, where);
        const { start, end, text } = planEdit(state, string, template, { fixedCase, literal, group, syntax });
        return new LispString(string.slice(0, start) + text + string.slice(end));
      }
      const { buffer } = state;
      if (buffer === undefined) throw new LispError("error", ["last thing matched was not a buffer"]);
      if (where !== null && typeof where !== "number") throw wrongType("integerp", where);
      const edit = planEdit(state, buffer, template, { fixedCase, literal, group, syntax: buffer.syntax });
      buffer.replace(edit.start, edit.end, edit.text);
      return null;
    },
  ),
  defun(
    "replace-in-string",
    [matching, arg.string("STR"), arg.text("REGEXP"), arg.text("NEWTEXT"), arg.boolean("LITERAL").optional],
    "Return a copy of STR with NEWTEXT, in its own case, for every match of REGEXP.\n" +
      "Unless LITERAL is non-nil, backslashes in NEWTEXT are special, as in `replace-match'.",
    (state, string, regexp, template, literal) => {
      const matches = state.pattern(regexp).searchAll(string, { syntax: state.syntax() });
      return replaceAll(string, 0, matches, (match) => ({
        start: match.start,
        end: match.end,
        text: expandReplacement(template, match, { literal }),
      }));
    },
  ),
  defun(
    "replace-regexp-in-string",
    [
      arg.lisp,
      matching,
      arg.text("REGEXP"),
      arg.any("REP"),
      arg.text("STRING"),
      arg.boolean("FIXEDCASE").optional,
      arg.boolean("LITERAL").optional,
      arg.any("SUBEXP").optional,
      arg.fixnum("START").optional,
    ],
    "Return STRING, from index START on, with every match of REGEXP replaced as by `replace-match'.\n" +
      "REP is the replacement, or a function that makes it from the matched text, to which the match data then\n" +
      "refers. SUBEXP is the number of the only group to replace, whose text REP then gets, or the buffer whose\n" +
      "syntax table holds. The match data is left as it was.",
    (lisp, state, regexp, replacement, text, fixedCase = false, literal = false, where = null, start) => {
      // A copy, since REP may change the original.
      const string = new LispString(text);
      const from = startIndex(string, start);
      if (typeof where === "number" && where < 0) throw wrongType("natnump", where);
      const group = typeof where === "number" ? where : 0;
      const syntax = syntaxFor(state, where);
      const style = { fixedCase, literal, group, syntax };
      const template =
        replacement instanceof LispString ? replacement.text : lisp.function(replacement).callback(1);
      const matches = state.pattern(regexp).searchAll(string, { from, syntax });
      let done = from;
      const restore = state.save();
      try {
        return replaceAll(string, from, matches, (match) => {
          if (done === string.length) return undefined;
          done = Math.max(match.end, match.start + 1);
          const chosen = typeof template === "string" ? template : templateFor(state, match, group, template);
          state.record(match.positions);
          return planEdit(state, string, chosen, style);
        });
      } finally {
        restore();
      }
    },
  ),
];
