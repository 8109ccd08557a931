// By how much an answer is wrong, in exact arithmetic, for each kind.
import {
  distribution,
  fraction,
  larger,
  minus,
  ONE,
  over,
  plus,
  sum,
  times,
  toNumber,
  ZERO,
} from "./fractions.ts";

/** w = Mz + q */
export function rowsOf({ M, q }, z) {
  const exact = z.map(fraction);
  const terms = (row) => row.flatMap((entry, j) => (entry ? [times(fraction(entry), exact[j])] : []));
  return M.map((row, i) => toNumber(plus(sum(terms(row)), fraction(q[i]))));
}

/** The largest miss of a row, in that row's entry of `units`. */
function lcpError(lcp, { z }, units) {
  const misses = rowsOf(lcp, z).map((w, i) => {
    const [lower, upper] = [lcp.lower ? (lcp.lower[i] ?? -Infinity) : 0, lcp.upper?.[i] ?? Infinity];
    if (z[i] < lower || z[i] > upper) return Infinity;
    return Math.max(z[i] > lower ? w : 0, z[i] < upper ? -w : 0) / (units?.[i] ?? 1);
  });
  return Math.max(...misses);
}

/** The largest gain by deviating, in payoffs. */
function strategicError({ payoffs }, { profile }) {
  const mixes = profile.map(distribution);
  const expected = (cell, player, own, depth = 0) => {
    if (!Array.isArray(cell)) return fraction(cell);
    if (depth === player) return expected(cell[own], player, own, depth + 1);
    const term = (p, a) => (p[0] ? times(p, expected(cell[a], player, own, depth + 1)) : ZERO);
    return sum(mixes[depth].map(term));
  };
  const gains = payoffs.map((table, player) => {
    const values = mixes[player].map((_, own) => expected(table, player, own));
    return toNumber(minus(values.reduce(larger), sum(values.map((v, a) => times(v, mixes[player][a])))));
  });
  return Math.max(...gains);
}

/** The sets of each player of a nested tree, in the order of a solution. */
function setsOf(root, players) {
  const sets = Array.from({ length: players }, () => new Map());
  const visit = (node) => {
    if (node.player !== undefined) sets[node.player].set(node.set, node.children.length);
    node.children?.forEach(visit);
  };
  visit(root);
  return sets;
}

function treeError({ root }, { behavior }) {
  const sets = setsOf(root, behavior.length);
  const mixes = new Map(
    sets.flatMap((own, p) => [...own.keys()].map((set, k) => [set, distribution(behavior[p][k])])),
  );
  const odds = (node) => (node.chance ? distribution(node.chance) : mixes.get(node.set));
  const gainOf = (player) => {
    const paid = (node) => fraction((Array.isArray(node) ? node : node.payoffs)?.[player] ?? 0);
    const value = (node) =>
      plus(paid(node), sum(node.children ? odds(node).map((p, a) => times(p, value(node.children[a]))) : []));
    const best = (pending) => {
      const own = new Map();
      let total = ZERO;
      for (const [node, weight] of pending) {
        total = plus(total, times(weight, paid(node)));
        if (node.player === player) own.set(node.set, [...(own.get(node.set) ?? []), [node, weight]]);
        else if (node.children)
          pending.push(...odds(node).map((p, a) => [node.children[a], times(weight, p)]));
      }
      for (const nodes of own.values()) {
        const after = (_, a) => best(nodes.map(([node, weight]) => [node.children[a], weight]));
        total = plus(total, nodes[0][0].children.map(after).reduce(larger));
      }
      return total;
    };
    return toNumber(minus(best([[root, ONE]]), value(root)));
  };
  return Math.max(...behavior.map((_, player) => gainOf(player)));
}

/** The largest gap in a market beside its supply, or in a budget beside the income. */
function marketError({ coefficients, endowments, budgets, supply }, { prices, utilities }) {
  const [p, u] = [prices.map(fraction), utilities.map(fraction)];
  const worth = (bundle) => sum(bundle.map((amount, j) => times(fraction(amount), p[j])));
  const supplies =
    supply?.map(fraction) ?? prices.map((_, j) => sum(endowments.map((row) => fraction(row[j]))));
  const incomes = endowments?.map(worth) ?? distribution(budgets).map((part) => times(part, worth(supply)));
  const gap = (a, b) => (larger(a, b)[0] ? toNumber(over(minus(a, b), larger(a, b))) : 0);
  const goods = supplies.map((amount, j) => {
    const excess = gap(sum(coefficients.map((row, i) => times(fraction(row[j]), u[i]))), amount);
    return prices[j] > 0 ? Math.abs(excess) : excess;
  });
  const traders = coefficients.map((row, i) => Math.abs(gap(times(worth(row), u[i]), incomes[i])));
  return Math.max(...goods, ...traders);
}

export const ERRORS = {
  lcp: lcpError,
  strategic: strategicError,
  bimatrix: ({ rowPayoffs, columnPayoffs }, { row, column }) =>
    strategicError({ payoffs: [rowPayoffs, columnPayoffs] }, { profile: [row, column] }),
  extensive: treeError,
  leontief: marketError,
  fisher: marketError,
};
