// The root package inlines the workspace's sources, so that it installs from one tarball or from git.
export default {
  entry: {
    index: "src/index.ts",
    batch: "src/batch.ts",
    "batch-thread": "packages/batch/src/threads/thread.ts",
    cli: "apps/cli/src/main.ts",
  },
  format: "esm",
  platform: "node",
  dts: true,
  fixedExtension: false,
  logLevel: "warn",
  inputOptions: { tsconfig: "tsconfig.json" },
  // Node scans each imported CommonJS file for its exports. On large ones that scanner grows hot, and compiling
  // it then takes about 0.1 s of the processor from the first solve. So one is inlined, and one is taken minified.
  deps: { alwaysBundle: ["ml-matrix"] },
  copy: [{ from: "node_modules/ml-matrix/LICENSE", to: "dist", rename: "LICENSE.ml-matrix" }],
  outputOptions: { paths: { papaparse: "papaparse/papaparse.min.js" } },
};
