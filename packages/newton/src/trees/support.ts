// The path's ending: put the actions that seem unplayed at exactly zero, and solve for the rest.
import { addScaled, type Work } from "@equipath/linalg";
import type { Iterate } from "../interior/iterate.ts";
import type { TreeSystem } from "./system.ts";
import { TREES } from "./tuning.ts";

/** The iterate's guess, made to fit the tree: a set that is reached plays some action, and no other set does. */
function supportOf({ z, held, index, system }: Iterate<TreeSystem>): Uint8Array {
  const { first, value, before } = system.unknowns;
  const keep = new Uint8Array(z.length).fill(1);
  for (let k = 0; k < held.length; k++) keep[index[k]] = 1 - held[k];
  for (let set = 0; set < first.length; set++) {
    let likeliest = first[set];
    for (let i = likeliest + 1; i < value[set]; i++) if (z[i] > z[likeliest]) likeliest = i;
    keep[likeliest] = 1;
    if (before[set] >= 0 && !keep[before[set]]) keep.fill(0, first[set], value[set] + 1);
  }
  return keep;
}

/** The solution on the guessed support, if it is worth verifying. */
export function* solveOnSupport(iterate: Iterate<TreeSystem>): Work<Float64Array | undefined> {
  const { system } = iterate;
  const keep = supportOf(iterate);
  const z = iterate.z.map((value, i) => keep[i] * value);
  const residual = new Float64Array(z.length);
  yield* system.factorKept(iterate.z, new Float64Array(z.length), TREES.proximal, keep);
  let miss = Number.POSITIVE_INFINITY;
  for (;;) {
    yield* system.evaluate(z, residual);
    const earlier = miss;
    // Each equation is weighed as it would count in a player's regret.
    miss = 0;
    for (let i = 0; i < z.length; i++) miss += Math.abs(z[i] * residual[i]);
    if (miss <= TREES.residual.rounding || !(2 * miss < earlier)) break;
    yield* system.solve(residual);
    addScaled(z, -1, residual);
  }
  for (const i of system.unknowns.weights) miss -= Math.min(z[i], 0) * system.terms[i];
  // The next step needs the terms of its own point.
  yield* iterate.evaluate();
  return miss <= TREES.residual.tolerable ? z : undefined;
}
