import { type Entry, exactEntry, type Vector } from "../../matrix.ts";
import { CHANCE, type FlatTree, NONE, type NodeFields, type NodeInput } from "./types.ts";

function entries(values: Vector, from: number, to: number): Entry[] {
  const list: Entry[] = [];
  for (let k = from; k < to; k++) list.push(exactEntry(values, k));
  return list;
}

/** Each set's key: its name, if the names of its player's sets differ and keep their order, or else its number. */
function keysOf({ setsOf, setNames, owner }: FlatTree): (string | number | undefined)[] {
  const keys = new Array<string | number | undefined>(owner.length);
  for (const sets of setsOf) {
    const names = new Set(Array.from(sets, (set) => setNames[set]));
    const byName =
      names.size === sets.length && !names.has("") && sets.every((set, k) => k === 0 || set > sets[k - 1]);
    sets.forEach((set, k) => {
      keys[set] = byName ? setNames[set] : k + 1;
    });
  }
  return keys;
}

/** The nodes in their JSON form, in preorder. A player's set is described only at its first node. */
export function* plainNodes(tree: FlatTree): Generator<NodeInput, void, void> {
  const { setAt, outcomeAt, owner, firstAction, setNames, playerCount } = tree;
  const keys = keysOf(tree);
  for (let index = 0, described = 0; index < setAt.length; index++) {
    const node: { -readonly [Field in keyof NodeFields]: NodeFields[Field] } = {};
    const [set, outcome] = [setAt[index], outcomeAt[index]];
    if (set !== NONE) {
      if (owner[set] === CHANCE) node.chance = entries(tree.chance, firstAction[set], firstAction[set + 1]);
      else [node.player, node.set] = [owner[set], keys[set]];
      if (set === described || node.chance) {
        if (setNames[set] && setNames[set] !== keys[set]) node.setName = setNames[set];
        node.actions = tree.actionNames.slice(firstAction[set], firstAction[set + 1]);
      }
      if (set === described) described++;
    }
    if (outcome !== NONE) {
      node.payoffs = entries(tree.payoffs, outcome * playerCount, (outcome + 1) * playerCount);
      if (tree.outcomeNames.has(outcome)) node.outcome = tree.outcomeNames.get(outcome);
    }
    if (tree.nodeNames.has(index)) node.name = tree.nodeNames.get(index);
    yield set === NONE && node.payoffs && !node.name && !node.outcome ? node.payoffs : node;
  }
}
