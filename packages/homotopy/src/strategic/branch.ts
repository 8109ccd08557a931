// The logit branch as a table of checked points.
import type { CurvePoint } from "@equipath/continuation";
import type { Work } from "@equipath/linalg";
import { RESIDUAL_TOLERANCE, type StrategicPoint } from "@equipath/model";
import { crossing, monotonePieces, refine, tauOf } from "./crossings.ts";
import { Endgame } from "./endgame.ts";
import { followBranch, LAST_TAU, lastResort, limitOf } from "./logit.ts";
import type { Ending, GamePath } from "./path.ts";
import { logProbability } from "./penalties.ts";
import type { Progress, Search } from "./run.ts";
import type { GameSystem } from "./system.ts";

export interface QrePoint {
  lambda: number;
  /** Each player's probabilities. */
  profile: number[][];
}

/** Rounding in a payoff, as a share of its regret. λ magnifies it, so no point in doubles has a smaller residual. */
const PAYOFF_ROUNDING = 1e-14;

/** Whether each player's mix is the logit reply to the others', at a λ in the system's unit. */
function* isQre(system: GameSystem, x: Float64Array, lambda: number): Work<boolean> {
  system.x.set(x);
  yield* system.evaluate(1);
  return system.players.every(({ first, end }) => {
    const values = system.values.subarray(first, end);
    const best = values.reduce((most, value) => Math.max(most, value));
    const tolerance = RESIDUAL_TOLERANCE + PAYOFF_ROUNDING * (best && -best * lambda);
    if (tolerance >= 1) return true;
    const odds = values.map((value) => (value < best ? Math.exp(lambda * (value - best)) : 1));
    const total = odds.reduce((sum, odd) => sum + odd);
    return odds.every((odd, a) => Math.abs(odd / total - x[first + a]) <= tolerance);
  });
}

/** Follows one path, and lists its points at the given λ, which rise, or else at every step and every fold. */
class Tabulation {
  private readonly system: GameSystem;
  private readonly path: GamePath;
  private readonly points: QrePoint[];
  private readonly targets: readonly { lambda: number; tau: number }[] | undefined;

  constructor(
    system: GameSystem,
    path: GamePath,
    lambdas: readonly number[] | undefined,
    points: QrePoint[],
  ) {
    this.system = system;
    this.path = path;
    this.points = points;
    this.targets = lambdas?.map((lambda) => ({ lambda, tau: Math.log1p(2 * (lambda * system.halfUnit)) }));
  }

  *run(): Search<StrategicPoint | Ending> {
    const { system, path, points, targets } = this;
    const endgame = new Endgame(system);
    const lastTau = Math.min(targets?.at(-1)?.tau ?? 0, LAST_TAU);
    points.length = 0;
    const origin = targets?.filter(({ tau }) => tau === 0) ?? [{ lambda: 0 }];
    for (const { lambda } of origin) points.push({ lambda, ...system.pointOf(path.x.map(() => 1)) });
    let previous = { ...(yield* refine(path.curve, path.origin())), turningPoints: 0 };
    let limit: StrategicPoint | undefined;
    while (!limit || path.tau < lastTau) {
      const step = path.tau < LAST_TAU ? yield* path.advance() : "no-support";
      if (typeof step === "string") {
        limit ??= yield* lastResort(path, endgame);
        if (limit) break;
        return step;
      }
      yield step;
      const current = { ...(yield* refine(path.curve, step)), turningPoints: step.turningPoints };
      if (!(yield* this.addPoints(previous, current, current.turningPoints - previous.turningPoints)))
        return "inexact";
      previous = current;
      limit ??= yield* limitOf(path, endgame);
    }
    // Further on, the branch is its limit to within rounding.
    const x = system.flatten(limit) as Float64Array;
    for (const { lambda, tau } of targets ?? [])
      if (tau > tauOf(previous) && !(yield* this.add(lambda, x))) return "inexact";
    return limit;
  }

  /** Returns false if a point that was asked for fails its check. */
  private *addPoints(from: CurvePoint, to: CurvePoint, turns: number): Work<boolean> {
    const { curve } = this.path;
    let start = from;
    for (const end of yield* monotonePieces(curve, from, to, turns)) {
      const [first, last] = [tauOf(start), tauOf(end)];
      const passed = this.targets?.filter(({ tau }) =>
        first < last ? first < tau && tau <= last : last <= tau && tau < first,
      );
      if (first > last) passed?.reverse();
      for (const { lambda, tau } of passed ?? [
        { lambda: Math.expm1(last) / 2 / this.system.halfUnit, tau: last },
      ]) {
        const { point } = yield* crossing(curve, start, end, tau);
        const x = point.subarray(0, -1).map((z) => Math.exp(logProbability(z)));
        // Nobody asked for this λ, if it is only where a step ended.
        if (!(yield* this.add(lambda, x)) && passed) return false;
      }
      start = end;
    }
    return true;
  }

  private *add(lambda: number, x: Float64Array): Work<boolean> {
    const { system } = this;
    const isValid = yield* isQre(system, x, 2 * (lambda * system.halfUnit));
    if (isValid && Number.isFinite(lambda)) this.points.push({ lambda, ...system.pointOf(x) });
    return isValid;
  }
}

/** Fills `points`, and returns the branch's limit. */
export function* tabulateBranch(
  system: GameSystem,
  progress: Progress,
  lambdas: readonly number[] | undefined,
  points: QrePoint[],
): Search {
  if (system.strategies === 0)
    for (const lambda of lambdas ?? [0]) points.push({ lambda, ...system.pointOf([]) });
  return yield* followBranch(system, progress, (path) => new Tabulation(system, path, lambdas, points).run());
}
