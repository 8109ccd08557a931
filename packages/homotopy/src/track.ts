import {
  type Curve,
  type TrackerCode,
  type TrackerOptions,
  type TrackerStep,
  track as trackCurve,
} from "@equipath/continuation";

export const TRACKER_ENDINGS: Readonly<Record<TrackerCode, string>> = {
  "singular-start": "the curve has no tangent at its start",
  "closed-loop": "the curve closed into a loop",
  "corrector-failed": "the corrector lost the curve",
  "step-too-small": "the step size fell to nothing",
};

/** The `track` of `@equipath/continuation`, ending with a sentence in place of a code. */
export function* track(
  curve: Curve,
  start: ArrayLike<number>,
  options: TrackerOptions = {},
): Generator<TrackerStep, string, void> {
  return TRACKER_ENDINGS[yield* trackCurve(curve, start, options)];
}
