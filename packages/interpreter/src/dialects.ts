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

/** A dialect may be made of another's plugins alone, which need that one's library and names. */
function completed(dialect: Dialect): Dialect {
  const base = dialect.library === undefined && dialect.plugins.find(({ partOf }) => partOf)?.partOf?.();
  return base ? { ...base, ...dialect } : dialect;
}

export function resolveDialect(dialect: Dialect | string = xemacs): Dialect {
  const found =
    typeof dialect === "string" ? [xemacs, xemacs214].find(({ name }) => name === dialect) : dialect;
  if (found !== undefined) return completed(found);
  throw new RangeError(
    `Unknown dialect "${dialect}": use "xemacs", "xemacs-21.4", or a value such as @xelisp/dialect-cl's`,
  );
}
