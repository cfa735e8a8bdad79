import { Cons, HashTable, LispString, type Value } from "@xelisp/data";
import { arg, type Definition, defalias, deferror, defun, form, type Lisp } from "@xelisp/interpreter";
import { formOf } from "../../core/forms.js";
import { count } from "../../data/arguments.js";
import { readAtPoint, textBetween } from "./buffer.js";
import { encoding } from "./encoding.js";
import { native } from "./native.js";
import { jsonError, keyOf, Reader, type ReadStyle } from "./reader.js";
import { readStyle, setting, variables } from "./settings.js";

const object = arg.any("OBJECT");

function hooksOf(lisp: Lisp): [before: Value, after: Value] {
  return [setting(lisp, "json-pre-element-read-function"), setting(lisp, "json-post-element-read-function")];
}

function readBuffer(lisp: Lisp, read: (reader: Reader) => Value): Value {
  const [before, after] = hooksOf(lisp);
  const open = (text: LispString, start: number): Reader => {
    const run = (hook: Value, index: number, ...args: Value[]): void => {
      lisp.call("goto-char", start + text.fromTextIndex(index));
      lisp.call(hook, ...args);
    };
    const hooks: Pick<ReadStyle, "before" | "after"> = {
      before: before === null ? undefined : (key, index) => run(before, index, key),
      after: after === null ? undefined : (index) => run(after, index),
    };
    return new Reader(text, { ...readStyle(lisp), ...hooks }, start);
  };
  return readAtPoint(lisp, open, read, before !== null || after !== null);
}

function readInserted(lisp: Lisp, insertion: Value): Value {
  return lisp.evaluate(form("with-temp-buffer", insertion, form("goto-char", 1), form("json-read")))[0];
}

function defreader(name: string, what: string, read: (reader: Reader) => Value): Definition {
  return defun(name, [arg.lisp], `Read ${what} at point, and move past it.`, (lisp) =>
    readBuffer(lisp, read),
  );
}

function pathTo(lisp: Lisp, position: number, string: LispString | undefined): Value {
  const source = string ?? textBetween(lisp, lisp.call("point-min"), lisp.call("point-max"));
  const origin = string === undefined ? Number(lisp.call("point-min")) : 1;
  const open: { key: Value; start: number }[] = [];
  let found: Value = null;
  new Reader(source, {
    ...readStyle(lisp),
    before: (key, index) => open.push({ key, start: origin + source.fromTextIndex(index) }),
    after(index) {
      const [{ start }, end] = [open[open.length - 1], origin + source.fromTextIndex(index)];
      if (found === null && start < position && position <= end)
        found = form(":path", formOf(open.map(({ key }) => key)), ":match-start", start, ":match-end", end);
      open.pop();
    },
  }).value();
  return found;
}

export const json: readonly Definition[] = [
  ...native,
  ...variables,
  deferror("json-readtable-error", "JSON readtable error", ["json-error"]),
  deferror("json-unknown-keyword", "Unrecognized keyword", ["json-error"]),
  deferror("json-number-format", "Invalid number format", ["json-error"]),
  deferror("json-string-escape", "Bad Unicode escape", ["json-error"]),
  deferror("json-string-format", "Bad string format", ["json-error"]),
  deferror("json-key-format", "Bad JSON object key", ["json-error"]),
  deferror("json-object-format", "Bad JSON object", ["json-error"]),
  deferror("json-array-format", "Bad JSON array", ["json-error"]),

  defreader("json-read", "the JSON value", (reader) => reader.value()),
  defreader("json-read-object", "the JSON object", (reader) => reader.object()),
  defreader("json-read-array", "the JSON array", (reader) => reader.array()),
  defreader("json-read-string", "the JSON string", (reader) => new LispString(reader.string())),
  defreader("json-read-number", "the JSON number", (reader) => reader.number()),
  defreader(
    "json-read-escaped-char",
    "the character of the escape",
    (reader) => reader.escape().codePointAt(0) ?? 0,
  ),
  defun(
    "json-read-keyword",
    [arg.lisp, arg.text("KEYWORD")],
    "Read KEYWORD at point: true, false or null.",
    (lisp, word) => readBuffer(lisp, (reader) => reader.keyword(word)),
  ),
  defun(
    "json-read-from-string",
    [arg.lisp, arg.string("STRING")],
    "Return the first JSON value of STRING.",
    (lisp, text) =>
      hooksOf(lisp).every((hook) => hook === null)
        ? new Reader(text, readStyle(lisp)).value()
        : readInserted(lisp, form("insert", text)),
  ),
  defun(
    "json-read-file",
    [arg.lisp, arg.string("FILE")],
    "Return the first JSON value of FILE.",
    (lisp, file) => readInserted(lisp, form("insert-file-contents", file)),
  ),
  defun(
    "json-path-to-position",
    [arg.lisp, count("POSITION"), arg.string("STRING").optional],
    "Return a plist of the :path, :match-start and :match-end of the element at POSITION of the buffer, or of STRING.",
    pathTo,
  ),
  defalias("json-peek", "following-char"),
  defalias("json-advance", "forward-char"),
  defun("json-pop", [arg.lisp], "Return the character after point, and move past it.", (lisp) => {
    const char = lisp.call("char-after");
    if (char === null) throw jsonError("json-end-of-file");
    lisp.call("forward-char");
    return char;
  }),
  defun("json-skip-whitespace", [arg.lisp], "Move point past any white space.", (lisp) =>
    lisp.call("skip-chars-forward", new LispString("\t\n\r ")),
  ),
  defun("json-new-object", [arg.lisp], "Return an empty object of `json-object-type'.", (lisp) =>
    new Reader(new LispString("{}"), readStyle(lisp)).value(),
  ),
  defun(
    "json-add-to-object",
    [arg.lisp, object, arg.text("KEY"), arg.any("VALUE")],
    "Return OBJECT, which is of `json-object-type', with VALUE under KEY. A list gets it in front.",
    (lisp, target, name, value) => {
      const style = readStyle(lisp);
      const key = keyOf(name, style);
      if (target instanceof HashTable) return target.set(key, value);
      return style.objectType === "plist"
        ? new Cons(key, new Cons(value, target))
        : new Cons(new Cons(key, value), target);
    },
  ),

  ...encoding,
];
