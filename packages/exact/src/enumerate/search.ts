import { type Payoffs, toPayoffs } from "../floats/payoffs.ts";
import { range } from "../lists.ts";
import type { PivotMeter, Steps } from "../meter.ts";
import { lemkeHowson } from "../pivoting/paths.ts";
import { bothPolytopes } from "../pivoting/system.ts";
import type { Catalogue } from "./catalogue.ts";
import { Tree } from "./tree.ts";

/** A polytope of so few dimensions has at most twice as many vertices as facets, so it is simply walked. */
const FEW_STRATEGIES = 3;
const TREE_SLICE = 5e5;
/** The tree has this much work to itself, in which it finishes most games that people enumerate. */
const HEAD_START = 2e8;
/** After that, for each unit of the tree's work. */
const [SCOUT_SHARE, WALK_SHARE] = [1, 1 / 16];

/** A computation that advances only by the work that it is granted. */
class Sideline {
  done = false;
  private credit = 0;
  private readonly steps: Steps<unknown>;
  private readonly meter: PivotMeter;

  constructor(steps: Steps<unknown>, meter: PivotMeter) {
    this.steps = steps;
    this.meter = meter;
  }

  grant(work: number): void {
    this.credit += work;
  }

  *spend(): Steps<void> {
    while (this.credit > 0 && !this.done) {
      const work = this.meter.total;
      const next = this.steps.next();
      this.credit -= this.meter.total - work;
      if (next.done) this.done = true;
      else yield next.value;
    }
  }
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

/** Explores exactly what the floating-point tree cannot rule out. `onWaste` hears of fruitless leads. */
function* followTree(
  catalogue: Catalogue,
  sides: readonly number[],
  meter: PivotMeter,
  progress: { fraction: number },
  onWaste: (work: number) => void,
): Steps<void> {
  const { polytopes, equilibria } = catalogue;
  const payoffs: Payoffs[] = [];
  for (const side of sides) payoffs.push(yield* toPayoffs(polytopes[side], meter));
  const tree = new Tree(payoffs);
  while (!tree.done) {
    if (meter.add(tree.advance(TREE_SLICE))) yield meter.step();
    for (const { side, zero } of tree.leads.splice(0)) {
      const found = equilibria.length;
      for (const step of catalogue.explore(sides[side % sides.length], zero)) {
        if (equilibria.length === found) onWaste(step.work);
        yield step;
      }
    }
    progress.fraction = tree.fraction;
  }
}

/**
 * Fills the catalogue. Where ties or scales defeat the tree, its leads overlap and are mostly wasted. So the
 * wasted work is also granted to a plain exact walk over the smaller polytope, and whichever ends first has
 * found everything.
 */
export function* search(
  catalogue: Catalogue,
  meter: PivotMeter,
  progress: { fraction: number },
): Steps<void> {
  const { polytopes } = catalogue;
  // The smaller polytope goes first, which bounds the tree's depth.
  const sides = range(polytopes.length).sort((a, b) => polytopes[a].columns - polytopes[b].columns);
  if (polytopes[sides[0]].columns <= FEW_STRATEGIES) return yield* catalogue.explore(sides[0], []);
  const walk = new Sideline(catalogue.explore(sides[0], []), meter);
  const paths = new Sideline(scout(catalogue, meter), meter);
  for (const step of followTree(catalogue, sides, meter, progress, (work) => walk.grant(work))) {
    yield step;
    if (meter.total > HEAD_START) {
      paths.grant(SCOUT_SHARE * step.work);
      walk.grant(WALK_SHARE * step.work);
    }
    yield* paths.spend();
    yield* walk.spend();
    if (walk.done) return;
  }
}
