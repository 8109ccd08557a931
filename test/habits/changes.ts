// For each kind: a small problem, and changes that keep its solutions. A change gives the new problem, and how
// a point of the old one reads in it.
import {
  asBimatrix,
  dice,
  gameOf,
  integerTree,
  inUnits,
  list,
  plantedLcp,
  shifted,
  withPrizes,
} from "./problems.ts";

const same = (point) => point;

const LCP_CHANGES = {
  "other units": ({ roll }, lcp) => {
    const [rows, columns] = [0, 1].map(() => lcp.q.map(() => roll(-9, 9)));
    return [
      inUnits(lcp, rows, columns),
      ({ z }) => ({ z: z.map((value, j) => rescaled(value, -columns[j])) }),
    ];
  },
  "bounds that are not reached": ({ pick }, lcp) => {
    const far = pick([1e6, 1e20, 1e300]);
    return [{ ...lcp, lower: lcp.lower.map((b) => b ?? -far), upper: lcp.upper.map((b) => b ?? far) }, same];
  },
  "a row with a huge slack": ({ roll }, { M, q, lower, upper }) => [
    {
      kind: "lcp",
      M: [...M.map((row) => [...row, roll(-3, 3)]), [...q.map(() => roll(-3, 3)), 1]],
      q: [...q, 1e20],
      lower: [...lower, 0],
      upper: [...upper, null],
    },
    ({ z }) => ({ z: [...z, 0] }),
  ],
};

const rescaled = (value, power) => (Number.isInteger(value) ? shifted(value, power) : value * 10 ** power);
const cellOf = (table, profile) => profile.reduce((inner, a) => inner[a], table);
const shapeOf = (table) => (Array.isArray(table) ? [table.length, ...shapeOf(table[0])] : []);

const GAME_CHANGES = {
  "other units": ({ roll }, { payoffs }) => {
    const powers = payoffs.map(() => roll(-15, 15));
    return [
      gameOf(shapeOf(payoffs[0]), (p, profile) => shifted(cellOf(payoffs[p], profile), powers[p])),
      same,
    ];
  },
  "a constant for each play of the others": ({ roll }, { payoffs }) => {
    const salt = roll(1, 1e6);
    const constant = (p, profile) => dice(Number(profile.with(p, 9).join("")) + salt).roll(-99, 99) * 1e12;
    return [
      gameOf(shapeOf(payoffs[0]), (p, profile) => cellOf(payoffs[p], profile) + constant(p, profile)),
      same,
    ];
  },
  "dominated strategies": ({ roll, pick }, { payoffs }) => {
    const [shape, penalty, added] = [shapeOf(payoffs[0]), pick([100, 1e12, 1e30]), roll(1, 4)];
    const payoff = (p, profile) =>
      profile.every((a, i) => a < shape[i])
        ? cellOf(payoffs[p], profile)
        : penalty * roll(1, 9) * (profile[p] < shape[p] ? 1 : -1);
    const longer = ({ profile }) => ({ profile: profile.map((mix) => [...mix, ...list(added, () => 0)]) });
    return [
      gameOf(
        shape.map((count) => count + added),
        payoff,
      ),
      longer,
    ];
  },
};

const inTwoTables =
  (change) =>
  (draw, { rowPayoffs, columnPayoffs }) => {
    const [game, read] = change(draw, { payoffs: [rowPayoffs, columnPayoffs] });
    const readPair = (point) => {
      const [row, column] = read({ profile: [point.row, point.column] }).profile;
      return { row, column };
    };
    return [asBimatrix(game), readPair];
  };

const mapLeaves = (node, pay) =>
  Array.isArray(node)
    ? pay(node)
    : { ...node, children: node.children.map((child) => mapLeaves(child, pay)) };

