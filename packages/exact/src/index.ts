export type { EnumerationRun } from "./enumerate/enumerate.ts";
export { enumerate, startEnumeration } from "./enumerate/enumerate.ts";
export type {
  EconomyEquilibrium,
  EnumerateOptions,
  Enumeration,
  EnumerationProgress,
  EnumerationStep,
  Equilibrium,
  GameEquilibrium,
  StrategicEquilibrium,
} from "./enumerate/types.ts";
export { rationalize } from "./rationalize.ts";
export type { ExactSettings } from "./strategy/solver.ts";
export { exact } from "./strategy/solver.ts";
