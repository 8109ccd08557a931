import type { StrategicGame } from "../kinds/strategic/types.ts";
import { exactEntry } from "../matrix.ts";
import { toRational } from "../rational.ts";
import { stridesOf, type Tensor } from "../tensor.ts";
import { exceeds } from "../verify/fractions.ts";
import { Meter } from "./meter.ts";

/** Counted work for each payoff read, and for each comparison in fractions. */
const PROBE_WORK = 2;
const FRACTION_WORK = 500;
/** Past this many strategies, the cells that are compared with one another share one search for their maximum. */
const MOST_PROBED = 16;

/** One player's best replies, by the payoffs as written. */
class BestReplies {
  private readonly payoffs: Tensor;
  private readonly size: number;
  private readonly stride: number;
  private readonly meter: Meter;
  /** For each profile of the others, 1 more than a best strategy, once it is known. */
  private readonly known: Int32Array | undefined;

  constructor(payoffs: Tensor, size: number, stride: number, meter: Meter) {
    this.payoffs = payoffs;
    this.size = size;
    this.stride = stride;
    this.meter = meter;
    this.known = size > MOST_PROBED ? new Int32Array(payoffs.data.length / size) : undefined;
  }

  has(cell: number): boolean {
    const { size, stride, known } = this;
    const start = cell - (Math.floor(cell / stride) % size) * stride;
    const others = Math.floor(cell / stride / size) * stride + (cell % stride);
    const best = known?.[others] ? start + (known[others] - 1) * stride : this.bestFrom(start);
    if (known) known[others] = (best - start) / stride + 1;
    return !this.beats(best, cell);
  }

  /** The first best cell among those that differ from `start` in this player's strategy alone. */
  bestFrom(start: number): number {
    const { size, stride, payoffs } = this;
    const { data, literals } = payoffs;
    let best = start;
    for (let cell = start + stride, end = start + size * stride; cell < end; cell += stride)
      if (data[cell] > data[best] || (literals && this.beats(cell, best))) best = cell;
    this.meter.add(PROBE_WORK * size);
    return best;
  }

  /** Rounding keeps the order of two payoffs, so only equal doubles need their digits. */
  beats(cell: number, other: number): boolean {
    const { payoffs } = this;
    const { data, literals } = payoffs;
    if (data[cell] !== data[other] || literals?.[cell] === literals?.[other]) return data[cell] > data[other];
    this.meter.add(FRACTION_WORK);
    return exceeds(toRational(exactEntry(payoffs, cell)), toRational(exactEntry(payoffs, other)));
  }
}

/** What the search for pure equilibria has done since it last reported. */
export interface PureStep {
  readonly work: number;
  /** The cells before this one have been searched. */
  readonly searched: number;
  /** A cell that is an equilibrium. */
  readonly found?: number;
}

/** Every pure equilibrium, in the order of the cells, with a pause every few milliseconds. */
export function* pureEquilibria({ payoffs }: StrategicGame): Generator<PureStep, void, void> {
  const { shape, data } = payoffs[payoffs.length - 1];
  const [meter, strides, width] = [new Meter(), stridesOf(shape), shape[shape.length - 1]];
  const others = payoffs.map((own, i) => new BestReplies(own, shape[i], strides[i], meter));
  const last = others.pop() as BestReplies;
  for (let start = 0; start < data.length; start += width) {
    const best = last.bestFrom(start);
    for (let cell = best; cell < start + width; cell++) {
      if (data[cell] !== data[best] || last.beats(best, cell)) continue;
      let content = 0;
      while (content < others.length && others[content].has(cell)) content++;
      if (content === others.length) yield { work: meter.take(), searched: cell, found: cell };
    }
    if (meter.add(PROBE_WORK * width)) yield { work: meter.take(), searched: start + width };
  }
  yield { work: meter.take(), searched: data.length };
}
