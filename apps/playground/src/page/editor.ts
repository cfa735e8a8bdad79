import { closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { bracketMatching } from "@codemirror/language";
import { EditorView, highlightSpecialChars, keymap, lineNumbers } from "@codemirror/view";
import type { Place } from "../report.js";
import { lispMode } from "./lisp-mode.js";

const theme = EditorView.theme({
  "&": { height: "100%", fontSize: "14px" },
  "&.cm-focused": { outline: "2px solid var(--accent)", outlineOffset: "-2px" },
  ".cm-scroller": { fontFamily: "var(--mono)", lineHeight: "1.6" },
  ".cm-content": { padding: "14px 0", caretColor: "var(--ink)" },
  ".cm-gutters": { background: "none", border: "none", color: "var(--muted)", padding: "0 4px 0 10px" },
  "&.cm-focused .cm-matchingBracket": { background: "var(--tint)", outline: "1px solid var(--amber)" },
});

export class Editor {
  private readonly view: EditorView;

  constructor(parent: HTMLElement) {
    // Tab is left unbound, so that it leads out of the editor. Mod-Enter is the page's.
    const keys = [...closeBracketsKeymap, ...defaultKeymap, ...historyKeymap].filter(
      ({ key }) => key !== "Mod-Enter",
    );
    this.view = new EditorView({
      parent,
      extensions: [
        lineNumbers(),
        highlightSpecialChars(),
        history(),
        bracketMatching(),
        closeBrackets(),
        keymap.of(keys),
        lispMode,
        theme,
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ "aria-label": "Lisp program" }),
      ],
    });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  /** Undo brings the old text back. */
  set text(text: string) {
    this.view.dispatch({ changes: { from: 0, to: this.view.state.doc.length, insert: text } });
  }

  goTo({ line, column }: Place): void {
    const { doc } = this.view.state;
    const { from, to } = doc.line(Math.min(line, doc.lines));
    this.view.dispatch({ selection: { anchor: Math.min(from + column - 1, to) }, scrollIntoView: true });
    this.view.focus();
  }
}
