import { HighlightStyle, StreamLanguage, type StringStream, syntaxHighlighting } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { tags } from "@lezer/highlight";

const ATOM = /^(?:\\.|[^\s()[\]"';`,])+/;
const CHARACTER = /^(?:\?\\?|#\\).\w*/u;
const NUMBER = /^[-+]?\.?\d[\d./]*(?:e[-+]?\d+)?$/i;
/** Forms whose bodies are indented by two columns, where a call's arguments line up. */
const WITH_BODY =
  /^(?:def.*|with-.*|save-.*|(?:lexical-)?let\*?|lambda|when|unless|while|do(?:list|times|\*)?|prog[n12]|e?(?:type)?case|block|catch|flet|labels|macrolet|unwind-protect|(?:condition|handler)-case|(?:destructuring|multiple-value)-bind)$/i;
const CONTROL = /^(?:if|cond|and|or|loop|set[qf]|quote|function|throw|return(?:-from)?)$/i;

interface OpenList {
  readonly column: number;
  /** Where a new line inside it starts. */
  readonly indent: number;
  /** What the next token is to it. */
  readonly expects: "head" | "first argument" | "more";
  readonly outer: OpenList | undefined;
}

interface State {
  list: OpenList | undefined;
  inString: boolean;
}

function token(stream: StringStream, state: State): string | null {
  if (state.inString) return restOfString(stream, state);
  if (stream.eatSpace()) return null;
  if (stream.match(/^;.*/)) return "comment";
  if (stream.match(/^[)\]]/)) {
    state.list = state.list?.outer;
    return "bracket";
  }

  const { list } = state;
  const column = stream.column();
  if (list && list.expects !== "more") {
    state.list = { ...list, expects: "more", indent: list.expects === "head" ? list.indent : column };
  }
  if (stream.match(/^[([]/)) {
    state.list = { column, indent: column + 1, expects: "head", outer: state.list };
    return "bracket";
  }
  if (stream.eat('"')) return restOfString(stream, state);
  if (stream.match(CHARACTER)) return "string";
  if (stream.match(/^#'/) || !stream.match(ATOM)) {
    if (stream.current() === "") stream.next();
    return "bracket";
  }

  const atom = stream.current();
  if (NUMBER.test(atom)) return "number";
  if (/^(?:[:&].*|nil|t)$/i.test(atom)) return "atom";
  if (list?.expects !== "head") return null;
  const hasBody = WITH_BODY.test(atom);
  state.list = hasBody
    ? { ...list, expects: "more", indent: list.column + 2 }
    : { ...list, expects: "first argument" };
  return hasBody || CONTROL.test(atom) ? "keyword" : null;
}

function restOfString(stream: StringStream, state: State): string {
  stream.match(/^(?:\\.?|[^"\\])*/);
  state.inString = !stream.eat('"');
  return "string";
}

/** Colours and indentation that suit all the dialects. */
export const lispMode: Extension = [
  StreamLanguage.define<State>({
    startState: () => ({ list: undefined, inString: false }),
    token,
    indent: ({ list, inString }) => (inString ? null : (list?.indent ?? 0)),
    languageData: { commentTokens: { line: ";;" }, closeBrackets: { brackets: ["(", "[", '"'] } },
  }),
  syntaxHighlighting(
    HighlightStyle.define([
      { tag: [tags.comment, tags.bracket], color: "var(--muted)" },
      { tag: tags.keyword, color: "var(--accent)", fontWeight: "600" },
      { tag: tags.string, color: "var(--green)" },
      { tag: tags.number, color: "var(--amber)" },
      { tag: tags.atom, color: "var(--blue)" },
    ]),
  ),
];
