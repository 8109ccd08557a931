export type { Branch } from "./branch.ts";
export { drawBranch } from "./branch.ts";
export type { DrawSettings } from "./figure.ts";
export { drawFigure, drawPath } from "./figure.ts";
export type { Path, PathPoint, Quantity, Series } from "./path.ts";
export type { RecordedStep } from "./recorder.ts";
export { PathRecorder } from "./recorder.ts";
export { needsWholePath } from "./size.ts";
