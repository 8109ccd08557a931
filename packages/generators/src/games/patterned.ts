// Random games whose payoffs are smooth, of low rank, or mostly alike.
import type { DenseMatrix, GameInput } from "@equipath/model";
import { denseOf } from "../assembly.ts";
import { integerBelow, normal, uniform, vectorOf } from "../draws.ts";
import { exp, sin } from "../elementary.ts";
import { filled, type Random } from "../matrices.ts";
import type { Recipe } from "../recipe.ts";
import { gameOf, type Payoff, squareGame } from "./square.ts";

const WAVES = 40;
const STYLES = 6;

/** The entries of A·Bᵀ. */
function rowProducts({ data: a, columns }: DenseMatrix, { data: b }: DenseMatrix): Payoff {
  return (i, j) => {
    let sum = 0;
    for (let k = 0; k < columns; k++) sum += a[i * columns + k] * b[j * columns + k];
    return sum;
  };
}

/** Each payoff is a random sum of products of cosines, which fade as they shorten. */
function smoothPayoffs(n: number, random: Random): GameInput {
  const waves = denseOf(
    n,
    WAVES,
    (i, k) => sin(Math.PI * (0.5 + (((i * k) / (n - 1)) % 2))) * exp(-(k * k) / 144),
  );
  const draw = normal(random);
  const [a, b] = Array.from({ length: 2 }, () => {
    const weighted = denseOf(n, WAVES, rowProducts(waves, filled(WAVES, WAVES, draw)));
    return denseOf(n, n, rowProducts(waves, weighted));
  });
  const opposed = denseOf(n, n, (i, j) => -0.9 * a.data[i * n + j] + 0.44 * b.data[i * n + j]);
  return { kind: "bimatrix", rowPayoffs: a, columnPayoffs: opposed };
}

/** A payoff is the chance of winning less a half, to three decimals. */
function winRates(n: number, random: Random): GameInput {
  const skill = vectorOf(n, normal(random, 0.4));
  const style = normal(random, 0.5);
  const counters = rowProducts(filled(n, STYLES, style), filled(n, STYLES, style));
  const edge = denseOf(n, n, (i, j) => {
    if (j >= i) return 0;
    const lead = skill[i] - skill[j] + counters(i, j) - counters(j, i);
    return Math.round(1000 * (1 / (1 + exp(-lead)) - 0.5)) / 1000;
  }).data;
  const payoff: Payoff = (i, j) => edge[i * n + j] - edge[j * n + i];
  return gameOf(n, payoff, (i, j) => payoff(j, i));
}

function patrols(n: number, random: Random): GameInput {
  const covered = new Uint8Array(n * n).map(() => Number(random() < 0.05));
  const [loss, gain, penalty] = [10, 10, 5].map((highest) => vectorOf(n, uniform(random, 1, highest)));
  return gameOf(
    n,
    (route, target) => (covered[route * n + target] ? 1 : -loss[target]),
    (route, target) => (covered[route * n + target] ? -penalty[target] : gain[target]),
  );
}

/** The row that a column rewards is never one to which that column is the best reply. */
function unitVector(n: number, random: Random): GameInput {
  let [columnPayoffs, replies]: [DenseMatrix | undefined, number[]] = [undefined, []];
  // If every row had one best reply, that column could reward none.
  while (!columnPayoffs || replies.every((reply) => reply === replies[0])) {
    columnPayoffs = filled(n, n, random);
    const { data } = columnPayoffs;
    replies = Array.from({ length: n }, (_, i) => {
      const row = data.subarray(i * n, (i + 1) * n);
      return row.indexOf(row.reduce((a, b) => Math.max(a, b)));
    });
  }
  const rewarded = vectorOf(n, (j) => {
    const allowed = [...replies.keys()].filter((i) => replies[i] !== j);
    return allowed[integerBelow(random, allowed.length)()];
  });
  return { kind: "bimatrix", rowPayoffs: denseOf(n, n, (i, j) => Number(rewarded[j] === i)), columnPayoffs };
}

function lowRank(n: number, random: Random): GameInput {
  const draw = normal(random);
  const rowPayoffs = filled(n, n, draw);
  const shared = rowProducts(filled(n, 2, draw), filled(n, 2, draw));
  const columnPayoffs = denseOf(n, n, (i, j) => shared(i, j) / 2 - rowPayoffs.data[i * n + j]);
  return { kind: "bimatrix", rowPayoffs, columnPayoffs };
}

export const PATTERNED_GAMES: readonly Recipe[] = [
  squareGame(
    "smooth-payoffs",
    "Smooth random payoffs on the unit square: nearly of low rank",
    2,
    smoothPayoffs,
  ),
  squareGame(
    "win-rates",
    "A symmetric table of rounded win rates: skill, and styles that beat each other",
    1,
    winRates,
  ),
  squareGame(
    "patrols",
    "A defender picks a route that covers some targets; an attacker picks a target",
    1,
    patrols,
  ),
  squareGame(
    "unit-vector",
    "The row player wants one reply to each column; no equilibrium is pure",
    2,
    unitVector,
  ),
  squareGame("low-rank", "The two players' payoffs sum to a matrix of rank 2", 1, lowRank),
];
