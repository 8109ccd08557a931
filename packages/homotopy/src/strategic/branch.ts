// The logit branch: its limit, and a table of checked points on the way.
import type { CurvePoint } from "@equipath/continuation";
import type { Work } from "@equipath/linalg";
import { RESIDUAL_TOLERANCE, type StrategicPoint, stalled } from "@equipath/model";
import { ENDINGS, type Ending, type Search } from "../progress.ts";
import { crossing, monotonePieces, refine, tauOf } from "./crossings.ts";
import { Endgame } from "./endgame.ts";
import { GamePath } from "./path.ts";
import { entropy, logProbability } from "./penalties.ts";
import type { GameSystem } from "./system.ts";
import { LOGIT } from "./tuning.ts";

export interface QrePoint {
  lambda: number;
  /** Each player's probabilities. */
  profile: number[][];
}

/** The points at these λ, which rise, or else at every step and every fold. */
export interface Tabulation {
  readonly lambdas: readonly number[] | undefined;
  readonly points: QrePoint[];
}

/** Whether each player's mix is the logit reply to the others', at a λ in the system's unit. */
function* isQre(system: GameSystem, x: Float64Array, lambda: number): Work<boolean> {
  system.x.set(x);
  yield* system.evaluate(1);
  return system.players.every(({ first, end }) => {
    const values = system.values.subarray(first, end);
    const best = values.reduce((most, value) => Math.max(most, value));
    const tolerance = RESIDUAL_TOLERANCE + LOGIT.payoffRounding * (best && -best * lambda);
    if (tolerance >= 1) return true;
    const odds = values.map((value) => (value < best ? Math.exp(lambda * (value - best)) : 1));
    const total = odds.reduce((sum, odd) => sum + odd);
    return odds.every((odd, a) => Math.abs(odd / total - x[first + a]) <= tolerance);
  });
}

const tauAt = ({ halfUnit }: GameSystem, lambda: number): number => Math.log1p(2 * (lambda * halfUnit));

/** Lists the point if it passes its check. */
function* add(system: GameSystem, { points }: Tabulation, lambda: number, x: Float64Array): Work<boolean> {
  const isValid = yield* isQre(system, x, 2 * (lambda * system.halfUnit));
  if (isValid && Number.isFinite(lambda)) points.push({ lambda, ...system.pointOf(x) });
  return isValid;
}

/** Lists the points of a piece on which τ is monotone. False if one that was asked for fails its check. */
function* addPiece(
  system: GameSystem,
  { curve }: GamePath,
  table: Tabulation,
  from: CurvePoint,
  to: CurvePoint,
): Work<boolean> {
  const [first, last] = [tauOf(from), tauOf(to)];
  const passed = table.lambdas?.filter(
    (lambda) => first < tauAt(system, lambda) !== last < tauAt(system, lambda),
  );
  if (first > last) passed?.reverse();
  for (const lambda of passed ?? [Math.expm1(last) / 2 / system.halfUnit]) {
    const { point } = passed ? yield* crossing(curve, from, to, tauAt(system, lambda)) : to;
    const x = point.subarray(0, -1).map((z) => Math.exp(logProbability(z)));
    // Nobody asked for this λ, if it is only where a step ended.
    if (!(yield* add(system, table, lambda, x)) && passed) return false;
  }
  return true;
}

function hasArrived({ x, rates, isAdvancing }: GamePath): boolean {
  return isAdvancing && x.every((p, a) => p === 0 || p * Math.min(Math.abs(rates[a]), 1) <= LOGIT.arrived);
}

function* follow(system: GameSystem, path: GamePath, table?: Tabulation): Search<StrategicPoint | Ending> {
  const endgame = new Endgame(system);
  const lastTau = Math.min(tauAt(system, table?.lambdas?.at(-1) ?? 0), LOGIT.lastTau);
  let previous = table ? yield* refine(path.curve, path.origin()) : path.origin();
  let limit: StrategicPoint | undefined;
  for (let turns = 0; !limit || path.tau < lastTau; ) {
    const step = path.tau < LOGIT.lastTau ? yield* path.advance() : "no-support";
    if (typeof step === "string") {
      limit ??= yield* endgame.finish(path, LOGIT.lostRadius);
      if (limit) break;
      return step;
    }
    yield step;
    if (table) {
      const current = yield* refine(path.curve, step);
      for (const end of yield* monotonePieces(path.curve, previous, current, step.turningPoints - turns)) {
        if (!(yield* addPiece(system, path, table, previous, end))) return "inexact";
        previous = end;
      }
      turns = step.turningPoints;
    }
    // An equilibrium that is merely nearby may belong to another branch.
    if (hasArrived(path)) limit ??= yield* endgame.finish(path, LOGIT.radius);
  }
  // Further on, the branch is its limit to within rounding.
  const x = system.flatten(limit) as Float64Array;
  for (const lambda of table?.lambdas?.filter((lambda) => tauAt(system, lambda) > tauOf(previous)) ?? [])
    if (!(yield* add(system, table as Tabulation, lambda, x))) return "inexact";
  return limit;
}

/** The branch's limit. A branch that is lost is followed again, with shorter steps. */
export function* followBranch(system: GameSystem, table?: Tabulation): Search {
  system.shareScale();
  const isFixed = system.strategies === 0;
  const origins = table?.lambdas?.filter((lambda) => isFixed || tauAt(system, lambda) === 0) ?? [0];
  const even = system.x.map(() => 1);
  let end: StrategicPoint | Ending = "no-support";
  for (const stride of LOGIT.strides) {
    table?.points.splice(
      0,
      table.points.length,
      ...origins.map((lambda) => ({ lambda, ...system.pointOf(even) })),
    );
    end = isFixed
      ? system.pointOf(even)
      : yield* follow(system, new GamePath(system, entropy(system), { stride }), table);
    if (typeof end !== "string") return end;
  }
  return stalled("numerical-failure", `the logit branch was lost (${ENDINGS[end]})`);
}
