import { type Candidate, kindOf, type Problem, type Verification, verify } from "@equipath/model";

const known = new WeakMap<Candidate, { problem: Problem; verification: Verification }>();

/** `verify`, remembered: an answer is checked at several levels, and an exact check is costly. */
export function verifyOnce(problem: Problem, candidate: Candidate): Verification {
  const seen = known.get(candidate);
  if (seen?.problem === problem) return seen.verification;
  const verification = verify(problem, candidate);
  known.set(candidate, { problem, verification });
  return verification;
}

/** Why a verified answer is only provisional, as a quasi-equilibrium is. Undefined if it is final, or wrong. */
export function shortfallOf(problem: Problem, candidate: Candidate): string | undefined {
  const verification = verifyOnce(problem, candidate);
  return verification.valid ? kindOf(problem).shortfall?.(problem, verification.solution) : undefined;
}
