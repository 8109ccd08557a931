import { moversOf } from "./play.ts";
import { CHANCE, type FlatTree, NONE } from "./types.ts";

/** The players' sets, deepest first. */
function setsByDepth({ setAt, depth, owner, height }: FlatTree): number[] {
  const levels = Array.from({ length: height }, (): number[] => []);
  for (let set = 0, node = 0; set < owner.length; set++) {
    while (setAt[node] !== set) node++;
    if (owner[set] !== CHANCE) levels[height - 1 - depth[node]].push(set);
  }
  return levels.flat();
}

/**
 * The places of a sequence form's unknowns: set by set, the weights of the actions and then the set's value.
 * The deepest sets come first, which is mostly a good order of elimination.
 */
export class Unknowns {
  /** The one or two players who move. */
  readonly movers: readonly number[];
  readonly count: number;
  /** Each action's weight, or −1 for chance's and for action 0. */
  readonly ofAction: Int32Array;
  /** The places of all weights. */
  readonly weights: Int32Array;
  /** Where each set's unknowns start, in their own order. */
  readonly groups: Int32Array;
  /** 1 for the first player's weights and the second's values, which share their equations, and −1 for the rest. */
  readonly side: Int8Array;

  /** The players' sets as the tree meets them, so that a set comes after those that lead to it. */
  readonly sets: Int32Array;
  /** For each of those: its first weight, its value, and the weight before it or −1. */
  readonly first: Int32Array;
  readonly value: Int32Array;
  readonly before: Int32Array;

  constructor(tree: FlatTree) {
    const { firstAction, actionBefore, owner } = tree;
    this.movers = moversOf(tree);
    const deepestFirst = setsByDepth(tree);
    const ofAction = new Int32Array(tree.actor.length).fill(NONE);
    const weights = new Int32Array(ofAction.length);
    const side = new Int8Array(ofAction.length + owner.length);
    this.groups = new Int32Array(deepestFirst.length);
    let count = 0;
    for (let k = 0; k < deepestFirst.length; k++) {
      const set = deepestFirst[k];
      const sign = owner[set] === this.movers[0] ? 1 : -1;
      this.groups[k] = count;
      for (let action = firstAction[set]; action < firstAction[set + 1]; action++) {
        side[count] = sign;
        weights[count - k] = count;
        ofAction[action] = count++;
      }
      side[count++] = -sign;
    }
    this.count = count;
    this.ofAction = ofAction;
    this.weights = weights.subarray(0, count - deepestFirst.length);
    this.side = side.subarray(0, count);
    this.sets = new Int32Array(deepestFirst).sort();
    this.first = this.sets.map((set) => ofAction[firstAction[set]]);
    this.value = this.sets.map((set) => ofAction[firstAction[set + 1] - 1] + 1);
    this.before = this.sets.map((set) => ofAction[actionBefore[set]]);
  }

  /** Gives each term of the constraints: its row, its column or −1 for q, and its value. */
  forEachConstraint(add: (row: number, column: number, value: number) => void): void {
    const { first, value, before } = this;
    for (let k = 0; k < value.length; k++) {
      add(value[k], before[k], 1);
      if (before[k] >= 0) add(before[k], value[k], -1);
      for (let i = first[k]; i < value[k]; i++) {
        add(value[k], i, -1);
        add(i, value[k], 1);
      }
    }
  }

  /** Weights are at least 0, and values are free. */
  lowerBounds(): Float64Array {
    const lower = new Float64Array(this.count);
    for (let k = 0; k < this.value.length; k++) lower[this.value[k]] = Number.NEGATIVE_INFINITY;
    return lower;
  }
}
