// Two sellers, each of whom picks one of n prices from 0 to 1.
import type { GameInput } from "@equipath/model";
import { uniform, vectorOf } from "../draws.ts";
import type { Random } from "../matrices.ts";
import type { Recipe } from "../recipe.ts";
import { gameOf, shareWon, squareGame } from "./square.ts";

/** Demand is 1 − price, and the cheaper seller is emptied first. */
function capacityPricing(n: number, random: Random): GameInput {
  const capacities = vectorOf(2, uniform(random, 0.45, 0.75));
  const profit = (seller: number, own: number, other: number): number => {
    const price = own / (n - 1);
    const leftOver = 1 - price - capacities[1 - seller];
    let demand = own < other ? 1 - price : leftOver;
    if (own === other) demand = Math.max((1 - price) / 2, leftOver);
    return price * Math.min(Math.max(demand, 0), capacities[seller]);
  };
  return gameOf(
    n,
    (i, j) => profit(0, i, j),
    (i, j) => profit(1, j, i),
  );
}

function sales(n: number, random: Random): GameInput {
  const loyal = vectorOf(2, uniform(random, 0.1, 0.4));
  return gameOf(
    n,
    (i, j) => (i / (n - 1)) * (loyal[0] + shareWon(j, i)),
    (i, j) => (j / (n - 1)) * (loyal[1] + shareWon(i, j)),
  );
}

export const PRICING_GAMES: readonly Recipe[] = [
  squareGame(
    "capacity-pricing",
    "Bertrand–Edgeworth: neither seller can serve the whole market",
    2,
    capacityPricing,
  ),
  squareGame(
    "sales",
    "Varian's sales: each shop has loyal customers, and the cheaper gets the rest",
    2,
    sales,
  ),
];
