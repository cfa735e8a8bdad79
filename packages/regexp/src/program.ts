import { CharSet } from "./char-set.js";
import type { Parsed } from "./parse.js";
import { canBeEmpty, type Edge, type Node, type Repeat } from "./tree.js";

export enum Op {
  /** Takes one character of `set`. */
  Char,
  /** Takes from `min` to `max` characters of `set`, as many as will do. */
  Run,
  Edge,
  /** Goes on, and to `target` if that fails. If it `isGuarded`, going on needs a character of `set`. */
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
  set: CharSet;
  isGuarded: boolean;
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
  /** The edge at which every match begins, where one is known. */
  readonly anchor: Edge | undefined;
}

const UNBOUNDED = 2 ** 30 - 1;
/** How many instructions to look at for a guard, so that compiling stays linear. */
const GUARD_REACH = 32;

export function compile({ tree, groupCount }: Parsed, foldCase: boolean): Program {
  const instructions: Instruction[] = [];
  const groupRegisters = 2 * (groupCount + 1);
  const nothing = CharSet.union([]);
  let registerCount = groupRegisters;

  function add(op: Op, fields: Partial<Instruction> = {}): Instruction {
    const { set = nothing, edge = "point", register = 0, min = 0, max = 0, target = 0 } = fields;
    const instruction = {
      op,
      set,
      isGuarded: false,
      edge,
      register,
      min,
      max: Math.min(max, UNBOUNDED) | 0,
      target,
    };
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
  instructions.forEach((instruction, index) => {
    const guard = instruction.op === Op.Fork ? firstSet(instructions, index + 1, GUARD_REACH) : undefined;
    if (guard === undefined) return;
    instruction.set = guard;
    instruction.isGuarded = true;
  });
  const opening = instructions.find(({ op }) => op !== Op.Save);
  return {
    instructions,
    groupRegisters,
    registers: new Int32Array(registerCount),
    foldCase,
    first: firstSet(instructions, 0, Infinity),
    anchor: opening?.op === Op.Edge ? opening.edge : undefined,
  };
}

/** Holds the first character that the instructions from `start` on can take. Undefined where they may take none. */
function firstSet(instructions: readonly Instruction[], start: number, reach: number): CharSet | undefined {
  const sets = new Set<CharSet>();
  const places = new Set([start]);
  for (const place of places) {
    const { op, set, min, target } = instructions[place];
    if (op === Op.Accept || op === Op.BackReference || places.size > reach) return undefined;
    if (op === Op.Char || op === Op.Run) sets.add(set);
    if (op === Op.Fork || op === Op.Jump || op === Op.JumpIfStill || op === Op.Loop) places.add(target);
    if (op !== Op.Char && op !== Op.Jump && !(op === Op.Run && min > 0)) places.add(place + 1);
  }
  return CharSet.union([...sets]);
}
