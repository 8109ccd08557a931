// A basis and penalties under which a given point is, nearly, an equilibrium.
import type { Work } from "@equipath/linalg";
import type { Meter } from "@equipath/model";
import type { Polytope } from "./polytope.ts";
import { JITTER, LEAST_ERROR, SMALLEST_PIVOT } from "./tuning.ts";

/** The strategies in use, the likeliest first. */
function supportOf(mix: ArrayLike<number>): number[] {
  const support: number[] = [];
  for (let k = 0; k < mix.length; k++) if (mix[k] > 0) support.push(k);
  return support.sort((a, b) => mix[b] - mix[a]);
}

/**
 * Brings the supports into both bases, a strategy of each player at a time, so that the two stay
 * complementary. What is left of the larger support, or is dependent, stays out.
 */
export function* pivotIn(
  polytopes: readonly Polytope[],
  mixes: readonly ArrayLike<number>[],
  meter: Meter,
): Work {
  const supports = mixes.map(supportOf);
  const side = supports[0].length <= supports[1].length ? 0 : 1;
  const [{ tableau: own }, { tableau: other }] = [polytopes[side], polytopes[1 - side]];
  const [replies, likelihood] = [supports[1 - side], mixes[1 - side]];
  own.reset();
  other.reset();
  const slots: number[] = [];
  for (const reply of replies.slice(0, other.room)) {
    slots.push(other.load(other.height + reply));
    if (meter.add(0)) yield meter.take();
  }
  for (const j of supports[side].slice(0, own.room)) {
    own.load(own.height + j);
    if (meter.add(0)) yield meter.take();
  }
  for (const j of supports[side]) {
    own.computeRates(own.height + j);
    const row = other.row(j);
    let [best, bestScore] = [-1, 0];
    for (let k = 0; k < slots.length; k++) {
      if (own.placeOf[replies[k]] < 0) continue;
      const size = Math.min(Math.abs(own.rates[replies[k]]), Math.abs(row[slots[k]]));
      const score = size * likelihood[replies[k]];
      if (size < SMALLEST_PIVOT || score <= bestScore) continue;
      best = replies[k];
      bestScore = score;
    }
    if (meter.add(4 * slots.length)) yield meter.take();
    if (best < 0) continue;
    own.pivot(own.height + j, best, 0);
    other.computeRates(other.height + best);
    other.pivot(other.height + best, j, 0);
  }
  own.keepsColumns = other.keepsColumns = false;
}

/** Gives the basis positive values at t = 1, and t the column that makes them so. Returns the largest penalty. */
export function* perturb(
  polytope: Polytope,
  mix: ArrayLike<number>,
  noise: number,
  random: () => number,
): Work<number> {
  const { tableau } = polytope;
  const { height, values, variableAt, placeOf, original } = tableau;
  const places = Array.from(variableAt.keys()).filter((place) => variableAt[place] >= height);
  const weights = places.map((place) =>
    polytope.weightFor(variableAt[place] - height, mix[variableAt[place] - height]),
  );
  const total = weights.reduce((sum, weight) => sum + weight);
  places.forEach((place, k) => {
    values[place] = (weights[k] / total) * (1 + JITTER * random()) + LEAST_ERROR * random();
  });
  yield* polytope.computePayoffs();
  // The worst reply in the support is given no penalty, and so none is negative.
  let [worst, best] = [Number.POSITIVE_INFINITY, 0];
  for (let i = 0; i < height; i++) {
    if (placeOf[i] < 0) worst = Math.min(worst, original[i]);
    best = Math.max(best, original[i]);
  }
  for (const place of places) values[place] /= worst;
  const spread = Math.min(noise * Math.max(best / worst - 1, LEAST_ERROR), 1);
  let largest = 0;
  for (let i = 0; i < height; i++) {
    const gain = original[i] / worst - 1;
    const penalty = placeOf[i] < 0 ? gain : Math.max(gain, 0) + spread * random();
    if (placeOf[i] >= 0) values[placeOf[i]] = penalty - gain;
    original[i] = -penalty;
    largest = Math.max(largest, penalty);
  }
  tableau.add(tableau.parameter);
  return largest;
}
