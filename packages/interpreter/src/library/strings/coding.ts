import { isSymbol, LispError, LispString, LispSymbol, spend, wrongType } from "@xelisp/data";
import {
  type Charsets,
  codecOf,
  decodeFile,
  encode,
  type FileOptions,
  fromUnits,
  parseCoding,
  USUAL_FALLBACK,
} from "@xelisp/reader/internal";
import { arg, type Definition, defineState, defun, type Lisp, type State } from "../../plugin/index.js";
import { designatedText } from "../arguments.js";

/** How one interpreter decodes files. */
export class Codings {
  /** Tables for the encodings that the platform lacks. */
  charsets: Charsets | undefined = undefined;
  /** The encoding of files that declare none and are not UTF-8. Without one, a message says what was assumed. */
  fallback: string | undefined = undefined;
  private lastNotice = "";

  constructor(private readonly lisp: Lisp) {}

  /** What `coding-system-for-read` names, if anything. */
  get forRead(): string | undefined {
    const coding = this.lisp.cell("coding-system-for-read").peek();
    return coding instanceof LispSymbol ? coding.name : undefined;
  }

  optionsFor(file: string): FileOptions {
    const { charsets, fallback, forRead } = this;
    const onAssumed = (notice: string): void => {
      const line = `${file}: ${notice}`;
      if (fallback === undefined && line !== this.lastNotice) this.lisp.host.message(line);
      this.lastNotice = line;
    };
    return { encoding: forRead, fallback: fallback ?? USUAL_FALLBACK, charsets, onAssumed };
  }
}

export const codings: State<Codings> = defineState((lisp) => new Codings(lisp));

const codingName = arg.converted((value) => {
  if (isSymbol(value)) return designatedText(value);
  throw wrongType("symbolp", value);
});
const parameters = [codings, arg.text("STRING"), codingName("CODING-SYSTEM")] as const;

function bytesOf(text: string): Uint8Array {
  const bytes = codecOf("binary")?.encode(text);
  if (bytes instanceof Uint8Array) return bytes;
  throw new LispError("conversion-error", ["A character is not a byte", text]);
}

export const coding: readonly Definition[] = [
  defun(
    "encode-coding-string",
    parameters,
    "Return the bytes of STRING in CODING-SYSTEM, as a string. A character that it lacks is an error.",
    ({ charsets }, text, system) => {
      spend(text.length);
      return new LispString(fromUnits(encode(text, parseCoding(system), charsets)));
    },
  ),
  defun(
    "decode-coding-string",
    parameters,
    "Return the text whose bytes in CODING-SYSTEM are the characters of STRING.",
    ({ charsets }, text, system) => {
      spend(text.length);
      return new LispString(decodeFile(bytesOf(text), { encoding: system, charsets }).text);
    },
  ),
];
