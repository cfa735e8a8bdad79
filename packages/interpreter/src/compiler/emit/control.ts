import type { If, Or, While } from "../../analysis/tree.js";
import { type Destination, type Emitter, NOWHERE } from "./emitter.js";

export function emitIf(emitter: Emitter, node: If, to: Destination): void {
  const { source } = emitter;
  source.labelled((done) => {
    source.labelled((otherwise) => {
      emitter.emit(node.test, { many: false, orElse: `break ${otherwise};` });
      emitter.emit(node.consequent, to);
      source.line(`break ${done};`);
    });
    emitter.emit(node.alternative, to);
  });
}

export function emitOr(emitter: Emitter, node: Or, to: Destination): void {
  const { source } = emitter;
  if (to.into === undefined) {
    emitIf(
      emitter,
      { kind: "if", test: node.first, consequent: { kind: "constant", value: 0 }, alternative: node.rest },
      to,
    );
    return;
  }
  const first = emitter.result(node.first);
  source.block(`if (${first} !== null)`, () => emitter.give(to, first));
  source.block("else", () => emitter.emit(node.rest, to));
}

/** `handOver` writes what gives the rest of the loop to the machine, should the unit go stale in it. */
export function emitLoop(emitter: Emitter, node: While, to: Destination, handOver: () => void): void {
  const { source } = emitter;
  source.labelled((done) =>
    source.block("for (;;)", () => {
      if (emitter.survey.isOpaque(node)) {
        source.block(`if ${emitter.isStale}`, () => {
          handOver();
          source.line(`break ${done};`);
        });
      }
      if (emitter.metered) source.line("spend(1);");
      emitter.emit(node.test, { many: false, orElse: `break ${done};` });
      emitter.emit(node.body, NOWHERE);
    }),
  );
  emitter.give(to, "null");
}
