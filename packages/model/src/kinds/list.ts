import type { ProblemKind } from "../kind.ts";
import type { Problem } from "../problem.ts";
import { BIMATRIX } from "./bimatrix/kind.ts";
import { EXTENSIVE } from "./extensive/kind.ts";
import { FISHER } from "./fisher/kind.ts";
import { LCP } from "./lcp/kind.ts";
import { LEONTIEF } from "./leontief/kind.ts";
import { STRATEGIC } from "./strategic/kind.ts";

export const kinds: readonly ProblemKind[] = [BIMATRIX, LEONTIEF, FISHER, LCP, STRATEGIC, EXTENSIVE];

export function kindOf(problem: Problem): ProblemKind {
  return kinds.find(({ name }) => name === problem.kind) as ProblemKind;
}

/** Why a problem has no answer in fractions. */
export function whyInexact(problem: Problem): string | undefined {
  const { exact, noun } = kindOf(problem);
  return exact ? exact.whyNot(problem) : `fractions do not apply to ${noun(problem)[1]}`;
}
