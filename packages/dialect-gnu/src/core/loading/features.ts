import {
  Cons,
  equal,
  LispString,
  type LispSymbol,
  listToArray,
  symbol,
  symbolName,
  t,
  type Value,
} from "@xelisp/data";
import {
  arg,
  type Definition,
  defineState,
  defpredicate,
  defroutine,
  defun,
  form,
  type Lisp,
  type Routine,
} from "@xelisp/interpreter";
import { isCallTo } from "@xelisp/interpreter/library";
import { failure } from "../errors/failure.js";
import { textOf } from "../forms.js";
import { isProvided, provide } from "./after-load.js";
import { load } from "./files.js";
import { recordInHistory } from "./history.js";
import { libraries } from "./libraries.js";

const MAX_NESTED_REQUIRES = 4;

const beingRequired = defineState((): Value[] => []);

function* requireFeature(
  lisp: Lisp,
  feature: LispSymbol | null,
  file?: string,
  isOptional?: boolean,
): Routine {
  const name = symbolName(feature);
  recordInHistory(lisp, new Cons(symbol("require"), feature));
  if (isProvided(lisp, feature)) return feature;
  const pending = lisp.state(beingRequired);
  if (pending.filter((each) => each === feature).length >= MAX_NESTED_REQUIRES)
    throw failure(`Recursive ‘require’ for feature ‘${name}’`);
  pending.push(feature);
  try {
    const wanted = file === undefined || lisp.state(libraries).has(name) ? name : file;
    const suffix = file === undefined ? "always" : "maybe";
    const path = yield* load(lisp, wanted, { isOptional, isQuiet: true, suffix });
    if (path === undefined) return null;
    if (isProvided(lisp, feature)) return feature;
    throw failure(`Loading file ${path} failed to provide feature ‘${name}’`);
  } finally {
    pending.pop();
  }
}

function* loadDefinition(
  lisp: Lisp,
  definition: Value,
  name: Value = null,
  macroOnly: Value = null,
): Routine {
  if (!isCallTo(definition, "autoload")) return definition;
  const [, file, , , type = null] = listToArray(definition);
  if (macroOnly === symbol("macro") && type !== t && type !== symbol("macro")) return definition;
  const path = yield* load(lisp, String(file), { isQuiet: true, suffix: "always" });
  const loaded = lisp.indirectFunction(name) ?? null;
  if (equal(loaded, definition))
    throw failure(`Autoloading file ${path} failed to define function ${textOf(lisp, name)}`);
  return loaded;
}

const feature = arg.symbol("FEATURE");

export const features: readonly Definition[] = [
  defpredicate(
    "featurep",
    [arg.cells, feature, arg.any("SUBFEATURE").optional],
    "Return t if FEATURE has been provided, and with SUBFEATURE if that is given.",
    (lisp, name, part = null) =>
      isProvided(lisp, name) &&
      (part === null ||
        listToArray(lisp.cell(name).getProperty("subfeatures") ?? null).some((each) => equal(each, part))),
  ),
  defroutine(
    "provide",
    [arg.lisp, feature, arg.list("SUBFEATURES").optional],
    "Add FEATURE, which has the list SUBFEATURES, to `features'. Return FEATURE.",
    function* (lisp, name, parts) {
      if (parts) lisp.cell(name).setProperty("subfeatures", parts);
      yield* provide(lisp, name, lisp.cell("current-load-list").get() !== null);
      return name;
    },
  ),
  defroutine(
    "require",
    [arg.lisp, feature, arg.text("FILENAME").optional, arg.boolean("NOERROR").optional],
    "Unless FEATURE is provided, load FILENAME or the library of its name, which must provide it. Return FEATURE.\nWith NOERROR, return nil if there is no such file.",
    requireFeature,
  ),
  defun(
    "autoload",
    [
      arg.lisp,
      arg.symbol("FUNCTION"),
      arg.text("FILE"),
      arg.any("DOCSTRING").optional,
      arg.any("INTERACTIVE").optional,
      arg.any("TYPE").optional,
    ],
    "Have FILE loaded when FUNCTION is first needed, unless that is defined already. TYPE is `macro' or t for a macro.",
    (lisp, name, file, doc = null, interactive = null, type = null) => {
      const { definition } = lisp.cell(name);
      if (definition !== undefined && !isCallTo(definition, "autoload")) return null;
      return lisp.call("defalias", name, form("autoload", new LispString(file), doc, interactive, type));
    },
  ),
  defun(
    "register-definition-prefixes",
    [arg.any("FILE"), arg.any("PREFIXES")],
    "Return nil. Files of autoloads call this for the sake of the editor's help.",
    () => null,
  ),
  defpredicate(
    "autoloadp",
    [arg.any("OBJECT")],
    "Return t if OBJECT is what `autoload' puts in a function's place.",
    (value) => isCallTo(value, "autoload"),
  ),
  defroutine(
    "autoload-do-load",
    [arg.lisp, arg.any("FUNDEF"), arg.symbol("FUNNAME").optional, arg.any("MACRO-ONLY").optional],
    "Load the file that the autoload FUNDEF names, and return the new function of FUNNAME.\nIf MACRO-ONLY is `macro', do so only for a macro.",
    loadDefinition,
  ),
];
