import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { InputError, quote } from "@equipath/model";
import { BESIDE, beside } from "../beside.ts";
import { readJson } from "../places.ts";
import type { Results } from "../record.ts";
import { loadSuite, suiteNames } from "../suite.ts";
import { batchTable } from "./batch.ts";
import { figureTable } from "./figures.ts";
import { readPublished, writeCharts, writePublished } from "./files.ts";
import { paperTables } from "./paper.ts";
import { pythonTable } from "./python.ts";
import { describeSetting, kernelTable } from "./tables.ts";
import { escapeMarkdown, pageTable, type Table } from "./text.ts";

/** Measurements that are no suites, each with the table of its stored figures. */
const SCRIPTS: Record<string, (figures: never) => Table> = { batch: batchTable, python: pythonTable };
const PAGES = ["docs/benchmarks.md", "README.md"];
const SECTION = /(<!-- bench:([\w-]+) -->)[\s\S]*?(<!-- \/bench -->)/g;
const NOT_MEASURED = "Not measured yet.";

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

/** The figures, and a line on where they come from. The runs themselves stay in the stored file. */
function suiteSection(results: Results, folder: string): string {
  const { suite, runs, kernels } = results;
  const largest = kernels?.filter(({ size }) => size === kernels.at(-1)?.size);
  const tables = [
    ...(suite.figures.length > 0 ? [figureTable([results])] : []),
    ...(suite.paper ? paperTables(runs).slice(0, 1) : []),
    ...(largest ? [kernelTable(largest)] : []),
  ];
  const files = [{ description: "Runs", file: `${suite.name}.json` }, ...writeCharts(folder, results)];
  const links = files.map(({ description, file }) => `[${description}](../bench/results/${file})`);
  const setting = describeSetting(results).map((line) => escapeMarkdown(line.replace(/\.?$/, ".")));
  return [...tables.map(pageTable), `<sub>${setting.join(" ")} ${links.join(" · ")}</sub>`].join("\n\n");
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

  const all = publishableNames().flatMap((name) => published(name, root) ?? []);
  const sections = new Map(all.map((results) => [results.suite.name, suiteSection(results, folder)]));
  const headline = figureTable(all, (spec) => spec.headline);
  if (headline.rows.length > 1) sections.set("headline", pageTable(headline));
  for (const [name, tableOf] of Object.entries(SCRIPTS)) {
    if (!existsSync(pathOf(root, name))) continue;
    const table = tableOf(readJson(pathOf(root, name)) as never);
    sections.set(name, `${pageTable(table)}\n\n${escapeMarkdown(table.title)}.`);
  }

  return PAGES.filter((page) => {
    const path = join(root, page);
    const text = existsSync(path) ? readFileSync(path, "utf8") : "";
    const fill = (_: string, start: string, name: string, end: string): string =>
      `${start}\n\n${sections.get(name) ?? NOT_MEASURED}\n\n${end}`;
    const rewritten = text.replaceAll(SECTION, fill);
    if (rewritten !== text) writeFileSync(path, rewritten);
    return rewritten !== text;
  });
}
