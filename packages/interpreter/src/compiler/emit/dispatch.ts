import { arrayToList } from "@xelisp/data";
import type { Node } from "../../analysis/tree.js";
import { Closure, ListClosure } from "../../runtime/closure.js";
import { allValues } from "../../runtime/outcome.js";
import { emitCall, emitCallValue, emitScoped } from "./calls.js";
import { emitIf, emitLoop, emitOr, emitProg1, emitProgn } from "./control.js";
import type { Destination, Emitter } from "./emitter.js";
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
    case "form": {
      const point = emitter.safepoint(node, { node: emitter.unstarted(node), step: 0, many: to.many });
      return source.line(`unit.trap(${point}, d); break exit;`);
    }
    case "constant":
      return emitter.giveConstant(to, node.value);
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
      return emitLoop(emitter, node, to);
    case "progn":
      return emitProgn(emitter, node, to);
    case "prog1":
      return emitProg1(emitter, node, to);
    case "closure": {
      const closure = `new ${source.named(Closure, "Closure")}(${source.constant(node.lambda, "lambda")}, ${emitter.environment})`;
      return emitter.givePure(
        to,
        node.asList ? `new ${source.named(ListClosure, "ListClosure")}(${closure})` : closure,
      );
    }
    case "collect-values": {
      const result = emitter.within({ node, step: 0, many: to.many }, () =>
        emitter.result(node.producer, true),
      );
      const values = `${source.named(allValues, "allValues")}(${result})`;
      return emitter.givePure(to, `${source.named(arrayToList, "arrayToList")}(${values})`);
    }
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
