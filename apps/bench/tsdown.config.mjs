// The child processes have a folder to themselves. Its hash, with the root's `dist`, tells whether two runs
// measured the same code.
const shared = {
  format: "esm",
  platform: "node",
  dts: false,
  fixedExtension: false,
  logLevel: "warn",
  deps: { alwaysBundle: [/^@equipath\/(?!batch)/], onlyBundle: false },
  inputOptions: { tsconfig: "../../tsconfig.json" },
};

export default [
  { ...shared, entry: ["src/main.ts", "src/batch-throughput.ts"] },
  { ...shared, entry: ["src/run/worker.ts", "src/run/first-solve.ts"], outDir: "dist/worker" },
];
