import { max, mean, rollups } from "d3-array";
import type { KernelRun, Results, Run } from "../record.ts";
import { paperTables } from "./paper.ts";
import { cellOf, isAttempted, outcomesOf, split, timeOf } from "./statistics.ts";
import { bounded, digits, duration, megabytes, NONE, type Table } from "./text.ts";

const HEADING = ["Problem", "Solver", "Outcomes", "Time", "Steps", "Turns", "Support", "Residual", "Peak"];
const FAULTS = new Set(["crashed", "wrong", "declined"]);

const rowOf = (run: Run): string => `${cellOf(run)} ${run.solver}`;

function summarize(runs: Run[]): string[] {
  const attempted = runs.filter(isAttempted);
  const peak = max(runs, (run) => run.peakBytes);
  return [
    cellOf(runs[0]),
    runs[0].solver,
    outcomesOf(runs),
    attempted.length > 0 ? bounded(timeOf(attempted), duration) : NONE,
    ...(["steps", "turningPoints", "support"] as const).map((field) =>
      digits(mean(runs, (run) => run[field])),
    ),
    max(runs, (run) => run.residual)?.toExponential(0) ?? NONE,
    megabytes(peak),
  ];
}

function runTables(runs: Run[]): Table[] {
  return split(runs, (run) => run.group).map((group) => ({
    title: `Runs: ${group[0].group}`,
    rows: [HEADING, ...split(group, rowOf).map(summarize)],
  }));
}

function kernelTable(kernels: KernelRun[]): Table {
  const rows = kernels.map(({ kernel, precision, size, seconds, unit, rate, ceiling }) => [
    kernel,
    precision,
    String(size),
    duration(seconds),
    `${digits(rate)} ${unit}`,
    `${digits(ceiling)} ${unit}`,
    `${Math.round((100 * rate) / ceiling)}%`,
  ]);
  return {
    title: "Kernels",
    rows: [["Kernel", "Precision", "n", "Time", "Rate", "Ceiling", "Share"], ...rows],
  };
}

export function tablesOf({ suite, runs, kernels }: Results): Table[] {
  return [...(suite.paper ? paperTables(runs) : runTables(runs)), ...(kernels ? [kernelTable(kernels)] : [])];
}

/** Each value once, with the keys that have it. */
function byValue(record: Record<string, string>): [value: string, keys: string][] {
  return rollups(
    Object.keys(record),
    (keys) => keys.join(", "),
    (key) => record[key],
  );
}

/** Where, when and with what the suite ran. */
export function describeSetting({ date, machine, commit, load, versions, skipped }: Results): string[] {
  const loads = load.map((value) => value.toFixed(1)).join(" and ");
  return [
    `${date}, commit ${commit}, on ${machine}. Load average at the start and the end: ${loads}.`,
    ...byValue(versions).map(([version, names]) => `${names}: ${version}`),
    ...byValue(skipped).map(([reason, names]) => `${names}: skipped (${reason})`),
  ];
}

/** What the table's counts cannot tell: why runs crashed, were wrong or were declined. */
export function describeFaults(runs: Run[]): string[] {
  const faulty = runs.filter(({ status, message }) => message && FAULTS.has(status));
  return split(faulty, rowOf).map(
    ([run]) => `${run.solver} on ${cellOf(run)}, ${run.status}: ${run.message}`,
  );
}
