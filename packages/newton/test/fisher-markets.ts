import { createRandom } from "@equipath/model";

export const range = (length) => Array.from({ length }, (_, k) => k);

/** The goods that a buyer wants, by the shape of the market, given their number and the number of buyers. */
const SHAPES = {
  network: (_, size, below) => range(1 + below(8)).map(() => below(Math.ceil(size / 2))),
  "more goods than buyers": (_, size, below) => range(6).map(() => below(3 * size)),
  "few goods": (_, __, below) => range(4).map(() => below(5)),
  "one good": () => [0],
  dense: (_, size) => range(Math.min(size, 70)),
  chain: (buyer) => [buyer, buyer + 1],
};

const spread = (values, random) => values.map((value) => value * 10 ** (16 * random() - 8));

/** Each changes a market that is given as a map from goods to needs for each buyer. */
const TWISTS = {
  plain: () => ({}),
  ties: ({ needs, budgets, supply }) => ({
    needs: needs.map((row) => new Map([...row.keys()].map((good) => [good, 1]))),
    budgets: budgets.map(() => 1),
    supply: supply.map(() => 1),
  }),
  "wide budgets": ({ budgets }, random) => ({ budgets: spread(budgets, random) }),
  "wide budgets and supplies": ({ budgets, supply }, random) => ({
    budgets: spread(budgets, random),
    supply: spread(supply, random),
  }),
  "buyers without money": ({ budgets }) => ({
    budgets: budgets.map((budget, i) => (i % 3 === 1 ? 0 : budget)),
  }),
  "every good twice": ({ needs, supply }) => ({
    needs: needs.map(
      (row) => new Map([...row, ...[...row].map(([good, need]) => [good + supply.length, need])]),
    ),
    supply: [...supply, ...supply],
  }),
  "every good nearly twice": ({ needs, supply }, random) => ({
    needs: needs.map(
      (row) =>
        new Map([
          ...row,
          ...[...row].map(([good, need]) => [good + supply.length, need * (1 + 1e-6 * random())]),
        ]),
    ),
    supply: [...supply, ...supply],
  }),
  "a dense row and column": ({ needs, supply }) => ({
    needs: [
      new Map(supply.map((_, good) => [good, 1])),
      ...needs.slice(1).map((row) => new Map([...row, [0, 0.1]])),
    ],
  }),
  caps: ({ budgets }, random) => ({ caps: budgets.map((_, i) => (i % 4 === 0 ? null : random() ** 6)) }),
  "caps and wide budgets": ({ budgets }, random) => ({
    budgets: spread(budgets, random),
    caps: budgets.map(() => random() ** 3),
  }),
};

export const VARIANTS = Object.keys(SHAPES).flatMap((shape) =>
  Object.keys(TWISTS).map((twist) => [shape, twist]),
);

export function fisherMarket(shape, twist, size, seed = 1) {
  const random = createRandom(seed);
  const below = (count) => Math.floor(count * random());
  const rows = range(size).map(
    (buyer) => new Map(SHAPES[shape](buyer, size, below).map((good) => [good, 0.5 + random()])),
  );
  const goods = 1 + rows.reduce((most, row) => Math.max(most, ...row.keys()), 0);
  const plain = {
    needs: rows,
    budgets: rows.map(() => 0.5 + random()),
    supply: range(goods).map(() => 0.1 + random()),
  };
  const { needs, ...rest } = { ...plain, ...TWISTS[twist](plain, random) };
  const coefficients =
    shape === "dense" || shape === "few goods"
      ? needs.map((row) => rest.supply.map((_, good) => row.get(good) ?? 0))
      : {
          rows: size,
          columns: rest.supply.length,
          entries: needs.flatMap((row, i) => [...row].map((entry) => [i, ...entry])),
        };
  return { kind: "fisher", coefficients, ...rest };
}

/**
 * Whole needs, caps and supplies, in which most goods are just enough for their buyers' caps, and the others a
 * unit short. Budgets lie within `orders` powers of ten of 1.
 */
export function tiedMarket({ buyers, goods = buyers, orders = 9, short = 0.3, hasCaps = true, seed = 1 }) {
  const random = createRandom(seed);
  const below = (count) => Math.floor(count * random());
  const rows = range(buyers).map(() => [...new Set(range(4).map(() => below(goods)))]);
  const caps = rows.map(() => (random() < 0.2 ? null : 1 + below(3)));
  const wanted = range(goods).map(() => 0);
  for (const [i, row] of rows.entries()) for (const j of row) wanted[j] += caps[i] ?? 1 + below(2);
  return {
    kind: "fisher",
    coefficients: {
      rows: buyers,
      columns: goods,
      entries: rows.flatMap((row, i) => row.map((j) => [i, j, 1])),
    },
    budgets: rows.map(() => 10 ** (orders * (2 * random() - 1))),
    supply: wanted.map((amount) => Math.max(1, random() < short ? amount - 1 : amount)),
    ...(hasCaps && { caps }),
  };
}
