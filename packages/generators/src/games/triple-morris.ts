// Savani and von Stengel's n × 3n games (2016), n even, on which every exact Lemke–Howson path is exponential.
import { formatRational, type GameInput, InputError, rational } from "@equipath/model";
import { denseOf } from "../assembly.ts";
import { type Recipe, recipe } from "../recipe.ts";

/** Payoffs grow about as 10ⁿ, and must fit in a double. */
const LARGEST_SIZE = 800;

const range = (first: number, last: number): bigint[] =>
  Array.from({ length: last - first + 1 }, (_, k) => BigInt(first + k));

/**
 * The column player's polytope is a dual cyclic one: the polynomials of degree n that are non-negative at 1..4n and
 * sum to 1 there, with their values at 1..n as coordinates. With V(t) = (t − 1)…(t − n), the Lagrange polynomial of
 * node i is V(t) / ((t − i)·V′(i)).
 */
function polytopeRows(n: number): string[][] {
  const [nodes, points] = [range(1, n), range(n + 1, 4 * n)];
  const product = (t: bigint): bigint => nodes.reduce((total, k) => (k === t ? total : total * (t - k)), 1n);
  const values = points.map(product);
  const total = values.reduce((sum, value) => sum + value);
  return nodes.map((i) => {
    const slope = product(i);
    const lagrangeSum = points.reduce((sum, t, k) => sum + values[k] / ((t - i) * slope), 1n);
    return points.map((t) =>
      formatRational(rational(lagrangeSum * (t - i) * slope - total, (t - i) * slope)),
    );
  });
}

function tripleMorris(size: number): GameInput {
  if (size > LARGEST_SIZE) throw new InputError("size", `must be at most ${LARGEST_SIZE}, not ${size}`);
  const n = 2 * Math.floor(size / 8);
  // Morris's permutation keeps the two ends, and swaps the neighbours between them.
  const swapped = Array.from({ length: n }, (_, k) => (k === 0 || k === n - 1 ? k : k + (k % 2 ? 1 : -1)));
  const labels = [...swapped.toReversed(), ...swapped, ...swapped.toReversed()];
  const rowPayoffs = denseOf(n, 3 * n, (i, j) => Number(labels[j] === i));
  return { kind: "bimatrix", rowPayoffs, columnPayoffs: polytopeRows(n) };
}

export const TRIPLE_MORRIS: Recipe = recipe(
  "triple-morris",
  "An n/4 × 3n/4 game whose exact Lemke–Howson paths are all exponential; the seed is not used",
  8,
  tripleMorris,
);
