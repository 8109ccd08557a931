import { backendNamed } from "@equipath/linalg";
import {
  boundsOf,
  defineSolver,
  type Economy,
  economyToHomogeneousLcp,
  economyToLcp,
  type Game,
  gameToEconomy,
  hasBounds,
  hasSequenceForm,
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
  sequenceForm,
  type Tree,
  type TreePoint,
  toStandardLcp,
  verify,
  withDefaults,
} from "@equipath/model";
import { kindOf } from "@equipath/model/internal";
import { BACKEND_OPTION, type BackendName } from "../pivoting/backend.ts";
import { isFinal, search, withPivots } from "./algorithm.ts";
import type { LemkeTask, PivotLog } from "./path.ts";
import { treeVertex } from "./tree-vertex.ts";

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

function taskFor(lcp: Lcp, { options, seed }: RunContext): LemkeTask {
  const { coveringVector, maxPivots = Infinity, backend } = options as LemkeSettings;
  const covering = coveringFor(lcp, coveringVector);
  return { lcp, covering, maxPivots, backend: backendNamed(backend), seed, showsPoints: true };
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

/** Free variables are pivoted in. Splitting them gives another path if that fails, and suits a given d. */
function* searchWithBounds(lcp: Lcp, context: RunContext, listed: PivotLog): Run {
  const searchForm = (keepsFree: boolean): Run => {
    const form = toStandardLcp(lcp, keepsFree);
    return liftRun(lcp, form, search(taskFor(form.problem, context), listed));
  };
  const { lower, upper } = boundsOf(lcp);
  const hasFree = lower.some((bound, i) => !Number.isFinite(bound) && !Number.isFinite(upper[i]));
  const outcome = hasFree && !context.options.coveringVector ? yield* searchForm(true) : undefined;
  return outcome && isFinal(outcome) ? outcome : yield* searchForm(false);
}

function searchTree(tree: Tree, context: RunContext, listed: PivotLog): Run {
  if (context.options.coveringVector)
    throw new InputError("option coveringVector", "does not apply to a game tree");
  const form = sequenceForm(tree);
  const vertex = treeVertex(tree, form, context.start as TreePoint | undefined);
  // Rounding can fail a row of the LCP, though no player gains anything by it.
  const verifies = (point: LcpPoint): boolean => verify(tree, form.lift(point)).valid;
  return liftRun(tree, form, search({ ...taskFor(form.problem, context), vertex, verifies }, listed));
}

function start(problem: Game | Economy | Lcp | Tree, context: RunContext): Run {
  return withPivots((listed) => {
    if (problem.kind === "extensive") return searchTree(problem, context, listed);
    if (problem.kind === "lcp")
      return hasBounds(problem)
        ? searchWithBounds(problem, context, listed)
        : search(taskFor(problem, context), listed);
    const reduction = reduce(problem as Game | PairingEconomy, context.options as LemkeSettings);
    // Part of the way along its path, a point of an economy's LCP has no prices.
    return liftRun(
      problem,
      reduction,
      search({ ...taskFor(reduction.problem, context), showsPoints: false }, listed),
    );
  });
}

function accepts(problem: Game | Economy | Lcp | Tree): boolean {
  // A sequence form has an unknown for each set as well as for each action.
  if (problem.kind === "extensive")
    return hasSequenceForm(problem) && (2 * kindOf(problem).size(problem).order) ** 2 <= LIMITS.entries;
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
    description:
      "Lemke's algorithm, for LCPs and game trees; on pairing economies and games it is the baseline that fails",
    takes: { kinds: ["bimatrix", "leontief", "lcp", "extensive"], bounds: true },
    options,
    accepts,
    start,
  });
}
