import type { Entry, Vector } from "../../matrix.ts";
import type { Described } from "../../parse/input.ts";

/** The owner of a set at which chance moves. */
export const CHANCE = -1;
/** A leaf's set, and the outcome of a node that pays nothing. */
export const NONE = -1;

/**
 * A tree as flat lists. Nodes are in preorder, and information sets in the order in which they are met, so
 * both come after all that leads to them. Actions are numbered across all sets from 1, and 0 is no move yet.
 * By perfect recall, a player's last action stands for their whole sequence of moves.
 */
export interface FlatTree {
  readonly playerCount: number;
  /** One more than the greatest depth. */
  readonly height: number;

  readonly depth: Int32Array;
  /** The action that leads to each node. */
  readonly actionInto: Int32Array;
  readonly setAt: Int32Array;
  readonly outcomeAt: Int32Array;
  readonly nodeNames: ReadonlyMap<number, string>;

  /** The player who moves at each set, or `CHANCE`. */
  readonly owner: Int32Array;
  /** Set h has the actions from `firstAction[h]` up to `firstAction[h + 1]`. */
  readonly firstAction: Int32Array;
  /** The owner's last action before each set. */
  readonly actionBefore: Int32Array;
  readonly setNames: readonly string[];
  /** Each player's sets, in the order of a solution. */
  readonly setsOf: readonly Int32Array[];

  /** Who takes each action. */
  readonly actor: Int32Array;
  readonly actionNames: readonly string[];
  /** The probability of each of chance's actions, and 1 for the others. */
  readonly chance: Vector;

  /** Outcome k pays player p entry `k * playerCount + p`. */
  readonly payoffs: Vector;
  readonly outcomeNames: ReadonlyMap<number, string>;
}

/** A game in extensive form, with perfect recall. */
export interface Tree extends Described {
  readonly kind: "extensive";
  readonly players?: readonly string[];
  readonly nodes: FlatTree;
}

/** A leaf may be just its payoffs. */
export type NodeInput = NodeFields | readonly Entry[];

/** A move if it has `player` or `chance`, and otherwise a leaf. */
export interface NodeFields {
  /** Who moves: one of `players`, or a number from 0. */
  readonly player?: string | number;
  /** The probability of each action. */
  readonly chance?: readonly Entry[];
  /** A player cannot tell apart their nodes with the same `set`. Left out, the node is a set of its own. */
  readonly set?: string | number;
  /** The name of a set that is known by a number. */
  readonly setName?: string;
  /** Their names. They may be left out where `chance`, `children` or an earlier node of the set counts them. */
  readonly actions?: readonly string[];
  /** One for each action. Left out, they follow in `nodes`. */
  readonly children?: readonly NodeInput[];
  /** One for each player. At a move, they add to every play through it. */
  readonly payoffs?: readonly Entry[];
  /** A name for the payoffs. */
  readonly outcome?: string;
  readonly name?: string;
}

export interface TreeInput extends Described {
  readonly kind: "extensive";
  readonly players?: readonly string[];
  /** A tree in which every move has its `children`. */
  readonly root?: NodeInput;
  /** In place of `root`: each node, followed by the whole subtree of each of its actions in turn. */
  readonly nodes?: readonly NodeInput[] | FlatTree;
}

export interface TreeNames {
  /** By player and set. */
  readonly informationSets?: readonly (readonly string[])[];
  /** By player, set and action. */
  readonly actions?: readonly (readonly (readonly string[])[])[];
}

export interface TreePoint<Value = number> {
  /** A probability for each player, information set and action. */
  readonly behavior: readonly (readonly ArrayLike<Value>[])[];
}

export interface TreeSolution<Value = number> {
  behavior: Value[][][];
  payoffs: Value[];
  /** For each player and information set, the probability that play gets there. */
  reach: Value[][];
}
