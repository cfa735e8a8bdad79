import { LispError, reserve, spend } from "@xelisp/data";
import { foldCode } from "@xelisp/data/internal";
import type { CharSet } from "./char-set.js";
import { Op, type Program } from "./program.js";
import type { Subject } from "./subject.js";
import type { Edge } from "./tree.js";

const NEWLINE = 10;
const STEPS_AT_ONCE = 4096;
const FRAME = 3;
const SMALL_TRAIL = FRAME * 2 ** 10;
const MAX_TRAIL = FRAME * 2 ** 24;

/**
 * What to do on failure, in frames of three numbers. `[instruction, position, lowest]` goes on from there, at
 * each position down to `lowest`. `[~register, value, 0]` gives a register its old value.
 */
let trail: Int32Array = /* @__PURE__ */ new Int32Array(0);

/** Tries each start from `first` to `last`, which may lie either way. Returns the positions of the groups. */
export function findMatch(
  program: Program,
  subject: Subject,
  first: number,
  last: number,
): number[] | undefined {
  const { first: leader, anchor } = program;
  if (anchor === "text start") return first > 0 && last > 0 ? undefined : finish(run(program, subject, 0), 1);
  const isForward = first <= last;
  const end = isForward ? last + 1 : last - 1;
  const leadersEnd = Math.min(end, subject.limit);
  for (let start = first; start !== end; start += isForward ? 1 : -1) {
    if (leader !== undefined && isForward) {
      start = leader.skip(subject, start, leadersEnd, false);
      if (start >= leadersEnd) break;
    } else if (!canStart(leader, subject, start)) continue;
    if (anchor === "line start" && start > 0 && subject.codeAt(start - 1) !== NEWLINE) continue;
    const found = run(program, subject, start);
    if (found !== undefined) return finish(found, isForward ? start - first : first - start);
  }
  return finish(undefined, isForward ? end - first : first - end);
}

function canStart(leader: CharSet | undefined, subject: Subject, start: number): boolean {
  return leader === undefined || (start < subject.limit && leader.has(subject.codeAt(start), subject.syntax));
}

function finish(found: number[] | undefined, starts: number): number[] | undefined {
  if (trail.length > SMALL_TRAIL) trail = new Int32Array(0);
  spend(starts);
  return found;
}

function run(program: Program, subject: Subject, start: number): number[] | undefined {
  const { instructions, registers } = program;
  const { syntax, limit } = subject;
  for (let register = program.groupRegisters - 1; register > 1; register--) registers[register] = -1;
  let best: number[] | undefined;
  let position = start;
  let next = 0;
  let top = 0;
  for (let steps = 0; ; steps++) {
    if (steps >= STEPS_AT_ONCE) {
      spend(steps);
      steps = 0;
    }
    const instruction = instructions[next++];
    // Each case continues when it succeeds, and breaks to fail.
    switch (instruction.op) {
      case Op.Char:
        if (position < limit && instruction.set.has(subject.codeAt(position++), syntax)) continue;
        break;
      case Op.Run: {
        const from = position;
        const end = limit - from < instruction.max ? limit : from + instruction.max;
        position = instruction.set.skip(subject, from, end, true);
        steps += position - from;
        const lowest = from + instruction.min;
        if (position > lowest) top = push(top, next, position - 1, lowest);
        if (position >= lowest) continue;
        break;
      }
      case Op.Edge:
        if (isAtEdge(instruction.edge, subject, position)) continue;
        break;
      case Op.Fork:
        if (
          instruction.isGuarded &&
          !(position < limit && instruction.set.has(subject.codeAt(position), syntax))
        )
          next = instruction.target;
        else top = push(top, instruction.target, position, position);
        continue;
      case Op.Jump:
        next = instruction.target;
        continue;
      case Op.Save:
        top = assign(top, registers, instruction.register, position);
        continue;
      case Op.JumpIfStill:
        if (registers[instruction.register] === position) next = instruction.target;
        continue;
      case Op.Reset:
        top = assign(top, registers, instruction.register, 0);
        continue;
      case Op.Count:
        top = assign(top, registers, instruction.register, registers[instruction.register] + 1);
        continue;
      case Op.Loop: {
        const count = registers[instruction.register];
        if (count >= instruction.max) next = instruction.target;
        else if (count >= instruction.min) top = push(top, instruction.target, position, position);
        continue;
      }
      case Op.BackReference:
        position = skipCopy(program, subject, instruction.register, position);
        if (position >= 0) continue;
        break;
      case Op.Accept:
        if (best === undefined || position > best[1]) best = positionsOf(program, start, position);
        if (!subject.longest || position === limit) top = 0;
    }
    while (top > 0 && trail[top - FRAME] < 0) {
      top -= FRAME;
      registers[~trail[top]] = trail[top + 1];
    }
    if (top === 0) {
      spend(steps);
      return best;
    }
    next = trail[top - FRAME];
    position = trail[top - 2]--;
    if (position === trail[top - 1]) top -= FRAME;
  }
}

