import { type Backend, block, inSlices, leastSquaresInSlices, type Work } from "@equipath/linalg";
import type { Point } from "@equipath/model";
import type { Equations } from "../market/equations.ts";
import { readRow, storedEntries, type Table } from "../market/table.ts";
import { metered } from "../metering.ts";
import { ENDGAME } from "../tuning.ts";
import { solveRegular } from "./regular.ts";

const { rounding } = ENDGAME;

/** The traders and goods of a guess that belong to one sector. */
interface Part {
  readonly needs: Table;
  readonly traders: number[];
  readonly goods: number[];
}

/** Writes A_BBᵀ. */
function writeTransposed({ needs, traders, goods }: Part, data: Float64Array): Work {
  const row = new Float64Array(needs.columns);
  return inSlices(traders.length, traders.length * (needs.columns + goods.length), (from, to) => {
    for (let column = from; column < to; column++) {
      if ("readPart" in needs) needs.readPart(traders[column], goods, row);
      else readRow(needs, traders[column], row);
      for (let k = 0; k < goods.length; k++) data[k * traders.length + column] = row[goods[k]];
    }
  });
}

/** The solution nearest the path's u, each change measured against its own entry so that none turns negative. */
function* solveNearest(backend: Backend, part: Part, current: number[]): Work<Float64Array> {
  const A = block(new Float64Array(current.length * part.goods.length), part.goods.length, current.length);
  yield* writeTransposed(part, A.data);
  const shortfall = new Float64Array(A.rows).fill(1);
  yield* inSlices(A.rows, 2 * A.data.length + 20_000, (from, to) => {
    for (let j = from; j < to; j++) {
      for (let i = 0; i < A.columns; i++) {
        A.data[j * A.stride + i] *= current[i];
        shortfall[j] -= A.data[j * A.stride + i];
      }
    }
  });
  const { x } = yield* leastSquaresInSlices(backend, A, shortfall);
  return x.map((change, i) => current[i] * (1 + change));
}

function* clears({ needs, traders, goods }: Part, u: Float64Array): Work<boolean> {
  const [row, demand] = [new Float64Array(needs.columns), new Float64Array(needs.columns)];
  const work = traders.length * (needs.columns + storedEntries(needs) / needs.rows);
  yield* inSlices(traders.length, work, (from, to) => {
    for (let k = from; k < to; k++) {
      readRow(needs, traders[k], row);
      for (let j = 0; j < row.length; j++) demand[j] += u[k] * row[j];
    }
  });
  return (
    demand.every((amount) => amount <= 1 + 10 * rounding) &&
    goods.every((j) => demand[j] >= 1 - 10 * rounding)
  );
}

/**
 * Solves LCP (4) on a guessed support B: A_BBᵀu = e, with u ≥ 0 and no other good oversold. `thorough` allows the
 * costlier solve that a degenerate support needs.
 */
export function* finishPairing(
  { form, meter, utilities: current }: Equations,
  backend: Backend,
  support: number[],
  thorough: boolean,
): Work<Point | undefined> {
  const within = (first: number, count: number): number[] =>
    support.filter((k) => k >= first && k < first + count).map((k) => k - first);
  const isFeasible = (u: Float64Array): boolean => u.every((value) => value >= -rounding);
  const utilities = new Float64Array(form.traders);
  for (const { firstTrader, firstGood, needs } of form.sectors) {
    const [traders, goods] = [within(firstTrader, needs.rows), within(firstGood, needs.columns)];
    if (traders.length === 0 || goods.length === 0) return undefined;
    const part = { needs, traders, goods };
    let u: Float64Array = new Float64Array(goods.length).fill(1);
    const write = (data: Float64Array): Work => writeTransposed(part, data);
    if (
      !(traders.length === goods.length && (yield* solveRegular(backend, meter, write, [u])) && isFeasible(u))
    ) {
      if (!thorough) return undefined;
      const near = traders.map((i) => current[firstTrader + i]);
      u = yield* metered(meter, solveNearest(backend, part, near));
    }
    if (!isFeasible(u) || !(yield* metered(meter, clears(part, u)))) return undefined;
    for (const [k, i] of traders.entries()) utilities[firstTrader + i] = u[k] > rounding ? u[k] : 0;
  }
  return yield* metered(meter, form.liftUtilities(utilities));
}
