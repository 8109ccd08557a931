// The optimality conditions of linear and quadratic programs. All are dense.
import { checkDenseShape, type LcpInput, multiply, multiplyTransposed, type Vector } from "@equipath/model";
import { denseGram, denseOf } from "../assembly.ts";
import { normal, uniform, vectorOf } from "../draws.ts";
import { exp } from "../elementary.ts";
import { filled, type Random } from "../matrices.ts";
import { type Recipe, recipe } from "../recipe.ts";

const RISK_FACTORS = 10;
const FEATURES = 4;
const LARGEST_WEIGHT = 10;
const SPARE_EQUATIONS = 50;

/** After the n weights come the multipliers of Σ z ≥ 1 and of Σ z ≤ 1. */
function portfolio(n: number, random: Random): LcpInput {
  checkDenseShape("size", n + 2, n + 2);
  const shared = denseGram(filled(n, RISK_FACTORS, normal(random, 0.1))).data;
  const own = vectorOf(n, uniform(random, 0.01, 0.09));
  const constraint = (row: number): number => (row === n ? 1 : -1);
  const M = denseOf(n + 2, n + 2, (i, j) => {
    if (i >= n) return j < n ? constraint(i) : 0;
    return j < n ? shared[i * n + j] + (i === j ? own[i] : 0) : -constraint(j);
  });
  const excess = normal(random, 0.002);
  return {
    kind: "lcp",
    M,
    q: { data: vectorOf(n + 2, (i) => (i < n ? -0.005 - excess() : -constraint(i))) },
  };
}

/** Minimise c·x with Ax ≥ b. Both b and c leave slack at a random point, so both programs are feasible. */
function linearProgram(size: number, random: Random): LcpInput {
  const k = Math.floor(size / 2);
  checkDenseShape("size", 2 * k, 2 * k);
  const A = filled(k, k, normal(random));
  const M = denseOf(2 * k, 2 * k, (i, j) => {
    if (i < k) return j < k ? 0 : -A.data[(j - k) * k + i];
    return j < k ? A.data[(i - k) * k + j] : 0;
  });
  const [Ax, ATy] = [multiply(A, vectorOf(k, random)), multiplyTransposed(A, vectorOf(k, random))];
  return { kind: "lcp", M, q: { data: vectorOf(2 * k, (i) => random() + (i < k ? ATy[i] : -Ax[i - k])) } };
}

function denseLeastSquares(n: number, random: Random): LcpInput {
  checkDenseShape("size", n, n);
  const draw = normal(random);
  const AT = filled(n, n + SPARE_EQUATIONS, draw);
  const q = multiply(
    AT,
    vectorOf(AT.columns, () => -draw()),
  );
  return { kind: "lcp", M: denseGram(AT), q: { data: q } };
}

/** The dual of a support vector machine with a Gaussian kernel: n bounded weights, then one free multiplier. */
function classifier(n: number, random: Random): LcpInput {
  checkDenseShape("size", n + 1, n + 1);
  const labels = vectorOf(n, () => (random() < 0.5 ? -1 : 1));
  const draw = normal(random);
  const points = denseOf(n, FEATURES, (i) => draw() + 0.7 * labels[i]).data;
  const kernel = (i: number, j: number): number => {
    let squaredDistance = 0;
    for (let k = 0; k < FEATURES; k++) {
      const difference = points[i * FEATURES + k] - points[j * FEATURES + k];
      squaredDistance += difference * difference;
    }
    return exp(-squaredDistance / 4);
  };
  const M = denseOf(n + 1, n + 1, (i, j) => {
    if (i === n) return j === n ? 0 : -labels[j];
    return j === n ? labels[i] : labels[i] * labels[j] * kernel(i, j);
  });
  const weightsThen = (weight: number, multiplier: number): Vector => ({
    data: vectorOf(n + 1, (i) => (i < n ? weight : multiplier)),
  });
  return {
    kind: "lcp",
    M,
    q: weightsThen(-1, 0),
    lower: weightsThen(0, Number.NEGATIVE_INFINITY),
    upper: weightsThen(LARGEST_WEIGHT, Number.POSITIVE_INFINITY),
  };
}

function murty(n: number): LcpInput {
  return {
    kind: "lcp",
    M: denseOf(n, n, (i, j) => 1 + Math.sign(i - j)),
    q: { data: vectorOf(n, () => -1) },
  };
}

export const OPTIMIZATION_LCPS: readonly Recipe[] = [
  recipe(
    "classifier",
    "The dual of a support vector machine: n bounded weights, and a free multiplier",
    1,
    classifier,
  ),
  recipe("portfolio", "A long-only mean–variance portfolio of n assets, fully invested", 1, portfolio),
  recipe("linear-program", "A linear program and its dual: M is skew", 2, linearProgram),
  recipe("dense-least-squares", "Non-negative least squares, by its normal equations", 1, denseLeastSquares),
  recipe(
    "murty",
    "Murty's triangular matrix, on which pivoting can take 2ⁿ steps; the seed is not used",
    1,
    murty,
  ),
];
