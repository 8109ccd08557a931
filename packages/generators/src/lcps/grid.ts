// Free-boundary problems, by finite differences.

import { type LcpInput, multiply, type SparseMatrix } from "@equipath/model";
import { checkUnknowns } from "@equipath/model/internal";
import { sparseOf } from "../assembly.ts";
import { uniform, vectorOf } from "../draws.ts";
import { sin } from "../elementary.ts";
import type { Random } from "../matrices.ts";
import { type Recipe, recipe } from "../recipe.ts";

const STRIKE = 100;
const HIGHEST_PRICE = 300;
const INTEREST_RATE = 0.05;
const TIME_STEP = 0.01;

/** Node k, from 1, stands for the price k/n of the highest. At price 0 the option is worth the strike. */
function americanPut(n: number, random: Random): LcpInput {
  checkUnknowns("size", n);
  const volatility = uniform(random, 0.2, 0.4)();
  const coupling = (k: number, direction: number): number =>
    (TIME_STEP * (volatility * volatility * k * k + direction * INTEREST_RATE * k)) / 2;
  const M = sparseOf(n, n, 3 * n, (i, add) => {
    const [down, up] = [coupling(i + 1, -1), coupling(i + 1, 1)];
    if (i > 0) add(i - 1, -down);
    add(i, 1 + down + up + INTEREST_RATE * TIME_STEP);
    if (i < n - 1) add(i + 1, -up);
  });
  const payoff = vectorOf(n, (i) => Math.max(STRIKE - (HIGHEST_PRICE * (i + 1)) / n, 0));
  const q = multiply(M, payoff).map((value, i) => value - payoff[i]);
  q[0] -= STRIKE * coupling(1, -1);
  return { kind: "lcp", M, q: { data: q } };
}

/** The five-point stencil on a square of side × side nodes, with zero beyond its edge. */
function laplacian(side: number): SparseMatrix {
  const n = side * side;
  checkUnknowns("size", n);
  return sparseOf(n, n, 5 * n, (i, add) => {
    if (i >= side) add(i - side, -1);
    if (i % side > 0) add(i - 1, -1);
    add(i, 4);
    if (i % side < side - 1) add(i + 1, -1);
    if (i + side < n) add(i + side, -1);
  });
}

function obstacle(size: number, random: Random): LcpInput {
  const side = Math.floor(Math.sqrt(size));
  const M = laplacian(side);
  const [down, across] = Array.from({ length: 2 }, uniform(random, 6, 10)).map((frequency) =>
    vectorOf(side, (k) => sin((frequency * k) / (side - 1))),
  );
  const height = vectorOf(M.rows, (i) => 0.3 * down[Math.floor(i / side)] * across[i % side] - 0.05);
  return { kind: "lcp", M, q: { data: multiply(M, height).map((value) => value + 1 / size) } };
}

/** The stress function z is bounded on both sides by the distance to the bar's edge. */
function torsion(size: number, random: Random): LcpInput {
  const side = Math.floor(Math.sqrt(size));
  const M = laplacian(side);
  const twist = uniform(random, 5, 20)();
  const toEdge = (k: number): number => Math.min(k + 1, side - k) / (side + 1);
  const upper = vectorOf(M.rows, (i) => Math.min(toEdge(Math.floor(i / side)), toEdge(i % side)));
  return {
    kind: "lcp",
    M,
    q: { data: vectorOf(M.rows, () => -twist / size) },
    lower: { data: upper.map((distance) => -distance) },
    upper: { data: upper },
  };
}

export const GRID_LCPS: readonly Recipe[] = [
  recipe(
    "american-put",
    "One implicit time step of Black–Scholes; z is the option's value above its payoff",
    1,
    americanPut,
  ),
  recipe("obstacle", "A membrane pressed onto an obstacle, on a square grid", 4, obstacle),
  recipe("torsion", "Elastic–plastic torsion of a square bar: z is bounded on both sides", 1, torsion),
];
