import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseSync, Visitor } from "oxc-parser";
import { root } from "../../scripts/workspace.mjs";
import type { CodeBlock } from "./page.js";

/** A module's worth of a page. Blank lines stand for the prose, so the code keeps its line numbers. */
export interface Example {
  readonly page: string;
  readonly line: number;
  readonly code: string;
}

/** A block that imports something starts an example, and one that does not continues the one before. */
export function typeScriptExamples(page: string, blocks: readonly CodeBlock[]): Example[] {
  const examples: Example[] = [];
  for (const { language, flags, line, code } of blocks) {
    if (!/^(ts|typescript)$/.test(language) || flags.includes("no-run")) continue;
    const start = (/^import /m.test(code) ? undefined : examples.pop()) ?? { page, line, code: "" };
    const gap = "\n".repeat(line - start.code.split("\n").length);
    examples.push({ ...start, code: start.code + gap + code });
  }
  return examples;
}

/** Runs an example as a module, with each `EXPRESSION; // => LITERAL` as an assertion. */
export function runTypeScript(example: Example): Promise<void> {
  return inScratchFolder(async (folder) => {
    await import(writeModule(folder, { ...example, code: withAssertions(example.code) }));
  });
}

/** What the compiler has against the examples, each a module of its own, with their pages' line numbers. */
export function typeErrors(examples: readonly Example[]): Promise<string[]> {
  return inScratchFolder((folder) => {
    const config = {
      extends: join(root, "tsconfig.json"),
      compilerOptions: { declaration: false, noUnusedLocals: false, noUnusedParameters: false },
      include: [join(root, "scripts/build/lisp-files.d.ts")],
      files: examples.map((example) => writeModule(folder, example)),
    };
    writeFileSync(join(folder, "tsconfig.json"), JSON.stringify(config));
    const tsc = join(root, "node_modules/typescript/bin/tsc");
    const { status, stdout, stderr } = spawnSync(process.execPath, [tsc], { cwd: folder, encoding: "utf8" });
    return status === 0 ? [] : `${stdout}${stderr}`.trim().split("\n");
  });
}

function withAssertions(code: string): string {
  const { program, comments, errors } = parseSync("example.ts", code);
  if (errors.length > 0) throw new SyntaxError(errors[0].message);
  const statements: { start: number; end: number }[] = [];
  new Visitor({ ExpressionStatement: (statement) => void statements.push(statement) }).visit(program);

  let result = code;
  for (const claim of comments.filter(({ value }) => value.startsWith(" =>")).reverse()) {
    const end = code.slice(0, claim.start).trimEnd().length;
    const statement = statements.find((candidate) => candidate.end === end);
    if (!statement) throw new SyntaxError(`No expression stands before //${claim.value}`);
    const expression = result.slice(statement.start, end).replace(/;$/, "");
    const gap = code.slice(end, claim.start);
    const assertion = `$expect(${expression})${gap}.toEqual(${claim.value.slice(" =>".length)});`;
    result = result.slice(0, statement.start) + assertion + result.slice(claim.end);
  }
  return `import { expect as $expect } from "vitest"; ${result}`;
}

function writeModule(folder: string, { page, line, code }: Example): string {
  const path = join(folder, `${page.replaceAll("/", "_")}.${line}.ts`);
  writeFileSync(path, `${code}\nexport {};\n`);
  return path;
}

/** The folder is inside the repository, so that imports resolve as they do in tests. */
async function inScratchFolder<T>(body: (folder: string) => T | Promise<T>): Promise<T> {
  const parent = join(root, ".examples");
  mkdirSync(parent, { recursive: true });
  const folder = mkdtempSync(join(parent, "run-"));
  try {
    return await body(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
