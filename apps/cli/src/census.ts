import { type Namespaces, Registry, resolveDialect, specialForms } from "@xelisp/interpreter/library";
import { dialectNamed, ownPlugins } from "./dialects.js";
import { DIALECTS } from "./options.js";

/** For the build, which makes an index of each. A clash of names is an error here. */
export function namespacesByDialect(): Record<string, Namespaces> {
  return Object.fromEntries(
    DIALECTS.map((name) => [
      name,
      Registry.of(specialForms, resolveDialect(dialectNamed(name)), ownPlugins).names,
    ]),
  );
}
