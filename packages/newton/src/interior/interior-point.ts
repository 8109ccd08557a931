import { blockPivoting } from "../active-set/block-pivoting.ts";
import { Partition } from "../active-set/partition.ts";
import { proximalRounds } from "../active-set/proximal.ts";
import type { Ending, Progress, Task } from "../run/method.ts";
import { Iterate } from "./iterate.ts";
import { PathMonitor } from "./monitor.ts";
import { PredictorCorrector } from "./predictor-corrector.ts";

/** The share of the way to the boundary that a step goes. A short one stays further off, to leave the next room. */
const STEP_SHARE = { short: 0.9, full: 0.995 };
const MOST_PATHS = 10;
/** A path that has outgrown its start is followed by one that starts this far beyond it. */
const GROWTH = 10;
/** A guess is given up as soon as pivoting stops gaining, since the path's next step gives a better one. */
const CROSSOVER = { patience: 0, singleExchanges: 0, mayCreep: false };
const WARM_START = { patience: 1, singleExchanges: 0, mayCreep: false };
/** For a path that has reached its end with no guess that verifies. */
const POLISH = { firstWeight: 1e-4, rounds: 30 };

function stepLength(reach: number): number {
  const { short, full } = STEP_SHARE;
  return Math.min(1, reach * (short + (full - short) * Math.min(1, reach)));
}

class InteriorPoint {
  private readonly task: Task;
  private readonly iterate: Iterate;
  private readonly steps: PredictorCorrector;
  private readonly partition: Partition;

  constructor(task: Task, partition: Partition) {
    this.task = task;
    this.iterate = new Iterate(task.system);
    this.steps = new PredictorCorrector(this.iterate);
    this.partition = partition;
  }

  /** Follows paths from new starts, until one ends at a solution. */
  *search(): Progress<Ending> {
    const { iterate, task } = this;
    const natural = yield* iterate.naturalSize();
    let [size, spread] = [natural, () => 1];
    let ending: Ending | "outgrown" = "no-progress";
    let isFeasible = false;
    for (let path = 0; path < MOST_PATHS; path++) {
      yield* iterate.start(size, spread);
      ending = yield* this.follow(new PathMonitor(iterate, size));
      if (ending === "solved" || ending === "infeasible") return ending;
      isFeasible ||= iterate.isFeasible();
      // The first start is often just too small, and the check costs more than a path.
      if (!isFeasible && path > 0 && (yield* task.isInfeasible())) return "infeasible";
      if (ending === "outgrown") size = GROWTH * iterate.size();
      else [size, spread] = [natural * 10 ** (4 * task.random() - 1), () => 10 ** (2 * task.random() - 1)];
    }
    return ending === "outgrown" ? "no-progress" : ending;
  }

  private *follow(monitor: PathMonitor): Progress<Ending | "outgrown"> {
    const { iterate, steps, task } = this;
    for (;;) {
      const length = stepLength(yield* steps.find(monitor.gap));
      yield* iterate.move(steps.direction, length);
      monitor.update(length, steps.changedGuesses);
      yield { z: iterate.z, log: { ...monitor.row(), precision: task.system.precision } };
      if (monitor.hasDiverged()) return "diverged";
      if (monitor.hasOutgrownStart()) return "outgrown";
      if (monitor.hasStalled()) return yield* this.finish(monitor);
      if (!monitor.isGuessWorthTrying()) continue;
      if ((yield* this.crossOver()) === "solved") return "solved";
      monitor.noteFailedGuess();
    }
  }

  private *finish(monitor: PathMonitor): Progress<Ending> {
    const ending = yield* this.crossOver();
    if (ending === "solved" || !monitor.isNearEnd()) return ending;
    const centre = this.iterate.z.slice();
    this.task.system.project(centre);
    return yield* proximalRounds(this.partition, centre, POLISH, this.task);
  }

  /** Puts the variables that seem to be held exactly on their bounds, and solves for the others. */
  private *crossOver(): Progress<Ending> {
    const { iterate, partition } = this;
    const { held } = this.steps;
    partition.z.set(iterate.z);
    partition.free.set(iterate.movable);
    for (let k = 0; k < held.length; k++) {
      if (!held[k]) continue;
      partition.z[iterate.index[k]] = iterate.boundOf(k);
      partition.free[iterate.index[k]] = 0;
    }
    yield* partition.evaluate();
    return yield* blockPivoting(partition, CROSSOVER, this.task.verify);
  }
}

export function* solveByInteriorPoint(task: Task): Progress<Ending> {
  const partition = new Partition(task.system);
  // A path cannot start on the boundary, so a hint serves as the first guess at the support.
  if (task.start && (yield* partition.takeHint(task.start))) {
    partition.guess();
    if ((yield* blockPivoting(partition, WARM_START, task.verify)) === "solved") return "solved";
  }
  return yield* new InteriorPoint(task, partition).search();
}
