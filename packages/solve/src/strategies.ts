import { exact } from "@equipath/exact";
import { homotopy, logit } from "@equipath/homotopy";
import { lemke, lemkeHowson } from "@equipath/lemke";
import type { Solver } from "@equipath/model";
import { activeSet, interiorPoint } from "@equipath/newton";
import { builtIn } from "./user/sandbox.ts";

export const EXACT: Solver = exact();

/** The built-in strategies. All that one factory makes shares its `start`, so none of it is sandboxed. */
export const STRATEGIES: readonly Solver[] = [
  homotopy(),
  lemke(),
  lemkeHowson(),
  interiorPoint(),
  activeSet(),
  EXACT,
  logit(),
].map(builtIn);
