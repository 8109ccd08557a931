import * as integers from "@equipath/exact";
import * as paths from "@equipath/homotopy";
import * as pivoting from "@equipath/lemke";
import type { Solver } from "@equipath/model";
import * as newton from "@equipath/newton";
import { POLICY } from "./race/policy.ts";
import { builtIn } from "./user/sandbox.ts";

/** The solver carries the policy's plan, so that it keeps its share when a user wraps or renames it. */
export function planned(solver: Solver): Solver {
  return builtIn({ ...solver, plan: POLICY[solver.name].plan });
}

/** The interior-point homotopy of Dang, Ye and Zhu, for markets of every kind and for games. */
export const homotopy = (settings?: paths.HomotopyOptions): Solver => planned(paths.homotopy(settings));
/** Lemke's algorithm, with lexicographic ties. */
export const lemke = (settings?: pivoting.LemkeSettings): Solver => planned(pivoting.lemke(settings));
/** Lemke–Howson, with lexicographic ties and restarts. */
export const lemkeHowson = (settings?: pivoting.LemkeHowsonSettings): Solver =>
  planned(pivoting.lemkeHowson(settings));
/** An interior-point path that ends on a guessed support. It suits monotone LCPs, however singular. */
export const interiorPoint = (settings?: newton.NewtonSettings): Solver =>
  planned(newton.interiorPoint(settings));
/** Block principal pivoting. It suits definite LCPs and warm starts. */
export const activeSet = (settings?: newton.NewtonSettings): Solver => planned(newton.activeSet(settings));
/** Complementary pivoting in integers, for problems that floating point cannot resolve. */
export const exact = (settings?: integers.ExactSettings): Solver => planned(integers.exact(settings));
/** The limit of the principal branch of logit quantal response equilibria. */
export const logit = (settings?: paths.LogitOptions): Solver => planned(paths.logit(settings));

export const EXACT: Solver = exact();

/** The built-in strategies. All that one factory makes shares its `start`, so none of it is sandboxed. */
export const STRATEGIES: readonly Solver[] = [
  homotopy(),
  lemke(),
  lemkeHowson(),
  interiorPoint(),
  activeSet(),
  EXACT,
  logit(),
];
