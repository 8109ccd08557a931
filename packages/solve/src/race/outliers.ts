import { rationalize } from "@equipath/exact";
import { clampOutliers, type Game, type RunContext, type Solver } from "@equipath/model";
import { kindOf } from "@equipath/model/internal";
import { asOverhead, type DriverRun, RunSequence } from "../run/steps.ts";
import { verifyOnce } from "../run/verification.ts";
import { builtIn } from "../user/sandbox.ts";

/** Where outliers are put, in spreads. The first gives an easier path, and the second a truer support. */
const CLAMPS = [30, 3000];

function* clampAndSolve(solver: Solver, game: Game, context: RunContext): DriverRun {
  const sequence = new RunSequence();
  for (const spreads of CLAMPS) {
    const [rowPayoffs, columnPayoffs] = [
      clampOutliers(game.rowPayoffs, spreads),
      clampOutliers(game.columnPayoffs, spreads),
    ];
    if (rowPayoffs === game.rowPayoffs && columnPayoffs === game.columnPayoffs) break;
    yield { work: kindOf(game).size(game).entries, iterations: sequence.iterations };
    const outcome = yield* sequence.run(
      solver.start({ kind: "bimatrix", rowPayoffs, columnPayoffs }, context),
    );
    if (outcome.status !== "candidate") continue;
    if (verifyOnce(game, outcome.candidate).valid) return outcome;
    // An outlier is in play. The support is often right, with a probability too small for floats to find.
    const candidate = yield* asOverhead(rationalize(game, outcome.candidate), {
      iterations: sequence.iterations,
    });
    if (candidate) return { ...outcome, candidate };
  }
  return yield* sequence.run(solver.start(game, context));
}

/**
 * The homotopy maps payoffs onto [0, 1], where one payoff of −1e15 makes all the others look alike. Exact
 * pivoting is not affected, but not on a large game. So the path is followed with the outliers moved in,
 * and its end is checked against the game as given.
 */
export function withOutliersClamped(homotopy: Solver): Solver {
  return builtIn({
    ...homotopy,
    start: (problem, context) =>
      problem.kind === "bimatrix"
        ? clampAndSolve(homotopy, problem, context)
        : homotopy.start(problem, context),
  });
}
