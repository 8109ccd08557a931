import { gambitLine, type Reading } from "@equipath/formats";
import type { Problem } from "@equipath/model";
import { pointFields } from "@equipath/model/internal";
import type { QreResult } from "@equipath/solve";
import type { FormatFlags } from "../flags.ts";
import { count, formatNumber, headingOf, MOST_ROWS, nameOf, safeJson, table } from "./text.ts";

type Namer = (names: readonly string[] | undefined, index: number, noun?: string) => string;

const asWritten: Namer = (names, index, noun) => names?.[index] || `${noun ?? ""} ${index + 1}`.trim();

/** `player: strategy`, for each probability of a profile. */
function headings(problem: Problem, { names }: QreResult, name: Namer): string[] {
  return pointFields(problem).flatMap(({ length = 0, names: strategies }, i) =>
    Array.from({ length }, (_, a) => `${name(names?.players, i, "player")}: ${name(strategies, a)}`),
  );
}

/** A row for each point. Of many strategies it keeps those that are played most. */
function pointsTable(problem: Problem, result: QreResult): string {
  const { points, limit } = result;
  const rows = points.map(({ lambda, profile }) => ({ label: formatNumber(lambda), values: profile.flat() }));
  if (limit) rows.push({ label: "∞", values: limit.profile.flat() });
  const names = headings(problem, result, nameOf);
  const peaks = names.map((_, k) => rows.reduce((most, { values }) => Math.max(most, values[k]), 0));
  const shown = [...names.keys()]
    .sort((a, b) => peaks[b] - peaks[a])
    .slice(0, MOST_ROWS)
    .sort((a, b) => a - b);
  const text = table([
    ["λ", ...shown.map((k) => names[k])],
    ...rows.map(({ label, values }) => [label, ...shown.map((k) => formatNumber(values[k]))]),
  ]);
  const rest = count(names.length - shown.length, "other strategy", "other strategies");
  return shown.length < names.length ? `${text}\n… and ${rest}; --format csv lists them all` : text;
}

function statusOf({ status, message, points, stats }: QreResult): string {
  if (status !== "solved") return `Status: ${status}: ${message}`;
  const turns =
    stats.turningPoints > 0 ? `, which turns back in λ ${count(stats.turningPoints, "time")}` : "";
  return `Status: solved: ${count(points.length, "point")} of the principal branch${turns}. At ∞ is its limit, a verified Nash equilibrium`;
}

export async function renderQre(
  format: FormatFlags["format"],
  reading: Reading,
  result: QreResult,
): Promise<string> {
  const { points, ...rest } = result;
  const rows = points.map(({ lambda, profile }) => [lambda, ...profile.flat()]);
  switch (format) {
    case "table":
      return `${headingOf(reading)}\n\n${pointsTable(reading.problem, result)}\n\n${statusOf(result)}\n`;
    case "json":
      return `{"points":[${points.map((point) => `\n${JSON.stringify(point)}`).join(",")}\n],\n${safeJson(rest).slice(1)}\n`;
    case "csv": {
      const { writeCsv } = await import("./writers.ts");
      return writeCsv([["lambda", ...headings(reading.problem, result, asWritten)], ...rows]);
    }
    case "gambit":
      return [...rows, ...(rest.limit ? [gambitLine(rest.limit)] : [])].map((line) => `${line}\n`).join("");
  }
}
