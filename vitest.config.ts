import { defineConfig } from "vitest/config";
import { sourceAliases } from "./scripts/workspace.mjs";

export default defineConfig({
  resolve: { alias: sourceAliases },
  test: { testTimeout: 60_000 },
});
