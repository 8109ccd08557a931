import type { Work } from "@equipath/linalg";
import type { Unknowns } from "@equipath/model";
import type { Iterate } from "../interior/iterate.ts";
import type { TreeSystem } from "./system.ts";

/** Each action weighs as much as there are actions after it, so that no weight is tiny in a deep tree. */
function spreadWeights(z: Float64Array, { first, value, before }: Unknowns, spread: () => number): void {
  z.fill(0);
  for (let set = first.length - 1; set >= 0; set--) {
    for (let i = first[set]; i < value[set]; i++) {
      z[i] += spread();
      z[value[set]] += z[i];
    }
    if (before[set] >= 0) z[before[set]] = Math.max(z[before[set]], z[value[set]]);
  }
  for (let set = 0; set < first.length; set++) {
    const share = (before[set] >= 0 ? z[before[set]] : 1) / z[value[set]];
    for (let i = first[set]; i < value[set]; i++) z[i] *= share;
    z[value[set]] = 0;
  }
}

/** From the last sets to the first, puts each value above what its best action earns, and keeps w up to date. */
function raiseValues(
  { z, system }: Iterate<TreeSystem>,
  w: Float64Array,
  margin: number,
  spread: () => number,
): void {
  const { terms, unknowns } = system;
  const { first, value, before } = unknowns;
  for (let set = first.length - 1; set >= 0; set--) {
    let best = Number.NEGATIVE_INFINITY;
    let stake = Number.EPSILON / z.length;
    for (let i = first[set]; i < value[set]; i++) {
      best = Math.max(best, -w[i]);
      stake = Math.max(stake, terms[i]);
    }
    const raised = best + margin * stake * spread();
    z[value[set]] = raised;
    for (let i = first[set]; i < value[set]; i++)
      w[i] = Math.max(w[i] + raised, margin * stake * Number.EPSILON);
    if (before[set] < 0) continue;
    w[before[set]] -= raised;
    terms[before[set]] += stake;
  }
}

/** Starts at a point that meets the equations, with slacks of `margin` times the payoffs at stake or more. */
export function* startInside(iterate: Iterate<TreeSystem>, margin: number, spread: () => number): Work {
  const { z, system } = iterate;
  const w = new Float64Array(z.length);
  spreadWeights(z, system.unknowns, spread);
  yield* system.evaluate(z, w);
  raiseValues(iterate, w, margin, spread);
  yield* iterate.startHere((i) => w[i]);
  yield 50 * z.length;
}
