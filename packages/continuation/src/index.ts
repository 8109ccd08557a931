export type { Curve, CurvePoint, SlicedCurve } from "./curve.ts";
export type { Equations } from "./from-function.ts";
export { curveFrom } from "./from-function.ts";
export type { PredictorName } from "./predictor.ts";
export type { TrackerCode, TrackerOptions, TrackerStep } from "./tracker.ts";
export { track, trackInSlices } from "./tracker.ts";
