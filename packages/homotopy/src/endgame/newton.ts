import {
  type Backend,
  type Block,
  block,
  factorInSlices,
  largestMagnitude,
  leastSquaresInSlices,
  type Work,
} from "@equipath/linalg";
import type { Meter, Point } from "@equipath/model";
import { BlockSolver } from "../linear/block-solver.ts";
import { ExactCoupling } from "../linear/exact-coupling.ts";
import { WorkingSet } from "../linear/working-set.ts";
import type { Equations } from "../market/equations.ts";
import { metered, meteredSlices } from "../metering.ts";

const MOST_ROUNDS = 30;
/** Excess demand at which Newton's method has nothing left to gain. */
const CONVERGED = 2e-15;
/** Below this, a round that gains little has met rounding; above it, the guess is wrong. */
const NEARLY_CONVERGED = 1e-11;
/** A price that one round cuts to this share of itself is on its way to zero. */
const VANISHING = 1e-3;
/** From this many priced goods, LU is tried before least squares, which costs ten times as much. */
const FACTORED_FROM = 40;
const SINGULAR_GROWTH = 1e7;

/** Solves a market with endowments, whose prices may be irrational, on a guess of the priced goods. */
export class NewtonFinisher {
  private readonly backend: Backend;
  private readonly meter: Meter;

  constructor(backend: Backend, meter: Meter) {
    this.backend = backend;
    this.meter = meter;
  }

  /** Moves `equations` to t = 1, and puts them back where they were. */
  *finish(equations: Equations, support: number[]): Work<Point | undefined> {
    const { prices } = equations;
    const [saved, mu] = [prices.slice(), equations.mu];
    prices.fill(0);
    const total = support.reduce((sum, j) => sum + saved[j], 0);
    for (const j of support) prices[j] = (saved[j] / total) * prices.length;
    const point = (yield* this.converge(equations, support.length))
      ? equations.form.lift(prices, equations.utilities)
      : undefined;
    prices.set(saved);
    equations.evaluate(mu);
    return point;
  }

  private *converge(equations: Equations, size: number): Work<boolean> {
    const { prices, demand } = equations;
    const slots = WorkingSet.slots(size, 1);
    const space = this.backend.open(
      WorkingSet.bytes(slots) + BlockSolver.bytes(slots) + ExactCoupling.bytes(slots),
    );
    try {
      const set = new WorkingSet(space, equations, slots);
      const coupling = new ExactCoupling(space, equations, set, slots, this.meter);
      const solver = new BlockSolver(space, equations, set, slots, this.meter);
      for (let round = 0, before = Number.POSITIVE_INFINITY; round < MOST_ROUNDS; round++) {
        if (!equations.evaluate(0)) return false;
        set.choose(prices, 0);
        const priced = set.goodAt.subarray(0, set.groups[0].restSlot);
        if (priced.length === 0) return false;
        const excess = Float64Array.from(priced, (j) => demand[j] - 1);
        const error = largestMagnitude(excess);
        if (error <= CONVERGED || error > 0.7 * before) return error <= NEARLY_CONVERGED;
        before = error;

        const H = {
          ...((yield* solver.assemble(coupling)) as Block),
          rows: priced.length,
          columns: priced.length,
        };
        const change = (yield* this.solveRegular(H, excess)) ?? (yield* this.solveShortest(H, excess));
        priced.forEach((j, k) => {
          prices[j] *= 1 + change[k] > VANISHING ? 1 + change[k] : 0;
          if (prices[j] === 0) before = Number.POSITIVE_INFINITY;
        });
      }
      return false;
    } finally {
      space.close();
    }
  }

  /** Undefined if H is singular but for rounding. */
  private *solveRegular(H: Block, excess: Float64Array): Work<Float64Array | undefined> {
    const size = H.rows;
    if (size < FACTORED_FROM) return undefined;
    const space = this.backend.open(8 * size * (size + 3));
    try {
      const copy = block(space.float64(size * size), size, size);
      yield* meteredSlices(this.meter, size, size ** 2, (from, to) => {
        for (let i = from; i < to; i++)
          copy.data.set(H.data.subarray(i * H.stride, i * H.stride + size), i * size);
      });
      const factors = yield* metered(this.meter, factorInSlices(space, copy, space.int32(size)));
      // The excess lies in the range of a singular H, so only another right side shows that it is.
      const probe = space.float64(size);
      for (let k = 0; k < size; k++) probe[k] = Math.sin(k * k);
      factors.solve(probe);
      if (!(largestMagnitude(probe) < SINGULAR_GROWTH)) return undefined;
      probe.set(excess);
      factors.solve(probe);
      return probe.slice();
    } finally {
      space.close();
    }
  }

  /** By least squares, since prices need not be unique. The shortest change keeps them well inside. */
  private *solveShortest(H: Block, excess: Float64Array): Work<Float64Array> {
    this.meter.add(20_000);
    return (yield* metered(this.meter, leastSquaresInSlices(this.backend, H, excess))).x;
  }
}
