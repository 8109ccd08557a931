// What each measure of a suite's figures computes.
import { extent, greatest, least, max, mean, median, sum } from "d3-array";
import type { Run } from "../record.ts";
import type { FigureSpec } from "../suite.ts";
import {
  cellOf,
  type Estimate,
  geometricMean,
  instanceOf,
  isAnswered,
  isSolved,
  outcomesOf,
  ratio,
  split,
  timeOf,
} from "./statistics.ts";
import { bounded, digits, duration, megabytes } from "./text.ts";

export interface Finding extends Estimate {
  detail: string;
  /** Replaces the verdict that the value would get. */
  ruling?: string;
  /** Replaces the value. */
  text?: string;
  /** Of a speed-up: our time, and the peers that it is held against. */
  contest?: { seconds: Estimate; rivals: string };
}

export interface Measure {
  compute(ours: Run[], others: Run[], spec: FigureSpec): Finding | undefined;
  spell(value: number): string;
  lowerIsBetter?: boolean;
  /** It compares the sizes of one family. */
  acrossSizes?: boolean;
}

/** A delay that nobody notices, whatever its ratio. */
const UNNOTICED_SECONDS = 0.05;

const times = (value: number): string => `${digits(value)}×`;
const power = (value: number): string => `n^${digits(value)}`;
const percent = (value: number): string => `${digits(100 * value)}%`;
const bySolver = (runs: Run[]): Run[][] => split(runs, (run) => run.solver);

function listsDiffer(runs: Run[]): boolean {
  const lists = runs.filter(({ digest }) => digest);
  return split(lists, instanceOf).some((same) => same.some(({ digest }) => digest !== same[0].digest));
}

/** On each instance, the quickest of these runs to an answer. */
function bestOnEach(runs: Run[]): Run[] {
  return split(runs, instanceOf).map(
    (rivals) => least(rivals, (run) => (isAnswered(run) ? run.seconds : run.timeLimit)) as Run,
  );
}

function describeRivals(best: Run[], count: number): string {
  const answered = best.filter(isAnswered);
  const names = bySolver(answered.length > 0 ? answered : best).map(([run]) => run.solver);
  const rough = answered.some(({ status }) => status === "approximate") ? " (approximate)" : "";
  return `${names.join(" or ")}${rough}${count > 1 ? `, the best of ${count}` : ""}`;
}

/** The least and the greatest speed-up on one instance. */
function describeSpread(ours: Run[], best: Run[]): string {
  if (ours.length < 2) return "";
  const rivals = new Map(best.map((run) => [instanceOf(run), run]));
  const ratios = ours.map((run) => timeOf([rivals.get(instanceOf(run)) as Run]).value / timeOf([run]).value);
  const [low = 0, high = 0] = extent(ratios);
  return `; ${times(low)} to ${times(high)} by instance`;
}

function speedup(all: Run[], others: Run[], { slackSeconds }: FigureSpec): Finding | undefined {
  const best = bestOnEach(others);
  const contested = new Set(best.map(instanceOf));
  const ours = all.filter((run) => contested.has(instanceOf(run)));
  if (ours.length === 0 || ours.length < best.length) return undefined;
  if (listsDiffer([...ours, ...best])) return { value: Number.NaN, bound: "", detail: "the lists differ" };
  const [own, theirs] = [timeOf(ours, geometricMean), timeOf(best, geometricMean)];
  const rivals = describeRivals(best, bySolver(others).length);
  const detail = `${bounded(own, duration)} against ${bounded(theirs, duration)} for ${rivals}${describeSpread(ours, best)}`;
  const finding = {
    ...ratio(theirs, own),
    detail,
    contest: { seconds: own, rivals: describeRivals(best, 1) },
  };
  const isExcused =
    slackSeconds && !own.bound && finding.value < 1 && own.value - theirs.value <= slackSeconds;
  return isExcused ? { ...finding, ruling: `met, within ${duration(slackSeconds)}` } : finding;
}

