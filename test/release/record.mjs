// Wrote `stored/` from a built checkout of the release. From the root: node test/release/record.mjs CHECKOUT
import { spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import ts from "typescript";
import { describeFlag, flagsIn, hashOf } from "./surface.mjs";

const STORED = "test/release/stored";
const checkout = resolve(process.argv[2]);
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
    const source = ts.createSourceFile("index.d.ts", text, ts.ScriptTarget.Latest);
    const printed = ts.createPrinter({ removeComments: true }).printFile(source);
    const statements = printed.replace(/\n( +|(?=\}))/g, " ").replace(/^export .*\n/m, "");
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

const commands = ["solve", "enumerate", "verify", "generate", "convert", "batch", "worker", "solvers"];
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
  ...families.flatMap(({ name, smallestSize }) => [
    [name, { size: smallestSize }],
    [name, { size: 37, seed: 2 ** 40 + 5 }],
  ]),
  ["sparse-economy", { size: 1001, seed: 3 }],
  ["sparse-economy", { size: 30, options: { goodsPerTrader: 4, layout: "sparse" } }],
  ["covariant-game", { size: 20, seed: -4, options: { rho: 0.3 } }],
  ["exchange-market", { size: 12, options: { goods: 7, goodsPerTrader: 3 } }],
  ["fisher-market", { size: 12, options: { goods: 7, goodsPerTrader: 3, layout: "sparse" } }],
];
const hashed = ([family, settings]) => ({
  family,
  settings,
  hash: hashOf(toPlainProblem(generate(family, settings))),
});
store("seeds.jsonl", lines(seeded.map(hashed)));

const example = (name) => JSON.parse(readFileSync(join(checkout, `examples/${name}.json`), "utf8"));
// The playground ships only as a bundle for browsers, so its source is run.
const linkSource = join(checkout, "apps/playground/src/problem/link.ts");
const linking = {};
const commonJs = ts.transpile(readFileSync(linkSource, "utf8"), { module: "commonjs", target: "es2023" });
new Function("exports", "require", commonJs)(linking, createRequire(linkSource));
const problems = {
  ...Object.fromEntries(
    ["game", "economy", "exchange", "cluster", "lcp"].map((name) => [name, example(name)]),
  ),
  "sparse-market": generate("fisher-market", {
    size: 4,
    options: { goods: 3, goodsPerTrader: 2, layout: "sparse" },
  }),
  infeasible: {
    kind: "lcp",
    M: [
      [1, -1],
      [-1, 1],
    ],
    q: ["-1/3", "-0.10000000000000000000001"],
  },
};
const links = [];
for (const [name, problem] of Object.entries(problems)) {
  const json = writeProblem(problem, "json");
  const file = store(`problems/${name}.json`, json);
  for (const format of ["csv", "nfg", "lrs"]) {
    const text = cli("convert", file, "--to", format);
    if (text) store(`converted/${name}.${format}`, text);
  }
  store(`results/${name}.json`, cli("solve", file, "--json"));
  const exact = cli("solve", file, "--json", "--exact");
  if (exact) store(`results/${name}.exact.json`, exact);
  links.push({ name, link: linking.packLink(JSON.stringify(JSON.parse(json))) });
}
store("links.jsonl", lines(links));
store("results/game.enumerated.json", cli("enumerate", `${STORED}/problems/game.json`, "--json"));
cli("solve", `${STORED}/problems/economy.json`, "--solver", "homotopy", "--trace", `${STORED}/trace.json`);
const sweep = ["--family", "uniform-game", "--sizes", "4", "--seeds", "1..2"];
cli("batch", `${STORED}/problems`, ...sweep, "--out", store("batch.jsonl", ""));
