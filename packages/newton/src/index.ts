export { activeSet } from "./active-set/solver.ts";
export type { FisherSettings } from "./fisher/search.ts";
export { solveFisher } from "./fisher/search.ts";
export { interiorPoint } from "./interior-point.ts";
export type { NewtonSettings } from "./run/options.ts";
