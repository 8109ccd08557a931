// A flat tree that was copied, as to a worker, is built again, which checks it.
import { InputError, quote } from "../../errors.ts";
import { exactEntry } from "../../matrix.ts";
import { TreeBuilder } from "./builder.ts";
import { CHANCE, type FlatTree } from "./types.ts";

function fail(reason: string): never {
  throw new InputError("nodes", reason);
}

function text(name: unknown = ""): string {
  return typeof name === "string" ? name : fail(`a name must be text, not ${quote(name)}`);
}

function checkIndex(field: string, index: number, end: number): number {
  return Number.isInteger(index) && index >= -1 && index < end
    ? index
    : fail(`${field} holds ${quote(index)}, which is out of range`);
}

function addSet(builder: TreeBuilder, tree: FlatTree, set: number, number: number): void {
  const owner = checkIndex("owner", tree.owner[set], tree.playerCount);
  const first = tree.firstAction[set];
  const actions = tree.actionNames.slice(first, tree.firstAction[set + 1]).map((name) => text(name));
  const probabilities =
    owner === CHANCE ? actions.map((_, k) => exactEntry(tree.chance, first + k)) : undefined;
  builder.addSet(owner, { name: text(tree.setNames[set]), actions, probabilities }, number || undefined);
}

function build(tree: FlatTree, players: readonly string[] | undefined): FlatTree {
  const { playerCount, payoffs, setAt, outcomeAt, nodeNames, outcomeNames } = tree;
  const builder = new TreeBuilder(players ?? playerCount, fail);
  let outcomes = 0;
  for (; outcomes * playerCount < payoffs.data.length; outcomes++) {
    const entries = tree.setsOf.map((_, player) => exactEntry(payoffs, outcomes * playerCount + player));
    builder.addOutcome(entries, text(outcomeNames.get(outcomes)));
  }
  const numbers = new Int32Array(tree.owner.length);
  for (const sets of tree.setsOf) for (let k = 0; k < sets.length; k++) numbers[sets[k]] = k + 1;
  for (let node = 0, met = 0; node < setAt.length; node++) {
    const set = checkIndex("setAt", setAt[node], met + 1);
    if (set === met) addSet(builder, tree, set, numbers[met++]);
    builder.addNode(set, checkIndex("outcomeAt", outcomeAt[node], outcomes), text(nodeNames.get(node)));
  }
  return builder.finish();
}

export function rebuild(tree: FlatTree, players: readonly string[] | undefined): FlatTree {
  try {
    return build(tree, players);
  } catch (error) {
    throw error instanceof TypeError ? fail("must be a list of nodes") : error;
  }
}
