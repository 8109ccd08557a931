// Seeded problems of small integers, and the modelling habits that stretch their scales.
import { createRandom } from "@equipath/model";
import { randomTree } from "../trees.ts";

export const list = (length, item) => Array.from({ length }, (_, k) => item(k));

export function dice(seed) {
  const random = createRandom(seed);
  const roll = (low, high) => low + Math.floor(random() * (high - low + 1));
  return { roll, pick: (items) => items[roll(0, items.length - 1)] };
}

/** The value times 10^power, as one would write it. */
export const shifted = (value, power) => (value === null ? null : Number(`${value}e${power}`));

/** A monotone LCP of this rank, with every sort of bound, and the solution that was built in. */
export function plantedLcp({ roll, pick }, n, rank, { sizeOf = () => roll(-3, 3), perColumn = n } = {}) {
  const factors = list(rank, () => list(n, () => (roll(1, n) <= perColumn ? roll(-3, 3) : 0)));
  const M = list(n, (i) => list(n, (j) => factors.reduce((sum, f) => sum + f[i] * f[j], 0)));
  const z = list(n, sizeOf);
  const bound = (sign) =>
    z.map((value) =>
      Math.abs(value) > 9
        ? pick([null, sign < 0 ? 0 : null])
        : pick([null, null, value, value + sign * roll(1, 2)]),
    );
  const [lower, upper] = [bound(-1), bound(1)];
  const w = z.map((value, i) => roll(value === upper[i] ? -2 : 0, value === lower[i] ? 2 : 0));
  const q = M.map((row, i) => row.reduce((rest, entry, j) => rest - entry * z[j], w[i]));
  return { problem: { kind: "lcp", M, q, lower, upper }, z };
}

/** Row i times 10^rows[i], and variable j counted in 10^columns[j]. */
export function inUnits({ M, q, lower, upper }, rows, columns) {
  const bounds = (values) => values.map((value, j) => shifted(value, -columns[j]));
  return {
    kind: "lcp",
    M: M.map((row, i) => row.map((entry, j) => shifted(entry, rows[i] + columns[j]))),
    q: q.map((value, i) => shifted(value, rows[i])),
    lower: bounds(lower),
    upper: bounds(upper),
  };
}

/** Makes the first two rows equations that ask one sum to have two values. */
function contradict({ roll }, lcp) {
  lcp.M[1] = [...lcp.M[0]];
  lcp.q[1] = lcp.q[0] + roll(1, 4);
  for (const i of [0, 1]) lcp.lower[i] = lcp.upper[i] = null;
}

function unitsAndContradictions(seed) {
  const draw = dice(seed);
  const { roll, pick } = draw;
  const n = roll(3, 8);
  if (seed % 3 === 0) {
    const entry = () => roll(-4, 4) * pick([1, 1, 1, 10 ** pick([3, 3, 6])]);
    const M = list(n, () => list(n, entry));
    const problem = {
      kind: "lcp",
      M,
      q: list(n, entry),
      lower: list(n, () => pick([0, null])),
      upper: list(n, () => null),
    };
    problem.q[0] = roll(-4, 4);
    contradict(draw, problem);
    return { problem, isSolvable: false };
  }
  const { problem } = plantedLcp(draw, n, roll(1, n));
  if (seed % 3 === 1) contradict(draw, problem);
  const most = pick([3, 6, 9]);
  const columns = list(n, () => roll(-most, most));
  const rows = pick([columns, list(n, () => 0), list(n, () => roll(-most, most))]);
  return {
    problem: inUnits(problem, rows, columns),
    units: rows.map((k) => 10 ** k),
    isSolvable: seed % 3 === 2,
  };
}

/** Each player's table, from the payoff of a profile. */
export function gameOf(shape, payoff) {
  const table = (player, profile) =>
    profile.length === shape.length
      ? payoff(player, profile)
      : list(shape[profile.length], (a) => table(player, [...profile, a]));
  const payoffs = shape.map((_, player) => table(player, []));
  return { kind: "strategic", payoffs };
}

export const asBimatrix = ({ payoffs }) => ({
  kind: "bimatrix",
  rowPayoffs: payoffs[0],
  columnPayoffs: payoffs[1],
});

