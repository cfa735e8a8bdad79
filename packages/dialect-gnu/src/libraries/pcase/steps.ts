import { listToArray, t, type Value } from "@xelisp/data";
import { form } from "@xelisp/interpreter";
import { isCallTo, temporary } from "@xelisp/interpreter/library";
import { formOf } from "../../core/forms.js";
import { mentions } from "../../macros/forms.js";

/** A part of a match. Each alternative of a choice is a test, which sets the variables `results` if it passes. */
export type Step =
  | { readonly kind: "test" | "effect"; readonly code: Value }
  | { readonly kind: "choice"; readonly alternatives: readonly Value[]; readonly results: readonly Value[] };

export function all(tests: readonly Value[]): Value {
  const needed = tests.flatMap((test) =>
    isCallTo(test, "and") ? listToArray(test.cdr) : test === t ? [] : [test],
  );
  if (needed.length === 0) return t;
  return needed.length === 1 ? needed[0] : formOf(["and", ...needed]);
}

function any(tests: readonly Value[]): Value {
  return tests.length === 1 ? tests[0] : formOf(["or", ...tests]);
}

/** The form that takes the steps in order until one fails, and tells whether none did. */
export function conjunction(steps: readonly Step[]): Value {
  let later: Value[] = [];
  for (const step of steps.toReversed()) {
    if (step.kind !== "choice") later.unshift(step.kind === "test" ? step.code : form("progn", step.code, t));
    else if (step.results.length > 0 && mentions(formOf(later), (atom) => step.results.includes(atom)))
      later = [backtracking(step.alternatives, all(later))];
    else later.unshift(any(step.alternatives));
  }
  return all(later);
}

/** Where `rest` may fail for what one alternative bound and pass for what another binds, a loop tries each. */
function backtracking(alternatives: readonly Value[], rest: Value): Value {
  const [tried, found] = [temporary("tried"), temporary("found")];
  const untried = alternatives.map((test, index) =>
    all([form("eq", tried, index), form("setq", tried, index + 1), test]),
  );
  return form(
    "let",
    form(form(tried, 0), found),
    form("while", form("and", form("setq", found, any(untried)), form("not", rest))),
    found,
  );
}

/** The forms that take the steps of a match which is known to succeed. */
export function statements(steps: readonly Step[]): Value[] {
  return steps.map((step) => (step.kind === "choice" ? any(step.alternatives) : step.code));
}
