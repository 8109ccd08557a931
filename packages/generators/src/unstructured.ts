import type { DenseMatrix, Matrix, OptionSpecs, OptionValues } from "@equipath/model";
import { coin, filled, normalPair, positive, type Random, sparseRows } from "./matrices.ts";
import { inLayout, LAYOUT, type Recipe, recipe } from "./recipe.ts";

const MARKET_OPTIONS: OptionSpecs = {
  goods: { type: "integer", min: 1, default: 20, description: "Number of goods" },
  goodsPerTrader: { type: "integer", min: 1, description: "Goods that each trader wants; all if left out" },
  layout: LAYOUT,
};

function needs(traders: number, goods: number, random: Random, options: OptionValues): Matrix {
  if (options.goodsPerTrader === undefined) return filled(traders, goods, positive(random));
  return inLayout(
    sparseRows(traders, goods, Math.min(options.goodsPerTrader as number, goods), random),
    options,
  );
}

function economy(
  name: string,
  description: string,
  draw: (n: number, random: Random) => DenseMatrix,
  smallestSize = 1,
): Recipe {
  return recipe(name, description, smallestSize, (size, random) => ({
    kind: "leontief",
    coefficients: draw(size, random),
  }));
}

type Payoffs = (
  rows: number,
  columns: number,
  random: Random,
  options: OptionValues,
) => [DenseMatrix, DenseMatrix];

function game(name: string, description: string, payoffs: Payoffs, options: OptionSpecs = {}): Recipe {
  return {
    name,
    description,
    options,
    smallestSize: 2,
    build(size, random, values) {
      const [rowPayoffs, columnPayoffs] = payoffs(Math.ceil(size / 2), Math.floor(size / 2), random, values);
      return { kind: "bimatrix", rowPayoffs, columnPayoffs };
    },
  };
}

function binaryNeeds(n: number, random: Random): DenseMatrix {
  const draw = coin(random);
  const matrix = filled(n, n, draw);
  for (let i = 0; i < n; i++) {
    const row = matrix.data.subarray(i * n, (i + 1) * n);
    // The paper's Assumption 1: every trader wants something.
    while (!row.includes(1)) row.set(row.map(draw));
  }
  return matrix;
}

function zeroDiagonalNeeds(n: number, random: Random): DenseMatrix {
  const matrix = filled(n, n, positive(random));
  for (let i = 0; i < n; i++) matrix.data[i * n + i] = 0;
  return matrix;
}

const covariantPayoffs: Payoffs = (rows, columns, random, { rho }) => {
  const [first, second] = [filled(rows, columns, () => 0), filled(rows, columns, () => 0)];
  for (let k = 0; k < first.data.length; k++)
    [first.data[k], second.data[k]] = normalPair(random, rho as number);
  return [first, second];
};

/** Games and markets whose entries are drawn alike, with no structure. */
export const UNSTRUCTURED: readonly Recipe[] = [
  economy("uniform-economy", "Needs uniform in (0, 1]", (n, random) => filled(n, n, positive(random))),
  economy("binary-economy", "Needs 0 or 1, by a fair coin", binaryNeeds),
  game("uniform-game", "Payoffs uniform in [0, 1)", (m, n, random) => [
    filled(m, n, random),
    filled(m, n, random),
  ]),
  game("binary-game", "Payoffs 0 or 1, by a fair coin", (m, n, random) => [
    filled(m, n, coin(random)),
    filled(m, n, coin(random)),
  ]),
  economy("zero-diagonal-economy", "Uniform needs, but nobody wants their own good", zeroDiagonalNeeds, 2),
  {
    name: "sparse-economy",
    description: "Each trader wants a few goods, chosen at random",
    options: {
      goodsPerTrader: { type: "integer", min: 1, default: 15, description: "Goods that each trader wants" },
      layout: LAYOUT,
    },
    smallestSize: 1,
    build: (size, random, options) => ({
      kind: "leontief",
      coefficients: needs(size, size, random, options),
    }),
  },
  game("covariant-game", "Normal payoffs, the players' correlated by rho", covariantPayoffs, {
    rho: {
      type: "number",
      min: -1,
      max: 1,
      default: -0.7,
      description: "Correlation of the two payoffs in a cell",
    },
  }),
  game(
    "zero-sum-game",
    "The row player wins what the column player loses, uniform in [−1, 1)",
    (m, n, random) => {
      const payoffs = filled(m, n, () => 2 * random() - 1);
      return [payoffs, { ...payoffs, data: payoffs.data.map((payoff) => 0 - payoff) }];
    },
  ),
  {
    name: "exchange-market",
    description: "Uniform needs and uniform endowments, with any number of goods",
    options: MARKET_OPTIONS,
    smallestSize: 1,
    build: (size, random, options) => ({
      kind: "leontief",
      coefficients: needs(size, options.goods as number, random, options),
      endowments: filled(size, options.goods as number, positive(random)),
    }),
  },
  {
    name: "fisher-market",
    description: "Uniform needs and budgets, and supplies within 10% of half a unit a trader",
    options: MARKET_OPTIONS,
    smallestSize: 1,
    build: (size, random, options) => ({
      kind: "fisher",
      coefficients: needs(size, options.goods as number, random, options),
      budgets: { data: filled(1, size, positive(random)).data },
      supply: { data: filled(1, options.goods as number, () => size * (0.45 + 0.1 * random())).data },
    }),
  },
];