function push(top: number, first: number, second: number, third: number): number {
  if (top === trail.length) growTrail();
  trail[top] = first;
  trail[top + 1] = second;
  trail[top + 2] = third;
  return top + FRAME;
}

function growTrail(): void {
  const old = trail;
  if (old.length === MAX_TRAIL) {
    trail = new Int32Array(0);
    throw new LispError("error", ["Stack overflow in regexp matcher"]);
  }
  reserve(2 * old.byteLength);
  trail = new Int32Array(Math.max(SMALL_TRAIL, 2 * old.length));
  trail.set(old);
}

function assign(top: number, registers: Int32Array, register: number, value: number): number {
  const old = registers[register];
  registers[register] = value;
  // With nothing to go back to, a failure ends the try, and the next sets the registers anew.
  return top === 0 ? 0 : push(top, ~register, old, 0);
}

function positionsOf({ registers, groupRegisters }: Program, start: number, end: number): number[] {
  const positions = new Array<number>(groupRegisters);
  positions[0] = start;
  positions[1] = end;
  for (let register = 2; register < groupRegisters; register++) positions[register] = registers[register];
  return positions;
}

/** The position after a copy of a group's text, or -1 where there is none. */
function skipCopy(
  { registers, foldCase }: Program,
  subject: Subject,
  register: number,
  from: number,
): number {
  const start = registers[register];
  const length = registers[register + 1] - start;
  if (start < 0 || from + length > subject.limit) return -1;
  for (let offset = 0; offset < length; offset++) {
    spend(1);
    const one = subject.codeAt(start + offset);
    const other = subject.codeAt(from + offset);
    if (one !== other && !(foldCase && foldCode(one) === foldCode(other))) return -1;
  }
  return from + length;
}

function isAtEdge(edge: Edge, subject: Subject, position: number): boolean {
  const { length, syntax, point, splitsWords } = subject;
  if (edge === "line start") return position === 0 || subject.codeAt(position - 1) === NEWLINE;
  if (edge === "line end") return position === length || subject.codeAt(position) === NEWLINE;
  if (edge === "text start") return position === 0;
  if (edge === "text end") return position === length;
  if (edge === "point") return position === point;
  const before = position > 0 ? syntax(subject.codeAt(position - 1)) : " ";
  const after = position < length ? syntax(subject.codeAt(position)) : " ";
  const isWordEdge =
    before === "w" && after === "w"
      ? splitsWords?.(subject.codeAt(position - 1), subject.codeAt(position)) === true
      : before === "w" || after === "w";
  switch (edge) {
    case "word start":
      return isWordEdge && after === "w";
    case "word end":
      return isWordEdge && before === "w";
    case "word edge":
      return isWordEdge;
    case "no word edge":
      return !isWordEdge;
    case "word edge or end":
      return position === 0 || position === length || isWordEdge;
    case "no word edge or end":
      return position > 0 && position < length && !isWordEdge;
    case "symbol start":
      return !isInSymbol(before) && isInSymbol(after);
    case "symbol end":
      return isInSymbol(before) && !isInSymbol(after);
  }
}

function isInSymbol(designator: string): boolean {
  return designator === "w" || designator === "_";
}
