import type { ProblemKind } from "../kind.ts";
import type { SolutionField } from "../layout.ts";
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

/** The lists that make up a point. The rest of a solution follows from them. */
export function pointFields(problem: Problem): SolutionField[] {
  const layout = kindOf(problem).layout(problem);
  return layout.filter(({ derived }) => !derived);
}
