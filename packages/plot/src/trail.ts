import type { PathPoint } from "./path.ts";
import type { Kept } from "./quantities.ts";

/** About two for each pixel of a wide picture. */
const MOST_POINTS = 1600;
/** Thinning leaves at most this many turning points and as many others, so that it is not due again at once. */
const MOST_OF_A_KIND = 700;

export type Log = Readonly<Record<string, number | string>>;

interface Sample {
  /** Its place among all the steps, from 0. */
  readonly row: number;
  point: PathPoint;
  readonly vectors: Kept[] | undefined;
}

function numberIn(log: Log, key: string): number | undefined {
  const value = log[key];
  return typeof value === "number" ? value : undefined;
}

/** The lowest and the highest of each stretch of steps, which keep the outline of the folds. */
function outline(turns: readonly Sample[], stretch: number): Sample[] {
  const extremes = new Map<number, Sample[]>();
  for (const sample of turns) {
    const key = Math.floor(sample.row / stretch);
    const byHeight = [...(extremes.get(key) ?? []), sample].sort(
      (a, b) => (a.point.t ?? 0) - (b.point.t ?? 0),
    );
    extremes.set(key, byHeight.toSpliced(1, byHeight.length - 2));
  }
  return [...extremes.values()].flat();
}

/** One strategy's steps, in bounded memory: the ends, the turning points, and an even share of the rest. */
export class Trail {
  samples: Sample[] = [];
  turningPoints = 0;
  private rows = 0;
  private stride = 1;
  private stretch = 2;
  private legStart = 0;
  private legTurns = 0;

  add(log: Log, vectors?: Kept[]): void {
    const previous = this.samples.at(-1);
    const leg = numberIn(log, "path") ?? 0;
    const restarts = previous !== undefined && previous.point.leg !== leg;
    if (restarts) [this.legStart, this.legTurns] = [previous.point.x, 0];
    // Beside an interior point's gap, `step` is a length and not a count.
    const counted = "gap" in log ? undefined : numberIn(log, "step");
    const step = counted ?? numberIn(log, "pivots") ?? this.rows + 1;
    const arcLength = numberIn(log, "arcLength");
    const x = arcLength === undefined ? step : this.legStart + arcLength;
    const point = { step, x, leg, t: numberIn(log, "t"), z0: numberIn(log, "z0"), turns: 0 };
    const sample = { row: this.rows++, point, vectors };
    this.markTurns(numberIn(log, "turningPoints") ?? 0, sample, (!restarts && previous) || sample);
    // The latest step is always kept, until the next shows whether it was worth it.
    if (previous && !restarts && !previous.point.turns && previous.row % this.stride !== 0)
      this.samples.pop();
    this.samples.push(sample);
    if (this.samples.length > MOST_POINTS) this.thin();
  }

  /** The count rises on the step after t has turned, so each turn is given to the nearer end of that step. */
  private markTurns(count: number, sample: Sample, previous: Sample): void {
    const rose = (sample.point.t ?? 0) > (previous.point.t ?? 0);
    for (; this.legTurns < count; this.legTurns++, this.turningPoints++) {
      const isPeak = this.legTurns % 2 === 0;
      const nearer = rose === isPeak ? sample : previous;
      nearer.point = { ...nearer.point, turns: nearer.point.turns + 1 };
    }
  }

  private thin(): void {
    const inner = this.samples.slice(1, -1);
    let turns = outline(
      inner.filter(({ point }) => point.turns),
      this.stretch,
    );
    let others = inner.filter(({ point, row }) => !point.turns && row % this.stride === 0);
    while (turns.length > MOST_OF_A_KIND) {
      this.stretch *= 2;
      turns = outline(turns, this.stretch);
    }
    while (others.length > MOST_OF_A_KIND) {
      this.stride *= 2;
      others = others.filter(({ row }) => row % this.stride === 0);
    }
    this.samples.splice(1, inner.length, ...[...turns, ...others].sort((a, b) => a.row - b.row));
  }
}
