import {
  arrayToList,
  Char,
  Cons,
  eql,
  Float,
  LispString,
  LispSymbol,
  spend,
  t,
  type Value,
} from "@xelisp/data";
import type { Assignment, Call, Node, Reference } from "../analysis/tree.js";
import type { Cell } from "../runtime/cell.js";
import { Closure, ListClosure } from "../runtime/closure.js";
import { Binding, type Environment, findBinding } from "../runtime/environment.js";
import {
  allValues,
  MAX_NATIVE_ARGUMENTS,
  type Outcome,
  type Procedure,
  primary,
  spreadArguments,
} from "../runtime/procedure.js";
import type { Runtime } from "../runtime/runtime.js";
import { Exit } from "../runtime/signals.js";
import { toValue } from "../runtime/subr.js";
import type { Unit } from "./unit.js";

/** What generated code can name, beside its constants. */
export function supportFor(runtime: Runtime, unit: Unit): Record<string, unknown> {
  const { bindings, observer, signals, operators, sites, lisp } = runtime;

  function arrive({ site }: Call | Reference | Assignment, depth: number): void {
    runtime.depth = depth;
    sites[depth] = site;
  }

  return {
    ...{ Binding, Char, Closure, Cons, Exit, Float, LispString, LispSymbol, ListClosure },
    ...{ allValues, arrayToList, eql, findBinding, primary, spend, spreadArguments, t, toValue },
    ...{ bindings, lisp, observer, operators, runtime, signals, sites, unit },

    /** Runs a node from its tree. */
    interpret(node: Node, depth: number, environment: Environment, many: boolean): Outcome {
      runtime.depth = depth;
      const outcome = runtime.engine.interpret(node, environment, many);
      // A form that had to wait for its meaning has one now.
      if (node.kind === "form" && node.meaning !== undefined) unit.retire("improvable");
      return outcome;
    },

    /** Calls a primitive's builtin, for arguments that the inline code does not cover. */
    slow(node: Call, subr: Procedure, depth: number, ...args: Value[]): Value {
      arrive(node, depth);
      if (!node.sawFloat && (args[0] instanceof Float || args[1] instanceof Float)) {
        node.sawFloat = true;
        unit.retire("improvable");
      }
      return subr.call(args);
    },

    callSpread(callee: Procedure, depth: number, args: Value[], many: boolean): Outcome {
      if (!(callee instanceof Closure) || args.length > MAX_NATIVE_ARGUMENTS) return callee.apply(args, many);
      return callee.code(args.length, many)(depth, callee.environment, ...args);
    },

    read(node: Reference, cell: Cell, depth: number): Value {
      arrive(node, depth);
      return cell.get();
    },

    write(node: Assignment, cell: Cell, depth: number, value: Value): void {
      arrive(node, depth);
      cell.set(value);
    },
  };
}
