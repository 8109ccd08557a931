// Packs every package, and uses each tarball from an empty folder, as a user would.
import "./build.mjs";
import { execFileSync } from "node:child_process";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import semver from "semver";
import { PACKAGES, pack } from "./packages.mjs";
import { commandFor, manifestIn, root } from "./tools.mjs";

const scratch = mkdtempSync(join(tmpdir(), "equipath-packages-"));
/** Half of what it took with the queue's libraries installed whole. */
const MOST_INSTALLED_BYTES = 15e6;
// What `npm run` put in the environment would tie the new projects to this one.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(package|lifecycle|config_(local_)?prefix)/.test(name),
  ),
);
const exec = (cwd, tool, ...args) =>
  execFileSync(...commandFor(tool, args), {
    cwd,
    env,
    encoding: "utf8",
    stdio: ["ignore", "pipe", "inherit"],
  });
let passed = 0;

function check(name, work) {
  try {
    work();
  } catch (error) {
    console.error(`failed: ${name}\n${error.stdout ?? ""}${error.message}`);
    process.exit(1);
  }
  console.log(`ok: ${name}`);
  passed++;
}

function expectOutput(output, pattern) {
  if (!pattern.test(output)) throw new Error(`expected ${pattern} in:\n${output}`);
}

function packAndLint(name) {
  const tarball = pack(name, scratch);
  check(`publint on ${name}`, () => exec(scratch, "publint", tarball, "--strict"));
  return [name, `file:${tarball}`];
}

function project(name, manifest, files = {}) {
  const folder = join(scratch, name.replace(/\W/g, "-"));
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), JSON.stringify({ private: true, type: "module", ...manifest }));
  for (const [file, text] of Object.entries(files)) writeFileSync(join(folder, file), text);
  return folder;
}

/** With nothing hoisted, a package sees only the dependencies that it declares. */
function installStrictly(name, names) {
  const dependencies = Object.fromEntries(names.map((wanted) => [wanted, tarballs[wanted]]));
  const folder = project(name, { dependencies, pnpm: { overrides: tarballs } });
  exec(
    folder,
    "pnpm",
    "install",
    "--no-frozen-lockfile",
    "--prefer-offline",
    "--ignore-scripts",
    "--config.hoist=false",
  );
  return folder;
}

function install(folder, ...sources) {
  exec(
    folder,
    "npm",
    "install",
    "--prefer-offline",
    "--no-audit",
    "--no-fund",
    "--loglevel=error",
    ...sources,
  );
}

/** The ways in which TypeScript may load us. A `.cts` file is compiled to `require`. */
const RESOLUTIONS = {
  nodenext: ["main.mts", "--module", "nodenext"],
  commonjs: ["main.cts", "--module", "node20"],
  node16: ["main.cts", "--module", "node16"],
  bundler: ["main.mts", "--module", "esnext", "--moduleResolution", "bundler"],
  node10: ["main.cts", "--module", "commonjs", "--moduleResolution", "node10", "--ignoreDeprecations", "6.0"],
};

function expectProgram(folder, code, pattern, resolutions = ["nodenext"]) {
  for (const resolution of resolutions) {
    const [file, ...flags] = RESOLUTIONS[resolution];
    writeFileSync(join(folder, file), code);
    exec(folder, "tsc", file, "--strict", "--target", "es2023", "--skipDefaultLibCheck", ...flags);
    expectOutput(exec(folder, "node", file.replace(/ts$/, "js")), pattern);
  }
}

/** Every package that it needs, however far down, runs on each Node that its own `engines` names. */
function checkEngines({ name, engines }, folder, seen = new Set()) {
  if (seen.has(folder)) return;
  seen.add(folder);
  const manifest = manifestIn(folder);
  const range = manifest.engines?.node ?? "*";
  if (!semver.subset(semver.validRange(engines.node), semver.validRange(range)))
    throw new Error(`${name} claims Node ${engines.node}, but ${manifest.name} needs ${range}`);
  const places = createRequire(join(folder, "package.json")).resolve.paths("any");
  for (const dependency of Object.keys(manifest.dependencies ?? {})) {
    const found = places.map((place) => join(place, dependency)).find(existsSync);
    checkEngines({ name, engines }, realpathSync(found), seen);
  }
}

function bytesIn(folder) {
  const sizes = readdirSync(folder, { recursive: true }).map((name) => statSync(join(folder, name)).size);
  return sizes.reduce((total, size) => total + size, 0);
}

