import { RowMatrix, type Rows, type Work, type Workspace } from "@equipath/linalg";
import type { FisherMarket, MarketPoint } from "@equipath/model";

export function total(values: Float64Array): number {
  let sum = 0;
  for (let k = 0; k < values.length; k++) sum += values[k];
  return sum;
}

/** Prices and utilities in the units of a `ScaledMarket`. */
export interface Trade {
  readonly prices: Float64Array;
  readonly utilities: Float64Array;
}

/** A Fisher market with one unit of each good, one unit of money, and a largest need of 1 for each buyer. */
export class ScaledMarket {
  readonly buyers: number;
  readonly goods: number;
  /** A */
  readonly needs: RowMatrix;
  /** b. It is 0 for a buyer whose cap is 0. */
  readonly budgets: Float64Array;
  /** c, with infinity for none. */
  readonly caps: Float64Array | undefined;
  /** The units of utility here that make one of each buyer's own. */
  private readonly units: Float64Array;
  private readonly perSupply: Float64Array;
  private readonly problem: FisherMarket;

  static bytes(needs: Rows): number {
    return RowMatrix.bytes(needs) + 8 * (needs.rows + needs.columns);
  }

  constructor(space: Workspace, problem: FisherMarket, needs: Rows) {
    this.problem = problem;
    this.buyers = needs.rows;
    this.goods = needs.columns;
    this.needs = new RowMatrix(space, needs);
    this.budgets = new Float64Array(this.buyers);
    this.caps = problem.caps && new Float64Array(this.buyers);
    this.units = space.float64(this.buyers);
    this.perSupply = space.float64(this.goods);
  }

  *load(source: Rows): Work {
    const { needs, perSupply, problem } = this;
    for (let j = 0; j < perSupply.length; j++) perSupply[j] = 1 / problem.supply.data[j];
    const perMoney = 1 / total(problem.budgets.data);
    yield* needs.load(source, (from, to) => {
      needs.kernels.equilibrate(needs.matrix, from, to, perSupply, this.units);
      this.scaleBuyers(from, to, perMoney);
    });
  }

  /** In the problem's own units. */
  lift({ prices, utilities }: Trade): MarketPoint {
    const { units, perSupply, caps } = this;
    const point = { prices: new Float64Array(this.goods), utilities: new Float64Array(this.buyers) };
    const ownCaps = this.problem.caps?.data;
    for (let j = 0; j < prices.length; j++) point.prices[j] = prices[j] * perSupply[j];
    for (let i = 0; i < utilities.length; i++)
      point.utilities[i] = ownCaps && utilities[i] === caps?.[i] ? ownCaps[i] : utilities[i] / units[i];
    return point;
  }

  /** A user's prices in these units, summing to 1. False if none is positive. */
  lower(prices: ArrayLike<number>, out: Float64Array): boolean {
    for (let j = 0; j < out.length; j++) out[j] = Math.max(prices[j], 0) / this.perSupply[j];
    const value = total(out);
    for (let j = 0; j < out.length; j++) out[j] /= value;
    return value > 0 && Number.isFinite(value);
  }

  private scaleBuyers(from: number, to: number, perMoney: number): void {
    const { budgets, caps, units } = this;
    const [ownBudgets, ownCaps] = [this.problem.budgets.data, this.problem.caps?.data];
    for (let i = from; i < to; i++) budgets[i] = ownBudgets[i] * perMoney;
    if (!caps || !ownCaps) return;
    for (let i = from; i < to; i++) {
      caps[i] = ownCaps[i] * units[i];
      if (caps[i] === 0) budgets[i] = 0;
    }
  }
}
