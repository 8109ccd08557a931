import type { Problem } from "../problem.ts";
import type { Candidate } from "../solver.ts";
import { Stamp } from "../stamp.ts";
import type { Verification } from "./report.ts";
import { verify } from "./verify.ts";

class Verified extends Stamp {
  #problem: Problem | undefined;
  #verification: Verification | undefined;

  static of(problem: Problem, candidate: Candidate): Verification {
    const stamped = #problem in candidate ? candidate : new Verified(candidate);
    if (stamped.#problem !== problem) {
      stamped.#verification = verify(problem, candidate);
      stamped.#problem = problem;
    }
    return stamped.#verification as Verification;
  }
}

/** `verify`, remembered: an answer is checked at several levels. The candidate must not change afterwards. */
export function verifyOnce(problem: Problem, candidate: Candidate): Verification {
  return Verified.of(problem, candidate);
}
