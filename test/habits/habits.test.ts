// EQUIPATH_HABIT_SEEDS=1000 runs the long form, and prints its counts.
import { startSolve } from "@equipath/solve";
import { expect, it } from "vitest";
import { ERRORS } from "./errors.ts";
import { HABITS, list } from "./problems.ts";

const SEEDS = Number(process.env.EQUIPATH_HABIT_SEEDS ?? 60);
/** In the units of the small integers that each problem was made from. */
const LARGEST_ERROR = 1e-7;
const MOST_WORK = 3e9;

function outcomeOf({ problem, units, isSolvable = true }) {
  const solving = startSolve(problem);
  while (solving.step() && solving.progress().work < MOST_WORK);
  const { status, solution } = solving.finish();
  if (status === "infeasible") return isSolvable ? "wrong" : "infeasible";
  if (status !== "solved") return isSolvable ? "unsolved" : "unproved";
  return isSolvable && ERRORS[problem.kind](problem, solution, units) <= LARGEST_ERROR ? "solved" : "wrong";
}

it.each(Object.entries(HABITS))(
  "solves problems with %s, and none wrongly",
  (habit, make) => {
    const seeds = { solved: [], infeasible: [], unproved: [], unsolved: [], wrong: [] };
    for (const seed of list(SEEDS, (k) => k + 1)) seeds[outcomeOf(make(seed))].push(seed);
    if (process.env.EQUIPATH_HABIT_SEEDS)
      console.log(
        habit,
        Object.entries(seeds).map(([outcome, { length }]) => `${length} ${outcome}`),
      );
    expect([seeds.wrong, seeds.unsolved]).toEqual([[], []]);
    // Equations that differ by less than the tolerance of their terms are neither solved nor called infeasible.
    expect(seeds.unproved.length).toBeLessThanOrEqual(seeds.infeasible.length / 10);
  },
  3_000_000,
);
