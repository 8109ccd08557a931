import {
  defineSolver,
  hasSequenceForm,
  type Lcp,
  type Run,
  type RunContext,
  type Solver,
  sequenceForm,
  type Tree,
  withDefaults,
} from "@equipath/model";
import { maxBytesOf, type NewtonSettings, OPTIONS } from "../run/options.ts";
import { planNewton, suitsActiveSet } from "../run/plan.ts";
import { runMethod } from "../run/run.ts";
import { stepsOf } from "../run/steps.ts";
import { TreeSearch } from "../trees/search.ts";
import { solveByInteriorPoint } from "./interior-point.ts";

function start(problem: Lcp | Tree, context: RunContext<NewtonSettings>): Run {
  if (problem.kind === "lcp") return runMethod(solveByInteriorPoint, problem, context);
  const { seed, options } = context;
  return stepsOf(new TreeSearch(problem, sequenceForm(problem), seed, maxBytesOf(options)), options);
}

/**
 * An interior-point path that ends on a guessed support. It suits monotone LCPs, however singular.
 * @throws InputError for a setting out of range.
 */
export function interiorPoint(settings: NewtonSettings = {}): Solver {
  return defineSolver({
    name: "interior-point",
    description: "A predictor–corrector path for LCPs and game trees, which ends on an exact support",
    takes: { kinds: ["lcp", "extensive"], sparse: true, bounds: true },
    options: withDefaults("interior-point", OPTIONS, settings),
    accepts: (problem) => problem.kind === "lcp" || hasSequenceForm(problem),
    plan: (problem, { failures }) =>
      problem.kind === "lcp"
        ? planNewton(problem, failures > 0 || !suitsActiveSet(problem))
        : { delay: 0, share: 1 },
    start,
  });
}
