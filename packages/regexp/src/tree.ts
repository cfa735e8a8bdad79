/** A parsed regexp. */
export type Node = CharNode | EdgeNode | Sequence | Choice | Group | Repeat | BackReference;

/** Matches one character. */
export interface CharNode {
  readonly kind: "char";
  /** The characters that it names, written as the inside of a `RegExp` class. */
  readonly members: string;
  /** The designators of the syntax classes that it names. */
  readonly syntaxes: string;
  readonly negated: boolean;
}

export type Edge =
  | ("line start" | "line end" | "text start" | "text end" | "point")
  | ("word start" | "word end" | "word edge" | "no word edge" | "symbol start" | "symbol end")
  | ("word edge or end" | "no word edge or end");

/** Matches no text, at certain places. */
export interface EdgeNode {
  readonly kind: "edge";
  readonly edge: Edge;
}

export interface Sequence {
  readonly kind: "sequence";
  readonly items: readonly Node[];
}

export interface Choice {
  readonly kind: "choice";
  readonly items: readonly Node[];
}

export interface Group {
  readonly kind: "group";
  readonly number: number;
  readonly body: Node;
}

export interface Repeat {
  readonly kind: "repeat";
  readonly min: number;
  /** Infinity where there is no limit. */
  readonly max: number;
  readonly lazy: boolean;
  readonly body: Node;
}

export interface BackReference {
  readonly kind: "back reference";
  readonly number: number;
}

export function canBeEmpty(node: Node): boolean {
  switch (node.kind) {
    case "char":
      return false;
    case "sequence":
      return node.items.every(canBeEmpty);
    case "choice":
      return node.items.some(canBeEmpty);
    case "group":
      return canBeEmpty(node.body);
    case "repeat":
      return node.min === 0 || canBeEmpty(node.body);
    default:
      return true;
  }
}
