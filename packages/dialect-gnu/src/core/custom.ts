import {
  Cons,
  car,
  equal,
  isSymbol,
  type LispSymbol,
  list,
  listToArray,
  symbol,
  t,
  type Value,
  wrongType,
} from "@xelisp/data";
import { arg, type Definition, defalias, defmacro, defun, form, type Lisp } from "@xelisp/interpreter";
import { failure } from "./errors/failure.js";
import { formOf, quoted, textOf } from "./forms.js";
import { recordInHistory } from "./loading/history.js";
import { put } from "./symbols/properties.js";

type Name = LispSymbol | null;

/** The keywords whose values are only kept, with the property for each. */
const KEPT: Readonly<Record<string, string>> = {
  ":type": "custom-type",
  ":set": "custom-set",
  ":get": "custom-get",
  ":options": "custom-options",
  ":safe": "safe-local-variable",
  ":risky": "risky-local-variable",
  ":version": "custom-version",
  ":package-version": "custom-package-version",
  ":prefix": "custom-prefix",
  ":tag": "custom-tag",
};

function addToGroup(lisp: Lisp, group: Name, member: Value, widget: Value): Value {
  const members = listToArray(lisp.cell(group).getProperty("custom-group") ?? null);
  const entry = list(member, widget);
  if (members.some((each) => equal(each, entry))) return null;
  return put(lisp, group, symbol("custom-group"), formOf([...members, entry]));
}

/** Records the keywords of a declaration, and returns them. */
function takeKeywords(lisp: Lisp, name: Name, args: Value[], widget: string): Map<string, Value> {
  const keywords = new Map<string, Value>();
  for (let index = 0; index < args.length; index += 2) {
    const [key, value] = [textOf(lisp, args[index]), args[index + 1]];
    if (value === undefined) throw failure(`Keyword ${key} is missing an argument`);
    if (key === ":group" && isSymbol(value)) addToGroup(lisp, value, name, symbol(widget));
    if (Object.hasOwn(KEPT, key)) put(lisp, name, symbol(KEPT[key]), value);
    keywords.set(key, value);
  }
  return keywords;
}

function setOption(lisp: Lisp, name: Name, value: Value): Value {
  const cell = lisp.cell(name);
  const setter = cell.getProperty("custom-set");
  if (setter) lisp.call(setter, name, value);
  else cell.defaultValue = value;
  return value;
}

/** `usesSetter` tells whether the option's :set function is called, from whether it has a value already. */
function initializer(kind: string, doc: string, usesSetter: (hasValue: boolean) => boolean): Definition {
  return defun(
    `custom-initialize-${kind}`,
    [arg.lisp, arg.symbol("SYMBOL"), arg.any("EXP")],
    doc,
    (lisp, name, code) => {
      const cell = lisp.cell(name);
      const [old, getter, setter] = [
        cell.topLevelValue,
        cell.getProperty("custom-get"),
        cell.getProperty("custom-set"),
      ];
      const saved = cell.getProperty("saved-value");
      const current = (): Value => (getter ? lisp.call(getter, name) : (old ?? null));
      if (old !== undefined && !usesSetter(true)) return null;
      const value = old === undefined ? lisp.evaluate(saved ? car(saved) : code)[0] : current();
      if (setter && usesSetter(old !== undefined)) return lisp.call(setter, name, value);
      cell.topLevelValue = value;
      return null;
    },
  );
}

function declareVariable(lisp: Lisp, name: Name, standard: Value, doc: Value, args: Value[]): Value {
  lisp.cell(name).declareSpecial();
  put(lisp, name, symbol("standard-value"), list(standard));
  const keywords = takeKeywords(lisp, name, args, "custom-variable");
  if (doc !== null) put(lisp, name, symbol("variable-documentation"), doc);
  lisp.call(keywords.get(":initialize") ?? "custom-initialize-reset", name, standard);
  const local = keywords.get(":local");
  if (local) lisp.call("make-variable-buffer-local", name);
  if (local === symbol("permanent")) put(lisp, name, symbol("permanent-local"), t);
  recordInHistory(lisp, name);
  return name;
}

function defcustom(lisp: Lisp, name: Name, standard: Value, doc: Value, args: Value[]): Value {
  const call = form(
    "list",
    quoted("funcall"),
    form("list", quoted("function"), form("lambda", null, standard)),
  );
  const code = lisp.surroundings.binding === "lexical" ? call : quoted(standard);
  return formOf(["custom-declare-variable", quoted(name), code, doc, ...args]);
}

function setVariables(lisp: Lisp, settings: Value[]): Value {
  for (const [name, code = null, isUrgent] of settings
    .filter((each) => each !== null)
    .map((each) => listToArray(each))) {
    if (!isSymbol(name)) throw wrongType("symbolp", name);
    put(lisp, name, symbol("saved-value"), list(code));
    if (isUrgent || lisp.cell(name).defaultValue !== undefined) setOption(lisp, name, lisp.evaluate(code)[0]);
  }
  return null;
}

