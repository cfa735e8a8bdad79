import { Cons } from "@xelisp/data";
import type {
  Block,
  Catch,
  ConditionCase,
  Node,
  ReturnFrom,
  Throw,
  UnwindProtect,
} from "../../analysis/tree.js";
import { bodyStep } from "../../machine/exits.js";
import { Halt } from "../../plugin/halt.js";
import { primary } from "../../runtime/outcome.js";
import { Jump } from "../../runtime/signals.js";
import type { Operand } from "../safepoints.js";
import { type Destination, type Emitter, NOWHERE } from "./emitter.js";
import { readyOperand } from "./operands.js";
import { bindingOf, bindOnHeap, mayRunWatchers, withVariables } from "./variables.js";

interface Attempt {
  readonly node: Catch | Block | UnwindProtect | ConditionCase;
  readonly tag?: Operand;
  /** Emits the form's body. */
  body(to: Destination): void;
  /** Emits what follows an error or a `throw`, which is in the variable `thrown`, with the body's bindings undone. */
  recover(thrown: string, to: Destination): void;
}

function attempt(emitter: Emitter, to: Destination, { node, tag, body, recover }: Attempt): void {
  const { source, unwind } = emitter;
  emitter.marked(to, (inner, mark) =>
    source.labelled((done) => {
      const waiting = { node, step: bodyStep(node), many: to.many, mark, values: tag && [tag] };
      source.labelled((failed) => {
        emitter.unwind = `break ${failed};`;
        source.block("try", () => {
          emitter.within(waiting, () => body(inner));
          source.line(`break ${done};`);
        });
        source.block("catch (caught)", () => source.line("unit.fail(caught, s, d);"));
        emitter.unwind = unwind;
      });
      source.line("if (task.handed !== undefined) break exit;");
      const thrown = source.keep(`unit.recover(s, d, ${mark})`);
      source.block(`if (${thrown} === undefined)`, () =>
        source.line(`${emitter.safepoint(node.site, waiting)}; break exit;`),
      );
      recover(thrown, inner);
    }),
  );
}

function rethrow(emitter: Emitter, thrown: string): void {
  emitter.source.line(`task.pending = ${thrown}; ${emitter.unwind}`);
}

function land(emitter: Emitter, target: string): Attempt["recover"] {
  const { source } = emitter;
  return (thrown, to) => {
    source.block(
      `if (!(${thrown} instanceof ${source.named(Jump, "Jump")} && ${thrown}.target === ${target}))`,
      () => rethrow(emitter, thrown),
    );
    emitter.givePure(
      to,
      to.many ? `${thrown}.result` : `${source.named(primary, "primary")}(${thrown}.result)`,
    );
  };
}

function emitTag(emitter: Emitter, node: Catch | Throw, many: boolean): Operand {
  const constant = readyOperand(emitter, node.tag, false);
  if (constant?.value !== undefined) return constant;
  return { text: emitter.within({ node, step: 0, many }, () => emitter.result(node.tag)) };
}

export function emitCatch(emitter: Emitter, node: Catch, to: Destination): void {
  const tag = emitTag(emitter, node, to.many);
  const body = (inner: Destination): void => {
    emitter.source.line(`${emitter.signals}.enterCatch(${tag.text});`);
    emitter.emit(node.body, inner);
  };
  attempt(emitter, to, { node, tag, body, recover: land(emitter, tag.text) });
}

export function emitThrow(emitter: Emitter, node: Throw): void {
  const tag = emitTag(emitter, node, false);
  const result = emitter.within({ node, step: 1, many: false, values: [tag] }, () =>
    emitter.result(node.value, true),
  );
  emitter.source.line(`${emitter.at(node.site)};`);
  rethrow(emitter, `${emitter.signals}.throwTo(${tag.text}, ${result})`);
}

