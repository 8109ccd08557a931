export type { PathSettings, PathState } from "@equipath/crossover";
export { crossover, PenaltyPath, verifiedEnd } from "@equipath/crossover";
