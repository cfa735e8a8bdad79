import { noteReached } from "../analysis/feedback.js";
import { meaningOf } from "../analysis/meaning.js";
import type { Form, Node, Run, Thunk } from "../analysis/tree.js";
import type { Place } from "../plugin/lisp.js";
import { type Environment, findBinding, LexicalName } from "../runtime/environment.js";
import type { Outcome } from "../runtime/outcome.js";
import { runRoutine } from "../runtime/routines.js";
import { leave } from "./frame.js";
import type { Machine } from "./machine.js";
import { prepare } from "./nodes.js";

/** Closures nested this deep in one function go on from the heap, so that no form is too deep for the stack. */
const MAX_LEVELS = 400;

const NO_VALUE: Place = { value: undefined };

/** A node's closure, made when it is first run. Constants and variables, which are most nodes, need none. */
export class NodeThunk implements Thunk {
  run: Run;
  place: Place = NO_VALUE;
  /** What the node meant when it was last prepared, and the closure for that. */
  private meaning: Node | undefined = undefined;
  private prepared: Run | undefined = undefined;

  constructor(
    private readonly machine: Machine,
    private readonly node: Node,
    private readonly level: number,
  ) {
    this.run = node.kind === "constant" || node.kind === "reference" ? this.runAtom : this.start;
    this.place = valueHolderOf(node);
  }

  reset(): void {
    this.run = this.start;
    this.place = NO_VALUE;
  }

  private runAtom(environment: Environment): Outcome {
    const { node, place } = this;
    if (place.value !== undefined || node.kind !== "reference") return place.value;
    const { variable } = node;
    for (let binding = environment; binding !== undefined; binding = binding.outer) {
      if (binding.name === variable) return binding.value;
    }
    this.machine.task.site = node.site;
    return variable instanceof LexicalName ? findBinding(environment, variable).value : variable.get();
  }

  private start(environment: Environment, depth: number, many: boolean): Outcome {
    const { node } = this;
    if (node.kind === "form") return this.startForm(node, environment, depth, many);
    this.run = this.prepare(node);
    return this.run(environment, depth, many);
  }

  private startForm(form: Form, environment: Environment, depth: number, many: boolean): Outcome {
    const { machine } = this;
    const { task } = machine;
    let node: Node = form;
    while (node.kind === "form") {
      task.depth = depth;
      task.site = node;
      if (!node.isReached && this.reach(node, depth) === undefined)
        return leave(machine, { kind: "unstarted", next: this }, 0, environment, depth, many);
      node = meaningOf(node);
    }
    const run = this.prepare(node);
    this.run = run;
    this.place = valueHolderOf(node);
    form.scope.body.prepared.push(this);
    // Expanding a macro may have defined something.
    return depth > task.staleDepth
      ? run(environment, depth, many)
      : fromHeap(machine, run)(environment, depth, many);
  }

  /** What comes before a form is first analysed. */
  private reach(form: Form, depth: number): Outcome {
    const { task, world } = this.machine;
    noteReached(form);
    // The callers that bet against this must put their variables in sight before a macro or the form can look.
    if (form.unreached !== undefined) return task.unlessStale(depth, null);
    // Analysis would load the file too, but could not wait for it.
    const isGlobal = task.canWait && form.scope.find("function", form.form.car) === undefined;
    const loading = isGlobal ? world.operators.autoloading(form.form.car) : undefined;
    return loading === undefined ? null : runRoutine(world, loading, depth, false);
  }

  private prepare(node: Exclude<Node, Form>): Run {
    const { machine, level } = this;
    if (this.prepared === undefined || this.meaning !== node) {
      this.meaning = node;
      this.prepared =
        level < MAX_LEVELS ? prepare(machine, node, level + 1) : fromHeap(machine, prepare(machine, node, 0));
    }
    return this.prepared;
  }
}

/** Where `evaluate` can read a node's value without running it. */
function valueHolderOf(node: Node): Place {
  if (node.kind === "constant") return { value: node.value };
  return node.kind === "reference" && !(node.variable instanceof LexicalName) ? node.variable : NO_VALUE;
}

/** Has the calls in progress hand over first, and then starts `run` from its frame. */
function fromHeap(machine: Machine, run: Run): Run {
  return (environment, depth, many) => {
    machine.task.defer(depth, () => null);
    return leave(machine, { kind: "unstarted", next: { run } }, 0, environment, depth, many);
  };
}
