import type { Penalty } from "./curve.ts";
import type { GameSystem } from "./system.ts";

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

/** z follows log x down to about minus this, and from there on only the logarithm of that. */
const KNEE = 3;
/** Smaller probabilities change no payoff, and their products would be subnormal, which is slow. */
const SMALLEST_PROBABILITY = 1e-30;
const SMALLEST_SLOPE = 1e-100;

/** log x, in the coordinates of `entropy`. */
export function logProbability(z: number): number {
  return -KNEE * Math.expm1(-z / KNEE);
}

/**
 * −Σ xₐ log xₐ. Its path is the logit branch, xₐ ∝ exp(λ·vₐ), where λ = t/(1 − t). A bad strategy's log x falls
 * in proportion to λ, so in z it falls in proportion to τ, and the steps need not shorten.
 */
export function entropy(system: GameSystem): Penalty {
  return {
    start: startAt(
      system,
      new Float64Array(system.strategies).fill(1),
      (x) => -KNEE * Math.log1p(-Math.log(x) / KNEE),
    ),
    evaluate(z, { x, xSlope, h, hSlope }) {
      for (let a = 0; a < x.length; a++) {
        const slope = Math.exp(-z[a] / KNEE);
        const logarithm = KNEE * (1 - slope);
        const p = Math.exp(logarithm);
        x[a] = p < SMALLEST_PROBABILITY ? 0 : p;
        xSlope[a] = Math.max(p * slope, SMALLEST_SLOPE);
        h[a] = -logarithm;
        hSlope[a] = -slope;
      }
    },
  };
}
