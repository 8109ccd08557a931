import { type Candidate, kindOf, type Problem, verifyOnce } from "@equipath/model";

export { verifyOnce };

/** Why a verified answer is only provisional, as a quasi-equilibrium is. Undefined if it is final, or wrong. */
export function shortfallOf(problem: Problem, candidate: Candidate): string | undefined {
  const verification = verifyOnce(problem, candidate);
  return verification.valid ? kindOf(problem).shortfall?.(problem, verification.solution) : undefined;
}
