export { crossover, verifiedEnd } from "./crossover.ts";
export type { PathSettings, PathState } from "./path.ts";
export { PenaltyPath } from "./path.ts";
