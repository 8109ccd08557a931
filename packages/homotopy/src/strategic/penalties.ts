import type { Penalty } from "./curve.ts";
import type { GameSystem } from "./system.ts";
import { LOGIT } from "./tuning.ts";

/** Each player's weights, scaled to sum to 1, in coordinates, and then τ = 0. */
function startAt(
  { players, strategies }: GameSystem,
  weights: Float64Array,
  coordinate: (x: number) => number,
): Float64Array {
  const start = new Float64Array(strategies + 1);
  for (const { first, end } of players) {
    let total = 0;
    for (let a = first; a < end; a++) total += weights[a];
    for (let a = first; a < end; a++) start[a] = coordinate(weights[a] / total);
  }
  return start;
}

/** Σ wₐ log xₐ, in z = log x. On its path xₐ·(πᵢ − vₐ) = μ·wₐ, where μ = (1 − t)/t. */
export function logBarrier(system: GameSystem, weights: Float64Array): Penalty {
  return {
    start: startAt(system, weights, Math.log),
    evaluate(z, { x, xSlope, h, hSlope }) {
      for (let a = 0; a < x.length; a++) {
        const p = Math.exp(z[a]);
        x[a] = p;
        xSlope[a] = p;
        h[a] = weights[a] / p;
        hSlope[a] = -h[a];
      }
    },
  };
}

const { knee, smallest } = LOGIT;

/** log x, in the coordinates of `entropy`. */
export function logProbability(z: number): number {
  return -knee * Math.expm1(-z / knee);
}

/**
 * −Σ xₐ log xₐ. Its path is the logit branch, xₐ ∝ exp(λ·vₐ), where λ = t/(1 − t). A bad strategy's log x falls
 * in proportion to λ, so in z it falls in proportion to τ, and the steps need not shorten.
 */
export function entropy(system: GameSystem): Penalty {
  const even = new Float64Array(system.strategies).fill(1);
  return {
    start: startAt(system, even, (x) => -knee * Math.log1p(-Math.log(x) / knee)),
    evaluate(z, { x, xSlope, h, hSlope }) {
      for (let a = 0; a < x.length; a++) {
        const slope = Math.exp(-z[a] / knee);
        const logarithm = knee * (1 - slope);
        const p = Math.exp(logarithm);
        x[a] = p < smallest.probability ? 0 : p;
        xSlope[a] = Math.max(p * slope, smallest.slope);
        h[a] = -logarithm;
        hSlope[a] = -slope;
      }
    },
  };
}
