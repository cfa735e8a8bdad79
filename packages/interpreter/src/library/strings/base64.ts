import { LispString } from "@xelisp/data";
import { arg, type Definition, defun } from "../../plugin/index.js";
import { decodeBase64, encodeBase64 } from "./algorithms/base64.js";

const LINE_LENGTH = 72;

export const base64: Definition[] = [
  defun(
    "base64-encode-string",
    [arg.text("STRING"), arg.boolean("NO-LINE-BREAK").optional],
    "Return STRING, whose characters stand for bytes, in base64. Lines have 72 characters unless NO-LINE-BREAK.",
    (bytes, oneLine) => new LispString(encodeBase64(bytes, oneLine ? undefined : LINE_LENGTH)),
  ),
  defun(
    "base64-decode-string",
    [arg.text("STRING")],
    "Return the bytes that STRING holds in base64, as a string. Characters outside that alphabet are skipped.",
    (text) => new LispString(decodeBase64(text)),
  ),
];