export function emitBlock(emitter: Emitter, node: Block, to: Destination): void {
  const { source, environment } = emitter;
  const { name } = node;
  if (!emitter.outline.onHeap.has(name)) {
    const hidden = [{ variable: name, operand: { text: "t", value: null }, isBorrowed: false }];
    source.labelled((label) => {
      emitter.blocks.set(name, { label, to, marks: emitter.marks.length });
      emitter.within({ node, step: 0, many: to.many, hidden }, () => emitter.emit(node.body, to));
    });
    return;
  }
  const home = bindOnHeap(emitter, name, "null");
  emitter.homes.set(name, home);
  const body = (inner: Destination): void => {
    source.line(`${emitter.bindings}.bind(${home.binding}, t);`);
    emitter.emit(node.body, inner);
  };
  attempt(emitter, to, { node, body, recover: land(emitter, `${home.binding}`) });
  emitter.environment = environment;
}

export function emitReturnFrom(emitter: Emitter, node: ReturnFrom): void {
  const { source } = emitter;
  const target = emitter.blocks.get(node.name);
  const waiting = { node, step: 0, many: false };
  const result = emitter.within(waiting, () => emitter.result(node.value, target?.to.many ?? true));
  if (target === undefined) {
    source.line(`${emitter.at(node.site)};`);
    return rethrow(emitter, `${emitter.signals}.returnFrom(${bindingOf(emitter, node.name)}, ${result})`);
  }
  const mark = emitter.marks[target.marks];
  if (mark !== undefined) {
    source.line(`${emitter.bindings}.unbindTo(${mark});`);
    if (mayRunWatchers(emitter)) emitter.checkStale(node.site, result, waiting);
  }
  emitter.givePure(target.to, result);
  source.line(`break ${target.label};`);
}

export function emitUnwindProtect(emitter: Emitter, node: UnwindProtect, to: Destination): void {
  const { source } = emitter;
  const [thrown, kept] = [source.keep("undefined"), source.variable()];
  const recover = (caught: string): void => {
    source.block(`if (${caught} instanceof ${source.named(Halt, "Halt")})`, () => rethrow(emitter, caught));
    source.line(`${thrown} = ${caught};`);
  };
  attempt(
    emitter,
    { many: to.many, into: { text: kept } },
    { node, body: (inner) => emitter.emit(node.body, inner), recover },
  );
  emitter.within({ node, step: 1, many: to.many, kept, thrown }, () => emitter.emit(node.cleanup, NOWHERE));
  source.block(`if (${thrown} !== undefined)`, () => rethrow(emitter, thrown));
  emitter.givePure(to, kept);
}

export function emitConditionCase(emitter: Emitter, node: ConditionCase, to: Destination): void {
  const { source } = emitter;
  const { variable, clauses, success, site } = node;
  const variables = variable === undefined ? [] : [variable];

  function emitClause(extent: Node, value: string, inner: Destination): void {
    const values = variables.map(() => ({ text: source.keep(value) }));
    withVariables(emitter, { variables, extent, site }, values, inner, (last) => emitter.emit(extent, last));
  }

  source.labelled((handled) => {
    const thrown = source.keep("undefined");
    const body = (inner: Destination): void => {
      if (!emitter.assumes(emitter.world.hasNoOnlookers))
        source.line(`${emitter.signals}.enterHandler(${source.constant(clauses)});`);
      emitter.emit(node.body, inner);
    };
    const result = source.variable();
    const recover = (caught: string): void => source.line(`${thrown} = ${caught};`);
    attempt(emitter, { many: to.many, into: { text: result } }, { node, body, recover });
    source.block(`if (${thrown} === undefined)`, () => {
      if (success === undefined) emitter.givePure(to, result);
      else emitClause(success, `${source.named(primary, "primary")}(${result})`, to);
      source.line(`break ${handled};`);
    });
    for (const { conditions, body: clause } of clauses) {
      source.block(`if (${emitter.signals}.handles(${source.constant(conditions)}, ${thrown}))`, () => {
        emitClause(clause, `new ${source.named(Cons, "Cons")}(${thrown}.symbol, ${thrown}.data)`, to);
        source.line(`break ${handled};`);
      });
    }
    rethrow(emitter, thrown);
  });
}
