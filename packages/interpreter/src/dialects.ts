import { standardLibrary } from "./library/index.js";
import { closedRangeTables } from "./library/range-tables/index.js";
import type { Dialect } from "./plugin/plugin.js";

/** XEmacs 21.5, the default. Another dialect can start from its plugins. */
export const xemacs: Dialect = {
  name: "xemacs",
  syntax: "xemacs",
  binding: "dynamic",
  plugins: standardLibrary,
};

const xemacs214: Dialect = {
  ...xemacs,
  name: "xemacs-21.4",
  plugins: [...standardLibrary, closedRangeTables],
};

/** The command knows these by name, but they are in packages of their own. */
const ADVICE = /* @__PURE__ */ new Map([
  ["gnu", "pass the value `gnu` from @xelisp/dialect-gnu"],
  ["cl", "pass the value `commonLisp` from @xelisp/dialect-cl"],
]);

/** A dialect may be made of another's plugins alone, which need that one's library and names. */
function completed(dialect: Dialect): Dialect {
  const base = dialect.library === undefined && dialect.plugins.find(({ partOf }) => partOf)?.partOf?.();
  return base ? { ...base, ...dialect } : dialect;
}

export function resolveDialect(dialect: Dialect | string = xemacs): Dialect {
  const found =
    typeof dialect === "string" ? [xemacs, xemacs214].find(({ name }) => name === dialect) : dialect;
  if (found !== undefined) return completed(found);
  const advice =
    ADVICE.get(`${dialect}`) ??
    'use "xemacs", "xemacs-21.4", or a value from @xelisp/dialect-gnu or @xelisp/dialect-cl';
  throw new RangeError(`Unknown dialect "${dialect}": ${advice}`);
}
