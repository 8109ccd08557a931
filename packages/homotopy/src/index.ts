export type {
  Curve,
  CurvePoint as Waypoint,
  PredictorName,
  TrackerOptions,
  TrackerStep,
} from "@equipath/continuation";
export { homotopy } from "./homotopy.ts";
export type { HomotopyOptions } from "./options.ts";
export type { QrePoint } from "./strategic/branch.ts";
export type { LogitOptions } from "./strategic/logit.ts";
export { logit } from "./strategic/logit.ts";
export type { QreResult, QreRun, QreSettings } from "./strategic/qre.ts";
export { qre, startQre } from "./strategic/qre.ts";
export { track } from "./track.ts";
