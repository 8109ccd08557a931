import type { Problem } from "../problem.ts";
import type { Candidate } from "../solver.ts";
import type { Verification } from "./report.ts";
import { verify } from "./verify.ts";

const known = new WeakMap<Candidate, { problem: Problem; verification: Verification }>();

/** `verify`, remembered: an answer is checked at several levels. The candidate must not change afterwards. */
export function verifyOnce(problem: Problem, candidate: Candidate): Verification {
  const seen = known.get(candidate);
  if (seen?.problem === problem) return seen.verification;
  const verification = verify(problem, candidate);
  known.set(candidate, { problem, verification });
  return verification;
}