function winner(ours: Run[], others: Run[], spec: FigureSpec): Finding | undefined {
  const finding = speedup(ours, others, spec);
  const winners = bySolver(bestOnEach([...ours, ...others].filter(isAnswered))).map(([run]) => run.solver);
  return finding && { ...finding, text: winners.join(", ") || "nobody" };
}

function share(runs: Run[], holds: (run: Run) => boolean): Finding | undefined {
  const count = runs.filter(holds).length;
  return runs.length
    ? { value: count / runs.length, bound: "", detail: `${count} of ${runs.length}` }
    : undefined;
}

/** An answer that came after the time limit does not count. */
function verified(ours: Run[]): Finding | undefined {
  const finding = share(ours, (run) => isSolved(run) && run.seconds <= run.timeLimit);
  const slowest = max(ours.filter(isSolved), (run) => run.seconds);
  return finding && slowest
    ? { ...finding, detail: `${finding.detail}, the slowest in ${duration(slowest)}` }
    : finding;
}

/** The share of instances on which no peer answers sooner. */
function quickest(ours: Run[], others: Run[]): Finding | undefined {
  const best = new Set(bestOnEach([...ours, ...others].filter(isAnswered)));
  return others.length > 0 ? share(ours, (run) => best.has(run)) : undefined;
}

function classified(classification: string) {
  return (ours: Run[]): Finding | undefined =>
    share(
      ours.filter(({ problem }) => !/^\S+-game\b/.test(problem)),
      (run) => run.classification === classification,
    );
}

function qualityOf(run: Run): number {
  if (!isAnswered(run)) return 0;
  return run.classification === "quasi-equilibrium" ? 1 : 2;
}

/** An answer worse than ours on the same instance counts as none. */
function overhead(ours: Run[], others: Run[]): Finding | undefined {
  const wanted = new Map(ours.map((run) => [instanceOf(run), Math.max(1, qualityOf(run))]));
  const asGood = (run: Run): boolean => qualityOf(run) >= (wanted.get(instanceOf(run)) ?? 1);
  const timed = (runs: Run[]): Estimate => {
    const { value } = timeOf(runs, median, asGood);
    // A median is exact while most runs have an answer.
    return { value, bound: 2 * runs.filter(asGood).length > runs.length ? "" : "≥" };
  };
  const fastest = least(bySolver(others), (runs) => timed(runs).value);
  if (!fastest) return undefined;
  const [own, theirs] = [timed(ours), timed(fastest)];
  let detail = `median ${bounded(own, duration)} against ${bounded(theirs, duration)} for ${fastest[0].solver}`;
  const quasi = ours.filter((run) => qualityOf(run) === 1);
  if (quasi.length > 0) {
    const work = max(quasi, (run) => run.work)?.toExponential(1);
    detail += `; ${quasi.length} of ${ours.length} only quasi-equilibria, after work of at most ${work}`;
  }
  const finding = { ...ratio(own, theirs), detail };
  if (!own.bound && own.value - theirs.value <= UNNOTICED_SECONDS)
    return { ...finding, ruling: "met, within 50 ms" };
  // The median run then spent its budget, by design, on looking for a true equilibrium.
  return 2 * quasi.length > ours.length ? { ...finding, ruling: "the work budget applies instead" } : finding;
}

function stepSeconds(runs: Run[]): number {
  const stepped = runs.filter(({ steps }) => steps);
  return sum(stepped, (run) => run.seconds) / sum(stepped, (run) => run.steps);
}

/** How a cost grows from each family's smallest size to its largest, as a geometric mean over the families. */
function growth(cost: (runs: Run[]) => number, spell: (cost: number) => string, asExponent: boolean) {
  return (ours: Run[]): Finding | undefined => {
    const [from, to] = [least(ours, (run) => run.size)?.size, max(ours, (run) => run.size)];
    if (!from || !to || from === to) return undefined;
    const atSize = (n: number): number =>
      geometricMean(
        split(ours, (run) => run.problem).map((runs) => cost(runs.filter(({ size }) => size === n))),
      );
    const [small, large] = [atSize(from), atSize(to)];
    const value = asExponent ? Math.log(large / small) / Math.log(to / from) : large / small;
    return { value, bound: "", detail: `${spell(small)} at n = ${from}, ${spell(large)} at n = ${to}` };
  };
}

