import {
  type Backend,
  type Block,
  inSlices,
  largestMagnitude,
  leastSquaresInSlices,
  type Work,
} from "@equipath/linalg";
import type { Meter, Point } from "@equipath/model";
import { BlockSolver } from "../linear/block-solver.ts";
import { ExactCoupling } from "../linear/exact-coupling.ts";
import { WorkingSet } from "../linear/working-set.ts";
import type { Equations } from "../market/equations.ts";
import { metered } from "../metering.ts";
import { ENDGAME } from "../tuning.ts";
import { solveRegular } from "./regular.ts";

/** Where prices are not unique, the shortest change keeps them well inside. */
function* newtonStep(backend: Backend, meter: Meter, H: Block, excess: Float64Array): Work<Float64Array> {
  const size = H.rows;
  const copy = (data: Float64Array): Work =>
    inSlices(size, size ** 2, (from, to) => {
      for (let i = from; i < to; i++) data.set(H.data.subarray(i * H.stride, i * H.stride + size), i * size);
    });
  // The excess lies in the range of a singular H, so only another right side shows that it is.
  const [change, probe] = [excess.slice(), excess.map((_, k) => Math.sin((k + 1) ** 2))];
  if (yield* solveRegular(backend, meter, copy, [change, probe])) return change;
  meter.add(20_000);
  return (yield* metered(meter, leastSquaresInSlices(backend, H, excess))).x;
}

function* converge(equations: Equations, backend: Backend, size: number): Work<boolean> {
  const { prices, demand, meter } = equations;
  const { rounds, converged, contraction } = ENDGAME.newton;
  const space = backend.open(WorkingSet.bytes(equations.form, size));
  try {
    const set = new WorkingSet(space, equations, size);
    const [coupling, solver] = [new ExactCoupling(set), new BlockSolver(set)];
    for (let round = 0, before = Number.POSITIVE_INFINITY; round < rounds; round++) {
      if (!equations.evaluate(0)) return false;
      set.choose(prices, 0);
      const priced = set.goodAt.subarray(0, set.groups[0].restSlot);
      if (priced.length === 0) return false;
      const excess = Float64Array.from(priced, (j) => demand[j] - 1);
      const error = largestMagnitude(excess);
      if (error <= converged || error > contraction * before) return error <= ENDGAME.rounding;
      before = error;

      const H = {
        ...((yield* solver.assemble(coupling)) as Block),
        rows: priced.length,
        columns: priced.length,
      };
      const change = yield* newtonStep(backend, meter, H, excess);
      priced.forEach((j, k) => {
        prices[j] *= 1 + change[k] > ENDGAME.vanishing ? 1 + change[k] : 0;
        if (prices[j] === 0) before = Number.POSITIVE_INFINITY;
      });
    }
    return false;
  } finally {
    space.close();
  }
}

/**
 * Solves a market with endowments, whose prices may be irrational, on a guess of the priced goods. It moves
 * `equations` to t = 1, and puts them back where they were.
 */
export function* finishByNewton(
  equations: Equations,
  backend: Backend,
  support: number[],
): Work<Point | undefined> {
  const { prices, utilities, mu, form } = equations;
  const saved = prices.slice();
  prices.fill(0);
  const total = support.reduce((sum, j) => sum + saved[j], 0);
  for (const j of support) prices[j] = (saved[j] / total) * prices.length;
  const point = (yield* converge(equations, backend, support.length))
    ? form.lift(prices, utilities)
    : undefined;
  prices.set(saved);
  equations.evaluate(mu);
  return point;
}
