import { PenaltyPath } from "@equipath/crossover";
import { backendNamed, wasmBackend } from "@equipath/linalg";
import {
  BUDGET_OPTION,
  createRandom,
  defineSolver,
  type Economy,
  type Game,
  type GamePoint,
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
import { BACKEND_OPTION, type BackendName } from "../pivoting/backend.ts";
import { economyPolytope } from "./economy.ts";
import { gamePolytopes } from "./game.ts";
import { besidePenalties } from "./penalties.ts";
import { Progress } from "./progress.ts";
import { search } from "./search.ts";
import { isSmall, searchSmallGame } from "./small-game.ts";
import { FEW_LABELS, STREAM } from "./tuning.ts";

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

/** With a start or many labels, the path under penalties runs beside the labels' paths. */
function* solveGame(game: Game, context: RunContext<LemkeHowsonSettings>): Run {
  const { seed, options, start } = context;
  const labelCount = game.rowPayoffs.rows + game.rowPayoffs.columns;
  const progress = new Progress(options);
  const backend = backendNamed(options.backend);
  const isFree = options.label === undefined && !options.pivotCap && !options.maxPivots;
  if (isFree && !start && backend === wasmBackend && isSmall(game)) {
    const end = searchSmallGame(game, progress);
    if (end) {
      const { candidate, label, length } = end;
      let support = 0;
      for (let i = 0; i < candidate.row.length; i++) if (candidate.row[i] > 0) support++;
      yield progress.report(() => structuredClone(candidate), label, length, support);
      return { status: "candidate", candidate, stats: progress.stats() };
    }
    yield { work: progress.meter.take(), iterations: progress.pivots };
  }
  const labels = search(labelCount, (setting) => gamePolytopes(game, setting), context, progress);
  if (!isFree || !(start || labelCount > FEW_LABELS)) return yield* labels;
  const path = new PenaltyPath(game, {
    backend,
    meter: new Meter(),
    random: createRandom(seed, STREAM.penalties),
  });
  return yield* besidePenalties(labels, path, start as GamePoint | undefined, progress);
}

function solveEconomy(economy: PairingEconomy, context: RunContext<LemkeHowsonSettings>): Run {
  const progress = new Progress(context.options);
  const run = search(
    economy.coefficients.rows,
    (setting) => economyPolytope(economy, setting),
    context,
    progress,
  );
  return settleForFallback(run, economy, context, () => ({ stats: progress.stats() }));
}

function start(problem: Game | Economy, context: RunContext<LemkeHowsonSettings>): Run {
  return problem.kind === "bimatrix"
    ? solveGame(problem, context)
    : solveEconomy(problem as PairingEconomy, context);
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
    start,
  });
}
