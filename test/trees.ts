// Random game trees as nested JSON, and a check of their equilibria that shares no code with the product.
import { createRandom } from "@equipath/model";

export const PAYOFFS = {
  uniform: (random, count) => Array.from({ length: count }, () => random() - 0.5),
  binary: (random, count) => Array.from({ length: count }, () => Math.floor(2 * random())),
  "mostly zero": (random, count) => Array.from({ length: count }, () => Number(random() < 0.1)),
  "zero-sum": (random, count) => opposed(random() - 0.5, count),
  "win, lose or draw": (random, count) => opposed(Math.floor(3 * random()) - 1, count),
  "nearly zero-sum": (random, count) => opposed(random(), count).map((payoff) => payoff + 0.3 * random()),
  "unlike scales": (random, count) =>
    opposed(random(), count).map((x, p) => (x + random() / 2) * 1e9 ** (1 - p)),
  "wide range": (random, count) => opposed((random() - 0.5) * 10 ** Math.floor(8 * random()), count),
};

function opposed(payoff, count) {
  return Array.from({ length: count }, (_, p) => (p === 0 ? payoff : (0 - payoff) / (count - 1)));
}

/**
 * A set is known by its player's last action and one of a few signals, which gives perfect recall. Some
 * chance moves have probability zero, some sets have one action, and some inner nodes pay.
 */
export function randomTree(
  seed,
  { players = 2, movers = [0, 1], depth = 5, signals = 2, payoffs = "uniform" },
) {
  const random = createRandom(seed);
  const below = (count) => Math.floor(count * random());
  const pay = () => PAYOFFS[payoffs](random, players);
  const sets = new Map();
  function grow(level, lasts) {
    if (level === depth || (level > 1 && random() < 0.1)) return pay();
    const inner = random() < 0.1 ? { payoffs: pay() } : {};
    if (movers.length === 0 || random() < 0.2) {
      const weights = [1 + below(3), ...Array.from({ length: 1 + below(2) }, () => below(3))];
      const total = weights.reduce((a, b) => a + b);
      const children = weights.map(() => grow(level + 1, lasts));
      return { ...inner, chance: weights.map((weight) => `${weight}/${total}`), children };
    }
    const player = movers[random() < 0.8 ? level % movers.length : below(movers.length)];
    const key = `${player} ${lasts[player]} ${below(signals)}`;
    if (!sets.has(key)) sets.set(key, { set: `s${sets.size}`, length: [1, 2, 2, 2, 3, 3, 4][below(7)] });
    const { set, length } = sets.get(key);
    const children = Array.from({ length }, (_, a) => grow(level + 1, lasts.with(player, `${set}:${a}`)));
    return { ...inner, player, set, children };
  }
  return { kind: "extensive", root: grow(0, new Array(players).fill("")) };
}

/** A player's payoff, the most that they could get, and the largest payoff in the tree. */
function assess(root, player, mixes) {
  let largest = 0;
  const paid = (node) => {
    const payoff = (Array.isArray(node) ? node : node.payoffs)?.[player] ?? 0;
    largest = Math.max(largest, Math.abs(payoff));
    return payoff;
  };
  const odds = (node) =>
    node.chance?.map((text) => text.split("/").reduce((a, b) => a / b)) ?? mixes.get(node.set);
  const value = (node) =>
    paid(node) + (node.children ? odds(node).reduce((sum, p, a) => sum + p * value(node.children[a]), 0) : 0);
  function best(pending) {
    const own = new Map();
    let total = 0;
    for (const [node, weight] of pending) {
      total += weight * paid(node);
      if (node.player === player) own.set(node.set, [...(own.get(node.set) ?? []), [node, weight]]);
      else if (node.children) pending.push(...odds(node).map((p, a) => [node.children[a], weight * p]));
    }
    for (const nodes of own.values()) {
      const after = (_, a) => best(nodes.map(([node, weight]) => [node.children[a], weight]));
      total += Math.max(...nodes[0][0].children.map(after));
    }
    return total;
  }
  return { payoff: value(root), most: best([[root, 1]]), largest };
}

/** The worst of each player's gain by deviating, the error in their payoff, and any mix's distance from 1. */
export function faultOf({ root }, { names, solution }) {
  const mixes = new Map(
    names.informationSets.flatMap((sets, p) => sets.map((set, k) => [set, solution.behavior[p][k]])),
  );
  const sums = [...mixes.values()].map((mix) => Math.abs(mix.reduce((sum, p) => sum + Math.abs(p), 0) - 1));
  const errors = solution.payoffs.map((claimed, player) => {
    const { payoff, most, largest } = assess(root, player, mixes);
    return Math.max(most - payoff, Math.abs(claimed - payoff)) / (largest || 1);
  });
  return [...sums, ...errors].reduce((a, b) => Math.max(a, b));
}