function useRootPackage(name, source, resolutions) {
  const game = '{ "kind": "bimatrix", "rowPayoffs": [[3, 0], [0, 1]], "zeroSum": true }';
  const folder = project(name, {}, { "game.json": game, "game.csv": "3,0\n0,1\n" });
  install(folder, source);
  const bytes = bytesIn(join(folder, "node_modules"));
  if (bytes > MOST_INSTALLED_BYTES) throw new Error(`it installs ${bytes} bytes`);
  const equipath = (...args) => exec(folder, "npx", "--no", "equipath", ...args);
  expectOutput(equipath("solve", "game.csv", "--as", "zero-sum", "--exact", "--json"), /"3\/4"/);
  equipath("solve", "game.json", "--solver", "homotopy", "--plot", "path.svg");
  expectOutput(readFileSync(join(folder, "path.svg"), "utf8"), /<svg/);
  equipath("batch", "game.json", "--out", "results.jsonl");
  expectOutput(readFileSync(join(folder, "results.jsonl"), "utf8"), /"solved"/);
  expectOutput(
    exec(folder, "node", "-p", 'require("equipath/schema/problem.schema.json").$schema'),
    /json-schema/,
  );
  const program = `import { solve } from "equipath";
import { solveBatch } from "equipath/batch";
console.log(solve(${game}).solution?.rowPayoff.toFixed(2), typeof solveBatch);`;
  expectProgram(folder, program, /^0\.75 function$/m, resolutions);
  const fromCommonJs = `import("equipath").then(({ solve }) => console.log(solve(${game}).status))`;
  expectProgram(folder, fromCommonJs, /^solved$/m, ["node16"]);
  // As on a Node that cannot `require` an ES module.
  const oldNode = ["--no-experimental-require-module", "--input-type=commonjs"];
  expectOutput(exec(folder, "node", ...oldNode, "-e", fromCommonJs), /^solved$/m);
}

const OWN_LOOP = `import { homotopy } from "@equipath/homotopy";
import { type Outcome, parseProblem, resolveOptions, verify } from "@equipath/model";

const problem = parseProblem({ kind: "leontief", coefficients: [[2, 1], [1, 2]] });
const solver = homotopy({ predictor: "hybrid" });
const run = solver.start(problem, { seed: 1, strict: false, options: resolveOptions(solver.name, solver.options) });
let next = run.next();
while (!next.done) next = run.next();
const outcome: Outcome = next.value;
console.log(outcome.status === "candidate" && verify(problem, outcome.candidate).valid);
`;

const LEMKE_ALONE = `import { lemke } from "@equipath/lemke";
import { parseProblem, resolveOptions } from "@equipath/model";

const solver = lemke();
const context = { seed: 1, strict: false, options: resolveOptions(solver.name, solver.options) };
const run = solver.start(parseProblem({ kind: "lcp", M: [[2]], q: [-1] }), context);
let next = run.next();
while (!next.done) next = run.next();
if (next.value.status === "candidate" && "z" in next.value.candidate) console.log(next.value.candidate.z[0]);
`;

const { equipath: rootTarball, ...tarballs } = Object.fromEntries([...PACKAGES.keys()].map(packAndLint));

for (const name of Object.keys(tarballs)) {
  check(`${name} loads and type-checks alone, and its engines are true`, () => {
    const folder = installStrictly(name, [name]);
    const main = `import * as all from "${name}";\nconsole.log(Object.keys(all).length);\n`;
    expectProgram(folder, main, /^[1-9]/, ["nodenext", "node10"]);
    checkEngines(PACKAGES.get(name), realpathSync(join(folder, "node_modules", name)));
  });
}
check("a TypeScript program runs on model and homotopy", () => {
  expectProgram(installStrictly("own-loop", ["@equipath/model", "@equipath/homotopy"]), OWN_LOOP, /^true$/m);
});
check("npm alone installs what `npm run pack` writes", () => {
  const folder = project("packed", {});
  exec(folder, "npm", "--prefix", root, "run", "pack", "--", "lemke", "--out", "my tarballs");
  const out = join(folder, "my tarballs");
  install(folder, ...readdirSync(out).map((file) => join(out, file)));
  if (existsSync(join(folder, "node_modules", "@equipath", "solve"))) throw new Error("it packs too much");
  expectProgram(folder, LEMKE_ALONE, /^0\.5$/m);
});
check("equipath installs from its tarball", () =>
  useRootPackage("from-tarball", rootTarball, ["nodenext", "commonjs", "bundler", "node10"]),
);
check("equipath installs from git, as last committed", () =>
  useRootPackage("from-git", `git+${pathToFileURL(root)}`),
);

rmSync(scratch, { recursive: true });
console.log(`packages: ${passed} passed, 0 failed`);
