import { type ProblemInput, parseProblem, type Result, verify } from "@equipath/model";
import { type Measurement, supportOf } from "../record.ts";

/**
 * Checks a result with this repository's verifier, whichever build gave it. A proposal that failed within
 * `tolerance` is approximate, as a peer's is.
 */
export function judge(problem: ProblemInput, result: Result, tolerance = 0): Omit<Measurement, "seconds"> {
  const { iterations: steps, turningPoints, work } = result.stats;
  const counts = { steps, turningPoints, work };
  if (
    result.status === "stalled" &&
    result.reason === "numerical-failure" &&
    result.best &&
    result.best.residual < tolerance
  )
    return { ...counts, status: "approximate", residual: result.best.residual };
  if (result.status !== "solved")
    return { ...counts, status: result.status, residual: result.best?.residual, message: result.message };
  const verification = verify(problem, result.solution);
  const { residual } = verification;
  if (!verification.valid) return { ...counts, status: "wrong", residual, message: verification.reason };
  const { solution } = verification;
  const classification = "classification" in solution ? solution.classification : undefined;
  const { winner } = result;
  return {
    ...counts,
    status: "solved",
    residual,
    classification,
    support: supportOf(parseProblem(problem), solution),
    winner,
  };
}