const name = arg.symbol("SYMBOL");
const rest = [arg.any("DOC"), arg.any("ARGS").rest] as const;

export const custom: readonly Definition[] = [
  defmacro(
    "defcustom",
    [arg.cells, name, arg.any("STANDARD"), ...rest],
    "Define SYMBOL as an option whose value is STANDARD, unless it has one. ARGS are keywords and their values.\n:set names the function that sets it, :initialize the one that gives its first value, and :local makes it buffer-local.",
    defcustom,
  ),
  defun(
    "custom-declare-variable",
    [arg.lisp, name, arg.any("DEFAULT"), ...rest],
    "Like `defcustom', with all arguments evaluated. DEFAULT is a form.",
    declareVariable,
  ),
  defmacro(
    "defgroup",
    [name, arg.any("MEMBERS"), ...rest],
    "Define SYMBOL as a group of options. MEMBERS is a list of (NAME WIDGET), and ARGS are keywords and their values.",
    (group, members, doc, args) => formOf(["custom-declare-group", quoted(group), members, doc, ...args]),
  ),
  defun(
    "custom-declare-group",
    [arg.cells, name, arg.list("MEMBERS"), ...rest],
    "Like `defgroup', with SYMBOL evaluated.",
    (lisp, group, members, doc, args) => {
      for (const [member = null, widget = null] of listToArray(members).map((each) => listToArray(each)))
        addToGroup(lisp, group, member, widget);
      if (doc !== null) put(lisp, group, symbol("group-documentation"), doc);
      takeKeywords(lisp, group, args, "custom-group");
      return group;
    },
  ),
  defun(
    "custom-add-to-group",
    [arg.cells, arg.symbol("GROUP"), arg.any("OPTION"), arg.any("WIDGET")],
    "Make OPTION a member of GROUP.",
    addToGroup,
  ),
  defun(
    "custom-add-option",
    [arg.cells, name, arg.any("OPTION")],
    "Record OPTION as a value to suggest for the option SYMBOL.",
    (lisp, option, value) => {
      const known = lisp.cell(option).getProperty("custom-options") ?? null;
      const isKnown = listToArray(known).some((each) => equal(each, value));
      return isKnown ? null : put(lisp, option, symbol("custom-options"), new Cons(value, known));
    },
  ),
  defun(
    "custom-autoload",
    [arg.cells, name, arg.any("LOAD"), arg.any("NOSET").optional],
    "Record that the library LOAD defines the option SYMBOL.",
    (lisp, option, library) => put(lisp, option, symbol("custom-loads"), list(library)),
  ),
  defalias("custom-add-frequent-value", "custom-add-option"),
  initializer(
    "default",
    "Give SYMBOL the value of EXP if it has none, without its :set function.",
    () => false,
  ),
  initializer(
    "set",
    "Give SYMBOL the value of EXP if it has none, by its :set function.",
    (hasValue) => !hasValue,
  ),
  initializer(
    "reset",
    "Call the :set function of SYMBOL with its value, or if it has none, that of EXP.",
    () => true,
  ),
  initializer(
    "changed",
    "Like `custom-initialize-reset', but a first value is set without :set.",
    (hasValue) => hasValue,
  ),
  defalias("custom-initialize-delay", "custom-initialize-set"),
  defalias("custom-set-default", "set-default"),
  defun(
    "custom-variable-p",
    [arg.cells, arg.any("VARIABLE")],
    "Return non-nil if VARIABLE is an option.",
    (lisp, variable) => {
      const base = lisp.call("indirect-variable", variable);
      return isSymbol(base) ? (lisp.cell(base).getProperty("standard-value") ?? null) : null;
    },
  ),
  defun(
    "customize-set-variable",
    [arg.lisp, arg.symbol("VARIABLE"), arg.any("VALUE"), arg.any("COMMENT").optional],
    "Set the option VARIABLE by its :set function, and return VALUE.",
    setOption,
  ),
  defmacro("setopt", [arg.any("PAIRS").rest], "Like `setq', by `customize-set-variable'.", (items) => {
    if (items.length % 2 !== 0) throw failure("PAIRS must have an even number of variable/value members");
    const settings = items.flatMap((option, index) =>
      index % 2 ? [] : [form("customize-set-variable", quoted(option), items[index + 1])],
    );
    return formOf(["progn", ...settings]);
  }),
  defun(
    "custom-set-variables",
    [arg.lisp, arg.any("ARGS").rest],
    "For each (SYMBOL EXP [NOW]) of ARGS, set the option SYMBOL to the value of EXP.\nUnless NOW, one that is not defined yet gets the value when it is.",
    setVariables,
  ),
];
