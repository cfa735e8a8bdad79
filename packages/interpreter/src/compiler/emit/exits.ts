import type {
  Block,
  Catch,
  ConditionCase,
  Node,
  ReturnFrom,
  Throw,
  UnwindProtect,
} from "../../analysis/tree.js";
import { type Destination, type Emitter, NOWHERE } from "./emitter.js";
import { bindingOf, withVariables } from "./variables.js";

/**
 * Emits `body`, and then `recover` for the case that it ends by an error or a `throw`. That gets the variable
 * which holds what was thrown, with the body's bindings undone.
 */
function attempt(
  emitter: Emitter,
  to: Destination,
  body: (to: Destination) => void,
  recover: (thrown: string, to: Destination) => void,
): void {
  const { source, unwind } = emitter;
  emitter.marked(to, (inner, mark) =>
    source.labelled((done) => {
      source.labelled((failed) => {
        emitter.unwind = `break ${failed};`;
        source.block("try", () => {
          body(inner);
          source.line(`break ${done};`);
        });
        source.line("catch (caught) { signals.pending = signals.intercept(caught); }");
        emitter.unwind = unwind;
      });
      const thrown = source.keep("signals.pending");
      source.line(`bindings.unbindTo(${mark});`);
      recover(thrown, inner);
    }),
  );
}

function rethrow(emitter: Emitter, thrown: string): void {
  emitter.source.line(`signals.pending = ${thrown}; ${emitter.unwind}`);
}

function catchExit(emitter: Emitter, tag: string): (thrown: string, to: Destination) => void {
  return (thrown, to) => {
    emitter.source.block(`if (!(${thrown} instanceof Exit && ${thrown}.tag === ${tag}))`, () =>
      rethrow(emitter, thrown),
    );
    emitter.give(to, to.many ? `${thrown}.result` : `primary(${thrown}.result)`);
  };
}

export function emitCatch(emitter: Emitter, node: Catch, to: Destination): void {
  const tag = emitter.result(node.tag);
  const body = (inner: Destination): void => {
    emitter.source.line(`signals.enterCatch(${tag});`);
    emitter.emit(node.body, inner);
  };
  attempt(emitter, to, body, catchExit(emitter, tag));
}

export function emitThrow(emitter: Emitter, node: Throw): void {
  const tag = emitter.result(node.tag);
  const result = emitter.result(node.value, true);
  emitter.at(node.site);
  rethrow(emitter, `signals.throwTo(${tag}, ${result})`);
}

export function emitBlock(emitter: Emitter, node: Block, to: Destination): void {
  const { source, survey, environment } = emitter;
  const body = (inner: Destination): void =>
    source.labelled((label) => {
      emitter.blocks.set(node.name, {
        label,
        to: inner,
        marks: emitter.marks.length,
        cleanups: emitter.cleanups,
      });
      emitter.emit(node.body, inner);
    });
  if (survey.isPrivate(node.name, node) && !survey.summaryOf(node).hasCleanup) {
    body(to);
    return;
  }
  const binding = source.keep(`new Binding(${source.constant(node.name)}, null, ${environment})`);
  emitter.variables.set(node.name, { text: `${binding}.value`, binding });
  emitter.environment = binding;
  const enter = (inner: Destination): void => {
    source.line(`signals.enterBlock(${binding});`);
    body(inner);
  };
  attempt(emitter, to, enter, catchExit(emitter, binding));
  emitter.environment = environment;
}

export function emitReturnFrom(emitter: Emitter, node: ReturnFrom): void {
  const { source } = emitter;
  const target = emitter.blocks.get(node.name);
  if (target === undefined || target.cleanups !== emitter.cleanups) {
    const result = emitter.result(node.value, true);
    emitter.at(node.site);
    rethrow(emitter, `signals.returnFrom(${bindingOf(emitter, node.name)}, ${result})`);
    return;
  }
  const result = emitter.result(node.value, target.to.many);
  const mark = emitter.marks[target.marks];
  if (mark !== undefined) source.line(`bindings.unbindTo(${mark});`);
  emitter.give(target.to, result);
  source.line(`break ${target.label};`);
}

export function emitUnwindProtect(emitter: Emitter, node: UnwindProtect, to: Destination): void {
  const { source } = emitter;
  const [pending, result] = [source.keep("undefined"), source.variable()];
  emitter.cleanups++;
  attempt(
    emitter,
    { many: to.many, into: { text: result } },
    (inner) => emitter.emit(node.body, inner),
    (thrown) => source.line(`${pending} = ${thrown};`),
  );
  emitter.cleanups--;
  emitter.emit(node.cleanup, NOWHERE);
  source.block(`if (${pending} !== undefined)`, () => rethrow(emitter, pending));
  emitter.give(to, result);
}

export function emitConditionCase(emitter: Emitter, node: ConditionCase, to: Destination): void {
  const { source } = emitter;
  const variables = node.variable === undefined ? [] : [node.variable];

  function emitClause(body: Node, thrown: string, inner: Destination): void {
    const values = variables.map(() => ({ text: source.keep(`new Cons(${thrown}.symbol, ${thrown}.data)`) }));
    withVariables(emitter, { variables, extent: node, site: undefined }, values, inner, (last) =>
      emitter.emit(body, last),
    );
  }

  attempt(
    emitter,
    to,
    (inner) => emitter.emit(node.body, inner),
    (thrown, inner) => {
      for (const { conditions, body } of node.clauses) {
        source.block(`if (signals.handles(${source.constant(conditions)}, ${thrown}))`, () =>
          emitClause(body, thrown, inner),
        );
        source.line("else");
      }
      source.block("", () => rethrow(emitter, thrown));
    },
  );
}
