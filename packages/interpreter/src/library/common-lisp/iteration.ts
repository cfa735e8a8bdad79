import { Cons, listToArray, type Value } from "@xelisp/data";
import { arg, type Definition, defmacro } from "../../plugin/index.js";
import {
  assignInParallel,
  bindingList,
  bodyForms,
  form,
  formOf,
  type LetClause,
  misuse,
  splitBody,
  temporary,
} from "../forms.js";

const items = arg.converted(listToArray);

function stepping(name: string, binder: "let" | "let*", doc: string): Definition {
  return defmacro(
    name,
    [items("STEPS"), items("ENDTEST"), bodyForms],
    doc,
    (specs, [test = null, ...result], body) => {
      const bindings: LetClause[] = [];
      const steps: LetClause[] = [];
      for (const spec of specs) {
        const [variable, initial = null, step, ...extra] = spec instanceof Cons ? listToArray(spec) : [spec];
        if (extra.length > 0) throw misuse(`Malformed ${name} variable`, spec);
        bindings.push([variable, initial]);
        if (step !== undefined) steps.push([variable, step]);
      }
      const { header, code } = splitBody(body);
      const step = binder === "let" ? assignInParallel(steps) : formOf(["setq", ...steps.flat()]);
      const loop = formOf(["while", form("not", test), ...code, step]);
      return form("block", null, formOf([binder, bindingList(bindings), ...header, loop, ...result]));
    },
  );
}

/** The form that makes a list of the symbols of an obarray. */
export function symbolsOf(obarray: Value): Value {
  const [all, each] = [temporary("symbols"), temporary("symbol")];
  const collect = form("function", form("lambda", form(each), form("setq", all, form("cons", each, all))));
  return form("let", form(all), form("mapatoms", collect, obarray), all);
}

function overSymbols(variable: Value, obarray: Value, result: Value, body: readonly Value[]): Value {
  return formOf(["dolist", form(variable, symbolsOf(obarray), result), ...body]);
}

export const iteration: readonly Definition[] = [
  stepping(
    "do",
    "let",
    "Repeat BODY until TEST holds, and return the last RESULT; ENDTEST is (TEST RESULT...).\n" +
      "Each (VAR INIT STEP) of STEPS binds a variable to INIT, and gives it STEP after each round.\n" +
      "The variables are bound and stepped in parallel, within a `block' called nil.",
  ),
  stepping("do*", "let*", "Like `do', but bind and step the variables one after another."),
  defmacro(
    "do-symbols",
    [items("SPEC"), bodyForms],
    "Evaluate BODY with VAR bound to each symbol of OBARRAY; SPEC is (VAR [OBARRAY [RESULT]]).",
    ([variable = null, obarray = null, result = null], body) => overSymbols(variable, obarray, result, body),
  ),
  defmacro(
    "do-all-symbols",
    [items("SPEC"), bodyForms],
    "Evaluate BODY with VAR bound to each interned symbol; SPEC is (VAR [RESULT]).",
    ([variable = null, result = null], body) => overSymbols(variable, null, result, body),
  ),
];
