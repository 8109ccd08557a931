import { block, largestMagnitude, leastSquaresInSlices, scale, type Work } from "@equipath/linalg";
import { type StrategicPoint, verifyOnce } from "@equipath/model";
import { metered } from "../metering.ts";
import type { GamePath } from "./path.ts";
import type { GameSystem } from "./system.ts";
import { NEWTON } from "./tuning.ts";

const { converged, steps, longestStep, rounding, tiny } = NEWTON;

/** On the diagonal, it holds a strategy outside the support at 0. */
const PINNED = 1e30;
/** Counted work of verification, for each payoff that it reads. */
const VERIFICATION_WORK = 5;

/**
 * The rate that parts the support from the rest, and whether to take shortest steps, which are slow but also end
 * on a continuum. A strategy that is unused and yet a best reply has a rate of about −1/2.
 */
const ATTEMPTS = [
  [-0.25, false],
  [-0.25, true],
  [-0.75, true],
] as const;

/**
 * Newton's method on a guessed support: its strategies earn alike, and the others have probability 0. After each
 * step, a strategy leaves if its probability is negative, and joins if it earns more than the support.
 */
export class Endgame {
  /** The caller sets the guess here, with 0 outside its support. */
  readonly guess: Float64Array;
  private readonly system: GameSystem;
  private readonly isUsed: Uint8Array;

  constructor(system: GameSystem) {
    this.system = system;
    this.guess = new Float64Array(system.strategies);
    this.isUsed = new Uint8Array(system.strategies);
  }

  /** Every way to end a path that is close to its end. An equilibrium further off than `radius` does not count. */
  *finish(path: GamePath, radius = 1): Work<StrategicPoint | undefined> {
    for (const [rate, isSingular] of ATTEMPTS) {
      path.guessLimit(rate, this.guess);
      const point = yield* this.solve(isSingular);
      if (point && this.guess.every((p, a) => Math.abs(p - path.x[a]) <= radius)) return point;
    }
    return this.verified(path.x);
  }

  private verified(x: Float64Array): StrategicPoint | undefined {
    const { game, meter } = this.system;
    const point = this.system.pointOf(x);
    const profiles = point.profile.reduce((count, mix) => count * mix.filter(Boolean).length, 1);
    meter.add(VERIFICATION_WORK * profiles * x.length);
    return verifyOnce(game, point).valid ? point : undefined;
  }

  /** A verified equilibrium near the guess. Unless `isSingular`, it must be an isolated one. */
  *solve(isSingular = false): Work<StrategicPoint | undefined> {
    const { system, guess, isUsed } = this;
    const { x } = system;
    x.set(guess);
    for (let a = 0; a < x.length; a++) isUsed[a] = x[a] > 0 ? 1 : 0;
    const mostSteps = isSingular ? steps.singular : steps.regular;
    for (let step = 0, extra = 0, last: number = longestStep; step < mostSteps; step++) {
      yield* system.evaluate(1);
      const changes = step > 0 ? this.updateSupport() : 0;
      this.assemble();
      if (isSingular) yield* this.solveByLeastSquares();
      else if (yield* system.factor()) system.solve();
      else return undefined;
      const size = this.advance();
      const hasTiny = x.some((p) => p !== 0 && Math.abs(p) < tiny.probability);
      if (size <= converged && step > 0 && (!hasTiny || extra++ === tiny.steps || step === mostSteps - 1))
        break;
      if (!(size <= Math.max(converged, changes > 0 ? Math.min(2 * last, longestStep) : last)))
        return undefined;
      if (!isSingular && step === mostSteps - 1) return undefined;
      last = size;
    }
    for (let a = 0; a < x.length; a++) guess[a] = x[a] < rounding ? 0 : x[a];
    return this.verified(guess) ?? (x.some((p) => p > 0 && p < rounding) ? this.verified(x) : undefined);
  }

  /** Returns the number of changes. */
  private updateSupport(): number {
    const { players, x, values } = this.system;
    const { isUsed } = this;
    let changes = 0;
    for (let k = 0; k < players.length; k++) {
      const { first, end } = players[k];
      let best = Number.NEGATIVE_INFINITY;
      for (let a = first; a < end; a++) if (isUsed[a] && x[a] >= 0) best = Math.max(best, values[a]);
      for (let a = first; a < end; a++) {
        if (isUsed[a] ? x[a] >= -rounding : values[a] <= best - rounding * best) continue;
        isUsed[a] ^= 1;
        changes++;
      }
    }
    return changes;
  }

  private assemble(): void {
    const { players, strategies, x, values, vector, matrix } = this.system;
    const { data, stride } = matrix;
    for (let k = 0; k < players.length; k++) {
      const { first, end } = players[k];
      let total = 0;
      for (let a = first; a < end; a++) {
        if (!this.isUsed[a]) data[a * stride + a] = PINNED;
        vector[a] = this.isUsed[a] ? -values[a] : -PINNED * x[a];
        total += x[a];
      }
      vector[strategies + k] = 1 - total;
    }
    data[data.length - 1] = 1;
    vector[stride - 1] = 0;
  }

  /** On the support alone, and with π taken out as each player's mean, so that only δx is made short. */
  private *solveByLeastSquares(): Work {
    const { players, strategies, x, vector, matrix, backend, meter } = this.system;
    const used = [...x.keys()].filter((a) => this.isUsed[a]);
    const leaving = [...x.keys()].filter((a) => !this.isUsed[a] && x[a] !== 0);
    const rows = [...used, ...players.map((_, k) => strategies + k)];
    const A = block(new Float64Array(rows.length * used.length), rows.length, used.length);
    const b = new Float64Array(rows.length);
    for (const [r, row] of rows.entries()) {
      // Each strategy is compared with its player's first.
      const player = players.find(({ end }) => row < end);
      const base = player && used.find((a) => a >= player.first);
      const entry = (column: number): number =>
        matrix.data[row * matrix.stride + column] -
        (base === undefined ? 0 : matrix.data[base * matrix.stride + column]);
      for (let c = 0; c < used.length; c++) A.data[r * used.length + c] = entry(used[c]);
      b[r] = leaving.reduce(
        (sum, a) => sum + entry(a) * x[a],
        vector[row] - (base === undefined ? 0 : vector[base]),
      );
      // Beside a penalty the payoffs in play are tiny, and their rows would be taken for zeros.
      const entries = A.data.subarray(r * used.length, (r + 1) * used.length);
      const size = largestMagnitude(entries) || 1;
      scale(entries, 1 / size);
      b[r] /= size;
    }
    const { x: step } = yield* metered(meter, leastSquaresInSlices(backend, A, b));
    for (const [c, a] of used.entries()) vector[a] = step[c];
  }

  /** Takes the step, and returns its size. */
  private advance(): number {
    const { x, vector } = this.system;
    let size = 0;
    for (let a = 0; a < x.length; a++) {
      const change = this.isUsed[a] ? vector[a] : -x[a];
      x[a] += change;
      size = Math.max(size, Math.abs(change));
    }
    return size;
  }
}
