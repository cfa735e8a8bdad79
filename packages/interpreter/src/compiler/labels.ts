import type { Body } from "../analysis/context.js";
import type { Outcome } from "../runtime/outcome.js";
import { generatedName } from "./names.js";

const labels = /* @__PURE__ */ new WeakMap<Body, (run: () => Outcome) => Outcome>();

/** Calls `run` from a JavaScript function that has the body's name, so that a profile shows the tree tier's time by it. */
export function labelled(body: Body, run: () => Outcome): Outcome {
  const label =
    labels.get(body) ?? new Function(`return function ${generatedName(body)}(run) { return run(); }`)();
  labels.set(body, label);
  return label(run);
}