function forbiddenStrategies(seed) {
  const { roll, pick } = dice(seed);
  const allowed = list(pick([2, 2, 3, 3, 4]), () => roll(2, 3));
  if (allowed.length === 2 && seed % 4 === 0) allowed.fill(roll(4, 40));
  const shape = allowed.map((count) => count + roll(0, 2));
  const [penalty, most] = [pick([1e9, 1e12, 1e12, 1e15]), pick([1, 9, 30])];
  const game = gameOf(shape, (player, profile) =>
    profile[player] < allowed[player] ? roll(0, 9) : -penalty * roll(1, most),
  );
  return { problem: shape.length === 2 && seed % 5 > 0 ? asBimatrix(game) : game };
}

function farBounds(seed) {
  const draw = dice(seed);
  const n = draw.pick([2, 3, 5, 8, 12, 30]);
  const { problem } = plantedLcp(draw, n, draw.roll(1, n));
  const far = draw.pick([1e20, 1e20, 1e30, 1e10]);
  const [lower, upper] = [problem.lower.map((b) => b ?? -far), problem.upper.map((b) => b ?? far)];
  return { problem: { ...problem, lower, upper } };
}

/** Adds to every payoff a constant for each draw of chance on the way, whose mean is the same at every draw. */
export function withPrizes({ roll }, node, prize, isZeroSum, carried = [0, 0, 0]) {
  if (Array.isArray(node)) return node.map((payoff, player) => payoff + carried[player]);
  const weights = node.chance?.map((text) => Number(text.split("/")[0]));
  const amounts = list(3, () => roll(1, 9) * prize);
  if (isZeroSum) amounts[1] = -amounts[0];
  const parts = weights ? [weights[1], -weights[0]] : [];
  const after = (a) => carried.map((total, player) => total + (parts[a] ?? 0) * amounts[player]);
  return {
    ...node,
    children: node.children.map((child, a) => withPrizes({ roll }, child, prize, isZeroSum, after(a))),
  };
}

/** A tree of small integers that starts with a draw of chance. */
export function integerTree(seed, players, isZeroSum) {
  const { roll } = dice(seed);
  const settings = { players, movers: list(players, (p) => p), depth: players > 2 ? 3 : roll(2, 5) };
  const pay = () => {
    const payoffs = list(players, () => roll(-9, 9));
    return isZeroSum ? payoffs.with(1, 0 - payoffs[0]) : payoffs;
  };
  const repaid = (node) => {
    if (Array.isArray(node)) return pay();
    const { payoffs: _, ...move } = node;
    return { ...move, children: node.children.map(repaid) };
  };
  const { root } = randomTree(seed, settings);
  return { kind: "extensive", root: { chance: ["2/3", "1/3"], children: [repaid(root), repaid(root)] } };
}

function chancePrizes(seed) {
  const draw = dice(seed);
  const isZeroSum = seed % 2 === 0;
  const { root } = integerTree(seed, seed % 10 === 1 ? 3 : 2, isZeroSum);
  return {
    problem: { kind: "extensive", root: withPrizes(draw, root, draw.pick([1e9, 1e9, 1e12]), isZeroSum) },
  };
}

function singularLcp(seed) {
  const draw = dice(seed);
  const { roll } = draw;
  const n = roll(10, 90);
  const sizeOf = () => (roll(0, 2) ? roll(-3, 3) : roll(1, 5) * 10 ** roll(1, 9));
  const { problem } = plantedLcp(draw, n, roll(n >> 2, (2 * n) / 3), { sizeOf, perColumn: 5 });
  // Doubles cannot hold a row of 1e10 to 1e-7, so the unit rises with q, to a miss of 1e-13 of the largest.
  const unit = 1 + 1e-6 * Math.max(...problem.q.map(Math.abs));
  return { problem, units: problem.q.map(() => unit) };
}

export const HABITS = {
  "other units, and equations that contradict each other": unitsAndContradictions,
  "strategies forbidden by a penalty": forbiddenStrategies,
  "huge numbers for no bound": farBounds,
  "prizes decided by chance": chancePrizes,
  "a singular LCP": singularLcp,
};
