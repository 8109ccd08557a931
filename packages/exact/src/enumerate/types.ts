import type { Classification, GameNames, MarketNames, StrategicNames } from "@equipath/model";

/** An extreme equilibrium of a game, in fractions such as `"1/3"`. */
export interface GameEquilibrium {
  row: string[];
  column: string[];
  rowPayoff: string;
  columnPayoff: string;
}

/** An extreme solution of a pairing economy, in fractions. */
export interface EconomyEquilibrium {
  prices: string[];
  utilities: string[];
  excessSupply: string[];
  classification: Classification;
  /** Traders, from 0, who want only free goods. */
  unboundedTraders: number[];
}

/** An equilibrium of a game of any number of players, in fractions. */
export interface StrategicEquilibrium {
  /** Each player's probabilities. */
  profile: string[][];
  payoffs: string[];
}

export type Equilibrium = GameEquilibrium | EconomyEquilibrium | StrategicEquilibrium;

export interface EnumerationProgress {
  /** Equilibria so far. */
  readonly found: number;
  /** A rough share of the search that is done, from 0 to 1. It never falls. */
  readonly fraction: number;
  readonly seconds: number;
}

export interface EnumerationStep<Item extends Equilibrium = Equilibrium> extends EnumerationProgress {
  /** The equilibria found since the last step. */
  readonly equilibria: readonly Item[];
}

export interface EnumerateOptions<Item extends Equilibrium = Equilibrium> {
  /** Stop after this many equilibria. */
  readonly limit?: number;
  /** In seconds. */
  readonly timeLimit?: number;
  /** Picks the equilibrium with the largest sum of payoffs or utilities, or the best for one player. */
  readonly best?: "welfare" | "row" | "column";
  /** An `AbortSignal`, or anything like one. It is read between steps. */
  readonly signal?: { readonly aborted: boolean };
  /** Called as each equilibrium is found, with its place in the list. */
  onEquilibrium?(equilibrium: Item, index: number): void;
  /** Called every few milliseconds. */
  onProgress?(progress: EnumerationProgress): void;
}

export interface Enumeration<Item extends Equilibrium = Equilibrium> {
  /** `solved` only if the list is complete. `iteration-limit` means that `limit` was reached. */
  status: "solved" | "iteration-limit" | "time-limit" | "cancelled";
  /** Why the list is partial, or that it has only the pure equilibria. */
  message?: string;
  /** Unless a game has two players, only its pure equilibria are listed, and they are not grouped. */
  pureOnly?: true;
  /** In the order in which they were found. */
  equilibria: Item[];
  /** The maximal convex sets of equilibria, each as its corners' places in `equilibria`. */
  convexSets: number[][];
  /** The connected components, each as places in `equilibria`. */
  components: number[][];
  /** The listed equilibrium that the option `best` picks, with its place in the list. */
  best?: Item & { index: number };
  /** The problem's own names, if it has any. */
  names?: GameNames & MarketNames & StrategicNames;
  stats: { seconds: number };
}
