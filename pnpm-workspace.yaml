packages:
  - packages/*
  - apps/*

# Lets `npx pnpm <script>` work as the first command in a fresh clone.
verifyDepsBeforeRun: install

ignoredBuiltDependencies:
  - esbuild
