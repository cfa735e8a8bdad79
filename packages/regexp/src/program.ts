import { CharSet } from "./char-set.js";
import type { Parsed } from "./parse.js";
import { type CharNode, canBeEmpty, type Edge, type Node, type Repeat } from "./tree.js";

export enum Op {
  /** Takes one character of `set`. */
  Char,
  /** Takes from `min` to `max` characters of `set`, as many as will do. */
  Run,
  Edge,
  /** Goes on, and to `target` if that fails. */
  Fork,
  Jump,
  /** Keeps the position in `register`. */
  Save,
  /** Goes to `target` if the position is the one in `register`: a loop ends after an empty turn. */
  JumpIfStill,
  /** Puts 0 in `register`. */
  Reset,
  /** Adds 1 to `register`. */
  Count,
  /** Goes on or to `target`, as the count in `register` stands to `min` and `max`. */
  Loop,
  /** Takes the text between the positions in `register` and in the next. */
  BackReference,
  Accept,
}

/** Every instruction has every field, which keeps the matcher's loop monomorphic. */
export interface Instruction {
  readonly op: Op;
  readonly set: CharSet;
  readonly edge: Edge;
  readonly register: number;
  readonly min: number;
  readonly max: number;
  target: number;
}

export interface Program {
  readonly instructions: readonly Instruction[];
  /** The first registers hold the start and end of each group, from 0. */
  readonly groupRegisters: number;
  /** Room for the matcher to work in. */
  readonly registers: Int32Array;
  readonly foldCase: boolean;
  /** Holds the first character of every match, where such a set is known. */
  readonly first: CharSet | undefined;
  /** Whether a match can begin only at the start of the text. */
  readonly anchored: boolean;
}

const UNBOUNDED = 2 ** 30 - 1;

export function compile({ tree, groupCount }: Parsed, foldCase: boolean): Program {
  const instructions: Instruction[] = [];
  const groupRegisters = 2 * (groupCount + 1);
  const nothing = CharSet.of({ kind: "char", members: "", syntaxes: "", negated: false }, false);
  let registerCount = groupRegisters;

  function add(op: Op, fields: Partial<Instruction> = {}): Instruction {
    const { set = nothing, edge = "point", register = 0, min = 0, max = 0, target = 0 } = fields;
    const instruction = { op, set, edge, register, min, max: Math.min(max, UNBOUNDED) | 0, target };
    instructions.push(instruction);
    return instruction;
  }

  function land(jumps: readonly Instruction[]): void {
    for (const jump of jumps) jump.target = instructions.length;
  }

  function emit(node: Node): void {
    switch (node.kind) {
      case "char":
        add(Op.Char, { set: CharSet.of(node, foldCase) });
        break;
      case "edge":
        add(Op.Edge, { edge: node.edge });
        break;
      case "sequence":
        node.items.forEach(emit);
        break;
      case "choice":
        emitChoice(node.items);
        break;
      case "group":
        add(Op.Save, { register: 2 * node.number });
        emit(node.body);
        add(Op.Save, { register: 2 * node.number + 1 });
        break;
      case "repeat":
        emitRepeat(node);
        break;
      case "back reference":
        add(Op.BackReference, { register: 2 * node.number });
    }
  }

  function emitChoice(branches: readonly Node[]): void {
    const exits = branches.slice(0, -1).map((branch) => {
      const fork = add(Op.Fork);
      emit(branch);
      const exit = add(Op.Jump);
      land([fork]);
      return exit;
    });
    emit(branches[branches.length - 1]);
    land(exits);
  }

  function emitRepeat({ body, min, max, lazy }: Repeat): void {
    if (body.kind === "char" && !lazy) {
      add(Op.Run, { set: CharSet.of(body, foldCase), min, max });
    } else if (min > 1 || (max !== 1 && max !== Infinity)) {
      const register = registerCount++;
      add(Op.Reset, { register });
      const top = instructions.length;
      const exits = [add(Op.Loop, { register, min, max }), ...emitTurn(body)];
      add(Op.Count, { register });
      add(Op.Jump, { target: top });
      land(exits);
    } else {
      const exits = min === 0 ? [emitOptionalExit(lazy)] : [];
      const top = instructions.length;
      exits.push(...emitTurn(body));
      if (max > 1) {
        exits.push(emitOptionalExit(lazy));
        add(Op.Jump, { target: top });
      }
      land(exits);
    }
  }

  /** Returns the jump out of the loop, which a lazy loop tries first and a greedy one last. */
  function emitOptionalExit(lazy: boolean): Instruction {
    if (!lazy) return add(Op.Fork);
    add(Op.Fork, { target: instructions.length + 2 });
    return add(Op.Jump);
  }

  /** Returns the jumps out of the loop. */
  function emitTurn(body: Node): Instruction[] {
    if (!canBeEmpty(body)) {
      emit(body);
      return [];
    }
    const register = registerCount++;
    add(Op.Save, { register });
    emit(body);
    return [add(Op.JumpIfStill, { register })];
  }

  emit(tree);
  add(Op.Accept);
  const first = canBeEmpty(tree) ? undefined : union(leaders(tree));
  return {
    instructions,
    groupRegisters,
    registers: new Int32Array(registerCount),
    foldCase,
    first: first && CharSet.of(first, foldCase),
    anchored: instructions[0].op === Op.Edge && instructions[0].edge === "text start",
  };
}

/** The nodes that can take the first character of a match. */
function leaders(node: Node): CharNode[] {
  switch (node.kind) {
    case "char":
      return [node];
    case "sequence": {
      const solid = node.items.findIndex((item) => !canBeEmpty(item));
      return node.items.slice(0, solid < 0 ? undefined : solid + 1).flatMap(leaders);
    }
    case "choice":
      return node.items.flatMap(leaders);
    case "group":
    case "repeat":
      return leaders(node.body);
    default:
      return [];
  }
}

function union(nodes: readonly CharNode[]): CharNode | undefined {
  if (nodes.length === 1) return nodes[0];
  if (nodes.some((node) => node.negated)) return undefined;
  const all = (field: "members" | "syntaxes"): string =>
    [...new Set(nodes.map((node) => node[field]))].join("");
  return { kind: "char", members: all("members"), syntaxes: all("syntaxes"), negated: false };
}
