// Simultaneous moves are written as a player's move that the others do not see. Their moves then follow with
// the same probabilities whatever the player did, so what one of those adds in every branch is no stake.
import { CHANCE, type FlatTree, NONE } from "./types.ts";

/** A run of the player's own moves that the others do not see. */
interface UnseenMoves {
  /** Its first node. */
  readonly top: number;
  /** The nodes at which it ends. */
  readonly branches: readonly number[];
  /** Each move that follows, as its node in each branch. */
  readonly copies: readonly (readonly number[])[];
}

/** One move of the others: its node in the branch that the reference takes, and in the other branches. */
export interface SharedMove {
  readonly top: number;
  readonly base: number;
  readonly others: readonly number[];
}

/** The node after each node's subtree. */
function endsOf({ depth, height }: FlatTree): Int32Array {
  const ends = new Int32Array(depth.length);
  const open = new Int32Array(height + 1);
  for (let node = 0, deepest = -1; node <= depth.length; node++) {
    const level = node < depth.length ? depth[node] : 0;
    for (; deepest >= level; deepest--) ends[open[deepest]] = node;
    open[++deepest] = node;
  }
  return ends;
}

/** Where a run of the player's moves begins, unless its first two branches already tell it apart. */
function likelyTops(
  { setAt, owner, actor, actionInto }: FlatTree,
  player: number,
  ends: Int32Array,
): number[] {
  const tops: number[] = [];
  for (let top = 0; top < setAt.length; top++) {
    if (setAt[top] === NONE || owner[setAt[top]] !== player || actor[actionInto[top]] === player) continue;
    const first = setAt[top + 1];
    const second = ends[top + 1] < ends[top] ? setAt[ends[top + 1]] : first;
    if (first === NONE || second === NONE) continue;
    const mayGoOn = owner[first] === player || owner[second] === player;
    if (first === second || mayGoOn || (owner[first] === CHANCE && owner[second] === CHANCE)) tops.push(top);
  }
  return tops;
}

function findUnseen(tree: FlatTree, player: number, ends: Int32Array): UnseenMoves[] {
  const { setAt, owner, actor, actionInto, firstAction, chance } = tree;
  const moverAt = (node: number): number | undefined =>
    setAt[node] === NONE ? undefined : owner[setAt[node]];
  const childrenOf = (node: number): number[] => {
    const children: number[] = [];
    for (let child = node + 1; child < ends[node]; child = ends[child]) children.push(child);
    return children;
  };
  const oddsAt = (node: number): string =>
    chance.data.subarray(firstAction[setAt[node]], firstAction[setAt[node] + 1]).join();
  const areAlike = (first: number, node: number): boolean =>
    moverAt(first) === CHANCE
      ? moverAt(node) === CHANCE && oddsAt(node) === oddsAt(first)
      : setAt[node] === setAt[first] && setAt[node] !== NONE && moverAt(node) !== player;
  const found: UnseenMoves[] = [];
  for (const top of likelyTops(tree, player, ends)) {
    const branches: number[] = [];
    let node = top;
    while (node < ends[top]) {
      if (moverAt(node) === player) node++;
      else if (!areAlike(branches[0] ?? node, node)) break;
      else {
        branches.push(node);
        node = ends[node];
      }
    }
    if (node < ends[top] || branches.length < 2) continue;
    const copies: number[][] = [];
    for (const pending = [branches]; pending.length > 0; ) {
      const lists = (pending.pop() as number[]).map(childrenOf);
      lists[0].forEach((first, a) => {
        const nodes = lists.map((children) => children[a]);
        if (actor[actionInto[first]] !== CHANCE) copies.push(nodes);
        if (nodes.every((other) => areAlike(first, other))) pending.push(nodes);
      });
    }
    if (copies.length > 0) found.push({ top, branches, copies });
  }
  return found;
}

const known = new WeakMap<FlatTree, { ends: Int32Array; byPlayer: UnseenMoves[][] }>();

/** The moves of the others that follow in every branch of a run of the player's moves. */
export function sharedMoves(tree: FlatTree, player: number, reference: Float64Array): SharedMove[] {
  const entry = known.get(tree) ?? { ends: endsOf(tree), byPlayer: [] };
  known.set(tree, entry);
  const { ends, byPlayer } = entry;
  byPlayer[player] ??= findUnseen(tree, player, ends);
  return byPlayer[player].flatMap(({ top, branches, copies }) => {
    let node = top;
    while (tree.owner[tree.setAt[node]] === player)
      for (node++; reference[tree.actionInto[node]] === 0; ) node = ends[node];
    const k = branches.indexOf(node);
    return copies.map((nodes) => ({ top, base: nodes[k], others: nodes.toSpliced(k, 1) }));
  });
}
