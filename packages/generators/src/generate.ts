import {
  createRandom,
  InputError,
  LIMITS,
  type Problem,
  parseProblem,
  quote,
  resolveOptions,
} from "@equipath/model";
import { CONTESTS } from "./games/contests.ts";
import { MANY_PLAYER_GAMES } from "./games/many-players.ts";
import { PATTERNED_GAMES } from "./games/patterned.ts";
import { POKER } from "./games/poker.ts";
import { PRICING_GAMES } from "./games/pricing.ts";
import { TRIPLE_MORRIS } from "./games/triple-morris.ts";
import { CONTACT_LCPS } from "./lcps/contact.ts";
import { GRID_LCPS } from "./lcps/grid.ts";
import { OPTIMIZATION_LCPS } from "./lcps/optimization.ts";
import { MARKETS } from "./markets.ts";
import type { Family } from "./recipe.ts";
import { UNSTRUCTURED } from "./unstructured.ts";

export interface GenerateSettings {
  /** The number of traders, or about that of an LCP's unknowns. A game of size n is n/2 × n/2, since each strategy is a trader. More players share the n strategies too. */
  readonly size: number;
  /** @default 1 */
  readonly seed?: number;
  /** The family's own options, such as `rho`. */
  readonly options?: object;
}

const RECIPES = [
  ...UNSTRUCTURED,
  ...CONTESTS,
  ...PRICING_GAMES,
  ...PATTERNED_GAMES,
  TRIPLE_MORRIS,
  ...POKER,
  ...MARKETS,
  ...GRID_LCPS,
  ...CONTACT_LCPS,
  ...OPTIMIZATION_LCPS,
  ...MANY_PLAYER_GAMES,
];

/** Every family that `generate` knows, with its options. */
export const families: readonly Family[] = RECIPES;

/**
 * One problem of a family. The same arguments give the same problem.
 * @throws InputError
 */
export function generate(family: string, settings: GenerateSettings): Problem {
  const { size, seed = 1, options } = { ...settings };
  const recipe = RECIPES.find(({ name }) => name === family);
  if (!recipe) {
    const known = RECIPES.map(({ name }) => name).join(", ");
    throw new InputError("family", `${quote(family)} is unknown: use one of ${known}`);
  }
  if (!Number.isInteger(size) || size < recipe.smallestSize || size > LIMITS.dimension) {
    const range = `from ${recipe.smallestSize} to ${LIMITS.dimension}`;
    throw new InputError("size", `must be an integer ${range}, not ${quote(size)}`);
  }
  if (!Number.isSafeInteger(seed)) throw new InputError("seed", `must be an integer, not ${quote(seed)}`);
  return parseProblem(
    recipe.build(size, createRandom(seed), resolveOptions(family, recipe.options, options)),
  );
}
