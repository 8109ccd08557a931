import {
  BUDGET_OPTION,
  createRandom,
  defineSolver,
  type Game,
  type GamePoint,
  InputError,
  isPairingEconomy,
  Meter,
  type OptionSpecs,
  type PairingEconomy,
  type Run,
  type RunContext,
  type Solver,
  settleForFallback,
  withDefaults,
} from "@equipath/model";
import { PenaltyPath } from "@equipath/parametric";
import { BACKEND_OPTION, type BackendName, backendNamed } from "../pivoting/backend.ts";
import { economyPolytope } from "./economy.ts";
import { gamePolytopes } from "./game.ts";
import { besidePenalties } from "./penalties.ts";
import { planLemkeHowson } from "./plan.ts";
import type { PolytopePair } from "./polytope-pair.ts";
import { Progress } from "./progress.ts";
import { search } from "./search.ts";

export interface LemkeHowsonSettings {
  /**
   * Follow this label alone. Labels count from 0: a game's rows and then its columns, or an economy's traders.
   * @default every label
   */
  readonly label?: number;
  /**
   * Pivots allowed on one path. Each label is then tried once.
   * @default a cap that grows
   */
  readonly pivotCap?: number;
  /**
   * Pivots allowed on all paths together.
   * @default no limit
   */
  readonly maxPivots?: number;
  /** @default "wasm" */
  readonly backend?: BackendName;
  /**
   * Work to spend looking past a quasi-equilibrium.
   * @default 3e6 for each trader, at most 3e9
   */
  readonly budget?: number;
}

const OPTIONS: OptionSpecs = {
  label: {
    type: "integer",
    min: 0,
    description: "The one label to follow, from 0: rows then columns, or traders; every label if left out",
  },
  pivotCap: {
    type: "integer",
    min: 1,
    description: "Pivots allowed on one path, each label being tried once; the cap grows if left out",
  },
  maxPivots: {
    type: "integer",
    min: 1,
    description: "Pivots allowed on all paths together; no limit if left out",
  },
  backend: BACKEND_OPTION,
  budget: BUDGET_OPTION,
};

/** With no more labels than this, every path is short. */
const FEW_LABELS = 48;
/** Orders of ties draw on the seed's streams from 0 up, and the random walk on −1. */
const PENALTY_STREAM = -2;

function labelCountOf(problem: Game | PairingEconomy): number {
  if (problem.kind === "leontief") return problem.coefficients.rows;
  return problem.rowPayoffs.rows + problem.rowPayoffs.columns;
}

function start(problem: Game | PairingEconomy, context: RunContext): Run {
  const { label, pivotCap, maxPivots, backend } = context.options as LemkeHowsonSettings;
  const { seed } = context;
  const labelCount = labelCountOf(problem);
  if (label !== undefined && label >= labelCount) {
    throw new InputError("option label", `must be at most ${labelCount - 1} for this problem, not ${label}`);
  }
  const meter = new Meter();
  const open = (largest: number, careful: boolean): PolytopePair => {
    const setting = { backend: backendNamed(backend), meter, seed, largest, careful };
    return problem.kind === "bimatrix" ? gamePolytopes(problem, setting) : economyPolytope(problem, setting);
  };
  const progress = new Progress(meter, { label, pivotCap, maxPivots });
  const run = search({ labelCount, label, pivotCap, seed, open }, progress);
  const isFree = label === undefined && pivotCap === undefined && maxPivots === undefined;
  if (problem.kind === "bimatrix" && isFree && (context.start || labelCount > FEW_LABELS)) {
    const random = createRandom(seed, PENALTY_STREAM);
    const path = new PenaltyPath(problem, { backend: backendNamed(backend), meter: new Meter(), random });
    return besidePenalties(run, path, context.start as GamePoint | undefined, progress);
  }
  return settleForFallback(run, problem, context, () => ({ stats: progress.stats() }));
}

/**
 * Lemke–Howson in revised form, with lexicographic ties and restarts.
 * @throws InputError for a setting out of range.
 */
export function lemkeHowson(settings: LemkeHowsonSettings = {}): Solver {
  return defineSolver({
    name: "lemke-howson",
    description: "Lemke–Howson pivoting with restarts, for games and pairing economies",
    takes: { kinds: ["bimatrix", "leontief"] },
    options: withDefaults("lemke-howson", OPTIONS, settings),
    accepts: (problem) => problem.kind === "bimatrix" || isPairingEconomy(problem),
    plan: planLemkeHowson,
    start,
  });
}
