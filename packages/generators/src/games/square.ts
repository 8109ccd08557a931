import { checkDenseShape, type GameInput } from "@equipath/model";
import { denseOf } from "../assembly.ts";
import type { Random } from "../matrices.ts";
import { type Recipe, recipe } from "../recipe.ts";

/** A player's payoff when the row player picks i and the column player j. */
export type Payoff = (i: number, j: number) => number;

export function gameOf(n: number, row: Payoff, column: Payoff): GameInput {
  return { kind: "bimatrix", rowPayoffs: denseOf(n, n, row), columnPayoffs: denseOf(n, n, column) };
}

/** A family of n × n games. Its size counts the strategies of both players, as for every game. */
export function squareGame(
  name: string,
  description: string,
  fewestStrategies: number,
  build: (n: number, random: Random) => GameInput,
): Recipe {
  return recipe(name, description, 2 * fewestStrategies, (size, random) => {
    const n = Math.floor(size / 2);
    checkDenseShape("size", n, n);
    return build(n, random);
  });
}

/** 1 if `own` is the higher, 0 if it is the lower, and a half on a tie. */
export function shareWon(own: number, other: number): number {
  return (Math.sign(own - other) + 1) / 2;
}
