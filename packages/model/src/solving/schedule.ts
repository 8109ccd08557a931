// Sharing out counted work. Each lane has a virtual time that runs with the work it has spent, and the one
// that is furthest behind goes next. A time that starts late or runs fast is a smaller share, and since
// every time is finite, no lane starves.
import { kindOf } from "../kinds/list.ts";
import { isPairingEconomy } from "../kinds/market/amounts.ts";
import type { Problem } from "../problem.ts";
import type { Plan } from "../solver.ts";
import { densityOf } from "../storage.ts";

export interface Scheduled {
  readonly plan: Plan;
  readonly work: number;
}

export function virtualTime({ plan: { delay, share, headStart }, work }: Scheduled): number {
  const slowdown = headStart ? Math.min(Math.max(work / headStart, 1), 1 / share) : 1 / share;
  return delay + work * slowdown;
}

/** The lane that is furthest behind, the first of equals, and the time of the next one. */
export function nextTurn<Lane extends Scheduled>(lanes: readonly Lane[]): [Lane | undefined, number] {
  let chosen: Lane | undefined;
  let [first, second] = [Number.POSITIVE_INFINITY, Number.POSITIVE_INFINITY];
  for (const lane of lanes) {
    const time = virtualTime(lane);
    second = Math.min(second, Math.max(first, time));
    if (time < first || !chosen) [chosen, first] = [lane, time];
  }
  return [chosen, second];
}

const PASSES = 8;
const LEAST_UNIT = 2e6;

/** The work of a few passes over the problem, which is the unit that plans are made in. Pivoting that wins mostly wins within it. */
export function planUnit(problem: Problem): number {
  return Math.max(PASSES * kindOf(problem).size(problem).entries, LEAST_UNIT);
}

/** Where traders want under 40% of the goods, the homotopy's path is long and pivoting does better. */
export function isSparseEconomy(problem: Problem): boolean {
  return isPairingEconomy(problem) && densityOf(problem.coefficients) < 0.4;
}
