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

/** The perturbations of a run's paths. */
export class Perturbations {
  current: Perturbation;
  private readonly form: StandardForm;
  private readonly size: number;
  private readonly seed: number;
  private draws = 0;
  private gifts: Float64Array | undefined;

  constructor(form: StandardForm, size: number, seed: number) {
    this.form = form;
    this.size = size;
    this.seed = seed;
    // Stream 0 of a seed is the one that generates problems.
    this.current = { alpha: this.drawAlpha(createRandom(seed, 1)) };
  }

  /**
   * Draws the next. Under a small α, a sparse economy's path is drawn to the same few quasi-equilibria, so
   * once it has met one it is steered, in turn by gifts and by a large α. The two lead to different ends.
   */
  next(unbounded: readonly number[]): void {
    const { goods, traders } = this.form;
    const random = createRandom(this.seed, ++this.draws + 1);
    if (unbounded.length > 0 && !isDensePairing(this.form)) {
      // They share a gift as large as the economy, with which they bid up the goods that they want.
      this.gifts ??= new Float64Array(traders);
      for (const trader of unbounded) this.gifts[trader] += goods / unbounded.length;
    }
    const alpha = this.drawAlpha(random);
    if (!this.gifts) this.current = { alpha };
    else if (this.draws % 2 === 0)
      this.current = { alpha: alpha.map(() => PERTURBATION.steering * random() ** 2), isSteered: true };
    else this.current = withGifts(alpha, this.gifts, random);
  }

  private drawAlpha(random: () => number): Float64Array {
    const size =
      this.draws === 0 ? this.size : Math.min(this.size * 10 ** (this.draws + 1), PERTURBATION.largest);
    return Float64Array.from({ length: this.form.goods }, () => size * random());
  }
}
