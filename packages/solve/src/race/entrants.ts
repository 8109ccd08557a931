import { homotopy, logit } from "@equipath/homotopy";
import { lemke, lemkeHowson } from "@equipath/lemke";
import type { Solver } from "@equipath/model";
import { activeSet, interiorPoint } from "@equipath/newton";
import { EXACT } from "../strategies.ts";
import { withOutliersClamped } from "./outliers.ts";
import { SHORTCUTS } from "./shortcuts.ts";

/** What `auto` runs unless it is told otherwise. Of those whose plans tie, the first goes first. */
export const DEFAULT_ENTRANTS: readonly Solver[] = [
  ...SHORTCUTS,
  lemkeHowson(),
  // On games and economies, Lemke's algorithm is only the baseline that fails.
  { ...lemke(), takes: { ...lemke().takes, kinds: ["lcp", "extensive"] } },
  activeSet(),
  interiorPoint(),
  withOutliersClamped(homotopy()),
  EXACT,
  // Two players have enough methods of their own.
  { ...logit(), takes: { kinds: ["strategic"] } },
];
