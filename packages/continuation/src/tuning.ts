// The tracker's settings, at stride 1. They suit coordinates in which the curve bends over a length of about 1.

export const STEP = {
  first: 0.3,
  /** How far the tangent should turn in one step, in radians, and how far the prediction should miss. */
  target: { angle: 0.7, error: 0.15 },
  /** A step that turns further is refused. */
  largestAngle: 1.05,
  /** No coordinate moves further in one step, or a whole S-bend could fit between two parallel tangents. */
  longestMove: 2,
  /** One step is at most this many times longer or shorter than the last. */
  factor: 2,
  /** A change of orientation within a step this short is a true branch point, and is passed straight through. */
  branchPoint: 1e-4,
  smallest: 1e-7,
} as const;

/** Sizes are largest entries. */
export const CORRECTOR = {
  /** A correction longer than this may be heading for another branch. */
  radius: 0.45,
  /** A point is accepted when the next correction would be this short. */
  tolerance: 0.005,
  /** Extrapolation magnifies errors, so the tolerance follows a short step down, to this share of itself. */
  finest: 0.01,
  /** Each correction must shrink by this much, or the start lay outside Newton's basin for this branch. */
  contraction: 0.5,
  /** Stands in for the contraction until there are two corrections to compare. */
  assumedContraction: 0.25,
} as const;

export const GUARDS = {
  /** After this many failures in a row, the fault may lie with the last point and not with the step. */
  rejections: 3,
  /** Points kept to back up to. */
  depth: 5,
  /** Backtracks allowed without getting further than before, so that a bad spot is not tried for ever. */
  backtracks: 12,
  /** A step that passes this close to an old point, as a share of its length, has come round to it. */
  loopDetour: 1.03,
  /** A dip of the parameter's slope that is shallower than this is within the error of the tangents. */
  smallestSlope: 1e-3,
} as const;
