import { inSlices, type Work } from "@equipath/linalg";
import { exactEntry, rationalToNumber, type Tensor, toRational } from "@equipath/model";

/** Payoffs closer than this, relatively, may differ in digits that their doubles have dropped. */
const CANCELLATION = 1e-4;
/** Counted work for each payoff that may have to be read as a fraction. */
const FRACTION_WORK = 2000;

/**
 * Copies a player's payoffs, whose `size` own strategies lie `stride` apart. Where long numbers share a large
 * constant against one profile of the others, it is taken out before they are rounded.
 */
export function* copyPayoffs(payoffs: Tensor, size: number, stride: number, out: Float64Array): Work {
  const { data, literals } = payoffs;
  yield* inSlices(data.length, data.length, (from, to) => out.set(data.subarray(from, to), from));
  if (!literals) return;
  yield* inSlices(data.length / size, FRACTION_WORK * data.length, (from, to) => {
    for (let profile = from; profile < to; profile++) {
      const start = profile + Math.floor(profile / stride) * stride * (size - 1);
      const cells = Array.from({ length: size }, (_, a) => start + a * stride);
      const best = cells.reduce((most, cell) => (data[cell] > data[most] ? cell : most));
      const isClose = (cell: number): boolean =>
        data[best] - data[cell] < CANCELLATION * Math.abs(data[best]);
      if (!cells.some((cell) => cell !== best && isClose(cell))) continue;
      const constant = toRational(exactEntry(payoffs, best));
      for (const cell of cells) {
        const { numerator, denominator } = toRational(exactEntry(payoffs, cell));
        const difference = rationalToNumber({
          numerator: numerator * constant.denominator - constant.numerator * denominator,
          denominator: denominator * constant.denominator,
        });
        out[cell] = Math.max(difference, -Number.MAX_VALUE);
      }
    }
  });
}
