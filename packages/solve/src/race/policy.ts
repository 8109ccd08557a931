// Which strategies `auto` runs, when, and why. All amounts are counted work. A `unit` is a few passes over
// the problem, within which pivoting mostly wins if it wins at all. `measures.ts` only measures.
import { type Plan, type PlanContext, type Problem, planUnit, type RunContext } from "@equipath/model";
import {
  factorWork,
  lcpOrder,
  mostStrategies,
  needDensity,
  replyRank,
  traderCount,
  zeroDiagonalShare,
} from "./measures.ts";

/** How far a strategy may run ahead before the turn passes, in units. Each change of turn empties the cache. */
export const TURN: number = 1 / 8;
/** The share of a step that is on course. The others still get a part, in case it is wrong. */
export const ON_COURSE_SHARE = 8;

/** The share of a method that seldom wins a long race. */
const MINOR_SHARE = 1 / 8;
/** Where traders want fewer of the goods than this, the homotopy's path is long and pivoting does better. */
const SPARSE_NEEDS = 0.4;
/**
 * A Lemke–Howson path is short if its label is nearly a best reply after one pivot. Where strategies rank this
 * low on average, hardly any is. With fewer strategies each, even a long path ends before the homotopy's.
 */
const LONG_PATHS = { rank: 0.85, strategies: 64, share: 1 / 32 };
/** A Newton method has this much to itself on any LCP: on a small one, factorizations are the least of its work. */
const LEAST_LEAD = 3e7;
/** Up to this order Lemke's algorithm goes first. Past it, it waits for this many times n³: a few factorizations. */
const LEMKE = { order: 32, delay: 0.15 };
/** With more zeros on the diagonal than this, most principal blocks are singular, and pivoting on them is slow. */
const SINGULAR_DIAGONAL = 0.05;
/** The second Newton method needs as much memory again, so it waits for more factorizations than the first mostly needs. */
const FOLLOWER = { factorizations: 20, share: 1 / 2 };
/** Integers cost far more than floats, which have nearly always answered within this many units. */
const EXACT = { delay: 600, share: 1 / 10 };
/** The logit branch takes shorter steps than the homotopy, so it is the reserve. */
const LOGIT = { delay: 1000, share: 1 / 4 };
/** Lemke–Howson sets nothing up for a game of up to this many strategies each. */
const SMALL_GAME = 32;

const AT_ONCE: Plan = { delay: 0, share: 1 };
const BEFORE_ALL: Plan = { delay: 0, share: Number.POSITIVE_INFINITY };

/** An equilibrium near the user's start is the one that they want, so the paths from it get a turn first. */
function pureEquilibrium(problem: Problem, { hasStart }: PlanContext): Plan {
  return hasStart ? { ...BEFORE_ALL, delay: 2 * planUnit(problem) } : BEFORE_ALL;
}

/** Pivoting that wins mostly wins early, so its share falls in a long race, unless no other method suits. */
function pivoting(problem: Problem, { failures, hasStart }: PlanContext): Plan {
  const unit = planUnit(problem);
  const order = lcpOrder(problem);
  if (order > LEMKE.order) {
    const delay = unit + LEMKE.delay * order ** 3;
    return failures > 0 ? { delay, share: 1 } : { delay: LEAST_LEAD + delay, share: MINOR_SHARE };
  }
  if (failures > 0) return AT_ONCE;
  // These paths set out from the origin, so the methods that can use a start go first.
  const delay = hasStart && order + traderCount(problem) > 0 ? unit : 0;
  if (needDensity(problem) < SPARSE_NEEDS) return { delay, share: 1 };
  if (replyRank(problem, LONG_PATHS.strategies) > LONG_PATHS.rank) return { delay, share: LONG_PATHS.share };
  return { delay, share: MINOR_SHARE, headStart: unit };
}

/** It waits out pivoting's head start. */
function homotopy(problem: Problem, { failures }: PlanContext): Plan {
  const follows = failures === 0 && needDensity(problem) < SPARSE_NEEDS;
  return { delay: planUnit(problem), share: follows ? MINOR_SHARE : 1 };
}

/** Active sets lead on an LCP whose diagonal is positive, and the interior-point method on all else. */
function newton(usesActiveSets: boolean): Rule["plan"] {
  return (problem, { failures }) => {
    const suitsActiveSets = zeroDiagonalShare(problem) <= SINGULAR_DIAGONAL;
    if (failures > 0 || suitsActiveSets === usesActiveSets) return AT_ONCE;
    return { delay: LEAST_LEAD + FOLLOWER.factorizations * factorWork(problem), share: FOLLOWER.share };
  };
}

/** It takes a full share once floats have failed, and in an economy so small that it can search every support. */
function exact(problem: Problem, { options, failures }: PlanContext): Plan {
  const traders = traderCount(problem);
  const isNeeded = failures > 0 || (traders > 0 && traders <= (options.searchSize as number));
  // Its tableau is dense, however sparse the LCP.
  const delay = Math.max((isNeeded ? 1 : EXACT.delay) * planUnit(problem), lcpOrder(problem) ** 3);
  return { delay, share: isNeeded ? 1 : EXACT.share };
}

function logit(problem: Problem, { failures }: PlanContext): Plan {
  return { delay: failures > 0 ? 0 : LOGIT.delay * planUnit(problem), share: LOGIT.share };
}

/** In a small game these two nearly always answer in a step, which costs less than planning for the rest. */
export const OPENING = {
  strategies: ["pure-equilibrium", "lemke-howson"] as readonly string[],
  suits: (problem: Problem, { start, exact }: RunContext): boolean =>
    !start && !exact && mostStrategies(problem) <= SMALL_GAME,
};

export interface Rule {
  plan(problem: Problem, context: PlanContext): Plan;
  /** The kinds that it is not given, though it takes them, unless the user lists it. */
  readonly except?: readonly Problem["kind"][];
}

/** The built-in strategies, by name. Of those whose plans tie, the first goes first. */
export const POLICY: Readonly<Record<string, Rule>> = {
  "pure-equilibrium": { plan: pureEquilibrium },
  "lone-trader": { plan: () => BEFORE_ALL },
  "backward-induction": { plan: () => BEFORE_ALL },
  "lemke-howson": { plan: pivoting },
  // On games and economies, Lemke's algorithm is only the baseline that fails.
  lemke: { plan: pivoting, except: ["bimatrix", "leontief"] },
  "active-set": { plan: newton(true) },
  // On a Fisher market `homotopy` follows the same path, and takes the options that users set for it.
  "interior-point": { plan: newton(false), except: ["fisher"] },
  homotopy: { plan: homotopy },
  exact: { plan: exact },
  // Two players have enough methods of their own.
  logit: { plan: logit, except: ["bimatrix"] },
};
