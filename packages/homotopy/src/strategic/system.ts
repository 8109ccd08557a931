import {
  type Backend,
  type Block,
  block,
  type Factorization,
  factorInSlices,
  inSlices,
  plainTensorKernels,
  SLICE,
  type TensorKernels,
  type Tensors,
  type Work,
  type Workspace,
} from "@equipath/linalg";
import { type Meter, type StrategicGame, type StrategicPoint, stalled, stridesOf } from "@equipath/model";
import { kindOf } from "@equipath/model/internal";
import { metered } from "../metering.ts";
import type { Progress, Search } from "../progress.ts";
import { PATH } from "../tuning.ts";
import { copyPayoffs } from "./payoffs.ts";

/** Counted work for each payoff: in a contraction, and in loading. */
const CONTRACTION_WORK = 0.5;
const LOADING_WORK = 4;
/** Smaller ranges would have no finite inverse. */
const SMALLEST_RANGE = 1e-300;

/** A player who has a choice. Those with one strategy take no part in the equations. */
export interface Player {
  /** The player's place in the game. */
  readonly index: number;
  /** The player's strategies are entries `first` up to `end` of x. */
  readonly first: number;
  readonly end: number;
  /** For each own strategy, half of what it falls short of the best reply to each profile of the others. */
  readonly regrets: Tensors;
  /** Half of the largest regret. */
  range: number;
  /** What turns `regrets` into the units of v. */
  scale: number;
}

/**
 * A game's payoffs, and the linear system that both the paths and the endgame solve. x holds every player's
 * probabilities, v(x) what each strategy earns, and V = v′(x). With D diagonal and E marking whose each strategy is:
 *
 *     ⎡ t·V + D   −E   c ⎤ ⎡ δx ⎤
 *     ⎢   Eᵀ       0   0 ⎥ ⎢ δπ ⎥ = r
 *     ⎣   bᵀ       0   β ⎦ ⎣ δτ ⎦
 *
 * Payoffs are held as regrets, which changes no best reply and keeps the digits of good strategies beside bad ones.
 */
export class GameSystem {
  readonly game: StrategicGame;
  readonly backend: Backend;
  readonly progress: Progress;
  readonly meter: Meter;
  readonly players: readonly Player[];
  /** The length of x. */
  readonly strategies: number;
  readonly x: Float64Array;
  readonly values: Float64Array;
  readonly matrix: Block;
  /** r before `solve`, and the solution after it. */
  readonly vector: Float64Array;
  /** After `shareScale`, half of the unit of v, in the game's own. */
  halfUnit = 1;
  private readonly space: Workspace;
  private readonly kernels: TensorKernels;
  private readonly scratch: Float64Array;
  private readonly swaps: Int32Array;
  private factors: Factorization | undefined;

  constructor(game: StrategicGame, backend: Backend, progress: Progress) {
    const { shape, data } = game.payoffs[0];
    const choosers = [...shape.keys()].filter((i) => shape[i] > 1);
    const starts = [0];
    for (const i of choosers) starts.push(starts[starts.length - 1] + shape[i]);
    const [n, cells, strategies] = [choosers.length, data.length, starts[choosers.length]];
    const size = strategies + n + 1;
    const space = backend.open(8 * ((n + 3) * cells + size * (size + 4) + n * (n + 16)));
    this.players = choosers.map((index, k) => {
      const axes = space.int32(2 * (n - 1));
      axes.set(choosers.flatMap((other, j) => (j === k ? [] : [shape[other], starts[j]])));
      const regrets = { data: space.float64(cells), cells: cells / shape[index], axes };
      return { index, first: starts[k], end: starts[k + 1], regrets, range: 0, scale: 1 };
    });
    this.game = game;
    this.backend = backend;
    this.progress = progress;
    this.meter = progress.meter;
    this.space = space;
    this.strategies = strategies;
    this.kernels = space.tensorKernels ?? plainTensorKernels;
    this.x = space.float64(strategies);
    this.values = space.float64(strategies);
    this.matrix = block(space.float64(size * size), size, size);
    this.vector = space.float64(size);
    this.swaps = space.int32(size);
    this.scratch = space.float64(3 * cells);
  }

