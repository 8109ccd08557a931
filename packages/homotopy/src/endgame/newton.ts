import type { Block } from "@equipath/linalg";
import { type Backend, largestMagnitude, leastSquares } from "@equipath/linalg";
import type { Meter, Point } from "@equipath/model";
import { BlockSolver } from "../linear/block-solver.ts";
import { ExactCoupling } from "../linear/exact-coupling.ts";
import { WorkingSet } from "../linear/working-set.ts";
import type { Equations } from "../market/equations.ts";

const MOST_ROUNDS = 30;
/** Excess demand at which Newton's method has nothing left to gain. */
const CONVERGED = 2e-15;
/** Below this, a round that gains little has met rounding; above it, the guess is wrong. */
const NEARLY_CONVERGED = 1e-11;
/** A price that one round cuts to this share of itself is on its way to zero. */
const VANISHING = 1e-3;

/** Solves a market with endowments, whose prices may be irrational, on a guess of the priced goods. */
export class NewtonFinisher {
  private readonly backend: Backend;
  private readonly meter: Meter;

  constructor(backend: Backend, meter: Meter) {
    this.backend = backend;
    this.meter = meter;
  }

  /** Moves `equations` to t = 1, and puts them back where they were. */
  finish(equations: Equations, support: number[]): Point | undefined {
    const { prices } = equations;
    const [saved, mu] = [prices.slice(), equations.mu];
    prices.fill(0);
    const total = support.reduce((sum, j) => sum + saved[j], 0);
    for (const j of support) prices[j] = (saved[j] / total) * prices.length;
    const point = this.converge(equations, support.length)
      ? equations.form.lift(prices, equations.utilities)
      : undefined;
    prices.set(saved);
    equations.evaluate(mu);
    return point;
  }

  private converge(equations: Equations, size: number): boolean {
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

        // Least squares, since prices need not be unique. The shortest change keeps them well inside.
        const H = { ...(solver.assemble(coupling) as Block), rows: priced.length, columns: priced.length };
        const { x: change } = leastSquares(this.backend, H, excess);
        this.meter.stream(2 * priced.length ** 3, "float64");
        this.meter.add(12 * priced.length ** 2 + 20_000);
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
}
