import { Cons, LispError, LispString, listToArray, symbol, t, type Value } from "@xelisp/data";
import { type Definition, defvar, type Lisp, reference } from "@xelisp/interpreter";
import type { ChangeObserver, Conventions, TextBuffer, Workspace } from "@xelisp/plugin-buffers/model";
import { evaporateOverlays } from "./overlays.js";
import { propertyOf } from "./properties/carrier.js";
import { inheritedProperties } from "./properties/stickiness.js";
import { syntaxes } from "./syntax/tables.js";
import { AUTOMATIC } from "./variables.js";

/** Variables that hold Lisp code which editing and scanning run. */
const CALLED = [
  "before-change-functions",
  "after-change-functions",
  "first-change-hook",
  "syntax-propertize-function",
];

/** Every buffer of Emacs's has these for its own, so that a `let` of one never shows in another. */
const ALWAYS_LOCAL = [
  "buffer-read-only",
  "buffer-file-name",
  "buffer-undo-list",
  "buffer-invisibility-spec",
  "default-directory",
  "major-mode",
  "mode-name",
  "mark-active",
];

class Observer implements ChangeObserver {
  private hasHooks = false;

  constructor(
    private readonly lisp: Lisp,
    private readonly all: Workspace,
  ) {
    // The builtins do not declare `arg.lisp`, so that they cost compiled code nothing until one of these is set.
    const notice = (value: Value | undefined): void => {
      if (!value || this.hasHooks) return;
      this.hasHooks = true;
      lisp.retain(reference("eval"));
    };
    for (const name of CALLED) lisp.cell(name).watch(notice, { runsLisp: false });
  }

  before(buffer: TextBuffer, start: number, end: number): void {
    if (this.all.isReadOnly(buffer) && !this.isExempt(buffer, start))
      throw new LispError("buffer-read-only", [buffer]);
    if (buffer.properties !== undefined) this.checkProperties(buffer, start, end);
    if (!this.hasHooks) return;
    if (!buffer.isModified) this.run(buffer, "first-change-hook");
    this.run(buffer, "before-change-functions", start, end);
  }

  after(buffer: TextBuffer, start: number, end: number, removed: number): void {
    if (removed > 0) evaporateOverlays(buffer);
    if (this.hasHooks) this.run(buffer, "after-change-functions", start, end, removed);
  }

  inherited(buffer: TextBuffer, position: number): Value {
    return buffer.properties === undefined ? null : inheritedProperties(this.lisp, buffer, position);
  }

  private isExempt({ properties }: TextBuffer, position: number): boolean {
    const [span] = properties?.slice(position, position + 1) ?? [];
    return span !== undefined && propertyOf(this.lisp, span.properties, symbol("inhibit-read-only")) !== null;
  }

  private checkProperties(buffer: TextBuffer, start: number, end: number): void {
    const { lisp } = this;
    const name = symbol("read-only");
    const near = buffer.properties?.slice(start === end ? start - 1 : start, Math.max(end, start + 1)) ?? [];
    if (near.every(({ properties }) => propertyOf(lisp, properties, name) === null)) return;
    const allowed = lisp.cell("inhibit-read-only").get();
    if (allowed !== null && !(allowed instanceof Cons)) return;
    const lists = start === end ? [this.inherited(buffer, start)] : near.map(({ properties }) => properties);
    for (const properties of lists) {
      const value = propertyOf(lisp, properties, name);
      if (
        value !== null &&
        !listToArray(allowed).includes(value) &&
        !propertyOf(lisp, properties, symbol("inhibit-read-only"))
      )
        throw new LispError("text-read-only", value instanceof LispString ? [value] : []);
    }
  }

  private run(buffer: TextBuffer, hook: string, ...args: Value[]): void {
    const { lisp, all } = this;
    const inhibit = lisp.cell("inhibit-modification-hooks");
    if (inhibit.peek() || !all.valueIn(buffer, lisp.cell(hook))) return;
    const [restore, unbind] = [all.saveCurrent(), inhibit.bind(t)];
    try {
      all.current = buffer;
      lisp.call("run-hook-with-args", symbol(hook), ...args);
    } finally {
      unbind();
      restore();
    }
  }
}

export function gnuConventions(lisp: Lisp, all: Workspace): Conventions {
  for (const name of AUTOMATIC) all.makeAutomatic(lisp.cell(name));
  const alwaysLocal = new Set(ALWAYS_LOCAL.map((name) => lisp.cell(name)));
  const { standard, emacsLisp } = lisp.state(syntaxes);
  return {
    standardSyntax: standard,
    lispSyntax: emacsLisp,
    bindsLocally: (cell) => alwaysLocal.has(cell),
    observer: new Observer(lisp, all),
  };
}

export const changeHooks: readonly Definition[] = [
  defvar("before-change-functions", null, "Functions to call with the ends of text that is about to change."),
  defvar(
    "after-change-functions",
    null,
    "Functions to call with the ends of changed text, and its old length.",
  ),
  defvar("first-change-hook", null, "A hook that runs before a change to a buffer that counts as unchanged."),
  defvar("inhibit-modification-hooks", null, "Non-nil keeps the hooks for changes from running."),
];
