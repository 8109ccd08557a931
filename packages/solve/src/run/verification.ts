import { type Candidate, type Problem, verifyOnce } from "@equipath/model";
import { kindOf } from "@equipath/model/internal";

export { verifyOnce };

/** Why a verified answer is only provisional, as a quasi-equilibrium is. Undefined if it is final, or wrong. */
export function shortfallOf(problem: Problem, candidate: Candidate): string | undefined {
  const verification = verifyOnce(problem, candidate);
  return verification.valid ? kindOf(problem).market?.shortfall(problem, verification.solution) : undefined;
}
