// The root package inlines the workspace's sources, so that it installs from one tarball or from git.
import { execFileSync } from "node:child_process";
import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import manifest from "./package.json" with { type: "json" };

/** What the Python wheel carries. */
const ENGINE = "clients/python/src/equipath/engine";

/** The runs whose bytecode is stored. What they do not reach is compiled when it is first called. */
const TRAINING_RUNS = [
  "solve examples/game.csv",
  "solve examples/game.json --json",
  "solve examples/economy.json",
  "solve examples/lcp.json",
];

function storeBytecode(args, input) {
  const recorder = ["--require", "./scripts/record-bytecode.cjs"];
  execFileSync(process.execPath, [...recorder, ...args], { input, stdio: "pipe" });
}

/** Gives linalg's `loadMlMatrix` this body. */
const mlMatrixOnDemand = (body) => ({
  name: "ml-matrix-on-demand",
  load: {
    filter: { id: /ml-matrix-library\.ts$/ },
    handler: () => `export function loadMlMatrix() {${body}}`,
  },
});

const CHUNK_PARAMETERS = "exports,require,module,__filename,__dirname,importModule";
const escapeUnit = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;

/** Makes each chunk what apps/cli/src/launch.ts loads: one function, in ASCII, which needs no decoding. */
const chunksForLauncher = {
  name: "chunks-for-launcher",
  // The chart library is only an ES module, so the plot comes from that build.
  resolveId: {
    order: "pre",
    filter: { id: /^@equipath\/plot$/ },
    handler: () => ({ id: "./plot.js", external: true }),
  },
  generateBundle(_, files) {
    for (const chunk of Object.values(files).filter(({ type }) => type === "chunk")) {
      const body = chunk.code
        .replaceAll(/(?<![\w$.])import\((?=["'`])/g, "importModule(")
        .replaceAll(/[\u0080-\uffff]/g, escapeUnit);
      chunk.code = `(function(${CHUNK_PARAMETERS}){"use strict";${body}\n})`;
    }
  },
};

/** Commander can run subcommands that are programs. We have none, and that module loads Node's networking. */
const commanderWithoutPrograms = {
  name: "commander-without-programs",
  transform: {
    filter: { id: /commander.lib.command\.js$/ },
    handler: (code) => code.replace("require('node:child_process')", "undefined"),
  },
};

const common = {
  platform: "node",
  fixedExtension: false,
  logLevel: "warn",
  inputOptions: { tsconfig: "tsconfig.json" },
};
const licences = (names, to) =>
  names.map((name) => ({ from: `node_modules/${name}/LICENSE`, to, rename: `LICENSE.${name}` }));

const library = {
  ...common,
  entry: {
    index: "src/index.ts",
    batch: "src/batch.ts",
    "batch-thread": "packages/batch/src/threads/thread.ts",
    plot: "packages/plot/src/index.ts",
  },
  format: "esm",
  dts: true,
  // Inlined, since a browser has no `require`, and `solve` cannot wait for an `import()`.
  plugins: [
    mlMatrixOnDemand(
      `const exports = {};\n${readFileSync("node_modules/ml-matrix/matrix.js")}\nreturn exports;`,
    ),
  ],
  // Node scans each imported CommonJS file for its exports. On a large one that scanner grows hot, and compiling
  // it then takes about 0.1 s of the processor from the first solve.
  outputOptions: { paths: { papaparse: "papaparse/papaparse.min.js" } },
  copy: licences(["ml-matrix", "commander", "papaparse"], "dist"),
};

const command = {
  ...common,
  entry: { command: "apps/cli/src/main.ts" },
  format: "cjs",
  dts: false,
  minify: true,
  plugins: [mlMatrixOnDemand('return require("ml-matrix");'), chunksForLauncher, commanderWithoutPrograms],
  deps: { alwaysBundle: ["commander", "papaparse"] },
};

/** `equipath serve` alone, with no node_modules beside it. */
const engine = {
  ...command,
  entry: { command: "apps/cli/src/serve/engine.ts" },
  outDir: ENGINE,
  deps: { alwaysBundle: [/./], onlyBundle: false },
  copy: [{ from: "LICENSE", to: ENGINE }, ...licences(["ml-matrix"], ENGINE)],
};

const launcher = { ...common, entry: { cli: "apps/cli/src/launch.ts" }, format: "cjs", dts: false };

/** The command's first path, which scripts may name. */
const MODULE_LAUNCHER = `#!/usr/bin/env node
import { createRequire } from "node:module";
createRequire(import.meta.url)("./cli.cjs");
`;

function finish() {
  writeFileSync("dist/cli.js", MODULE_LAUNCHER, { mode: 0o755 });
  for (const run of TRAINING_RUNS) storeBytecode(["dist/cli.cjs", ...run.split(" ")]);
  copyFileSync("dist/cli.cjs", `${ENGINE}/serve.cjs`);
  writeFileSync(`${ENGINE}/VERSION`, manifest.version);
  const requests = ["game", "economy", "lcp"].map((id) => {
    const problem = JSON.parse(readFileSync(`examples/${id}.json`, "utf8"));
    return JSON.stringify({ id, command: "solve", problem, binary: true });
  });
  storeBytecode([`${ENGINE}/serve.cjs`], requests.join("\n"));
}

const builds = [library, command, engine, launcher];
let unfinished = builds.length;
const hooks = { "build:done": () => --unfinished === 0 && finish() };

export default builds.map((build) => ({ ...build, hooks }));
