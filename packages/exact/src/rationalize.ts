import {
  type Candidate,
  type Fractions,
  forEachInRow,
  type Game,
  type GameSolution,
  givenForm,
  hasBounds,
  hasSequenceForm,
  type Lcp,
  type LcpPoint,
  type MarketSolution,
  multiply,
  multiplyTransposed,
  type PairingEconomy,
  type ProblemInput,
  parseProblem,
  type Rational,
  type Solution,
  startOfRow,
  type Tree,
  type TreePoint,
  toRational,
  toStandardLcp,
  verify,
} from "@equipath/model";
import { exactSequenceFormInSlices, examineTreeInSlices, whyInexact } from "@equipath/model/internal";
import { type Answer, answerAt, isQuasiEquilibrium, toCandidate } from "./answer.ts";
import { range, scatter } from "./lists.ts";
import { PivotMeter, type Steps } from "./meter.ts";
import { cellOf, type ExactProblem, entryAt } from "./pivoting/system.ts";
import { satisfy } from "./support/equations.ts";
import { repairSupport } from "./support/repair.ts";
import { RATIONALIZING } from "./tuning.ts";

/** Visiting one entry of a row, in doubles. */
const VISIT_WORK = 6;

const [ZERO, ONE, MINUS_ONE] = [0, 1, -1].map((value) => toRational(value));

/** The entries above the threshold, largest first. */
function supportOf(values: readonly number[], threshold: number): number[] {
  const floor = threshold * values.reduce((most, value) => Math.max(most, value), 0);
  return range(values.length)
    .filter((k) => values[k] > floor)
    .sort((a, b) => values[b] - values[a]);
}

/** The constraints outside `equal` that have no room, tightest first. */
function closeOnes(room: ArrayLike<number>, sizes: ArrayLike<number>, equal: readonly number[]): number[] {
  const known = new Set(equal);
  const share = (i: number): number => room[i] / (sizes[i] || 1);
  return range(room.length)
    .filter((i) => !known.has(i) && share(i) <= RATIONALIZING.close)
    .sort((a, b) => share(a) - share(b));
}

/** One player's mix, which must make the other's `replies` best. The unknowns are that payoff and the mix. */
function* solveMix(
  game: Game,
  player: "row" | "column",
  mix: readonly number[],
  [support, replies]: readonly number[][],
  meter: PivotMeter,
): Steps<bigint[] | undefined> {
  const payoffs = player === "row" ? game.columnPayoffs : game.rowPayoffs;
  const [own, other] = player === "row" ? [payoffs.columns, 1] : [1, payoffs.columns];
  const times = player === "row" ? multiplyTransposed : multiply;
  const values = times(payoffs, mix);
  const sizes = times({ ...payoffs, data: payoffs.data.map(Math.abs) }, mix);
  const count = values.length;
  const room = values.map((value) => values[replies[0]] - value);
  const row = (j: number): Rational[] =>
    j === count
      ? [ZERO, ...support.map(() => ONE), ONE]
      : [MINUS_ONE, ...support.map((i) => entryAt(payoffs, i * own + j * other)), ZERO];
  const x = yield* satisfy(
    {
      count: count + 1,
      row,
      equal: [count, ...replies],
      close: closeOnes(room, sizes, replies),
      guess: [0, ...support.map((i) => mix[i])],
      signed: 1,
    },
    meter,
  );
  return x && scatter(mix.length, support, x.numerators.slice(1));
}

function* solveGame(
  game: Game,
  x: number[],
  support: number[],
  meter: PivotMeter,
): Steps<Fractions | undefined> {
  const m = game.rowPayoffs.rows;
  const rows = support.filter((k) => k < m);
  const columns = support.filter((k) => k >= m).map((k) => k - m);
  const row = yield* solveMix(game, "row", x.slice(0, m), [rows, columns], meter);
  const column = row && (yield* solveMix(game, "column", x.slice(m), [columns, rows], meter));
  return row && column && { numerators: row.concat(column), denominator: 1n };
}

function* solveLcp(
  lcp: Lcp,
  z: number[],
  support: number[],
  meter: PivotMeter,
): Steps<Fractions | undefined> {
  const M = givenForm(lcp.M);
  const n = M.rows;
  const [room, sizes] = [lcp.q.data.slice(), new Float64Array(n)];
  for (let i = 0; i < n; i++) {
    forEachInRow(M, i, (j, entry) => {
      room[i] += entry * z[j];
      sizes[i] += Math.abs(entry * z[j]);
    });
    if (meter.add(VISIT_WORK * (startOfRow(M, i + 1) - startOfRow(M, i)))) yield meter.step();
  }
  const row = (i: number): Rational[] => [
    ...support.map((j) => cellOf(M, i, j)).map((entry) => ({ ...entry, numerator: -entry.numerator })),
    entryAt(lcp.q, i),
  ];
  const [close, guess] = [closeOnes(room, sizes, support), support.map((j) => z[j])];
  return yield* satisfy({ count: n, row, equal: support, close, guess, signed: 0 }, meter);
}

