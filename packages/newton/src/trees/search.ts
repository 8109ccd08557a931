import type { Work } from "@equipath/linalg";
import {
  createRandom,
  type Outcome,
  type Run,
  type RunContext,
  sequenceForm,
  type Tree,
  verifyOnce,
} from "@equipath/model";
import { kindOf } from "@equipath/model/internal";
import { Iterate } from "../interior/iterate.ts";
import { type Finisher, followPath } from "../interior/path.ts";
import { PredictorCorrector } from "../interior/predictor-corrector.ts";
import { INTERIOR } from "../interior/tuning.ts";
import { FAILURES, type Progress } from "../run/method.ts";
import { type NewtonSettings, resourcesOf } from "../run/options.ts";
import { stepsOf } from "../run/steps.ts";
import { ShortSteps } from "./short-steps.ts";
import { startInside } from "./start.ts";
import { solveOnSupport } from "./support.ts";
import { TreeSystem } from "./system.ts";
import { TREE_LIMITS, TREES } from "./tuning.ts";

/** Follows the central path of a tree's sequence form. Its answers are verified in the tree. */
export function solveTree(tree: Tree, { seed, options }: RunContext<NewtonSettings>): Run {
  const form = sequenceForm(tree);
  const random = createRandom(seed);
  const search = { turningPoints: 0, run, pointAt: (z: Float64Array) => form.lift({ z }) };
  let outcome: Outcome | undefined;

  function* verify(z: Float64Array): Work<boolean> {
    yield 10 * kindOf(tree).size(tree).entries;
    const candidate = search.pointAt(z);
    if (verifyOnce(tree, candidate).valid) outcome = { status: "candidate", candidate };
    return outcome !== undefined;
  }

  function* run(): Progress<Outcome> {
    const system = yield* TreeSystem.of(form, resourcesOf(options));
    const iterate = new Iterate(system);
    const finisher: Finisher = {
      *attempt() {
        const z = yield* solveOnSupport(iterate);
        if (z && (yield* verify(z))) return true;
        // With no clear support, the path's own point may do, though no action in it is at exactly zero.
        return iterate.gap() * iterate.pairs < TREES.verifiableGap && (yield* verify(iterate.z));
      },
    };
    try {
      yield* startInside(iterate, TREES.margin.long, () => 1);
      const limits = form.isConstantSum ? TREE_LIMITS.monotone : TREE_LIMITS.general;
      yield* followPath(new PredictorCorrector(iterate), finisher, limits);
      for (let path = 0; path < INTERIOR.mostPaths && !outcome; path++) {
        // A random start keeps the path from branching.
        yield* startInside(iterate, TREES.margin.short, () => 1 + random());
        yield* followPath(new ShortSteps(iterate, () => search.turningPoints++), finisher, TREE_LIMITS.short);
      }
      return outcome ?? FAILURES["no-progress"];
    } finally {
      system.solver.close();
    }
  }

  return stepsOf(search, options.maxIterations);
}
