// The root package inlines the workspace's sources and what they use of their dependencies. So it installs
// from one tarball or from git, and the Python wheel can carry it with no node_modules.
import { execFileSync } from "node:child_process";
import { copyFileSync, cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import manifest from "./package.json" with { type: "json" };

/** What the Python wheel carries. */
const ENGINE = "clients/python/src/equipath/engine";

/** What we use of the large libraries. Each is built once, into dist/vendor, for the library and the command. */
const VENDORED = {
  bullmq: ["Queue", "WaitingError", "Worker"],
  ioredis: ["Redis"],
  linkedom: ["parseHTML"],
  "ml-matrix": ["AbstractMatrix", "LuDecomposition", "Matrix"],
  piscina: ["Piscina"],
};
/** Those libraries load these only for features that we do not use, or do without them. */
const OPTIONAL = [
  "@napi-rs/nice",
  "@valkey/valkey-glide",
  "canvas",
  "msgpackr-extract",
  "pg",
  "supports-color",
];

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

const fromVendor = {
  name: "from-vendor",
  resolveId: {
    order: "pre",
    filter: { id: new RegExp(`^(${Object.keys(VENDORED).join("|")})$`) },
    handler: (name) => ({ id: `./vendor/${name}.js`, external: true }),
  },
};

/** Plain assignments, by which Node finds the names that an ES module may import from CommonJS. */
const vendorEntries = {
  name: "vendor-entries",
  resolveId: { filter: { id: /^vendor:/ }, handler: (id) => `\0${id}` },
  load: {
    filter: { id: /^\0vendor:/ },
    handler(id) {
      const [, name] = id.split(":");
      const exported = VENDORED[name].map((value) => `export const ${value} = library.${value};`);
      return [`import * as library from "${name}";`, ...exported].join("\n");
    },
  },
};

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

const PACKAGE_FOLDER = /^[^\0]*[\\/]node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/;
/** The folder of each package whose code is in some build. */
const bundled = new Set();

const listBundled = {
  name: "list-bundled",
  generateBundle(_, files) {
    for (const { moduleIds = [] } of Object.values(files))
      for (const folder of moduleIds.flatMap((id) => PACKAGE_FOLDER.exec(id)?.[0] ?? [])) bundled.add(folder);
  },
};

function licenceIn(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|copying|notice)/i.test(file));
  if (files.length === 0) throw new Error(`${name} has no licence file, so it cannot be bundled`);
  const texts = files.map((file) => readFileSync(join(folder, file), "utf8").trim());
  return `## ${name} ${version} (${license})\n\n${texts.join("\n\n")}\n`;
}

const common = {
  platform: "node",
  fixedExtension: false,
  logLevel: "warn",
  inputOptions: { tsconfig: "tsconfig.json" },
  deps: { onlyBundle: false },
  dts: false,
};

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
  // The library runs in browsers too, so it takes its dependencies' builds for them.
  platform: "browser",
  deps: { ...common.deps, neverBundle: [/^node:/] },
  plugins: [
    // Inlined, since a browser has no `require`, and `solve` cannot wait for an `import()`.
    mlMatrixOnDemand(
      `const exports = {};\n${readFileSync("node_modules/ml-matrix/matrix.js")}\nreturn exports;`,
    ),
    fromVendor,
  ],
};

const command = {
  ...common,
  entry: { command: "apps/cli/src/main.ts" },
  format: "cjs",
  minify: true,
  plugins: [
    mlMatrixOnDemand('return require("ml-matrix");'),
    fromVendor,
    chunksForLauncher,
    commanderWithoutPrograms,
  ],
};

const vendor = {
  ...common,
  entry: {
    ...Object.fromEntries(Object.keys(VENDORED).map((name) => [name, `vendor:${name}`])),
    // Piscina starts its threads from this file, beside its own code.
    worker: "node_modules/piscina/dist/worker.js",
  },
  format: "cjs",
  outDir: "dist/vendor",
  outExtensions: () => ({ js: ".js" }),
  deps: { ...common.deps, neverBundle: OPTIONAL },
  plugins: [vendorEntries],
};

const launcher = { ...common, entry: { cli: "apps/cli/src/launch.ts" }, format: "cjs" };

/** The command's first path, which scripts may name. */
const MODULE_LAUNCHER = `#!/usr/bin/env node
import { createRequire } from "node:module";
createRequire(import.meta.url)("./cli.cjs");
`;

function finish() {
  writeFileSync("dist/cli.js", MODULE_LAUNCHER, { mode: 0o755 });
  writeFileSync("dist/vendor/package.json", '{ "type": "commonjs" }\n');
  writeFileSync("dist/LICENSES.md", [...new Set([...bundled].map(licenceIn))].sort().join("\n"));
  for (const run of TRAINING_RUNS) storeBytecode(["dist/cli.cjs", ...run.split(" ")]);
  copyEngine();
}

function copyEngine() {
  rmSync(ENGINE, { recursive: true, force: true });
  cpSync("dist", ENGINE, { recursive: true, filter: (path) => !path.endsWith(".d.ts") });
  copyFileSync("LICENSE", `${ENGINE}/LICENSE`);
  writeFileSync(`${ENGINE}/package.json`, '{ "type": "module" }\n');
  writeFileSync(`${ENGINE}/VERSION`, manifest.version);
  // Only this copy is trained on `serve`, whose bytecode a short run of the command would load for nothing.
  const requests = ["game", "economy", "lcp"].map((id) => {
    const problem = JSON.parse(readFileSync(`examples/${id}.json`, "utf8"));
    return JSON.stringify({ id, command: "solve", problem, binary: true });
  });
  storeBytecode([`${ENGINE}/cli.cjs`, "serve"], requests.join("\n"));
}

const builds = [library, command, vendor, launcher];
let unfinished = builds.length;
const hooks = { "build:done": () => --unfinished === 0 && finish() };

export default builds.map((build) => ({ ...build, plugins: [build.plugins, listBundled], hooks }));
