import { defineConfig } from "vite";
import { sourceAliases } from "../../scripts/workspace.mjs";

export default defineConfig({
  // Relative addresses let the built page be served from any folder.
  base: "./",
  resolve: { alias: sourceAliases },
  worker: { format: "es" },
});
