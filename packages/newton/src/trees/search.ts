import type { Work } from "@equipath/linalg";
import {
  createRandom,
  kindOf,
  type Outcome,
  type SequenceForm,
  type Tree,
  verifyOnce,
} from "@equipath/model";
import { FAILURES, type Progress, type Search } from "../run/method.ts";
import { TreeIterate } from "./iterate.ts";
import { LongSteps } from "./long-steps.ts";
import { ShortSteps } from "./short-steps.ts";
import { Support } from "./support.ts";
import { TreeSystem } from "./system.ts";

/** Slacks at the start, in payoffs at stake. Short steps must start where the path has not yet turned. */
const MARGIN = { long: 1, short: 10 };
/** Gaps, in payoffs of about 1: where guesses begin, where any is worth trying, where the path itself is, and where doubles end. */
const GAP = { guess: 1e-5, nearEnd: 1e-9, verifiable: 1e-11, least: 1e-20 };
/** The gap must fall by this factor between two guesses that are tried. */
const GAP_BETWEEN_GUESSES = 10;
/** Long steps have stalled if this many have not halved the gap. A monotone path has no turn to stall at. */
const STALL_STEPS = { general: 6, monotone: 30 };
/** A path that climbs this far above its start has been left for its own way back. */
const HIGHEST_MU = 100;
/** A guess is tried once it changes no more than this share of the unknowns. */
const SETTLED = 0.002;
const MOST_PATHS = 10;
const VERIFY_WORK = 10;

/** The central path of a tree's sequence form. Its answers are verified in the tree. */
export class TreeSearch implements Search {
  private readonly tree: Tree;
  private readonly form: SequenceForm;
  private readonly random: () => number;
  private readonly maxBytes: number | undefined;
  private iterate!: TreeIterate;
  private support!: Support;
  private failedAt = Number.POSITIVE_INFINITY;
  private outcome: Outcome | undefined;
  turningPoints = 0;

  constructor(tree: Tree, form: SequenceForm, seed: number, maxBytes: number | undefined) {
    this.tree = tree;
    this.form = form;
    this.random = createRandom(seed);
    this.maxBytes = maxBytes;
  }

  pointAt(z: Float64Array): ReturnType<SequenceForm["lift"]> {
    return this.form.lift({ z });
  }

  *run(): Progress<Outcome> {
    const system = yield* TreeSystem.of(this.form, this.maxBytes);
    try {
      this.iterate = new TreeIterate(system);
      this.support = new Support(this.iterate);
      yield* this.takeLongSteps();
      for (let path = 0; path < MOST_PATHS && !this.outcome; path++) yield* this.takeShortSteps();
      return this.outcome ?? FAILURES["no-progress"];
    } finally {
      system.solver.close();
    }
  }

  private *takeLongSteps(): Progress<void> {
    const { iterate } = this;
    yield* iterate.start(MARGIN.long, () => 1);
    const steps = new LongSteps(iterate);
    const gaps = [iterate.gap()];
    const patience = this.form.isConstantSum ? STALL_STEPS.monotone : STALL_STEPS.general;
    for (
      let gap = gaps[0];
      gap > GAP.least && !(2 * gap > (gaps.at(-1 - patience) ?? 2 * gap));
      gaps.push(gap)
    ) {
      yield* steps.step(gap);
      gap = iterate.gap();
      yield { z: iterate.z, log: { gap, step: steps.length, changes: this.support.changes } };
      if (yield* this.tryToEnd(gap)) return;
    }
  }

  /** Follows the path from a random start, which keeps it from branching. */
  private *takeShortSteps(): Progress<void> {
    const { iterate } = this;
    yield* iterate.start(MARGIN.short, () => 1 + this.random());
    const steps = new ShortSteps(iterate);
    const [firstGap, turned] = [iterate.gap(), this.turningPoints];
    this.failedAt = Number.POSITIVE_INFINITY;
    while ((yield* steps.step()) && steps.mu < HIGHEST_MU && steps.mu * firstGap > GAP.least) {
      const gap = steps.mu * firstGap;
      this.turningPoints = turned + steps.turningPoints;
      yield { z: iterate.z, log: { gap, step: steps.length, changes: this.support.changes } };
      if (yield* this.tryToEnd(gap)) return;
    }
  }

  private *tryToEnd(gap: number): Work<boolean> {
    const { support } = this;
    support.guess();
    if (gap > GAP.guess || GAP_BETWEEN_GUESSES * gap > this.failedAt) return false;
    if (support.changes > SETTLED * support.z.length && gap > GAP.nearEnd) return false;
    this.failedAt = gap;
    if ((yield* support.solve()) && (yield* this.verify(support.z))) return true;
    // With no clear support, the path's own point may do, though no action in it is at exactly zero.
    return gap < GAP.verifiable && (yield* this.verify(this.iterate.z));
  }

  private *verify(z: Float64Array): Work<boolean> {
    const { tree } = this;
    yield VERIFY_WORK * kindOf(tree).size(tree).entries;
    const candidate = this.pointAt(z);
    if (verifyOnce(tree, candidate).valid) this.outcome = { status: "candidate", candidate };
    return this.outcome !== undefined;
  }
}
