import {
  type Backend,
  type Block,
  block,
  factorInSlices,
  inSlices,
  leastSquaresInSlices,
  type Work,
} from "@equipath/linalg";
import type { Meter, Point } from "@equipath/model";
import type { Equations } from "../market/equations.ts";
import type { Sector } from "../market/form.ts";
import { readRow, storedEntries } from "../market/table.ts";
import { metered, meteredSlices } from "../metering.ts";

/** What rounding may leave of a zero, in a utility or in a good's excess demand. */
const ROUNDING = 1e-11;
/** An LU solution that is this far out, in units of supply, came from a block that is singular but for rounding. */
const SINGULAR_GROWTH = 1e7;

/** A_BBᵀ, for the traders and goods of a guess that belong to one sector. */
function* transposedBlock(
  { needs }: Sector,
  traders: number[],
  goods: number[],
  data: Float64Array,
): Work<Block> {
  const row = new Float64Array(needs.columns);
  yield* inSlices(traders.length, traders.length * (needs.columns + goods.length), (from, to) => {
    for (let column = from; column < to; column++) {
      if ("readPart" in needs) needs.readPart(traders[column], goods, row);
      else readRow(needs, traders[column], row);
      for (let k = 0; k < goods.length; k++) data[k * traders.length + column] = row[goods[k]];
    }
  });
  return block(data, goods.length, traders.length);
}

/** Solves LCP (4) on a guessed support B: A_BBᵀu = e, with u ≥ 0 and no other good oversold. */
export class PairingFinisher {
  private readonly backend: Backend;
  private readonly meter: Meter;

  constructor(backend: Backend, meter: Meter) {
    this.backend = backend;
    this.meter = meter;
  }

  /** `thorough` allows the costlier solve that a degenerate support needs. */
  *finish(
    { form, utilities: current }: Equations,
    support: number[],
    thorough: boolean,
  ): Work<Point | undefined> {
    const within = (first: number, count: number): number[] =>
      support.filter((k) => k >= first && k < first + count).map((k) => k - first);
    const utilities = new Float64Array(form.traders);
    for (const sector of form.sectors) {
      const { firstTrader, firstGood, needs } = sector;
      const [traders, goods] = [within(firstTrader, needs.rows), within(firstGood, needs.columns)];
      if (traders.length === 0 || goods.length === 0) return undefined;
      let u = traders.length === goods.length ? yield* this.solveRegular(sector, traders, goods) : "singular";
      if (u === "singular" || (thorough && u.some((value) => value < -ROUNDING))) {
        if (!thorough) return undefined;
        u = yield* this.solveNearest(
          sector,
          traders,
          goods,
          traders.map((i) => current[firstTrader + i]),
        );
      }
      const values = u as Float64Array;
      if (
        !values.every((value) => value >= -ROUNDING) ||
        !(yield* this.clears(sector, traders, goods, values))
      )
        return undefined;
      traders.forEach((i, k) => {
        utilities[firstTrader + i] = values[k] > ROUNDING ? values[k] : 0;
      });
    }
    return yield* metered(this.meter, form.liftUtilities(utilities));
  }

  private *solveRegular(sector: Sector, traders: number[], goods: number[]): Work<Float64Array | "singular"> {
    const size = traders.length;
    const space = this.backend.open(8 * size * (size + 2));
    try {
      const A = yield* metered(
        this.meter,
        transposedBlock(sector, traders, goods, space.float64(size * size)),
      );
      const factors = yield* metered(this.meter, factorInSlices(space, A, space.int32(size)), true);
      if (factors.sign === 0) return "singular";
      const u = space.float64(size).fill(1);
      factors.solve(u);
      return u.every((value) => Math.abs(value) < SINGULAR_GROWTH) ? u.slice() : "singular";
    } finally {
      space.close();
    }
  }

  /** The solution nearest the path's u, each change measured against its own entry so that none turns negative. */
  private *solveNearest(
    sector: Sector,
    traders: number[],
    goods: number[],
    current: number[],
  ): Work<Float64Array> {
    const { meter } = this;
    const A = yield* metered(
      meter,
      transposedBlock(sector, traders, goods, new Float64Array(traders.length * goods.length)),
    );
    const shortfall = new Float64Array(A.rows).fill(1);
    yield* meteredSlices(meter, A.rows, 2 * A.data.length + 20_000, (from, to) => {
      for (let j = from; j < to; j++) {
        for (let i = 0; i < A.columns; i++) {
          A.data[j * A.stride + i] *= current[i];
          shortfall[j] -= A.data[j * A.stride + i];
        }
      }
    });
    const { x } = yield* metered(meter, leastSquaresInSlices(this.backend, A, shortfall));
    return x.map((change, i) => current[i] * (1 + change));
  }

  private *clears({ needs }: Sector, traders: number[], goods: number[], u: Float64Array): Work<boolean> {
    const [row, demand] = [new Float64Array(needs.columns), new Float64Array(needs.columns)];
    const work = traders.length * (needs.columns + storedEntries(needs) / needs.rows);
    yield* meteredSlices(this.meter, traders.length, work, (from, to) => {
      for (let k = from; k < to; k++) {
        readRow(needs, traders[k], row);
        for (let j = 0; j < row.length; j++) demand[j] += u[k] * row[j];
      }
    });
    return (
      demand.every((amount) => amount <= 1 + 10 * ROUNDING) &&
      goods.every((j) => demand[j] >= 1 - 10 * ROUNDING)
    );
  }
}
