import { join } from "node:path";
import { rolldown } from "rolldown";
import { rawText } from "../../scripts/build/raw-text.mjs";
import { root } from "../../scripts/workspace.mjs";

/** Makes one `file` of the module at `entry`, from the root, and all it imports, for a process of its own to run. */
export async function bundle(
  entry: string,
  file: string,
  rewrite = (_path: string, source: string) => source,
): Promise<void> {
  const build = await rolldown({
    input: join(root, entry),
    platform: "node",
    tsconfig: join(root, "tsconfig.json"),
    treeshake: false,
    plugins: [rawText, { name: "rewrite", transform: (source, path) => rewrite(path, source) }],
  });
  await build.write({ file, codeSplitting: false });
}
