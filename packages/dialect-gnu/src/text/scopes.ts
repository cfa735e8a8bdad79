import { LispString, t, type Value } from "@xelisp/data";
import { arg, type Definition, defmacro, defscope, form, reference } from "@xelisp/interpreter";
import { type Workspace, workspace } from "@xelisp/plugin-buffers/model";
import { create } from "./buffers.js";

const body = arg.any("BODY").rest;

/** Unlike XEmacs's, this leaves the mark alone. */
function saveExcursion(all: Workspace): () => void {
  const buffer = all.current;
  const positions = buffer.anchors.follow([buffer.point]);
  return () => {
    const point = positions()[0];
    if (!buffer.isLive) return;
    all.current = buffer;
    buffer.point = buffer.clamp(point);
  };
}

function inTemporaryBuffer(all: Workspace, name: string): () => void {
  const restore = all.saveCurrent();
  const buffer = create(all, all.unusedName(name), true);
  all.current = buffer;
  return () => {
    restore();
    if (buffer.isLive) all.kill(buffer);
  };
}

function withOutputToString(forms: Value[]): Value {
  const made = form("generate-new-buffer", new LispString(" *string-output*"), t);
  const result = form("with-current-buffer", "standard-output", form("buffer-string"));
  const use = form(
    reference("with-disposable-buffer"),
    "standard-output",
    form("let", form(form("standard-output", "standard-output")), ...forms),
    result,
  );
  return form("let", form(form("standard-output", made)), use);
}

export const scopes: readonly Definition[] = [
  defscope(
    "save-excursion",
    [workspace],
    "Evaluate BODY, then go back to the current buffer and to its point.",
    saveExcursion,
  ),
  defscope(
    "internal--in-temporary-buffer",
    [workspace],
    "Evaluate BODY in a new buffer, and then kill that.",
    (all) => inTemporaryBuffer(all, " *temp*"),
  ),
  defmacro("with-temp-buffer", [body], "Evaluate BODY in a new buffer, and then kill that.", (forms) =>
    form("internal--in-temporary-buffer", ...forms),
  ),
  defmacro(
    "with-output-to-string",
    [body],
    "Evaluate BODY, and return what it has printed to `standard-output'.",
    withOutputToString,
  ),
  defscope(
    "internal--keeping-modified-flag",
    [workspace],
    "Evaluate BODY, and leave the current buffer unchanged by `buffer-modified-p' if it is so now.",
    ({ current }) => {
      const { isModified } = current;
      return () => {
        current.isModified &&= isModified;
      };
    },
  ),
  defmacro(
    "with-silent-modifications",
    [body],
    "Evaluate BODY, whose changes to the buffer run no hooks, are not refused and do not count as changes.",
    (forms) =>
      form(
        "let",
        form(form("inhibit-read-only", t), form("inhibit-modification-hooks", t)),
        form("internal--keeping-modified-flag", ...forms),
      ),
  ),
];
