import type { Problem, Solved } from "@equipath/model";
import { kindOf, withoutRounding } from "@equipath/model/internal";
import { pointOf } from "../point.ts";
import type { Answer } from "../protocol.ts";
import { capitalized } from "../text.ts";
import { MOST_UNKNOWNS, PICTURES } from "./kinds.ts";
import { describe } from "./tables.ts";

type Verified = Pick<Solved, "solution" | "exact" | "residual">;

/** A verified solution in words, tables and pictures. */
export function answerOf(problem: Problem, verified: Verified, showsFractions: boolean): Answer {
  const { residual } = verified;
  const solution = verified.exact ? verified.solution : withoutRounding(problem, verified.solution);
  const exact = showsFractions ? verified.exact : undefined;
  const point = pointOf(problem, solution);
  return {
    verdict: capitalized(kindOf(problem).classify(solution).noun),
    detail: verified.exact
      ? "Verified in exact arithmetic, with residual 0."
      : `Verified, with residual ${residual === 0 ? 0 : residual.toExponential(1)}.`,
    ...describe(problem, solution, exact),
    ...(point.length <= MOST_UNKNOWNS && { point }),
    ...PICTURES[problem.kind]?.(problem as never, solution, exact),
  };
}
