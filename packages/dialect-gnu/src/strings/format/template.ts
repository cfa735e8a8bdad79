import { spend } from "@xelisp/data";

export interface Directive {
  /** The plain text before it. */
  readonly lead: string;
  /** Where it is in the control string, in UTF-16 units. */
  readonly start: number;
  readonly end: number;
  readonly argument: number;
  readonly flags: string;
  readonly width: number;
  readonly precision: number | undefined;
  readonly conversion: string;
}

export interface Template {
  readonly directives: readonly Directive[];
  readonly tail: string;
}

const DIRECTIVE = /%(?:(\d+)\$)?([-+ #0]*)(\d*)(?:\.(\d*))?(.?)/gsu;

export function parse(control: string): Template {
  const directives: Directive[] = [];
  let end = 0;
  let next = 0;
  for (const match of control.matchAll(DIRECTIVE)) {
    spend(1);
    const [whole, position, flags, width, digits, conversion] = match;
    const start = match.index;
    const lead = control.slice(end, start);
    end = start + whole.length;
    if (position !== undefined) next = Number(position) - 1;
    const argument = conversion === "%" ? -1 : next++;
    const precision = digits === undefined ? undefined : Number(digits);
    directives.push({ lead, start, end, argument, flags, width: Number(width), precision, conversion });
  }
  return { directives, tail: control.slice(end) };
}
