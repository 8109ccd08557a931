import { kindOf } from "../kinds/list.ts";
import { isRecord } from "../parse/arrays.ts";
import { parseProblem } from "../parse/problem.ts";
import type { Point, Problem, ProblemInput, Solution, SolutionOf } from "../problem.ts";
import type { Candidate } from "../solver.ts";
import { verifyExactly } from "./exact.ts";
import { type Claims, malformed, type Verification } from "./report.ts";

type Answer = Candidate | Solution | { readonly exact: Point<string> };

/**
 * Checks an answer against the problem as it was given, and works out the rest of the solution. Whatever
 * else the answer claims, such as a classification or a payoff, must be true too. An answer with `exact`
 * is checked in fractions, with no tolerance. A wrong or malformed answer is reported, never thrown.
 */
export function verify<Input extends ProblemInput>(
  input: Input,
  answer: Answer,
): Verification<SolutionOf<Input>>;
export function verify(input: ProblemInput, answer: Answer): Verification {
  const problem: Problem = parseProblem(input);
  if (!isRecord(answer)) return malformed("the answer must be an object");
  const kind = kindOf(problem);
  const claims = answer as Claims;
  const verification =
    claims.exact === undefined ? kind.verify(problem, claims) : verifyExactly(kind, problem, claims);
  if (!verification.valid) return verification;
  const reason = kind.falseClaim(problem, verification.solution, claims);
  return reason ? { valid: false, residual: verification.residual, reason } : verification;
}
