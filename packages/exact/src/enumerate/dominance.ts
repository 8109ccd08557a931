import type { DenseMatrix, Game } from "@equipath/model";
import { range } from "../lists.ts";
import type { PivotMeter, Steps } from "../meter.ts";
import { entryAt } from "../pivoting/system.ts";

/** Rounding keeps order, so only entries that round to the same double need their exact values. */
function exceeds(payoffs: DenseMatrix, a: number, b: number): boolean {
  const { data, literals } = payoffs;
  if (data[a] !== data[b] || literals?.[a] === literals?.[b]) return data[a] > data[b];
  const [x, y] = [entryAt(payoffs, a), entryAt(payoffs, b)];
  return x.numerator * y.denominator > y.numerator * x.denominator;
}

/** The rows and the columns left once those that another strictly dominates are removed, again and again. */
export function* undominated(game: Game, meter: PivotMeter): Steps<number[][]> {
  const { rows, columns } = game.rowPayoffs;
  const left = [range(rows), range(columns)];
  const strides = [columns, 1];
  for (let player = 0, unchanged = 0; unchanged < 2; player = 1 - player) {
    const payoffs = player === 0 ? game.rowPayoffs : game.columnPayoffs;
    const own = strides[player];
    const offsets = left[1 - player].map((j) => j * strides[1 - player]);
    const beats = (a: number, b: number): boolean =>
      offsets.every((offset) => exceeds(payoffs, a * own + offset, b * own + offset));
    let kept: number[] = [];
    for (const strategy of left[player]) {
      if (!kept.some((other) => beats(other, strategy))) {
        kept = kept.filter((other) => !beats(strategy, other));
        kept.push(strategy);
      }
      if (meter.add(40 * kept.length + 10 * offsets.length)) yield meter.step();
    }
    unchanged = kept.length < left[player].length ? 1 : unchanged + 1;
    left[player] = kept;
  }
  return left;
}
