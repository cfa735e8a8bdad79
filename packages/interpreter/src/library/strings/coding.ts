import { LispError, LispString, symbolName } from "@xelisp/data";
import { decode } from "@xelisp/reader";
import { arg, type Definition, defun } from "../../plugin/index.js";

const parameters = [arg.text("STRING"), arg.symbol("CODING-SYSTEM")] as const;

function checkBytes(text: string): string {
  if (/[^\0-\xff]/u.test(text)) throw new LispError("conversion-error", ["A character is not a byte", text]);
  return text;
}

export const coding: readonly Definition[] = [
  defun(
    "encode-coding-string",
    parameters,
    "Return the bytes of STRING, as a string. CODING-SYSTEM is `utf-8', or `binary' or `iso-8859-1'.",
    (text, system) => {
      const name = symbolName(system).replace(/-unix$/, "");
      if (name === "utf-8") return LispString.fromCodePoints(new TextEncoder().encode(text));
      if (["binary", "raw-text", "iso-8859-1", "latin-1"].includes(name))
        return new LispString(checkBytes(text));
      throw new LispError("invalid-argument", ["No such coding system", system]);
    },
  ),
  defun(
    "decode-coding-string",
    parameters,
    "Return the text whose bytes in CODING-SYSTEM are the characters of STRING.",
    (text, system) =>
      new LispString(
        decode(
          Uint8Array.from(checkBytes(text), (char) => char.charCodeAt(0)),
          symbolName(system),
        ),
      ),
  ),
];
