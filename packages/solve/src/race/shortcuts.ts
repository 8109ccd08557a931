import {
  backwardInduction,
  type DenseMatrix,
  defineSolver,
  entryAt,
  type Game,
  hasPerfectInformation,
  indicesOf,
  isPairingEconomy,
  type PairingEconomy,
  type Point,
  pureEquilibria,
  type Run,
  type Solver,
  type Step,
  type StrategicGame,
  stalled,
  startOfRow,
} from "@equipath/model";
import { kindOf } from "@equipath/model/internal";
import { planned } from "../strategies.ts";

/** Entries read between two steps. */
const STEP_WORK = 1e6;
/** Reading down a column misses the cache, so past this share of the cells one sweep by rows is cheaper. */
const PROBE_SHARE = 1 / 16;

function unit(length: number, index: number, value = 1): number[] {
  const vector = new Array<number>(length).fill(0);
  vector[index] = value;
  return vector;
}

function* propose(candidate: Point, work: number, log: Step["log"]): Run {
  yield { work, iterations: 0, log, point: () => structuredClone(candidate) };
  return { status: "candidate", candidate };
}

function largestIn(data: Float64Array): number {
  let most = data[0];
  for (let k = 1; k < data.length; k++) if (data[k] > most) most = data[k];
  return most;
}

function columnMaxima({ data, columns }: DenseMatrix): Float64Array {
  const maxima = data.slice(0, columns);
  for (let start = columns; start < data.length; start += columns) {
    for (let j = 0; j < columns; j++) if (data[start + j] > maxima[j]) maxima[j] = data[start + j];
  }
  return maxima;
}

/** Tells whether a cell is the largest in its column. Most cells are beaten within a few probes. */
class BestReplies {
  work = 0;
  private maxima: Float64Array | undefined;
  private readonly payoffs: DenseMatrix;

  constructor(payoffs: DenseMatrix) {
    this.payoffs = payoffs;
  }

  has(row: number, column: number): boolean {
    const { data, columns } = this.payoffs;
    const payoff = data[row * columns + column];
    if (this.maxima) return payoff === this.maxima[column];
    let k = column;
    for (; k < data.length && data[k] <= payoff; k += columns) this.work++;
    if (++this.work > STEP_WORK * PROBE_SHARE && this.work > data.length * PROBE_SHARE) {
      this.maxima = columnMaxima(this.payoffs);
      this.work += data.length;
    }
    return k >= data.length;
  }
}

/** The column that makes a pure equilibrium with this row, or −1. */
function partnerOf(row: number, { data, columns }: DenseMatrix, replies: BestReplies): number {
  const line = data.subarray(row * columns, (row + 1) * columns);
  const most = largestIn(line);
  let j = line.indexOf(most);
  while (j >= 0 && !replies.has(row, j)) j = line.indexOf(most, j + 1);
  return j;
}

function* findPureEquilibrium({ rowPayoffs, columnPayoffs }: Game): Run {
  const { rows, columns } = rowPayoffs;
  const replies = new BestReplies(rowPayoffs);
  let reported = 0;
  for (let i = 0; i < rows; i++) {
    const j = partnerOf(i, columnPayoffs, replies);
    const work = (i + 1) * columns + replies.work - reported;
    if (j >= 0) {
      return yield* propose({ row: unit(rows, i), column: unit(columns, j) }, work, {
        row: i + 1,
        column: j + 1,
      });
    }
    if (i < rows - 1 && work < STEP_WORK) continue;
    yield { work, iterations: 0 };
    reported += work;
  }
  return stalled("no-progress", "the game has no pure equilibrium");
}

function* findPureProfile(game: StrategicGame): Run {
  const { shape } = game.payoffs[0];
  for (const { work, found } of pureEquilibria(game)) {
    if (found === undefined) yield { work, iterations: 0 };
    else {
      const strategies = indicesOf(shape, found);
      const profile = strategies.map((a, i) => unit(shape[i], a));
      return yield* propose({ profile }, work, { strategies: strategies.map((a) => a + 1).join(" ") });
    }
  }
  return stalled("no-progress", "the game has no pure equilibrium");
}

/**
 * A trader who needs no good more than their own can consume it all, with every other good free. That is a
 * true equilibrium only if everybody wants that good.
 */
function* findLoneTrader({ coefficients }: PairingEconomy): Run {
  const { rows: n, data } = coefficients;
  let work = 0;
  for (let i = 0; i < n; i++) {
    const ownNeed = entryAt(coefficients, i, i);
    const [start, end] = [startOfRow(coefficients, i), startOfRow(coefficients, i + 1)];
    let [k, buyers] = [start, 0];
    while (k < end && data[k] <= ownNeed) k++;
    while (k === end && buyers < n && entryAt(coefficients, buyers, i) > 0) buyers++;
    work += 1 + k - start + buyers;
    if (buyers === n) {
      return yield* propose({ prices: unit(n, i), utilities: unit(n, i, 1 / ownNeed) }, work, {
        trader: i + 1,
      });
    }
    if (i < n - 1 && work < STEP_WORK) continue;
    yield { work, iterations: 0 };
    work = 0;
  }
  return stalled("no-progress", "no trader makes an equilibrium alone");
}

/** The cheap answers, which `auto` looks for before it starts any strategy. */
export const SHORTCUTS: readonly Solver[] = [
  defineSolver({
    name: "pure-equilibrium",
    takes: { kinds: ["bimatrix", "strategic"] },
    start: (game) => (game.kind === "bimatrix" ? findPureEquilibrium(game) : findPureProfile(game)),
  }),
  defineSolver({
    name: "lone-trader",
    takes: { kinds: ["leontief"] },
    accepts: isPairingEconomy,
    start: (problem) => findLoneTrader(problem as PairingEconomy),
  }),
  defineSolver({
    name: "backward-induction",
    takes: { kinds: ["extensive"] },
    accepts: hasPerfectInformation,
    start: (tree) => propose(backwardInduction(tree), kindOf(tree).size(tree).entries, undefined),
  }),
].map(planned);
