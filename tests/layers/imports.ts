import { posix } from "node:path";
import { parseSync } from "oxc-parser";

export interface Import {
  /** The importing file, from the root of its package. */
  readonly file: string;
  readonly specifier: string;
  /** For a relative specifier, the source file that it names, from the root of the package. */
  readonly target: string | undefined;
  /** `*` stands for everything. */
  readonly names: readonly string[];
  /** Whether it needs the other module before this one can run: it names a value, and is no `import()`. */
  readonly loadsFirst: boolean;
}

/** Everything that a TypeScript module imports or re-exports, types and `import()` included. */
export function findImports(file: string, source: string): Import[] {
  const { module, errors } = parseSync(file, source);
  if (errors.length > 0) throw new SyntaxError(`${file}: ${errors[0].message}`);

  const entry = (specifier: string, names: (string | null)[], loadsFirst: boolean): Import => ({
    file,
    specifier,
    target: specifier.startsWith(".")
      ? posix.join(posix.dirname(file), specifier).replace(/\.js$/, ".ts")
      : undefined,
    names: names.map((name) => name ?? "*"),
    loadsFirst,
  });

  const imported = module.staticImports.map(({ moduleRequest, entries }) =>
    entry(
      moduleRequest.value,
      entries.map(({ importName }) => importName.name),
      entries.length === 0 || entries.some(({ isType }) => !isType),
    ),
  );
  const reexported = module.staticExports
    .flatMap(({ entries }) => entries)
    .flatMap(({ moduleRequest, importName, isType }) =>
      moduleRequest ? [entry(moduleRequest.value, [importName.name], !isType)] : [],
    );
  const loaded = module.dynamicImports.flatMap(({ moduleRequest: { start, end } }) => {
    const literal = /^["'](.*)["']$/.exec(source.slice(start, end));
    return literal ? [entry(literal[1], ["*"], false)] : [];
  });
  return [...imported, ...reexported, ...loaded];
}

/** `@xelisp/rangetab` for `@xelisp/rangetab/lisp`. */
export function packageOf(specifier: string): string {
  return specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/");
}
