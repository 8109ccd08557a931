import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { InputError, quote } from "@equipath/model";
import { BESIDE, beside } from "../beside.ts";
import { readJson } from "../places.ts";
import type { Results } from "../record.ts";
import { loadSuite, suiteNames } from "../suite.ts";
import { batchTable } from "./batch.ts";
import { speedupChart } from "./charts.ts";
import { figuresOf } from "./figures.ts";
import { readPublished, writePublished } from "./files.ts";
import { pythonTable } from "./python.ts";
import { bounded, duration, escapeMarkdown, pageTable, type Table } from "./text.ts";

/** Measurements that are no suites, each with the table of its stored figures. */
const SCRIPTS: Record<string, (figures: never) => Table> = { batch: batchTable, python: pythonTable };
const PAGES = ["docs/benchmarks.md", "README.md"];
const SECTION = /(<!-- bench:([\w -]+?) -->)[\s\S]*?(<!-- \/bench -->)/g;
const NOT_MEASURED = "Not measured yet.";
const HEADING = ["Measure", "Result", "From"];

/** A name and a version, with no legal notice. Our own commands print a bare number, which the commit makes needless. */
const programIn = (banner: string): string[] =>
  /[a-z]/i.test(banner) ? [banner.split(", Copyright")[0]] : [];

const pathOf = (root: string, name: string): string => join(root, "bench", "results", `${name}.json`);

const publishableNames = (): string[] => suiteNames().flatMap((name) => [name, name + BESIDE]);

/** A suite's stored runs, with the figures that it asks for today. */
export function published(name: string, root: string): Results | undefined {
  const results = publishableNames().includes(name) ? readPublished(pathOf(root, name)) : undefined;
  if (!results) return undefined;
  const { figures } = name.endsWith(BESIDE)
    ? beside(loadSuite(name.slice(0, -BESIDE.length)), root)
    : loadSuite(name);
  return { ...results, suite: { ...results.suite, figures } };
}

/** When and where the suites ran, and links to their runs. */
function sourceLine(all: readonly Results[]): string {
  const distinct = (texts: string[]): string => escapeMarkdown([...new Set(texts)].join("; "));
  const settings = distinct(
    all.map(({ date, commit, machine }) => `${date}, commit ${commit}, on ${machine}`),
  );
  const versions = distinct(all.flatMap((results) => Object.values(results.versions)).flatMap(programIn));
  const skipped = distinct(all.flatMap((results) => Object.keys(results.skipped)));
  const links = all.map(({ suite: { name } }) => `[${name}](../bench/results/${name}.json)`).join(", ");
  const parts = [
    settings,
    versions && `With ${versions}`,
    skipped && `Skipped: ${skipped}`,
    `Runs: ${links}`,
  ];
  return `<sub>${parts.filter(Boolean).join(". ")}.</sub>`;
}

/** One table and one chart of these suites, named after the first. The runs stay in the stored files. */
function suitesSection(all: readonly Results[], folder: string): string {
  const figures = figuresOf(all);
  const rows = figures
    .filter(({ spec }) => !spec.page)
    .map(({ label, result, detail }) => [label, result, detail]);
  const parts = [pageTable({ title: "", rows: [HEADING, ...rows] })];
  const bars = figures.filter(({ spec, value }) => spec.page === "chart" && value > 0);
  if (bars.length > 0) {
    const file = `${all[0].suite.name}.svg`;
    writeFileSync(join(folder, file), speedupChart(bars));
    const losses = bars.filter(({ value }) => value < 1).map(({ part, result }) => `${part} (${result})`);
    const chart = `![The speed-up on each family](../bench/results/${file})`;
    parts.push(chart, ...(losses.length > 0 ? [escapeMarkdown(`A peer wins on ${losses.join("; ")}.`)] : []));
  }
  return [...parts, sourceLine(all)].join("\n\n");
}

function headlines(all: readonly Results[]): string {
  const rows = figuresOf(all).flatMap(({ spec, contest, result }) =>
    spec.headline && contest ? [[spec.headline, bounded(contest.seconds, duration), result]] : [],
  );
  return pageTable({ title: "", rows: [["Problems, and the peers", "equipath takes", "Speed-up"], ...rows] });
}

/** What stands between the markers that name these suites, or one script. */
function sectionOf(names: readonly string[], root: string): string {
  const [first, ...rest] = names;
  if (Object.hasOwn(SCRIPTS, first)) {
    if (!existsSync(pathOf(root, first))) return NOT_MEASURED;
    const { title, rows } = SCRIPTS[first](readJson(pathOf(root, first)) as never);
    const shown = rows.map((row) => row.slice(0, HEADING.length));
    return `${pageTable({ title, rows: shown })}\n\n<sub>${escapeMarkdown(title)}.</sub>`;
  }
  const all = (first === "headline" ? rest : names).flatMap((name) => published(name, root) ?? []);
  if (all.length === 0) return NOT_MEASURED;
  return first === "headline" ? headlines(all) : suitesSection(all, join(root, "bench", "results"));
}

/**
 * Takes the named suites' last results from the folder `from` into bench/results under `root`, then
 * rewrites the charts there and whatever the pages have between markers. Returns the pages it rewrote.
 */
export function publish(names: readonly string[], from: string, root: string): string[] {
  const folder = join(root, "bench", "results");
  const incoming = names.map((name) => {
    if (!Object.hasOwn(SCRIPTS, name) && !publishableNames().includes(name))
      throw new InputError("suite", `${quote(name)} is not a standard one`);
    return readJson(join(from, `${name}.json`));
  });
  mkdirSync(folder, { recursive: true });
  for (const [k, name] of names.entries()) {
    if (Object.hasOwn(SCRIPTS, name)) writeFileSync(pathOf(root, name), `${JSON.stringify(incoming[k])}\n`);
    else writePublished(pathOf(root, name), incoming[k] as Results);
  }

  return PAGES.filter((page) => {
    const path = join(root, page);
    const text = existsSync(path) ? readFileSync(path, "utf8") : "";
    const fill = (_: string, start: string, listed: string, end: string): string =>
      `${start}\n${sectionOf(listed.split(" "), root)}\n${end}`;
    const rewritten = text.replaceAll(SECTION, fill);
    if (rewritten !== text) writeFileSync(path, rewritten);
    return rewritten !== text;
  });
}
