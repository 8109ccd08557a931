import type { PredictorName } from "@equipath/continuation";
import { BACKEND_OPTION } from "@equipath/linalg";
import { BUDGET_OPTION, type OptionSpecs } from "@equipath/model";

export interface HomotopyOptions {
  /** The size of α, whose entries are uniform from 0 to this. 0 turns it off. @default 0.001 */
  readonly perturbation?: number;
  /** Stop as soon as a guessed support verifies, and not only at the end of the path. @default true */
  readonly earlyTermination?: boolean;
  /** @default "hermite" */
  readonly predictor?: PredictorName;
  /** @default "auto" */
  readonly linearSolver?: "auto" | "dense" | "krylov";
  /** `wasm`, `ml-matrix`, or the name of a registered backend. @default "wasm" */
  readonly backend?: string;
  /** Steps allowed, over all the paths tried. @default 100000 */
  readonly maxSteps?: number;
  /** Work to spend looking past a quasi-equilibrium. @default 3e6 for each trader, at most 3e9 */
  readonly budget?: number;
}

export const OPTIONS: OptionSpecs = {
  perturbation: {
    type: "number",
    min: 0,
    max: 100,
    default: 0.001,
    description: "Size of the seeded perturbation α; 0 turns it off",
  },
  earlyTermination: {
    type: "boolean",
    default: true,
    description: "Stop as soon as a guessed support verifies; false follows the path to its end",
  },
  predictor: {
    type: "choice",
    choices: ["hermite", "tangent", "secant", "hybrid"],
    default: "hermite",
    description: "How the next point is predicted; hybrid is the paper's secant, then tangent, then Hermite",
  },
  linearSolver: {
    type: "choice",
    choices: ["auto", "dense", "krylov"],
    default: "auto",
    description: "LU of the whole Jacobian, or preconditioned GMRES; auto is dense only on small problems",
  },
  backend: { ...BACKEND_OPTION, description: "The linear algebra: WebAssembly SIMD, or plain JavaScript" },
  maxSteps: {
    type: "integer",
    min: 1,
    default: 100_000,
    description: "Steps allowed, over all the paths tried",
  },
  budget: BUDGET_OPTION,
};
