import { differencesAbout, medianLeaf } from "../kinds/extensive/payoffs.ts";
import { byAction } from "../kinds/extensive/play.ts";
import { CHANCE, type FlatTree, NONE, type Tree, type TreePoint } from "../kinds/extensive/types.ts";

/** From the last node to the first, so that a level holds what the children seen so far pay each player. */
function chooseActions(tree: FlatTree): Int32Array {
  const { depth, actionInto, setAt, actor, firstAction, playerCount } = tree;
  const payoffs = tree.setsOf.map((_, player) => differencesAbout(tree, player, medianLeaf(tree, player)));
  const values = new Float64Array((tree.height + 1) * playerCount);
  const chosen = new Int32Array(tree.height + 1);
  const choices = firstAction.slice(0, -1);
  for (let node = depth.length - 1; node >= 0; node--) {
    const [level, action] = [depth[node], actionInto[node]];
    const [own, parent] = [(level + 1) * playerCount, level * playerCount];
    if (setAt[node] !== NONE) choices[setAt[node]] = chosen[level + 1];
    else for (let p = 0; p < playerCount; p++) values[own + p] = payoffs[p].halves[node] - payoffs[p].offset;
    const mover = actor[action];
    if (mover === CHANCE) {
      for (let p = 0; p < playerCount; p++) values[parent + p] += tree.chance.data[action] * values[own + p];
    } else if (chosen[level] === 0 || values[own + mover] >= values[parent + mover]) {
      values.copyWithin(parent, own, own + playerCount);
      chosen[level] = action;
    }
    values.fill(0, own, own + playerCount);
    chosen[level + 1] = 0;
  }
  return choices;
}

/** A pure equilibrium of a tree that `hasPerfectInformation`. Of actions that tie, the first is played. */
export function backwardInduction({ nodes }: Tree): TreePoint {
  const probabilities = new Float64Array(nodes.actor.length);
  for (const action of chooseActions(nodes)) probabilities[action] = 1;
  return { behavior: byAction(nodes, probabilities) };
}
