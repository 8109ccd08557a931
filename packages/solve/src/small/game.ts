// What `auto` does first on any game, without the set-up that only a large one repays: a scan for a pure
// equilibrium, then Lemke–Howson on dense tableaux. It needs no plans, no workspace and no WebAssembly.
import {
  type DenseMatrix,
  type Game,
  type GamePoint,
  type Point,
  type Problem,
  type Step,
  type StrategyStats,
  verifyOnce,
} from "@equipath/model";
import type { DriverRun, RaceState } from "../run/steps.ts";
import { MOST_STRATEGIES, Tableau } from "./tableau.ts";

/** The pivots allowed on a path. Past them, another label's path is mostly shorter than the rest of this one. */
const PATH_CAP = { least: 16, perCell: 1 / 4 };
/** After this much work the race takes over, so that the whole search fits in one step. */
const MOST_WORK = 4e6;
/** The tableaux are never refactored. An end with a larger residual is left to the methods that do. */
const MOST_RESIDUAL = 1e-12;
/** What a step costs apart from its arithmetic. */
const STEP_COST = 1000;

const SCAN = "pure-equilibrium";
const PIVOTING = "lemke-howson";

interface Answer {
  readonly candidate: GamePoint;
  readonly solver: string;
  readonly log: NonNullable<Step["log"]>;
  readonly pivots: number;
  readonly work: number;
}

/** Shared by all runs, which is safe since no search yields. */
let tableaux: readonly [Tableau, Tableau] | undefined;

function unit(length: number, index: number): number[] {
  const mix = new Array<number>(length);
  for (let k = 0; k < length; k++) mix[k] = k === index ? 1 : 0;
  return mix;
}

function isLargestInColumn({ data, columns }: DenseMatrix, row: number, column: number): boolean {
  const payoff = data[row * columns + column];
  for (let k = column; k < data.length; k += columns) if (data[k] > payoff) return false;
  return true;
}

function scanWork({ rowPayoffs }: Game): number {
  return STEP_COST + 2 * rowPayoffs.data.length;
}

function findPure(game: Game): Answer | undefined {
  const { rows, columns, data } = game.columnPayoffs;
  for (let i = 0, start = 0; i < rows; i++, start += columns) {
    let most = data[start];
    for (let j = 1; j < columns; j++) if (data[start + j] > most) most = data[start + j];
    for (let j = 0; j < columns; j++) {
      if (data[start + j] < most || !isLargestInColumn(game.rowPayoffs, i, j)) continue;
      const candidate = { row: unit(rows, i), column: unit(columns, j) };
      if (!verifyOnce(game, candidate).valid) return undefined;
      return { candidate, solver: SCAN, log: { row: i + 1, column: j + 1 }, pivots: 0, work: scanWork(game) };
    }
  }
  return undefined;
}

/** Follows one label after another under a cap, until a path ends. */
function findMixed(game: Game): Answer | undefined {
  const { rows, columns } = game.rowPayoffs;
  tableaux ??= [new Tableau(), new Tableau()];
  const pivotWork = (rows + 1) * (columns + 1);
  const cap = PATH_CAP.least + PATH_CAP.perCell * rows * columns;
  let pivots = 0;
  for (let label = 0; label < rows + columns && pivots * pivotWork < MOST_WORK; label++) {
    tableaux[0].reset(game.columnPayoffs, true);
    tableaux[1].reset(game.rowPayoffs, false);
    let side = label < rows ? 0 : 1;
    let missing = label;
    let length = 0;
    do {
      missing = tableaux[side].pivot(missing);
      if (missing < 0) return undefined;
      side = 1 - side;
      length++;
    } while (missing !== label && length < cap);
    pivots += length;
    if (missing !== label) continue;
    const candidate = { row: tableaux[0].mix(), column: tableaux[1].mix() };
    const { valid, residual } = verifyOnce(game, candidate);
    if (!valid || residual > MOST_RESIDUAL) return undefined;
    let support = 0;
    for (let i = 0; i < rows; i++) if (candidate.row[i] > 0) support++;
    const log = { pivots, paths: label + 1, label, length, support };
    return { candidate, solver: PIVOTING, log, pivots, work: STEP_COST + pivots * pivotWork };
  }
  return undefined;
}

/** Tells of an answer in the steps and the statistics that the race would. */
class Report implements RaceState {
  private readonly started: StrategyStats[] = [];

  *run(game: Game, { candidate, solver, log, pivots, work }: Answer): DriverRun {
    const { started } = this;
    if (solver === PIVOTING) {
      const spent = scanWork(game);
      const message = "the game has no pure equilibrium";
      started.push({
        solver: SCAN,
        iterations: 0,
        work: spent,
        status: "stalled",
        reason: "no-progress",
        message,
      });
      yield { work: spent, iterations: 0, log: undefined, point: undefined, solver: SCAN, race: this };
    }
    const point = (): Point => structuredClone(candidate);
    this.points = () => [point()];
    started.push({ solver, iterations: pivots, work, status: "unfinished" });
    yield { work, iterations: pivots, log, point, solver, race: this };
    started[started.length - 1].status = "solved";
    const details = solver === PIVOTING ? { paths: log.paths } : undefined;
    return { status: "candidate", candidate, stats: { details, strategies: started }, winner: solver };
  }

  points = (): Point[] => [];

  strategies(): StrategyStats[] {
    return this.started;
  }
}

/** The whole run for a small game. Undefined for any other problem, and where a short search finds nothing. */
export function solveSmallGame(problem: Problem): DriverRun | undefined {
  if (problem.kind !== "bimatrix") return undefined;
  const { rows, columns } = problem.rowPayoffs;
  if (rows > MOST_STRATEGIES || columns > MOST_STRATEGIES) return undefined;
  const answer = findPure(problem) ?? findMixed(problem);
  return answer && new Report().run(problem, answer);
}
