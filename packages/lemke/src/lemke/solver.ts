import {
  defineSolver,
  type Economy,
  economyToHomogeneousLcp,
  economyToLcp,
  type Game,
  gameToEconomy,
  hasBounds,
  InputError,
  isPairingEconomy,
  type Lcp,
  type LcpPoint,
  LIMITS,
  liftRun,
  type OptionSpecs,
  type PairingEconomy,
  type Point,
  type Reduction,
  type Run,
  type RunContext,
  type Solver,
  toStandardLcp,
  withDefaults,
} from "@equipath/model";
import { BACKEND_OPTION, type BackendName, backendNamed } from "../pivoting/backend.ts";
import { planPivoting } from "../pivoting/plan.ts";
import { runLemke } from "./algorithm.ts";

export interface LemkeSettings {
  /**
   * The d in w = Mz + d·z0 + q: never negative, and positive wherever q is negative.
   * @default all ones
   */
  readonly coveringVector?: readonly number[];
  /**
   * The LCP that stands for an economy or a game: `direct` is the paper's (4), `homogeneous` its (5).
   * @default "homogeneous"
   */
  readonly formulation?: "homogeneous" | "direct";
  /** @default 1000000 */
  readonly maxPivots?: number;
  /** @default "wasm" */
  readonly backend?: BackendName;
}

const OPTIONS: OptionSpecs = {
  coveringVector: {
    type: "numbers",
    description: "The d in w = Mz + d·z0 + q, positive wherever q is negative; all ones if left out",
  },
  formulation: {
    type: "choice",
    choices: ["homogeneous", "direct"],
    default: "homogeneous",
    description: "The LCP that stands for an economy or a game: the paper's homogeneous (5) or direct (4)",
  },
  maxPivots: { type: "integer", min: 1, default: 1_000_000, description: "Pivots before giving up" },
  backend: BACKEND_OPTION,
};

function checkSigns(coveringVector: readonly number[] = []): void {
  const i = coveringVector.findIndex((value) => value < 0);
  if (i >= 0)
    throw new InputError("option coveringVector", `entry ${i + 1} is negative (${coveringVector[i]})`);
}

function coveringFor({ q }: Lcp, given: readonly number[] | undefined): Float64Array | undefined {
  const n = q.data.length;
  if (!given) return undefined;
  if (given.length !== n) {
    throw new InputError("option coveringVector", `has length ${given.length}, but the LCP has size ${n}`);
  }
  checkSigns(given);
  const i = given.findIndex((value, k) => value === 0 && q.data[k] < 0);
  if (i >= 0) {
    throw new InputError(
      "option coveringVector",
      `entry ${i + 1} must be positive, since q is negative there`,
    );
  }
  return Float64Array.from(given);
}

function runOn(lcp: Lcp, { options, seed }: RunContext, showsPoints: boolean): Run {
  const { coveringVector, maxPivots = Infinity, backend } = options as LemkeSettings;
  const covering = coveringFor(lcp, coveringVector);
  return runLemke({ lcp, covering, maxPivots, backend: backendNamed(backend), seed, showsPoints });
}

function reduce(
  problem: Game | PairingEconomy,
  { formulation }: LemkeSettings,
): Reduction<Lcp, LcpPoint, Point> {
  const toLcp = formulation === "direct" ? economyToLcp : economyToHomogeneousLcp;
  if (problem.kind === "leontief") return toLcp(problem);
  const economy = gameToEconomy(problem);
  const lcp = toLcp(economy.problem);
  return {
    problem: lcp.problem,
    lift(point) {
      const market = lcp.lift(point);
      return market && economy.lift(market);
    },
  };
}

function start(problem: Game | Economy | Lcp, context: RunContext): Run {
  const settings = context.options as LemkeSettings;
  const isLcp = problem.kind === "lcp";
  if (isLcp && !hasBounds(problem)) return runOn(problem, context, true);
  const reduction = isLcp ? toStandardLcp(problem) : reduce(problem as Game | PairingEconomy, settings);
  // Part of the way along its path, a point of an economy's LCP has no prices.
  return liftRun(problem, reduction, runOn(reduction.problem, context, isLcp));
}

function accepts(problem: Game | Economy | Lcp): boolean {
  // Bounds can double the order, and room is reserved for a dense basis.
  if (problem.kind === "lcp") return !hasBounds(problem) || (2 * problem.M.rows) ** 2 <= LIMITS.entries;
  // The LCP is a dense matrix, with a row for each trader and one more.
  const fits = (traders: number): boolean => (traders + 1) ** 2 <= LIMITS.entries;
  if (problem.kind === "bimatrix") return fits(problem.rowPayoffs.rows + problem.rowPayoffs.columns);
  return isPairingEconomy(problem) && fits(problem.coefficients.rows);
}

/**
 * Lemke's algorithm, with lexicographic ties.
 * @throws InputError for a setting out of range.
 */
export function lemke(settings: LemkeSettings = {}): Solver {
  const options = withDefaults("lemke", OPTIONS, settings);
  checkSigns(options.coveringVector.default as number[] | undefined);
  return defineSolver({
    name: "lemke",
    description: "Lemke's algorithm, for LCPs; on pairing economies and games it is the baseline that fails",
    takes: { kinds: ["bimatrix", "leontief", "lcp"], bounds: true },
    options,
    accepts,
    plan: planPivoting,
    start,
  });
}
