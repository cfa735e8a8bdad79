import type { Charset, Charsets, Codec } from "./codec.js";
import { emacsMule, graphicSets } from "./graphic-sets.js";
import { ISO_2022, iso2022 } from "./iso-2022.js";
import { BINARY } from "./names.js";
import { encodeBytewise, latin1, platformCharset, tableCodec, windows1252 } from "./tables.js";
import { utf8, wideCodec } from "./unicode.js";

const BYTEWISE = [BINARY, "raw-text", "iso-8859-1"];
const NO_CHARSETS: Charsets = () => undefined;

/** Files that say they are ASCII and are not have nearly always become UTF-8. */
const ascii: Codec = { decode: utf8.decode, encode: (text) => encodeBytewise(text, 0x80) };

const made = new WeakMap<Charsets, Map<string, Codec>>();

/** The codec of an encoding's usual name. `extra` is asked before the platform, but only for tables. */
export function codecOf(encoding: string, extra: Charsets = NO_CHARSETS): Codec | undefined {
  if (encoding === "utf-8") return utf8;
  if (encoding === "us-ascii") return ascii;
  if (BYTEWISE.includes(encoding)) return latin1;
  const codecs = made.get(extra) ?? new Map<string, Codec>();
  const codec = codecs.get(encoding) ?? makeCodec(encoding, (name) => charsetOf(name, extra));
  if (codec !== undefined) made.set(extra, codecs.set(encoding, codec));
  return codec;
}

function makeCodec(encoding: string, charsets: Charsets): Codec | undefined {
  const [, bits, order] = /^utf-(16|32)([bl]e)?$/.exec(encoding) ?? [];
  if (bits !== undefined) return wideCodec(bits === "16" ? 2 : 4, order === "le");
  if (Object.hasOwn(ISO_2022, encoding)) return iso2022(graphicSets(charsets), ISO_2022[encoding]);
  const charset = encoding === "emacs-mule" ? emacsMule(graphicSets(charsets)) : charsets(encoding);
  return charset && tableCodec(charset, encoding);
}

function charsetOf(name: string, extra: Charsets): Charset | undefined {
  // Latin-1 is asked for only as a graphic set, where the two agree.
  if (name === "windows-1252" || name === "iso-8859-1") return windows1252;
  // The web's other names for UTF-16 are no tables.
  if (/^(ucs|unicode|csunicode|iso-10646)/.test(name)) return undefined;
  return extra(name) ?? platformCharset(name === "cp949" ? "euc-kr" : name);
}
