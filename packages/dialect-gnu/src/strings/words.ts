import { arrayToList, Cons, LispString, type List, listToArray, spend, type Value } from "@xelisp/data";
import { arg, type Definition, defun, type Lisp, matching } from "@xelisp/interpreter";
import { quote } from "@xelisp/regexp";
import { toLispString } from "./characters.js";
import { split } from "./regexps/searching.js";

function splitQuoted(lisp: Lisp, string: LispString, separator = "\\s-+"): List {
  const state = lisp.state(matching);
  const pieces: Value[] = [];
  for (let done = 0; ; ) {
    const quoted = state.pattern('"').search(string, { from: done })?.start;
    for (const word of listToArray(
      split(state, new LispString(string.slice(done, quoted)), separator, false),
    ))
      pieces.push(word);
    if (quoted === undefined) return arrayToList(pieces);
    const read = lisp.call("read-from-string", string, quoted);
    if (!(read instanceof Cons)) return arrayToList(pieces);
    pieces.push(read.car);
    done = Number(read.cdr);
  }
}

const SHELL_PIECE = /\\(.)|'([^']*)'?|"((?:\\.|[^"\\])*)"?/gs;

function splitCommand(text: string): List {
  spend(text.length);
  const tokens = Array.from(
    text.matchAll(/(?:\\.|'[^']*'?|"(?:\\.|[^"\\])*"?|[^\s\\'";&|])+|[;&|]/gs),
    ([word]) => word,
  );
  const words = tokens.slice(tokens.findLastIndex((word) => ";&|".includes(word)) + 1);
  return arrayToList(
    words.map(
      (word) =>
        new LispString(
          word.replace(
            SHELL_PIECE,
            (_piece, escaped?: string, single?: string, double = "") =>
              escaped ?? single ?? double.replace(/\\([$`"\\])/g, "$1"),
          ),
        ),
    ),
  );
}

/** Words that are quoted for a shell, or as Lisp's strings are. */
export const words: readonly Definition[] = [
  defun(
    "shell-quote-argument",
    [arg.text("ARGUMENT"), arg.any("POSIX").optional],
    "Return ARGUMENT written so that a POSIX shell takes it as one word, unchanged.",
    (text) => {
      spend(text.length);
      return new LispString(
        text === "" ? "''" : text.replace(/[^-\w./\n]/gu, "\\$&").replaceAll("\n", "'\n'"),
      );
    },
  ),
  defun(
    "split-string-shell-command",
    [arg.text("STRING")],
    "Return the words of the last shell command in STRING, without their quotes.",
    splitCommand,
  ),
  defun(
    "split-string-and-unquote",
    [arg.lisp, arg.string("STRING"), arg.text("SEPARATOR").optional],
    "Split STRING at the regexp SEPARATOR, by default whitespace, but read what is in double quotes as one Lisp string.",
    splitQuoted,
  ),
  defun(
    "combine-and-quote-strings",
    [matching, arg.list("STRINGS"), arg.text("SEPARATOR").optional],
    "Join STRINGS with SEPARATOR, by default a space, quoting those that `split-string-and-unquote' would break.",
    (state, strings, separator = " ") => {
      const special = state.pattern(`[\\"]\\|${quote(separator)}`);
      const texts = listToArray(strings)
        .map(toLispString)
        .map((each) => (special.search(each) ? `"${each.text.replace(/[\\"]/g, "\\$&")}"` : each.text));
      return new LispString(texts.join(separator));
    },
  ),
];
