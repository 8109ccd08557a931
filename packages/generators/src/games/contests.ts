// Games in which effort, troops or a bid wins a prize.
import type { GameInput } from "@equipath/model";
import { integerBelow, normal, uniform, vectorOf } from "../draws.ts";
import { exp, log } from "../elementary.ts";
import type { Random } from "../matrices.ts";
import type { Recipe } from "../recipe.ts";
import { gameOf, type Payoff, shareWon, squareGame } from "./square.ts";

/** Keeps a contest in which nobody tries from being 0/0. */
const LEAST_STRENGTH = 1e-300;

function splitsOf(troops: number, fields: number): number[][] {
  if (fields === 1) return [[troops]];
  return Array.from({ length: troops + 1 }, (_, first) =>
    splitsOf(troops - first, fields - 1).map((rest) => [first, ...rest]),
  ).flat();
}

/** Every split of the most troops that have at most `limit` splits. */
function largestSplits(limit: number, fields: number): number[][] {
  let troops = 0;
  for (let ways = fields; ways <= limit; ways = (ways * (troops + fields)) / (troops + 1)) troops++;
  return splitsOf(troops, fields);
}

function sumOverFields(splits: number[][], values: Float64Array, outcome: typeof shareWon): Payoff {
  return (i, j) => {
    let total = 0;
    for (let k = 0; k < values.length; k++) total += values[k] * outcome(splits[i][k], splits[j][k]);
    return total;
  };
}

function blotto(n: number, random: Random): GameInput {
  const [splits, weight] = [largestSplits(n, 5), integerBelow(random, 3)];
  const values = vectorOf(5, () => 1 + weight());
  const lead = sumOverFields(splits, values, (own, other) => Math.sign(own - other));
  return gameOf(splits.length, lead, (i, j) => -lead(i, j));
}

/** A field's two values are the magnitudes of normal draws with correlation 1/2. */
function blottoPrivateValues(n: number, random: Random): GameInput {
  const [splits, draw] = [largestSplits(n, 4), normal(random)];
  const first = vectorOf(4, draw);
  const second = first.map((value) => 0.5 * value + Math.sqrt(0.75) * draw());
  const [row, column] = [first, second].map((values) =>
    sumOverFields(splits, values.map(Math.abs), shareWon),
  );
  return gameOf(splits.length, row, (i, j) => column(j, i));
}

function ranking(n: number, random: Random): GameInput {
  const rise = integerBelow(random, 10);
  const [rowScore, columnScore, rowCost, columnCost] = Array.from({ length: 4 }, () => {
    const totals = vectorOf(n, () => 1 + rise());
    for (let k = 1; k < n; k++) totals[k] += totals[k - 1];
    return totals;
  });
  return gameOf(
    n,
    (i, j) => shareWon(rowScore[i], columnScore[j]) - rowCost[i] / (10 * n),
    (i, j) => shareWon(columnScore[j], rowScore[i]) - columnCost[j] / (10 * n),
  );
}

function allPayAuction(n: number, random: Random): GameInput {
  const [rowValue, columnValue] = [uniform(random, 0.9, 1)(), uniform(random, 0.6, 0.9)()];
  return gameOf(
    n,
    (i, j) => rowValue * shareWon(i, j) - i / (n - 1),
    (i, j) => columnValue * shareWon(j, i) - j / (n - 1),
  );
}

function tullockContest(n: number, random: Random): GameInput {
  const [exponent, columnValue] = [uniform(random, 3, 6)(), uniform(random, 0.7, 1)()];
  const strength = vectorOf(n, (k) => (k === 0 ? LEAST_STRENGTH : exp(exponent * log(k / (n - 1)))));
  const won: Payoff = (i, j) => strength[i] / (strength[i] + strength[j]);
  return gameOf(
    n,
    (i, j) => won(i, j) - i / (n - 1),
    (i, j) => columnValue * (1 - won(i, j)) - j / (n - 1),
  );
}

export const CONTESTS: readonly Recipe[] = [
  squareGame("blotto", "Zero-sum: each of five fields goes to whoever sends more troops", 5, blotto),
  squareGame(
    "blotto-private-values",
    "Blotto on four fields, which the players value differently",
    4,
    blottoPrivateValues,
  ),
  squareGame(
    "ranking",
    "Effort raises both a score and a cost; the higher score takes the prize",
    1,
    ranking,
  ),
  squareGame("all-pay-auction", "Both pay their bids, and the higher bid wins", 2, allPayAuction),
  squareGame(
    "tullock-contest",
    "The odds of winning go as a power of effort, from 3 to 6",
    2,
    tullockContest,
  ),
];
