// The data of the pictures, which the worker works out and the page draws.

/** A number, with a label short enough for a picture. */
export interface Amount {
  readonly value: number;
  readonly text: string;
}

export interface Dominance {
  readonly isStrict: boolean;
  /** One strategy, or the support of a mixture. */
  readonly by: readonly number[];
}

/** A player's best replies in a 2 × 2 game. A point is the probability of their own first strategy, then the other's. */
export interface ReplyCurve {
  /** Empty if every mixture is always a best reply. */
  readonly points: readonly (readonly [own: number, other: number])[];
  /** Where the other's mixture leaves this player indifferent. */
  readonly indifference?: Amount;
}

/** What each reply pays, as the `mixer` moves from their second strategy to their first. */
export interface Envelope {
  readonly mixer: number;
  readonly lines: readonly (readonly [from: number, to: number])[];
  /** From left to right, each with the replies that are best all along it. */
  readonly pieces: readonly {
    readonly from: Amount;
    readonly to: Amount;
    readonly replies: readonly number[];
  }[];
}

/** What a small two-player game shows before it is solved. Each list has an entry for each player. */
export interface GameAnalysis {
  readonly players: readonly string[];
  readonly strategies: readonly (readonly string[])[];
  /** By row and column. */
  readonly isBestReply: readonly (readonly (readonly boolean[])[])[];
  readonly dominance: readonly (readonly (Dominance | undefined)[])[];
  readonly replyCurves?: readonly ReplyCurve[];
  readonly envelope?: Envelope;
}

/** A small game of several players: a table of the first two for each choice of the others. */
export interface PayoffSlices {
  readonly players: readonly string[];
  readonly strategies: readonly (readonly string[])[];
  readonly slices: readonly {
    readonly others: readonly number[];
    /** By row, column and player. */
    readonly cells: readonly (readonly (readonly {
      readonly text: string;
      readonly isBestReply: boolean;
    }[])[])[];
  }[];
}

export interface GoodShares {
  readonly name: string;
  readonly supply: Amount;
  readonly price: Amount;
  readonly isScarce: boolean;
  /** One for each of the chart's traders. */
  readonly amounts: readonly Amount[];
  readonly left: Amount;
}

/** Who gets what. In a large market, only the most valuable goods, and the last trader stands for all the rest. */
export interface MarketChart {
  readonly traders: readonly string[];
  readonly goods: readonly GoodShares[];
  readonly summary: string;
}

export interface DrawnNode {
  /** Its parent's place in the list, which is in preorder. The root has none. */
  readonly parent?: number;
  readonly depth: number;
  /** The action that leads here, and its probability if that is known. */
  readonly action: string;
  readonly probability?: Amount;
  /** Who moves here, unless it is chance or nobody, and at which information set of the whole tree. */
  readonly move?: { readonly player: number; readonly set: number };
  /** The mover and their information set, or what has been left out here. */
  readonly label: string;
  /** At a leaf, all that was paid on the way to it. */
  readonly payoffs?: readonly string[];
  /** It stands for nodes that are not drawn. */
  readonly isCut: boolean;
}

/** A tree, or the top of a large one. */
export interface TreeDrawing {
  readonly players: readonly string[];
  readonly nodes: readonly DrawnNode[];
}
