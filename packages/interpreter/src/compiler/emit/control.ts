import type { If, Or, Prog1, Progn, While } from "../../analysis/tree.js";
import { type Destination, type Emitter, NOWHERE } from "./emitter.js";
import { emitSwitch } from "./switch.js";

export function emitIf(emitter: Emitter, first: If, to: Destination): void {
  const { source } = emitter;
  source.labelled((done) => {
    let rest = emitSwitch(emitter, first, to, done);
    // The clauses of a `cond` follow each other, however many there are.
    for (; rest.kind === "if"; rest = emitter.resolver.resolve(rest.alternative)) {
      const node: If = rest;
      source.labelled((otherwise) => {
        emitter.within({ node, step: 0, many: to.many }, () =>
          emitter.emit(node.test, { many: false, orElse: `break ${otherwise};` }),
        );
        emitter.emit(node.consequent, to);
        if (!to.returns) source.line(`break ${done};`);
      });
    }
    emitter.emit(rest, to);
  });
}

export function emitOr(emitter: Emitter, node: Or, to: Destination): void {
  const { source } = emitter;
  const waiting = { node, step: 0, many: to.many };
  source.labelled((done) => {
    if (to.into === undefined && !to.returns) {
      source.labelled((otherwise) => {
        emitter.within(waiting, () =>
          emitter.emit(node.first, { many: false, orElse: `break ${otherwise};` }),
        );
        source.line(`break ${done};`);
      });
    } else {
      const { variablesInUse } = source;
      const first = emitter.within(waiting, () => emitter.result(node.first));
      source.block(`if (${first} !== null)`, () => {
        emitter.givePure(to, first);
        if (!to.returns) source.line(`break ${done};`);
      });
      source.variablesInUse = variablesInUse;
    }
    emitter.emit(node.rest, to);
  });
}

export function emitProgn(emitter: Emitter, node: Progn, to: Destination): void {
  const last = node.body.length - 1;
  for (let step = 0; step < last; step++)
    emitter.within({ node, step, many: to.many }, () => emitter.emit(node.body[step], NOWHERE));
  emitter.emit(node.body[last], to);
}

export function emitProg1(emitter: Emitter, node: Prog1, to: Destination): void {
  const kept = emitter.within({ node, step: 0, many: false }, () => emitter.result(node.first));
  emitter.within({ node, step: 1, many: false, kept }, () => emitter.emit(node.rest, NOWHERE));
  emitter.givePure(to, kept);
}

export function emitLoop(emitter: Emitter, node: While, to: Destination): void {
  const { source } = emitter;
  const inBody = { node, step: 1, many: false };
  source.labelled((done) =>
    source.block("for (;;)", () => {
      emitter.countStep(node.site, () => inBody);
      emitter.within({ node, step: 0, many: false }, () =>
        emitter.emit(node.test, { many: false, orElse: `break ${done};` }),
      );
      emitter.within(inBody, () => emitter.emit(node.body, NOWHERE));
    }),
  );
  emitter.giveConstant(to, null);
}
