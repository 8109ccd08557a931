// `kinds` and `kindOf` as this package exports them: each capability's members, laid out flat.
import type { Capabilities, ProblemKind } from "./kind.ts";
import { kinds as listed, whyInexact } from "./kinds/list.ts";
import type { Problem, Solution } from "./problem.ts";

type All<P, S> = Required<Capabilities<P, S>>;

/** All that the rest of the system knows about a kind of problem. */
export interface FlatKind<P extends Problem = Problem, S extends Solution = Solution>
  extends Omit<ProblemKind<P, S>, keyof All<P, S> | "features">,
    Partial<Pick<ProblemKind<P, S>, "features"> & All<P, S>["game"] & All<P, S>["market"]>,
    Partial<All<P, S>["infeasibility"] & All<P, S>["nested"]> {
  whyInexact?: All<P, S>["exact"]["whyNot"];
  narrow?: All<P, S>["narrowing"]["reduce"];
  whyRefused?: All<P, S>["narrowing"]["whyNot"];
}

export const kinds: readonly FlatKind[] = listed.map(
  ({ exact, game, market, infeasibility, narrowing, nested, ...basics }) => ({
    ...basics,
    ...game,
    ...market,
    ...infeasibility,
    ...nested,
    whyInexact,
    narrow: narrowing?.reduce,
    whyRefused: narrowing?.whyNot,
  }),
);

export function kindOf(problem: Problem): FlatKind {
  return kinds.find(({ name }) => name === problem.kind) as FlatKind;
}
