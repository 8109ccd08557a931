export { activeSet } from "./active-set/solver.ts";
export { interiorPoint } from "./interior/solver.ts";
export type { NewtonSettings } from "./run/options.ts";
