import type { Entry, Matrix, Vector } from "../../matrix.ts";
import type { Described, MatrixInput, VectorInput } from "../../parse/input.ts";

export interface MarketNames {
  readonly traders?: readonly string[];
  readonly goods?: readonly string[];
}

/** Row = trader, column = good. Without `endowments` it is a pairing economy: trader i owns one of good i. */
export interface Economy extends Described, MarketNames {
  readonly kind: "leontief";
  readonly coefficients: Matrix;
  readonly endowments?: Matrix;
}

export interface FisherMarket extends Described, MarketNames {
  readonly kind: "fisher";
  readonly coefficients: Matrix;
  readonly budgets: Vector;
  readonly supply: Vector;
  /** The most utility that each buyer can use, or infinity. Left out if no buyer has a cap. */
  readonly caps?: Vector;
}

export type Market = Economy | FisherMarket;
export type PairingEconomy = Economy & { readonly endowments?: undefined };

export interface EconomyInput extends Described, MarketNames {
  readonly kind: "leontief";
  readonly coefficients: MatrixInput;
  readonly endowments?: MatrixInput;
}

export interface FisherInput extends Described, MarketNames {
  readonly kind: "fisher";
  readonly coefficients: MatrixInput;
  readonly budgets: VectorInput;
  readonly supply: VectorInput;
  /** The most utility that each buyer can use, or `null` for no cap. */
  readonly caps?: ArrayLike<Entry | null> | Vector;
}

export interface MarketPoint<Value = number> {
  readonly prices: ArrayLike<Value>;
  readonly utilities: ArrayLike<Value>;
}

export type Classification = "equilibrium" | "quasi-equilibrium";

/** Trader by good, in the layout of the coefficients. */
export type Allocation = number[][] | { rows: number; columns: number; entries: [number, number, number][] };

export interface MarketSolution {
  /** Per unit of each good, summing to 1. They are all 0 if caps leave every good free. */
  prices: number[];
  /** In a Fisher market: per unit of each good, in the budgets' money. */
  moneyPrices?: number[];
  utilities: number[];
  classification: Classification;
  /** Traders, from 0, who want only free goods and have no cap. There are some exactly in a quasi-equilibrium. */
  unboundedTraders: number[];
  /** What is left of each good, in its own unit. */
  excessSupply: number[];
  /** Goods, from 0, whose price is zero. */
  freeGoods: number[];
  /** Present in results for Fisher markets and economies with endowments; see `allocationOf`. */
  allocation?: Allocation;
}
