import { existsSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { writeCsv } from "@equipath/formats";
import { readJson } from "../places.ts";
import { COLUMNS, type Results, type Run } from "../record.ts";
import { chartsOf } from "./charts.ts";

/** Messages are long, and repeat what the status says. */
const PUBLISHED_COLUMNS = COLUMNS.filter((column) => column !== "message");

function rounded(_: string, value: unknown): unknown {
  return typeof value === "number" && !Number.isInteger(value) ? Number(value.toPrecision(4)) : value;
}

/** JSON with one run a line. */
function toJson(head: object, runs: readonly unknown[]): string {
  const lines = runs.map((run) => JSON.stringify(run, rounded)).join(",\n");
  return `${JSON.stringify(head, rounded).slice(0, -1)},"runs":[\n${lines}\n]}\n`;
}

/** Returns the names of the charts that there are. */
function writeCharts(folder: string, { suite, runs }: Results): string[] {
  return chartsOf(runs).flatMap((chart) => {
    const file = `${suite.name}-${chart.name}.svg`;
    if (chart.svg) writeFileSync(join(folder, file), chart.svg);
    else rmSync(join(folder, file), { force: true });
    return chart.svg ? [file] : [];
  });
}

/** Writes JSON, CSV and charts, and returns the files' names. */
export function writeResults(folder: string, results: Results): string[] {
  const { runs, ...head } = results;
  const [json, csv] = [`${head.suite.name}.json`, `${head.suite.name}.csv`];
  writeFileSync(join(folder, json), toJson(head, runs));
  const rows =
    runs.length === 0 && head.kernels?.length
      ? [Object.keys(head.kernels[0]), ...head.kernels.map((kernel) => Object.values(kernel))]
      : [COLUMNS, ...runs.map((run) => COLUMNS.map((column) => run[column]))];
  writeFileSync(join(folder, csv), writeCsv(rows));
  return [json, csv, ...writeCharts(folder, results)];
}

/** The compact form that is committed: each run is a row under `columns`, and another build has no path. */
export function writePublished(path: string, { runs, ...head }: Results): void {
  const columns = PUBLISHED_COLUMNS.filter((column) => runs.some((run) => run[column] !== undefined));
  const rows = runs.map((run) => columns.map((column) => run[column]));
  const groups = head.suite.groups.map((group) => ({
    ...group,
    solvers: group.solvers.map((entrant) => ({ ...entrant, build: undefined })),
  }));
  writeFileSync(path, toJson({ ...head, suite: { ...head.suite, groups }, columns }, rows));
}

export function readPublished(path: string): Results | undefined {
  if (!existsSync(path)) return undefined;
  const { columns, runs, ...head } = readJson(path) as Omit<Results, "runs"> & {
    columns: string[];
    runs: unknown[][];
  };
  const toRun = (row: unknown[]): unknown =>
    Object.fromEntries(columns.map((column, k) => [column, row[k] ?? undefined]));
  return { ...head, runs: runs.map(toRun) as Run[] };
}
