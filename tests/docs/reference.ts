import type { Definition, Interpreter, Plugin } from "@xelisp/interpreter";

const INTRODUCTION = `# Function reference

\`pnpm reference\` generates this page from the declarations; \`,doc NAME\` in the REPL shows the same text. Each
section is a plugin. \`buffers\`, \`node\` and \`json\` are packages of their own, and \`dialect-cl\` lists what the
\`cl\` dialect adds or replaces.`;

/** A docstring as Markdown: `name' becomes code, and all else stays text. */
function prose(doc: string): string {
  const parts = doc.replace(/\s+/g, " ").split(/`([^\s`']+)'/);
  return parts
    .map((part, index) => (index % 2 ? `\`${part}\`` : part.replace(/[\\`*_<[&~]/g, "\\$&")))
    .join("");
}

function code(text: string): string {
  return text.includes("`") ? `\`\` ${text} \`\`` : `\`${text}\``;
}

function entryOf(definition: Definition, { lisp }: Interpreter): string[] {
  const { name } = definition;
  // Those with two dashes are only for the expansions of macros.
  if (definition.kind === "property" || name.includes("--")) return [];
  if (definition.kind === "alias") return [`${code(name)}: another name for ${code(definition.target)}.`];
  if (definition.kind === "error") {
    return [
      `${code(name)} (error${definition.parents.map((parent) => `, a kind of ${code(parent)}`).join("")}): ${prose(definition.message)}`,
    ];
  }
  if (definition.kind === "variable" || definition.kind === "constant")
    return [`${code(name)} (${definition.kind}): ${prose(definition.doc)}`];
  const description = lisp.describeFunction(lisp.obarray.intern(name));
  if (description?.doc === undefined) throw new Error(`${name} has no documentation`);
  const { parameters, kind, doc } = description;
  return [
    `${code(`(${`${name} ${parameters}`.trim()})`)}${kind === "function" ? "" : ` (${kind})`}: ${prose(doc)}`,
  ];
}

export function referenceOf(sections: readonly (readonly [Plugin, Interpreter])[]): string {
  const listed = sections
    .map(([{ name, definitions }, interpreter]) => ({
      name,
      entries: definitions
        .toSorted((a, b) => Number(a.name > b.name) - Number(a.name < b.name))
        .flatMap((each) => entryOf(each, interpreter)),
    }))
    .filter(({ entries }) => entries.length > 0);
  const contents = listed.map(({ name }) => `[${name}](#${name})`).join(", ");
  const bodies = listed.map(
    ({ name, entries }) => `## ${name}\n\n${entries.map((entry) => `- ${entry}`).join("\n")}`,
  );
  return `${[INTRODUCTION, contents, ...bodies].join("\n\n")}\n`;
}
