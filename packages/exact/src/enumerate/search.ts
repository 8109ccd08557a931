import { type Payoffs, toPayoffs } from "../floats/payoffs.ts";
import { range } from "../lists.ts";
import type { PivotMeter, Steps } from "../meter.ts";
import { lemkeHowson } from "../pivoting/paths.ts";
import { bothPolytopes } from "../pivoting/system.ts";
import { ENUMERATION } from "../tuning.ts";
import type { Catalogue } from "./catalogue.ts";
import { Tree } from "./tree.ts";

/** A computation that advances only by the work that it is credited with. */
interface Sideline {
  readonly steps: Steps<unknown>;
  credit: number;
}

/** True once the computation has ended. */
function* spend(sideline: Sideline, meter: PivotMeter): Steps<boolean> {
  while (sideline.credit > 0) {
    const before = meter.total;
    const next = sideline.steps.next();
    sideline.credit -= meter.total - before;
    if (next.done) return true;
    yield next.value;
  }
  return false;
}

/** Lists the ends of the Lemke–Howson paths, so that a game too large to finish still shows some equilibria. */
function scout(catalogue: Catalogue, meter: PivotMeter): Steps<unknown> {
  const [P, Q] = catalogue.polytopes;
  const system = Q ? bothPolytopes(P, Q) : P;
  // P's slacks are the system's last variables.
  const shift = Q ? system.columns : 0;
  return lemkeHowson(system, meter, 0, function* (end) {
    const variables = range(P.columns + P.rhs.numerators.length);
    yield* catalogue.explore(
      0,
      variables.filter((variable) => !end.isBasic(variable < P.columns ? variable : variable + shift)),
    );
    return undefined;
  });
}

/** Explores exactly what the floating-point tree cannot rule out. Fruitless work is credited to `walk`. */
function* followTree(
  catalogue: Catalogue,
  sides: readonly number[],
  meter: PivotMeter,
  walk: Sideline,
): Steps<void> {
  const { polytopes, equilibria } = catalogue;
  const payoffs: Payoffs[] = [];
  for (const side of sides) payoffs.push(yield* toPayoffs(polytopes[side], meter));
  const tree = new Tree(payoffs);
  while (!tree.done) {
    if (meter.add(tree.advance(ENUMERATION.tree.slice))) yield meter.step();
    for (const { side, zero } of tree.leads.splice(0)) {
      const found = equilibria.length;
      for (const step of catalogue.explore(sides[side % sides.length], zero)) {
        if (equilibria.length === found) walk.credit += step.work;
        yield step;
      }
    }
    meter.fraction = tree.fraction;
  }
}

/**
 * Fills the catalogue. Where ties or scales defeat the tree, its leads overlap and are mostly wasted. So the
 * wasted work is also granted to a plain exact walk over the smaller polytope, and whichever ends first has
 * found everything.
 */
export function* search(catalogue: Catalogue, meter: PivotMeter): Steps<void> {
  const { polytopes } = catalogue;
  // The smaller polytope goes first, which bounds the tree's depth.
  const sides = range(polytopes.length).sort((a, b) => polytopes[a].columns - polytopes[b].columns);
  if (polytopes[sides[0]].columns <= ENUMERATION.fewStrategies) return yield* catalogue.explore(sides[0], []);
  const walk = { steps: catalogue.explore(sides[0], []), credit: 0 };
  const paths = { steps: scout(catalogue, meter), credit: 0 };
  for (const step of followTree(catalogue, sides, meter, walk)) {
    yield step;
    if (meter.total > ENUMERATION.tree.headStart) {
      paths.credit += step.work;
      walk.credit += ENUMERATION.walkShare * step.work;
    }
    yield* spend(paths, meter);
    if (yield* spend(walk, meter)) return;
  }
}
