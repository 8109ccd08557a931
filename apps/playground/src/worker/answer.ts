import {
  isMarket,
  kindOf,
  type MarketSolution,
  type Problem,
  type Solved,
  type TreeSolution,
  valueAt,
} from "@equipath/model";
import { pointOf } from "../point.ts";
import type { Answer } from "../protocol.ts";
import { amountOf, capitalized } from "../text.ts";
import { marketChart } from "./market.ts";
import { withoutRounding } from "./rounding.ts";
import { describe } from "./tables.ts";
import { drawTree } from "./tree.ts";

/** More than any table, list or diagram on the page has. */
const MOST_UNKNOWNS = 400;

type Verified = Pick<Solved, "solution" | "exact" | "residual">;

function picturesOf(problem: Problem, { solution, exact }: Omit<Verified, "residual">): Partial<Answer> {
  const point = pointOf(problem, solution);
  const small = point.length <= MOST_UNKNOWNS ? { point } : undefined;
  if (isMarket(problem)) {
    const fractions = exact && "prices" in exact ? exact : undefined;
    return { ...small, market: marketChart(problem, solution as MarketSolution, fractions) };
  }
  if (problem.kind === "extensive") {
    return { tree: drawTree(problem, solution as TreeSolution, exact as TreeSolution<string> | undefined) };
  }
  if (!small || problem.kind === "lcp") return {};
  const mixes = kindOf(problem)
    .layout(problem)
    .filter(({ derived }) => !derived);
  const profile = mixes.map((mix) => {
    const fractions = valueAt(exact, mix) as string[] | undefined;
    return (valueAt(solution, mix) as number[]).map((value, k) => amountOf(value, fractions?.[k]));
  });
  return { point, profile };
}

/** A verified solution in words, tables and pictures. */
export function answerOf(problem: Problem, verified: Verified, showsFractions: boolean): Answer {
  const { residual } = verified;
  const solution = verified.exact ? verified.solution : withoutRounding(problem, verified.solution);
  const exact = showsFractions ? verified.exact : undefined;
  return {
    verdict: capitalized(kindOf(problem).classify(solution).noun),
    detail: verified.exact
      ? "Verified in exact arithmetic, with residual 0."
      : `Verified, with residual ${residual === 0 ? 0 : residual.toExponential(1)}.`,
    ...describe(problem, solution, exact),
    ...picturesOf(problem, { solution, exact }),
  };
}
