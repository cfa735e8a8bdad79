import { Cons, LispSymbol, listToArray, symbol, type Value } from "@xelisp/data";
import { dottedItems, misuse } from "../../forms.js";

/** A parameter that need not be given. Its pattern is a variable, or a lambda list to destructure with. */
export interface Defaulted {
  readonly pattern: Value;
  readonly initial: Value | undefined;
  readonly supplied: Value | undefined;
}

export interface Keyed extends Defaulted {
  readonly keyword: Value;
}

export interface LambdaList {
  whole?: Value;
  environment?: Value;
  readonly required: Value[];
  readonly optional: Defaulted[];
  rest?: Value;
  /** Undefined where there is no `&key`. */
  keys?: Keyed[];
  allowOtherKeys: boolean;
  readonly aux: Defaulted[];
}

/** The sections of a lambda list, in the order in which they must come. */
const SECTIONS = ["&required", "&optional", "&rest", "&key", "&allow-other-keys", "&aux"];
const MARKERS = /^&(?:optional|rest|body|key|allow-other-keys|aux|whole|environment)$/;

function markerOf(item: Value | undefined): string | undefined {
  if (!(item instanceof LispSymbol && MARKERS.test(item.name))) return undefined;
  return item.name === "&body" ? "&rest" : item.name;
}

function parseDefaulted(item: Value): Defaulted {
  const [pattern, initial, supplied, ...extra] = item instanceof Cons ? listToArray(item) : [item];
  if (extra.length > 0) throw misuse("Malformed parameter", item);
  return { pattern, initial, supplied };
}

function parseKeyed(item: Value): Keyed {
  const parameter = parseDefaulted(item);
  const { pattern } = parameter;
  if (pattern instanceof LispSymbol) return { ...parameter, keyword: symbol(`:${pattern.name}`) };
  const parts = pattern instanceof Cons ? listToArray(pattern) : [];
  if (parts.length !== 2) throw misuse("Malformed keyword parameter", item);
  return { ...parameter, keyword: parts[0], pattern: parts[1] };
}

export function parseLambdaList(list: Value): LambdaList {
  const { items, end } = dottedItems(list);
  if (end !== null) items.push(symbol("&rest"), end);
  const result: LambdaList = { required: [], optional: [], allowOtherKeys: false, aux: [] };
  const malformed = (): Error => misuse("Malformed argument list", list);
  let section = SECTIONS[0];
  for (let index = 0; index < items.length; index++) {
    const item = items[index];
    const marker = markerOf(item);
    if (marker === undefined) {
      if (section === "&required") result.required.push(item);
      else if (section === "&optional") result.optional.push(parseDefaulted(item));
      else if (section === "&key") result.keys?.push(parseKeyed(item));
      else if (section === "&aux") result.aux.push(parseDefaulted(item));
      else throw malformed();
      continue;
    }
    if (SECTIONS.includes(marker)) {
      if (SECTIONS.indexOf(marker) <= SECTIONS.indexOf(section)) throw malformed();
      section = marker;
    }
    if (marker === "&key") result.keys = [];
    else if (marker === "&allow-other-keys") result.allowOtherKeys = true;
    else if (marker !== "&optional" && marker !== "&aux") {
      const variable = items[++index];
      if (variable === undefined || markerOf(variable) !== undefined) throw malformed();
      result[marker === "&rest" ? "rest" : marker === "&whole" ? "whole" : "environment"] = variable;
    }
  }
  return result;
}
