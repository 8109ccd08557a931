// The properties of a problem that the policy goes by. Each reads a sample at most, and says what it is
// for a problem that has no such property.
import { densityOf, entryAt, givenForm, isPairingEconomy, type Problem, sampleBy } from "@equipath/model";
import { kindOf } from "@equipath/model/internal";

/** Enough to tell a mean rank to within about 0.05. */
const RANKED_STRATEGIES = 32;

/** The unknowns of an LCP, or of a tree's sequence form; otherwise 0. */
export function lcpOrder(problem: Problem): number {
  return problem.kind === "lcp" || problem.kind === "extensive" ? kindOf(problem).size(problem).order : 0;
}

/** The most strategies that a player of a two-player game has; otherwise infinite. */
export function mostStrategies(problem: Problem): number {
  if (problem.kind !== "bimatrix") return Number.POSITIVE_INFINITY;
  return Math.max(problem.rowPayoffs.rows, problem.rowPayoffs.columns);
}

/** The traders of a pairing economy; otherwise 0. */
export function traderCount(problem: Problem): number {
  return isPairingEconomy(problem) ? problem.coefficients.rows : 0;
}

/** The share of a pairing economy's needs that are not zero; otherwise 1. */
export function needDensity(problem: Problem): number {
  return isPairingEconomy(problem) ? densityOf(problem.coefficients) : 1;
}

/** The share of an LCP's diagonal that is not positive; otherwise 1. */
export function zeroDiagonalShare(problem: Problem): number {
  if (problem.kind !== "lcp") return 1;
  const M = givenForm(problem.M);
  const diagonal = sampleBy(M.rows, (i) => entryAt(M, i, i));
  return diagonal.filter((entry) => entry <= 0).length / diagonal.length;
}

/** The work of factoring an LCP's M as a dense matrix, or as a plane mesh if that is less; otherwise 0. */
export function factorWork(problem: Problem): number {
  if (problem.kind !== "lcp") return 0;
  const M = givenForm(problem.M);
  const entries = M.rows + densityOf(M) * M.rows ** 2;
  return Math.min(0.01 * M.rows ** 3 + M.rows ** 2, entries * (20 + 0.1 * Math.sqrt(entries)));
}

/**
 * In a two-player game with at least `fewest` strategies each: the share of rows that do better than a row
 * against the best reply to it, on average. It is 1/2 for unrelated payoffs, and near 1 where interests are
 * opposed. Only the order of payoffs counts. Otherwise 0.
 */
export function replyRank(problem: Problem, fewest: number): number {
  if (problem.kind !== "bimatrix") return 0;
  const { rows, columns, data: own } = problem.rowPayoffs;
  const other = problem.columnPayoffs.data;
  if (Math.min(rows, columns) < fewest) return 0;
  const rowAt = (k: number): number => Math.floor((k * rows) / RANKED_STRATEGIES) * columns;
  let better = 0;
  for (let k = 0; k < RANKED_STRATEGIES; k++) {
    const row = rowAt(k);
    let reply = 0;
    for (let j = 1; j < columns; j++) if (other[row + j] > other[row + reply]) reply = j;
    for (let rival = 0; rival < RANKED_STRATEGIES; rival++)
      if (own[rowAt(rival) + reply] > own[row + reply]) better++;
  }
  return better / (RANKED_STRATEGIES * (RANKED_STRATEGIES - 1));
}
