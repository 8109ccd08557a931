import {
  BUDGET_OPTION,
  defineSolver,
  type Economy,
  type Game,
  hasBounds,
  hasSequenceForm,
  type Lcp,
  liftRun,
  type OptionSpecs,
  type Outcome,
  type PairingEconomy,
  type Run,
  type RunContext,
  relaxLcp,
  type Solver,
  settleForFallback,
  stalled,
  type Tree,
  type TreePoint,
  toStandardLcp,
  verify,
  withDefaults,
} from "@equipath/model";
import { exactSequenceFormInSlices, examineTreeInSlices, kindOf, whyInexact } from "@equipath/model/internal";
import { roughPoint } from "../answer.ts";
import { PivotMeter } from "../meter.ts";
import type { ExactProblem } from "../pivoting/system.ts";
import { searchWork, solveEconomy, solveGame } from "./equilibria.ts";
import { solveLcp } from "./lcp.ts";

export interface ExactSettings {
  /**
   * The largest LCP or economy that is searched to the end when pivoting finds nothing.
   * Larger ones get a short search.
   * @default 20
   */
  readonly searchSize?: number;
  /**
   * Work to spend looking past a quasi-equilibrium.
   * @default 3e6 for each trader, at most 3e9
   */
  readonly budget?: number;
}

const OPTIONS: OptionSpecs = {
  searchSize: {
    type: "integer",
    default: 20,
    min: 0,
    description: "the largest problem that is searched to the end when pivoting finds nothing",
  },
  budget: BUDGET_OPTION,
};

/** The run, with the position of its latest path in each step. */
function* withPoints(problem: ExactProblem, meter: PivotMeter, run: Run): Run {
  meter.position = undefined;
  let next = run.next();
  for (; !next.done; next = run.next()) {
    const { position } = meter as PivotMeter;
    yield position ? { ...next.value, point: () => roughPoint(problem, position()) } : next.value;
  }
  yield meter.step();
  return next.value;
}

function solveAsWritten(given: Lcp, work: number, meter: PivotMeter): Run {
  if (hasBounds(given)) {
    const standard = toStandardLcp(given);
    return liftRun(given, standard, solveAsWritten(standard.problem, work, meter));
  }
  return withPoints(given, meter, solveLcp(given, work, meter));
}

/** Rounding in the data can make an LCP infeasible by less than the tolerance, so that a point still verifies. */
function* solveWithinTolerance(lcp: Lcp, work: number, meter: PivotMeter): Run {
  const outcome = yield* solveAsWritten(lcp, work, meter);
  if (outcome.status !== "infeasible") return outcome;
  const { certificate } = outcome;
  if (certificate && kindOf(lcp).infeasibility?.checkCertificate(lcp, certificate) === "beyond-tolerance")
    return outcome;
  const solveRelaxed = (side: "inner" | "outer"): Run => {
    const relaxed = relaxLcp(lcp, side);
    return liftRun(lcp, relaxed, solveAsWritten(relaxed.problem, work, meter));
  };
  const isVerified = (near: Outcome): boolean =>
    near.status === "candidate" && verify(lcp, near.candidate).valid;
  const outer = yield* solveRelaxed("outer");
  if (outer.status === "infeasible") {
    return certificate
      ? { status: "infeasible", message: "the LCP has no solution, even within the tolerance" }
      : outcome;
  }
  const inner = yield* solveRelaxed("inner");
  const advice =
    "the LCP has no solution as written, but may have one within the tolerance: ask for an exact answer to have the proof";
  return [inner, outer].find(isVerified) ?? stalled("numerical-failure", advice);
}

function* solveTree(tree: Tree, meter: PivotMeter): Run {
  const form = yield* meter.count(exactSequenceFormInSlices(tree, "best"));
  const outcome = yield* liftRun(tree, form, solveAsWritten(form.problem, 0, meter));
  if (outcome.status === "candidate")
    yield* meter.count(examineTreeInSlices(tree, outcome.candidate.exact as TreePoint<string>));
  return outcome;
}

function start(problem: Game | Economy | Lcp | Tree, context: RunContext): Run {
  const meter = new PivotMeter();
  if (problem.kind === "extensive") return solveTree(problem, meter);
  if (problem.kind === "lcp") {
    const work = searchWork(problem.M.rows, context);
    return (context.exact ? solveAsWritten : solveWithinTolerance)(problem, work, meter);
  }
  if (problem.kind === "bimatrix") return withPoints(problem, meter, solveGame(problem, context, meter));
  const economy = problem as PairingEconomy;
  const search = withPoints(economy, meter, solveEconomy(economy, context, meter));
  return settleForFallback(search, economy, context);
}

/** Complementary pivoting in integers, for problems that floating point cannot resolve. */
export function exact(settings: ExactSettings = {}): Solver {
  return defineSolver({
    name: "exact",
    description: "pivoting in integers, with no rounding; for games, trees, pairing economies and LCPs",
    takes: { kinds: ["bimatrix", "leontief", "lcp", "extensive"], bounds: true },
    options: withDefaults("exact", OPTIONS, settings),
    accepts: (problem) => !whyInexact(problem) && (problem.kind !== "extensive" || hasSequenceForm(problem)),
    start,
  });
}
