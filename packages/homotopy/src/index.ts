export type {
  Curve,
  CurvePoint as Waypoint,
  PredictorName,
  TrackerOptions,
  TrackerStep,
} from "@equipath/continuation";
export { homotopy } from "./homotopy.ts";
export type { HomotopyOptions } from "./options.ts";
export { track } from "./track.ts";
