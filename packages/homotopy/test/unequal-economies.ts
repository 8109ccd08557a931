import { createRandom } from "@equipath/model";
import { isSlight, magnitude, ONE, sum, whole } from "./fractions.ts";

export interface PlainEconomy {
  readonly kind: "leontief";
  readonly coefficients: number[][];
  readonly endowments?: number[][];
}

/** Who owns what: a bit of most goods, one or two goods, or as in the paper one unit of their own good. */
export const OWNERSHIPS = ["shared", "specialised", "pairing"] as const;

/**
 * An economy whose traders' wealth spans 1e±`orders`. The seed also decides its size, whether it is sparse, whether
 * its numbers are small integers, which tie, and whether its goods come in other units.
 */
export function unequalEconomy(
  ownership: (typeof OWNERSHIPS)[number],
  seed: number,
  largest = 8,
  orders = 9,
): PlainEconomy {
  const random = createRandom(seed);
  const below = (count: number): number => Math.floor(count * random());
  const power = (span: number): number => 10 ** (below(2 * span + 1) - span);
  const traders = 2 + below(largest - 1);
  const goods = ownership === "pairing" ? traders : 2 + below(largest - 1);
  const density = [1, 0.6, 2 / goods][below(3)];
  const entry = below(2) ? (): number => 1 + below(3) : (): number => 0.1 + random();
  const table = (share: number): number[][] =>
    Array.from({ length: traders }, () => {
      const row = Array.from({ length: goods }, () => (random() < share ? entry() : 0));
      return row.some(Boolean) ? row : row.with(below(goods), entry());
    });
  const unitSpan = 6 * below(2);
  const units = Array.from({ length: goods }, () => power(unitSpan));
  const wealth = Array.from({ length: traders }, () => power(orders));
  const scaled = (rows: number[][], sizes: number[]): number[][] =>
    rows.map((row, i) => row.map((value, j) => value * sizes[i] * units[j]));
  const needs = table(density);
  if (ownership === "pairing") {
    // Trader j owns `wealth[j]` of good j, which is then the unit of that good.
    return { kind: "leontief", coefficients: needs.map((row) => row.map((need, j) => need / wealth[j])) };
  }
  const owned = table(ownership === "shared" ? 0.75 : 1 / goods);
  for (let j = 0; j < goods; j++) if (!owned.some((row) => row[j] > 0)) owned[below(traders)][j] = entry();
  return {
    kind: "leontief",
    coefficients: scaled(
      needs,
      wealth.map(() => 1),
    ),
    endowments: scaled(owned, wealth),
  };
}

/** What is wrong with an answer, to 1e-9 of each good's own supply and of each trader's own income. */
export function faultOf(
  { coefficients, endowments }: PlainEconomy,
  answer: { prices: number[]; utilities: number[] },
): string | undefined {
  const [p, u] = [answer.prices.map(whole), answer.utilities.map(whole)];
  const A = coefficients.map((row) => row.map(whole));
  const W =
    endowments?.map((row) => row.map(whole)) ?? A.map((row, i) => row.map((_, j) => (i === j ? ONE : 0n)));
  if ([...p, ...u].some((value) => value < 0n) || sum(p) === 0n) return "a sign is wrong";
  for (let j = 0; j < p.length; j++) {
    const supply = ONE * sum(W.map((row) => row[j]));
    const excess = sum(A.map((row, i) => row[j] * u[i])) - supply;
    if (!isSlight(p[j] > 0n ? magnitude(excess) : excess, supply))
      return `the market of good ${j} is not cleared`;
  }
  const worth = (row: bigint[]): bigint => sum(row.map((amount, j) => amount * p[j]));
  const trader = u.findIndex((utility, i) => {
    const income = ONE * worth(W[i]);
    return !isSlight(magnitude(utility * worth(A[i]) - income), income);
  });
  return trader < 0 ? undefined : `trader ${trader} does not spend their income`;
}
