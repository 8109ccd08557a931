import { createRandom } from "@equipath/model";
import { isDensePairing, type StandardForm } from "./market/form.ts";
import { PERTURBATION } from "./tuning.ts";
import { total } from "./vectors.ts";

/** What sets one path apart from another. All of it vanishes with μ, so every path ends at the same market. */
export interface Perturbation {
  /** α. It is never negative, which keeps the path bounded at any size. */
  readonly alpha: Float64Array;
  /** w: each good's price at the start, and its share of the barrier. Left out, all are 1. */
  readonly weights?: Float64Array;
  /** σ: each trader is given μ·σ to spend. */
  readonly gifts?: Float64Array;
  /** It was drawn to get past a quasi-equilibrium. */
  readonly isSteered?: boolean;
}

/** The point (log p, τ) at t = 0. */
export function startOfPath({ alpha, weights }: Perturbation): Float64Array {
  const point = new Float64Array(alpha.length + 1);
  if (weights) point.set(weights.map(Math.log));
  return point;
}

function withGifts(alpha: Float64Array, gifts: Float64Array, random: () => number): Perturbation {
  const weights = alpha.map(() => Math.exp(PERTURBATION.weightSpread * random()));
  // The prices at the end sum to eᵀw + eᵀσ, which is kept at n.
  const scale = 1 + total(gifts) / alpha.length;
  const weightScale = (scale * total(weights)) / alpha.length;
  return {
    alpha,
    weights: weights.map((weight) => weight / weightScale),
    gifts: gifts.map((gift) => gift / scale),
    isSteered: true,
  };
}

/**
 * The perturbations of a run's paths. `next` takes the traders who were unbounded at the end of the last. Under a
 * small α, a sparse economy's path is drawn to the same few quasi-equilibria, so once it has met one it is steered,
 * in turn by gifts and by a large α. The two lead to different ends.
 */
export function* perturbationsOf(
  form: StandardForm,
  size: number,
  seed: number,
): Generator<Perturbation, never, readonly number[]> {
  let gifts: Float64Array | undefined;
  for (let draw = 0; ; draw++) {
    // Stream 0 of a seed is the one that generates problems.
    const random = createRandom(seed, draw + 1);
    const largest = draw === 0 ? size : Math.min(size * 10 ** (draw + 1), PERTURBATION.largest);
    const alpha = Float64Array.from({ length: form.goods }, () => largest * random());
    let perturbation: Perturbation = { alpha };
    if (gifts && draw % 2 === 1) perturbation = withGifts(alpha, gifts, random);
    else if (gifts)
      perturbation = { alpha: alpha.map(() => PERTURBATION.steering * random() ** 2), isSteered: true };
    const unbounded = yield perturbation;
    if (unbounded.length === 0 || isDensePairing(form)) continue;
    // They share a gift as large as the economy, with which they bid up the goods that they want.
    gifts ??= new Float64Array(form.traders);
    for (const trader of unbounded) gifts[trader] += form.goods / unbounded.length;
  }
}
