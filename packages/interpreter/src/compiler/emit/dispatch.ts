import type { Node } from "../../analysis/tree.js";
import { emitCall, emitCallValue, emitScoped } from "./calls.js";
import { emitIf, emitLoop, emitOr } from "./control.js";
import { type Destination, type Emitter, NOWHERE } from "./emitter.js";
import {
  emitBlock,
  emitCatch,
  emitConditionCase,
  emitReturnFrom,
  emitThrow,
  emitUnwindProtect,
} from "./exits.js";
import { emitAssignment, emitLet, emitReference } from "./variables.js";

export function dispatch(emitter: Emitter, node: Node, to: Destination): void {
  const { source } = emitter;
  switch (node.kind) {
    case "form":
      return emitter.interpret(node, to);
    case "constant":
      return emitter.give(to, source.literal(node.value));
    case "reference":
      return emitReference(emitter, node, to);
    case "assignment":
      return emitAssignment(emitter, node, to);
    case "let":
      return emitLet(emitter, node, to);
    case "if":
      return emitIf(emitter, node, to);
    case "or":
      return emitOr(emitter, node, to);
    case "while":
      return emitLoop(emitter, node, to, () => emitter.interpret(node, NOWHERE));
    case "progn":
      for (const [index, step] of node.body.entries())
        emitter.emit(step, index === node.body.length - 1 ? to : NOWHERE);
      return;
    case "prog1": {
      const first = emitter.result(node.first);
      emitter.emit(node.rest, NOWHERE);
      return emitter.give(to, first);
    }
    case "closure": {
      const closure = `new Closure(${source.constant(node.lambda)}, ${emitter.environment})`;
      return emitter.give(to, node.asList ? `new ListClosure(${closure})` : closure);
    }
    case "collect-values":
      return emitter.give(to, `arrayToList(allValues(${emitter.result(node.producer, true)}))`);
    case "call":
      return emitCall(emitter, node, to);
    case "call-value":
      return emitCallValue(emitter, node, to);
    case "scoped":
      return emitScoped(emitter, node, to);
    case "catch":
      return emitCatch(emitter, node, to);
    case "throw":
      return emitThrow(emitter, node);
    case "block":
      return emitBlock(emitter, node, to);
    case "return-from":
      return emitReturnFrom(emitter, node);
    case "unwind-protect":
      return emitUnwindProtect(emitter, node, to);
    case "condition-case":
      return emitConditionCase(emitter, node, to);
  }
}
