import { t } from "@xelisp/data";
import { constant, sequence } from "../../analysis/forms.js";
import type { If, Variable, While } from "../../analysis/tree.js";
import { EXTENT } from "../../machine/frame.js";
import { LexicalName } from "../../runtime/environment.js";
import type { Emitter, Shape } from "./emitter.js";
import { bindingOf, homeFor } from "./variables.js";

/**
 * Emits a loop that the tree tier has begun. The code returns nil when the loop is done, and t for the tree tier to
 * go on with it. So a hand-over has only the present turn to finish.
 */
export function emitRunningLoop(emitter: Emitter, loop: While): Shape {
  const { source } = emitter;
  const { conditions, variables } = borrowable(emitter, loop);
  const borrowed = variables.map((variable) => {
    const place = `${variable instanceof LexicalName ? bindingOf(emitter, variable) : source.constant(variable)}.value`;
    const operand = homeFor(emitter, variable, { text: source.keep(place) }, undefined);
    emitter.homes.set(variable, operand);
    return { variable, operand, place, isBorrowed: true };
  });
  const mark = source.keep(`${emitter.bindings}.top`);
  const giveBack = borrowed
    .map(({ place, operand: { text, unboxed } }) =>
      unboxed === undefined
        ? `${place} = ${text};`
        : `${place} = ${text} === undefined ? ${emitter.float(unboxed)} : ${text};`,
    )
    .join(" ");
  const turn: If = {
    kind: "if",
    test: loop.test,
    consequent: sequence([loop.body, constant(t)]),
    alternative: constant(null),
  };
  source.labelled((done) =>
    source.block("for (;;)", () =>
      emitter.within({ node: EXTENT, step: 0, many: false, mark, hidden: borrowed }, () => {
        emitter.countStep(loop.site, () => ({ node: emitter.unstarted(constant(t)), step: 0, many: false }));
        emitter.emit(turn, { many: false, orElse: `break ${done};` });
      }),
    ),
  );
  source.line(`${giveBack} return null;`);
  return {
    guard: [
      "if (unit.epoch !== world.epoch && !unit.holds()) return t;",
      ...conditions.map((condition) => `if (${condition}) return unit.decline();`),
    ].join("\n"),
    // A callee that was left by an error or a `throw` may still have one of them bound.
    onFailure: giveBack && `${emitter.bindings}.unbindTo(${mark}); ${giveBack}`,
  };
}

/** The variables around the loop that only it can see, and what would show on entry that one is no longer so. */
function borrowable(emitter: Emitter, loop: While): { variables: Variable[]; conditions: string[] } {
  const { source, survey, outline } = emitter;
  const variables: Variable[] = [];
  const conditions: string[] = [];
  for (const name of loop.site.scope.lexicalNames()) {
    if (!outline.usages.has(name) || outline.onHeap.has(name)) continue;
    if (!name.mayBeCaptured) conditions.push(`${source.constant(name)}.mayBeCaptured`);
    else if (!survey.callsNothing(loop) || !emitter.assumes(emitter.world.hasNoOnlookers)) continue;
    variables.push(name);
  }
  for (const cell of survey.freeIn(loop)) {
    if (cell.value === undefined || !survey.canHide(cell, loop)) continue;
    conditions.push(`${source.constant(cell)}.value === undefined`);
    variables.push(cell);
  }
  return { variables, conditions };
}
