import { groups, mean } from "d3-array";
import type { Run } from "../record.ts";

/** A number that may be only a bound. `?` is a ratio of two bounds, which tells nothing. */
export interface Estimate {
  value: number;
  bound: "" | "≥" | "≤" | "?";
}

const ANSWERED = new Set(["solved", "approximate", "unverified"]);

export const isAnswered = ({ status }: Run): boolean => ANSWERED.has(status);
export const isSolved = ({ status }: Run): boolean => status === "solved";
export const isAttempted = ({ status }: Run): boolean => status !== "declined";

export const cellOf = ({ problem, size }: Pick<Run, "problem" | "size">): string =>
  size ? `${problem}, n = ${size}` : problem;
export const instanceOf = (run: Pick<Run, "problem" | "size" | "seed">): string =>
  `${cellOf(run)} ${run.seed}`;

/** The runs that share a key, in the order of their first appearance. */
export function split(runs: readonly Run[], key: (run: Run) => unknown): Run[][] {
  return groups(runs, key).map(([, members]) => members);
}

export function geometricMean(values: readonly number[]): number {
  return Math.exp(mean(values, Math.log) ?? Number.NaN);
}

/** The time to an answer. A run without one counts as its whole limit, however soon it gave up. */
export function timeOf(
  runs: readonly Run[],
  average: (values: number[]) => number | undefined = mean,
  counts: (run: Run) => boolean = isAnswered,
): Estimate {
  const value = average(runs.map((run) => (counts(run) ? run.seconds : run.timeLimit))) ?? Number.NaN;
  return { value, bound: runs.every(counts) ? "" : "≥" };
}

export function ratio(top: Estimate, bottom: Estimate): Estimate {
  const bound = bottom.bound ? (top.bound ? "?" : "≤") : top.bound;
  return { value: top.value / bottom.value, bound };
}

/** Such as `2 equilibrium, 1 time-limit`. A solved market goes by its classification. */
export function outcomesOf(runs: readonly Run[]): string {
  const outcomes = groups(runs, (run) => run.classification ?? run.status);
  return outcomes.map(([outcome, { length }]) => `${length} ${outcome}`).join(", ");
}
