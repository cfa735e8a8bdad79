import { LispError } from "@xelisp/data";

/** A count written in the directive, or the place of the argument that gives it. */
export type Count = number | { readonly argument: number };

export interface Directive {
  readonly conversion: string;
  /** The place of the argument to convert, from 0. */
  readonly argument: number;
  /** Whether it has no flags, width or precision. */
  readonly bare: boolean;
  readonly flags: string;
  readonly padding: string;
  readonly width: Count;
  readonly precision: Count | undefined;
}

export interface Template {
  readonly pieces: readonly (string | Directive)[];
  readonly argumentCount: number;
}

const DIRECTIVE = /%(?:%|(?:([1-9]\d*)\$)?((?:[-+ #0&~]|!.)*)(\*|\d+)?(?:\.(\*|\d*))?(?:ll|[hl])?(.?))/gsu;
const PADDING_FLAG = /!(.)/gsu;
const CONVERSIONS = "sScdiuoxXbfeEgG";

/** Splits a control string of `format` into its plain texts and its directives. */
export function parseTemplate(control: string): Template {
  const pieces: (string | Directive)[] = [];
  let done = 0;
  let next = 0;
  let argumentCount = 0;
  const count = (text: string): Count => (text === "*" ? { argument: next++ } : Number(text));

  for (const match of control.matchAll(DIRECTIVE)) {
    if (match.index > done) pieces.push(control.slice(done, match.index));
    done = match.index + match[0].length;
    if (match[0] === "%%") {
      pieces.push("%");
      continue;
    }
    const [, position, flags, width = "0", precision, conversion] = match;
    if (conversion === "") throw new LispError("syntax-error", ["Premature end of format string", control]);
    if (!CONVERSIONS.includes(conversion)) {
      throw new LispError("syntax-error", ["Invalid converter character", conversion]);
    }
    if (position !== undefined) next = Number(position) - 1;
    pieces.push({
      conversion,
      bare: match[0].length === 2,
      flags: flags.replace(PADDING_FLAG, ""),
      padding: [...flags.matchAll(PADDING_FLAG)].at(-1)?.[1] ?? " ",
      width: count(width),
      precision: precision === undefined ? undefined : count(precision),
      argument: next++,
    });
    argumentCount = Math.max(argumentCount, next);
  }
  if (done < control.length) pieces.push(control.slice(done));
  return { pieces, argumentCount };
}
