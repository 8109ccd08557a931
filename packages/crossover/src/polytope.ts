import { addScaled, plainRatioKernels, type RatioKernels, type Work, type Workspace } from "@equipath/linalg";
import { type Meter, scaleStrategy } from "@equipath/model";
import { Tableau } from "./tableau.ts";
import { COST, FEASIBILITY_TOLERANCE, ZERO_RATE, ZERO_VALUE } from "./tuning.ts";

/** One player's best-reply polytope: a weight for each of their strategies, and a slack for each reply. */
export class Polytope {
  readonly tableau: Tableau;
  /** What each strategy's payoffs were divided by, once they have been read. */
  private readonly divisors: Float64Array;
  private readonly column: Float64Array;
  private readonly meter: Meter;
  private readonly kernels: RatioKernels;
  private readonly read: (j: number, out: Float64Array) => void;

  /** The opponent's payoff against strategy j with reply i is `payoffs[j * own + i * other]`. */
  constructor(
    space: Workspace,
    meter: Meter,
    [count, height]: readonly [strategies: number, replies: number],
    payoffs: Float64Array,
    [own, other]: readonly [number, number],
  ) {
    this.divisors = new Float64Array(count);
    this.column = new Float64Array(height);
    this.meter = meter;
    this.kernels = space.ratioKernels ?? plainRatioKernels;
    this.read = (j, out) => {
      this.divisors[j] = scaleStrategy(payoffs, j * own, other, out);
    };
    this.tableau = new Tableau(space, meter, height, count, this.read);
  }

  /** The longest step that `rates`, times `factor`, allow. It is the first pass of Harris's ratio test. */
  longestStep(factor: number): number {
    const { values, rates, height } = this.tableau;
    this.meter.add(2 * COST.loop * height);
    return this.kernels.leastRatio(values, rates, factor, ZERO_RATE, FEASIBILITY_TOLERANCE);
  }

  /** Of the places that reach zero within `step`, the one that falls fastest; or −1. */
  blockingPlace(factor: number, step: number): number {
    const { values, rates } = this.tableau;
    return this.kernels.fastestWithin(values, rates, factor, ZERO_RATE, step);
  }

  /** A mixed strategy's weight on a strategy that has been read, in this polytope's units. */
  weightFor(j: number, probability: number): number {
    return probability * this.divisors[j];
  }

  /** Leaves Az in the tableau's `original`, from the game's own payoffs. */
  *computePayoffs(): Work {
    const { original, height } = this.tableau;
    original.fill(0);
    for (let place = 0; place < height; ) {
      place = this.addPayoffs(place);
      if (this.meter.add(0)) yield this.meter.take();
    }
  }

  /** Adds the columns from this place on, until a step is due. Returns the next place. */
  private addPayoffs(from: number): number {
    const { column, meter } = this;
    const { values, variableAt, height, parameter, original } = this.tableau;
    for (let place = from; place < height; place++) {
      const variable = variableAt[place];
      if (variable < height || variable === parameter) continue;
      this.read(variable - height, column);
      addScaled(original, values[place], column);
      if (meter.add(COST.read * height)) return place + 1;
    }
    return height;
  }

  /** The basic weights as probabilities. */
  mixedStrategy(): Float64Array {
    const { values, variableAt, height, count, parameter } = this.tableau;
    const mix = new Float64Array(count);
    // In this unit no weight overflows, however small the payoffs are.
    const unit = this.divisors.reduce((least, divisor) => Math.min(least, divisor || least), Infinity);
    let total = 0;
    for (let place = 0; place < height; place++) {
      const j = variableAt[place] - height;
      if (j < 0 || j + height === parameter || !(values[place] > ZERO_VALUE)) continue;
      mix[j] = values[place] * (unit / this.divisors[j]);
      total += mix[j];
    }
    return total > 0 ? mix.map((weight) => weight / total) : mix.fill(1 / count);
  }
}
