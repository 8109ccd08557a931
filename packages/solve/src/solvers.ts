import type { Solver } from "@equipath/model";
import { auto } from "./race/auto.ts";
import { STRATEGIES } from "./strategies.ts";

/** The built-in solvers, with their default settings. */
export const solvers: readonly Solver[] = Object.freeze([auto(), ...STRATEGIES]);
