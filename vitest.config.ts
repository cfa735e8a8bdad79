import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const packages = fileURLToPath(new URL("packages", import.meta.url));

export default defineConfig({
  resolve: {
    // Tests import packages by name and get their source, so they need no build.
    alias: [
      { find: "@xelisp/rangetab/lisp", replacement: `${packages}/rangetab/src/lisp.ts` },
      { find: /^@xelisp\/([\w-]+)$/, replacement: `${packages}/$1/src/index.ts` },
    ],
  },
  test: { testTimeout: 60_000 },
});