  *load(): Work {
    const { game, kernels, scratch, meter } = this;
    const strides = stridesOf(game.payoffs[0].shape);
    for (const player of this.players) {
      const { index, first, end, regrets } = player;
      const { data } = game.payoffs[index];
      yield* metered(meter, copyPayoffs(game.payoffs[index], end - first, strides[index], scratch));
      const visit = (from: number, to: number): void => {
        const range = kernels.subtractMaxima(scratch, end - first, strides[index], from, to, regrets.data);
        player.range = Math.max(player.range, range);
      };
      yield* metered(meter, inSlices(regrets.cells, LOADING_WORK * data.length, visit));
    }
  }

  /** Scales each player's regrets onto [−1, 0]. */
  scaleEach(): void {
    for (const player of this.players) player.scale = 1 / Math.max(player.range, SMALLEST_RANGE);
  }

  /** Puts all players' payoffs in one unit, which is the largest regret. */
  shareScale(): void {
    const range = this.players.reduce((most, player) => Math.max(most, player.range), 0) || 1;
    this.halfUnit = Math.max(range, SMALLEST_RANGE);
    for (const player of this.players) player.scale = 1 / this.halfUnit;
  }

  /** Sets `values` to v(x), and the matrix to t·V, E and zeros. */
  *evaluate(t: number): Work {
    const { players, strategies, kernels, meter, x, values, scratch } = this;
    const { data: out, stride } = this.matrix;
    (this.progress.details.jacobians as number)++;
    for (let k = 0; k < players.length; k++) {
      const { first, end, regrets, scale } = players[k];
      const rowWork = CONTRACTION_WORK * (regrets.cells + stride) + 30;
      const rows = Math.ceil(SLICE / rowWork);
      const target = { first, values, out, stride, scratch };
      for (let from = 0; from < end - first; from += rows) {
        const to = Math.min(from + rows, end - first);
        out.fill(0, (first + from) * stride, (first + to) * stride);
        kernels.contract(regrets, from, to, x, t * scale, target);
        if (meter.add((to - from) * rowWork)) yield meter.take();
      }
    }
    out.fill(0, strategies * stride);
    for (const [k, { first, end, scale }] of players.entries()) {
      out.fill(1, (strategies + k) * stride + first, (strategies + k) * stride + end);
      for (let a = first; a < end; a++) {
        values[a] *= scale;
        out[a * stride + strategies + k] = -1;
      }
    }
  }

  /** Returns the sign of the determinant, which is 0 if the matrix is singular. */
  *factor(): Work<number> {
    const { space, matrix, swaps, meter } = this;
    meter.add(2 * matrix.rows ** 2);
    this.factors = yield* metered(meter, factorInSlices(space, matrix, swaps));
    return this.factors.sign;
  }

  solve(): void {
    this.factors?.solve(this.vector);
  }

  /** Probabilities in the order of x, as a point of the game. Negative ones are dropped. */
  pointOf(x: ArrayLike<number>): { profile: number[][] } {
    const profile = this.game.payoffs.map(() => [1]);
    for (const { index, first, end } of this.players) {
      const mix: number[] = [];
      let total = 0;
      for (let a = first; a < end; a++) total += Math.max(x[a], 0);
      for (let a = first; a < end; a++) mix.push(Math.max(x[a], 0) / total);
      profile[index] = mix;
    }
    return { profile };
  }

  /** A point of the game as probabilities in the order of x, if each player has some. */
  flatten({ profile }: StrategicPoint): Float64Array | undefined {
    const x = new Float64Array(this.strategies);
    for (const { index, first } of this.players) {
      const mix = Float64Array.from(profile[index], (p) => Math.max(p, 0));
      const total = mix.reduce((sum, p) => sum + p);
      if (!(total > 0 && Number.isFinite(total))) return undefined;
      for (const [a, p] of mix.entries()) x[first + a] = p / total;
    }
    return x;
  }

  close(): void {
    this.space.close();
  }
}

/** Runs a search on the loaded game. */
export function* searchGame(
  game: StrategicGame,
  backend: Backend,
  progress: Progress,
  search: (system: GameSystem) => Search,
): Search {
  if (kindOf(game).size(game).order > PATH.dense.largest)
    return stalled(
      "out-of-memory",
      `a path takes at most ${PATH.dense.largest} strategies, over all players`,
    );
  Object.assign(progress.details, { backend: backend.name, jacobians: 0 });
  const system = new GameSystem(game, backend, progress);
  try {
    yield* system.load();
    return yield* search(system);
  } finally {
    system.close();
  }
}
