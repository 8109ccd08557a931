import { PATH_LIMITS, type PathLimits } from "../interior/tuning.ts";

/** The settings of a sequence form's paths. Payoffs are about 1. */
export const TREES = {
  /** A slack counts as at least this share of its row's terms. A pivot leaves errors of ε over this in the next. */
  regularization: 3e-8,
  /** Slacks at the start, in payoffs at stake. Short steps must start where the path has not yet turned. */
  margin: { long: 1, short: 10 },
  /** Equations on a support are mostly singular. This share of each row's terms keeps the solution near the path. */
  proximal: 1e-7,
  /** Residuals on a support: one that needs no refinement, and one that may still verify. */
  residual: { rounding: 1e-15, tolerable: 1e-9 },
  /** With a sum of products this small, the path's own point may verify. */
  verifiableGap: 1e-11,
  /** A short step keeps every product within this factor of its place on the path. */
  neighbourhood: 1.5,
  /** The cosine of the largest angle between two tangents in a row. */
  leastCosine: 0.5,
  /** A short step's largest relative change, to first order, and the factors by which it adapts. */
  length: { most: 1.5, least: 1e-5, shrink: 0.75, grow: 2 },
  /** A path that climbs this far above its start has been left for its own way back. */
  highestGap: 100,
} as const;

function patient(steps: number): PathLimits {
  return { steps: Number.POSITIVE_INFINITY, patience: { early: steps, late: steps }, leastGap: 1e-20 };
}

/** Long steps stall at a turn, which a monotone path does not have. Short steps go round it, however slowly. */
export const TREE_LIMITS: Record<"general" | "monotone" | "short", PathLimits> = {
  general: patient(PATH_LIMITS.patience.early),
  monotone: patient(PATH_LIMITS.patience.late),
  short: patient(Number.POSITIVE_INFINITY),
};