const TREE_CHANGES = {
  "other units": ({ roll }, tree) => {
    const powers = list(3, () => roll(-15, 15));
    return [
      { ...tree, root: mapLeaves(tree.root, (leaf) => leaf.map((x, p) => shifted(x, powers[p]))) },
      same,
    ];
  },
  "a constant with more digits than a double": (_, tree) => [
    { ...tree, root: mapLeaves(tree.root, (leaf) => leaf.map((x) => String(10n ** 25n + BigInt(x)))) },
    same,
  ],
  "a constant for each draw of chance": (draw, tree) => [
    { ...tree, root: withPrizes(draw, tree.root, draw.pick([1e6, 1e9, 1e13]), false) },
    same,
  ],
  "dominated actions": ({ roll }, tree) => {
    const players = shapeOfLeaf(tree.root);
    const widened = (node) => {
      if (Array.isArray(node)) return node;
      const penalty = list(players, (p) => (p === node.player ? -1e12 : 1e12) * roll(1, 9));
      return { ...node, children: [...node.children.map(widened), ...(node.chance ? [] : [penalty])] };
    };
    const longer = ({ behavior }) => ({ behavior: behavior.map((sets) => sets.map((mix) => [...mix, 0])) });
    return [{ ...tree, root: widened(tree.root) }, longer];
  },
};

const shapeOfLeaf = (node) => (Array.isArray(node) ? node.length : shapeOfLeaf(node.children[0]));

const MARKET_CHANGES = {
  "other units": ({ roll }, market) => {
    const goods = market.coefficients[0].map(() => roll(-9, 9));
    const utilities = market.coefficients.map(() => roll(-9, 9));
    const bundle = (amounts, power = 0) => amounts.map((amount, j) => shifted(amount, goods[j] + power));
    const owned = market.supply
      ? { supply: bundle(market.supply) }
      : { endowments: market.endowments.map((row) => bundle(row)) };
    return [
      { ...market, ...owned, coefficients: market.coefficients.map((row, i) => bundle(row, utilities[i])) },
      (point) => ({
        prices: point.prices.map((price, j) => price / 10 ** goods[j]),
        utilities: point.utilities.map((utility, i) => utility / 10 ** utilities[i]),
      }),
    ];
  },
  // Somebody who alone has and wants a new good, at any worth beside the others'.
  "a trader of quite another wealth": ({ pick }, market, { prices }) => {
    const wealth = pick([1e-18, 1e-9, 1e9, 1e18]);
    const widened = (rows, amount) => [...rows.map((row) => [...row, 0]), [...prices.map(() => 0), amount]];
    const total = (values) => values.reduce((a, b) => a + b);
    const owned = market.supply
      ? { supply: [...market.supply, wealth], budgets: [...market.budgets, wealth * total(market.budgets)] }
      : { endowments: widened(market.endowments, wealth) };
    const worth = (point) => total(point.prices.map((price, j) => price * (market.supply?.[j] ?? 1)));
    return [
      { ...market, ...owned, coefficients: widened(market.coefficients, 1) },
      (point) => ({ prices: [...point.prices, worth(point)], utilities: [...point.utilities, wealth] }),
    ];
  },
};

function marketOf({ roll }, kind) {
  const [traders, goods] = [roll(2, 4), roll(2, 4)];
  const table = () => list(traders, () => list(goods, () => roll(1, 9)));
  const owned =
    kind === "fisher"
      ? { budgets: list(traders, () => roll(1, 9)), supply: list(goods, () => roll(1, 9)) }
      : { endowments: table() };
  return { kind, coefficients: table(), ...owned };
}

const randomGame = ({ roll }, players) =>
  gameOf(
    list(players, () => roll(2, 4)),
    () => roll(0, 9),
  );

export const INVARIANCE = {
  lcp: {
    make: (draw) => plantedLcp(draw, draw.roll(2, 7), draw.roll(1, 7)).problem,
    changes: LCP_CHANGES,
    // A variable whose rows hold no other number has no scale, so in small units it is taken for rounding.
    hasNoScale: ({ M, q }, right, wrong) => {
      const j = right.z.findIndex((value, k) => value !== wrong.z[k]);
      return M.every((row, i) => !row[j] || (!q[i] && row.every((entry, k) => !(entry * right.z[k]))));
    },
  },
  strategic: { make: (draw) => randomGame(draw, 3), changes: GAME_CHANGES },
  bimatrix: {
    make: (draw) => asBimatrix(randomGame(draw, 2)),
    changes: Object.fromEntries(
      Object.entries(GAME_CHANGES).map(([name, change]) => [name, inTwoTables(change)]),
    ),
  },
  extensive: { make: ({ roll }) => integerTree(roll(1, 1e6), 2, roll(0, 1) === 1), changes: TREE_CHANGES },
  leontief: { make: (draw) => marketOf(draw, "leontief"), changes: MARKET_CHANGES },
  fisher: { make: (draw) => marketOf(draw, "fisher"), changes: MARKET_CHANGES },
};