/** The worst run at the largest size, in n × n matrices of doubles. */
function memory(ours: Run[]): Finding | undefined {
  const n = max(ours, (run) => run.size);
  const largest = ours.filter(({ size }) => size === n);
  const worst = greatest(largest, (run) => run.solveBytes);
  if (!n || worst?.solveBytes === undefined) return undefined;
  return {
    value: worst.solveBytes / (8 * n * n),
    bound: largest.every(isAnswered) ? "" : "≥",
    detail: `${megabytes(worst.solveBytes)} on ${cellOf(worst)}`,
  };
}

function peakBytes(ours: Run[]): Finding | undefined {
  if (ours.length === 0) return undefined;
  const worst = greatest(ours, (run) => run.peakBytes);
  if (!ours.every(isSolved) || !worst?.peakBytes)
    return { value: Number.NaN, bound: "", detail: outcomesOf(ours) };
  return { value: worst.peakBytes, bound: "", detail: `solved in ${duration(worst.seconds)}` };
}

/** The longest that any solver of the group ran past its limit. A run that ended sooner shows nothing. */
function overrun(ours: Run[], others: Run[]): Finding | undefined {
  const runs = [...ours, ...others];
  const crashed = runs.find(({ status }) => status === "crashed");
  if (crashed) return { value: Number.NaN, bound: "", detail: `crashed on ${cellOf(crashed)}` };
  const late = runs.filter((run) => run.seconds >= run.timeLimit);
  const worst = greatest(late, (run) => run.seconds - run.timeLimit);
  if (!worst) return undefined;
  const count = (some: Run[]): number => split(some, (run) => run.problem).length;
  const reach = `${late.length} of ${runs.length} runs, in ${count(late)} of ${count(runs)} families, reached their limit`;
  return {
    value: worst.seconds - worst.timeLimit,
    bound: worst.killed ? "≥" : "",
    detail: `on ${cellOf(worst)}, at a limit of ${duration(worst.timeLimit)}; ${reach}`,
  };
}

function medianTime(ours: Run[]): Finding | undefined {
  if (ours.length === 0) return undefined;
  const [first, last] = [least, greatest].map((pick) => pick(ours, (run: Run) => run.seconds) as Run);
  const spread = `${duration(first.seconds)} to ${duration(last.seconds)}`;
  return { ...timeOf(ours, median), detail: `the median of ${ours.length}, from ${spread}` };
}

const meanSeconds = (runs: Run[]): number => timeOf(runs, geometricMean).value;
const meanBytes = (runs: Run[]): number => mean(runs, (run) => run.solveBytes) ?? Number.NaN;
const COST = { spell: times, lowerIsBetter: true, acrossSizes: true };

export const MEASURES: Record<FigureSpec["measure"], Measure> = {
  speedup: { compute: speedup, spell: times },
  winner: { compute: winner, spell: times },
  verified: { compute: verified, spell: percent },
  quickest: { compute: quickest, spell: percent },
  "true-equilibria": { compute: classified("equilibrium"), spell: percent },
  "quasi-equilibria": { compute: classified("quasi-equilibrium"), spell: percent },
  overhead: { compute: overhead, spell: times, lowerIsBetter: true },
  "time-exponent": { ...COST, compute: growth(meanSeconds, duration, true), spell: power },
  "step-exponent": { ...COST, compute: growth(stepSeconds, duration, true), spell: power },
  "step-ratio": { ...COST, compute: growth(stepSeconds, duration, false) },
  memory: { ...COST, compute: memory },
  "memory-ratio": { ...COST, compute: growth(meanBytes, megabytes, false) },
  "peak-bytes": { compute: peakBytes, spell: megabytes, lowerIsBetter: true },
  time: { compute: medianTime, spell: duration, lowerIsBetter: true },
  overrun: { compute: overrun, spell: duration, lowerIsBetter: true },
};
