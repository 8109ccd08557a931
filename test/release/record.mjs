// Writes `stored/COMMIT/` from a built checkout of a release. From the root: node test/release/record.mjs CHECKOUT
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import ts from "typescript";
import { converse } from "./conversation.mjs";
import { PROBLEMS, REQUESTS } from "./samples.mjs";
import { describeFlag, flagsIn, hashOf } from "./surface.mjs";

const checkout = resolve(process.argv[2]);
const output = (command, args, options) => execFileSync(command, args, { encoding: "utf8", ...options });
const STORED = `test/release/stored/${output("git", ["-C", checkout, "rev-parse", "--short=7", "HEAD"]).trim()}`;
if (existsSync(STORED)) throw new Error(`${STORED} exists, and a release is recorded only once`);
const load = (path) => import(pathToFileURL(join(checkout, path)).href);
const cli = (...args) =>
  spawnSync(process.execPath, [join(checkout, "dist/cli.js"), ...args], { encoding: "utf8" }).stdout;
const mapValues = (object, map) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, map(value)]));
const lines = (items) => items.map((item) => `${JSON.stringify(item)}\n`).join("");

function store(name, text) {
  mkdirSync(dirname(join(STORED, name)), { recursive: true });
  writeFileSync(join(STORED, name), text);
  return join(STORED, name);
}

async function entryPoint(name, path) {
  const text = readFileSync(join(checkout, `${path}.d.ts`), "utf8");
  const exported = text.match(/^export \{ (.*) \};$/m)[1].split(", ");
  if (name.startsWith("@")) {
    const inline = (_, chunk) => readFileSync(join(checkout, dirname(path), `${chunk}.d.ts`), "utf8");
    const source = ts.createSourceFile(
      "index.d.ts",
      text.replace(/^import .* from "(\.\/.*)\.js";$/gm, inline),
      ts.ScriptTarget.Latest,
    );
    const printed = ts.createPrinter({ removeComments: true }).printFile(source);
    const statements = printed.replace(/\n( +|(?=\}))/g, " ").replace(/^export .*\n/gm, "");
    store(`types/${name.split("/")[1]}.txt`, statements);
  }
  const values = Object.keys(await load(`${path}.js`));
  const names = exported.map((item) => item.split(" ").at(-1));
  return { name, values, types: names.filter((item) => !values.includes(item)) };
}

const entryPoints = [
  await entryPoint("equipath", "dist/index"),
  await entryPoint("equipath/batch", "dist/batch"),
];
for (const name of readdirSync(join(checkout, "packages"))) {
  entryPoints.push(await entryPoint(`@equipath/${name}`, `packages/${name}/dist/index`));
}
store("exports.jsonl", lines(entryPoints));

const commands = cli("--help").match(/(?<=^ {2})(?!help|equipath)[a-z]+/gm);
const flagsOf = (name) => ({ name, flags: mapValues(flagsIn(cli(name, "--help")), describeFlag) });
store("commands.jsonl", lines(commands.map(flagsOf)));

const { families, generate, solvers, toPlainProblem, writeProblem } = await load("dist/index.js");
const withOptions = ({ name, options }) => ({
  name,
  options: mapValues(options, ({ description: _, ...spec }) => spec),
});
store("solvers.jsonl", lines(solvers.map(withOptions)));
store("families.jsonl", lines(families.map(withOptions)));

const seeded = [
  ...families.map(({ name, smallestSize }) => [name, { size: smallestSize + 11, seed: 2 ** 40 + 5 }]),
  ["kuhn", { size: 3, options: { rake: 0.1 } }],
  ["leduc", { size: 3, options: { rake: 0.1 } }],
  ["specialists", { size: 30, options: { layout: "sparse" } }],
  ["obstacle", { size: 2500 }],
  ["bandwidth", { size: 3000 }],
];
const hashed = ([family, settings]) => ({
  family,
  settings,
  hash: hashOf(toPlainProblem(generate(family, settings))),
});
store("seeds.jsonl", lines(seeded.map(hashed)));

// The playground ships only as a bundle for browsers, so its source is run.
const linkSource = join(checkout, "apps/playground/src/problem/link.ts");
const linking = {};
const commonJs = ts.transpile(readFileSync(linkSource, "utf8"), { module: "commonjs", target: "es2023" });
new Function("exports", "require", commonJs)(linking, createRequire(linkSource));
/** Without its indentation, which is most of its size. */
const compact = (json) => `${JSON.stringify(JSON.parse(json))}\n`;
const RUNS = {
  solved: ["solve"],
  exact: ["solve", "--exact"],
  enumerated: ["enumerate"],
  qre: ["qre", "--lambda", "0.5,2"],
};
const [links, results] = [[], []];
for (const [name, problem] of Object.entries(PROBLEMS)) {
  const json = writeProblem(problem, "json");
  const file = store(`problems/${name}.json`, json);
  for (const format of ["csv", "nfg", "lrs", "efg"]) {
    const text = cli("convert", file, "--to", format);
    if (!text) continue;
    // What the release read back, since a format may have no place for some fields.
    const written = store(`converted/${name}.${format}`, text);
    const as = problem.kind === "lcp" ? ["--as", "lcp"] : [];
    store(`reopened/${name}.${format}.json`, compact(cli("convert", written, ...as, "--to", "json")));
  }
  for (const [run, command] of Object.entries(RUNS)) {
    const result = cli(...command, file, "--json");
    if (result) results.push({ name, run, command, result: JSON.parse(result) });
  }
  links.push({ name, link: linking.packLink(compact(json).trim()) });
}
store("links.jsonl", lines(links));
store("results.jsonl", lines(results));
cli("solve", `${STORED}/problems/players.json`, "--solver", "logit", "--trace", `${STORED}/trace.json`);
store("trace.json", compact(readFileSync(`${STORED}/trace.json`, "utf8")));
const sweep = ["--family", "kuhn", "--sizes", "2", "--seeds", "1"];
cli("batch", `${STORED}/problems`, ...sweep, "--out", store("batch.jsonl", ""));

const [greeting, ...responses] = converse(join(checkout, "dist/cli.js"), REQUESTS);
store(
  "serve.jsonl",
  lines([
    { greeting },
    ...REQUESTS.map((request) => ({ request })),
    ...responses.map((response) => ({ response })),
  ]),
);

const env = {
  ...process.env,
  PYTHONPATH: join(checkout, "clients/python/src"),
  PYTHONDONTWRITEBYTECODE: "1",
};
store("python.jsonl", output("python3", ["test/release/surface.py"], { env }));
