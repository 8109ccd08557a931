import { dot, normalize } from "@equipath/linalg";
import {
  type DenseMatrix,
  type Game,
  type Plan,
  type PlanContext,
  type Problem,
  sampleBy,
} from "@equipath/model";
import { planPivoting } from "../pivoting/plan.ts";

/** With n strategies each, paths are long once the payoffs' correlation is below −6/√n. Weaker than −0.2 is lost in the sample's noise. */
const OPPOSED = { perRoot: 6, least: 0.2, fewestStrategies: 64 };
/** A zero-sum game is a linear program, whose paths are short again. */
const ZERO_SUM = -0.99;
const OPPOSED_SHARE = 1 / 32;

/** A sample of the payoffs, with mean 0 and length 1. */
function standardSample({ data }: DenseMatrix): Float64Array {
  const sample = sampleBy(data.length, (k) => data[k]);
  const mean = sample.reduce((sum, payoff) => sum + payoff) / sample.length;
  const centred = sample.map((payoff) => payoff - mean);
  normalize(centred);
  return centred;
}

function hasLongPaths({ rowPayoffs, columnPayoffs }: Game): boolean {
  const strategies = Math.min(rowPayoffs.rows, rowPayoffs.columns);
  if (strategies < OPPOSED.fewestStrategies) return false;
  const correlation = dot(standardSample(rowPayoffs), standardSample(columnPayoffs));
  return (
    correlation > ZERO_SUM && -correlation > Math.max(OPPOSED.perRoot / Math.sqrt(strategies), OPPOSED.least)
  );
}

/** In a large game of opposed interests there is no head start. A path that is on course still leads. */
export function planLemkeHowson(problem: Problem, context: PlanContext): Plan {
  const isLongShot = problem.kind === "bimatrix" && context.failures === 0 && hasLongPaths(problem);
  return isLongShot ? { delay: 0, share: OPPOSED_SHARE } : planPivoting(problem, context);
}
