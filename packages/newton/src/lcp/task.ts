import type { Work } from "@equipath/linalg";
import type { Progress } from "../run/method.ts";
import type { LcpSystem } from "./system.ts";

/** Whether a point of the scaled problem is a solution. The last to pass is the answer. */
export type Verify = (z: Float64Array) => Work<boolean>;

/** A scaled LCP, as both methods are given it. */
export interface Task {
  readonly system: LcpSystem;
  readonly verify: Verify;
  /** Whether no z within the bounds gives w the signs that it needs. The first call costs a solve. */
  readonly isInfeasible: () => Progress<boolean>;
  readonly random: () => number;
  /** A hint, in the scaled problem's units. */
  readonly start?: Float64Array;
}
