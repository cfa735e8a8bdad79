import { nameTable } from "./table.js";

let codes: Map<string, number> | undefined;
let names: Map<number, string> | undefined;

/** The code of the character that has this Unicode name, given in upper case. */
export function codeNamed(name: string): number | undefined {
  const ideograph = /^CJK (?:UNIFIED |COMPATIBILITY )?IDEOGRAPH-([0-9A-F]{4,5})$/.exec(name);
  if (ideograph !== null) {
    const code = Number.parseInt(ideograph[1], 16);
    return /\p{Ideographic}/u.test(String.fromCodePoint(code)) ? code : undefined;
  }
  codes ??= unpack();
  return codes.get(name);
}

/** The name that the table has for a character. Of several, it is the first. */
export function nameOf(code: number): string | undefined {
  codes ??= unpack();
  names ??= new Map(Array.from(codes, ([name, each]) => [each, name] as const).reverse());
  return names.get(code);
}

/** An entry is `[CODE:]KEPT REST`: the next code by default, and how much of the last name starts this one. */
function unpack(): Map<string, number> {
  const unpacked = new Map<string, number>();
  let code = 0;
  let name = "";
  for (const entry of nameTable().split("|")) {
    const colon = entry.indexOf(":");
    code = colon < 0 ? code + 1 : Number.parseInt(entry.slice(0, colon), 36);
    name = name.slice(0, Number.parseInt(entry[colon + 1], 36)) + entry.slice(colon + 2);
    unpacked.set(name, code);
  }
  return unpacked;
}
