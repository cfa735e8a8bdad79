import { createRequire } from "node:module";
import type { Charset } from "@xelisp/reader/internal";
import type Iconv from "iconv-lite";

/** Every `TextDecoder` has these whole. Node.js's is narrower than the web's in many of the others. */
const PLATFORM = /^(iso-8859-([2-8]|1[0345])|koi8-r|macintosh)$/;
/** Only a table of characters leaves this as it is: iconv-lite also has Base64 and the like. */
const PROBE = "Az09+/&-(";

/** The tables of iconv-lite, which is loaded only when one is asked for. */
export function charsets(name: string): Charset | undefined {
  if (PLATFORM.test(name)) return undefined;
  const iconv: typeof Iconv = createRequire(import.meta.url)("iconv-lite");
  if (!iconv.encodingExists(name) || iconv.decode(Buffer.from(PROBE), name) !== PROBE) return undefined;
  function decode(bytes: Uint8Array): string | undefined {
    const text = iconv.decode(Buffer.from(bytes), name, { stripBOM: false });
    return text === "" || /[\ufffd\p{Cs}]/u.test(text) ? undefined : text;
  }
  return {
    decode,
    encode(character) {
      // It writes a question mark, or something alike, for what it lacks.
      const bytes = iconv.encode(character, name);
      return decode(bytes) === character ? bytes : undefined;
    },
  };
}