function solveEconomy(
  { coefficients: A }: PairingEconomy,
  u: number[],
  support: number[],
  meter: PivotMeter,
): Steps<Fractions | undefined> {
  const demand = multiplyTransposed(A, u);
  const room = demand.map((amount) => 1 - amount);
  const row = (j: number): Rational[] => [...support.map((i) => cellOf(A, i, j)), ONE];
  const [close, guess] = [closeOnes(room, demand, support), support.map((i) => u[i])];
  // Whether an equilibrium is a true one depends on its support alone.
  const constraints = { count: A.rows, row, equal: support, close, guess, signed: 0, keepSupport: true };
  return satisfy(constraints, meter);
}

function* solveOn(
  problem: ExactProblem,
  x: number[],
  support: number[],
  meter: PivotMeter,
): Steps<Fractions | undefined> {
  if (problem.kind === "bimatrix") return yield* solveGame(problem, x, support, meter);
  const found = yield* problem.kind === "lcp"
    ? solveLcp(problem, x, support, meter)
    : solveEconomy(problem, x, support, meter);
  return found && { ...found, numerators: scatter(x.length, support, found.numerators) };
}

/** The point as a solution of the complementary system. Traders with no income need buy nothing. */
function unknownsOf(point: Partial<Solution>): number[] {
  if ("z" in point) return point.z as number[];
  if ("row" in point) return (point as GameSolution).row.concat((point as GameSolution).column);
  const { prices, utilities } = point as MarketSolution;
  return utilities.map((utility, i) => (prices[i] > 0 ? utility : 0));
}

function* findAnswer(
  problem: ExactProblem,
  candidate: Candidate,
  meter: PivotMeter,
): Steps<Candidate | undefined> {
  const check = verify(problem, candidate);
  if (check.valid && check.exact) return toCandidate({ solution: check.solution, exact: check.exact });
  const point = check.valid ? check.solution : check.point;
  if (!point) return undefined;
  const mustBeTrue = "classification" in point && point.classification === "equilibrium";
  function* accept(x: Fractions | undefined): Steps<Answer | undefined> {
    const answer = x && (yield* answerAt(problem, x, meter));
    return answer && mustBeTrue && isQuasiEquilibrium(answer) ? undefined : answer;
  }
  const x = unknownsOf(point);
  const supports = RATIONALIZING.zeroTolerances
    .map((threshold) => supportOf(x, threshold))
    .filter((support, k, all) => support.length !== all[k - 1]?.length);
  for (const support of supports) {
    const answer = yield* accept(yield* solveOn(problem, x, support, meter));
    if (answer) return toCandidate(answer);
  }
  for (const support of supports) {
    const repair = yield* meter.within(RATIONALIZING.repair.work, repairSupport(problem, support, meter));
    const answer = yield* accept(repair?.found);
    if (answer) return toCandidate(answer);
  }
  return undefined;
}

function* rationalizeBounded(
  lcp: Lcp,
  candidate: Candidate,
  meter: PivotMeter,
): Steps<Candidate | undefined> {
  const given = verify(lcp, candidate);
  const z = (given.valid ? given.solution : given.point)?.z;
  if (!z) return undefined;
  const standard = toStandardLcp(lcp);
  const found = yield* findAnswer(standard.problem, standard.restate({ z }), meter);
  return found && standard.lift(found as LcpPoint);
}

/** A pure answer may be exact as it stands. Others are solved for in the sequence form. */
function* rationalizeTree(tree: Tree, candidate: Candidate, meter: PivotMeter): Steps<Candidate | undefined> {
  const given = verify(tree, candidate);
  const behavior = (given.valid ? given.solution : given.point)?.behavior;
  if (!behavior) return undefined;
  const holds = (exact: TreePoint<string>): Steps<boolean> => meter.count(examineTreeInSlices(tree, exact));
  const exact = { behavior: behavior.map((sets) => sets.map((mix) => Array.from(mix, String))) };
  const isPure = exact.behavior.every((sets) =>
    sets.every((mix) => mix.every((text) => text === "0" || text === "1")),
  );
  if (isPure && (yield* holds(exact))) return { behavior, exact };
  if (!hasSequenceForm(tree)) return undefined;
  const form = yield* meter.count(exactSequenceFormInSlices(tree, "median"));
  const found = yield* rationalizeBounded(form.problem, form.lower({ behavior }), meter);
  const lifted = found && form.lift(found as LcpPoint);
  return lifted && (yield* holds(lifted.exact as TreePoint<string>)) ? lifted : undefined;
}

/**
 * Turns a floating-point answer into one in fractions, by solving on its support, and by a few exact pivots
 * if the support is slightly wrong. The result is verified, and a true equilibrium stays one. Undefined if
 * no such answer is near, or if the problem is a market whose prices may be irrational.
 */
export function* rationalize(input: ProblemInput, candidate: Candidate): Steps<Candidate | undefined> {
  const problem = parseProblem(input);
  if (whyInexact(problem)) return undefined;
  const meter = new PivotMeter();
  let found: Candidate | undefined;
  if (problem.kind === "extensive") found = yield* rationalizeTree(problem, candidate, meter);
  else if (problem.kind === "lcp" && hasBounds(problem))
    found = yield* rationalizeBounded(problem, candidate, meter);
  else found = yield* findAnswer(problem as ExactProblem, candidate, meter);
  yield meter.step();
  return found;
}
