import { generate } from "@equipath/generators";
import { parseProblem, resolveOptions } from "@equipath/model";
import { expect, it } from "vitest";
import { fisherMarket } from "../../newton/test/fisher-markets.ts";
import { homotopy } from "../src/index.ts";

/** About ten milliseconds. Each case has a factorization, a Gram product or an endgame of several times this. */
const LONGEST_STEP = 1e7;

/** Each trader mostly needs the next one's good, so every good has a price and the endgame is as large as the economy. */
function ring(n) {
  const entries = Array.from({ length: n }, (_, i) => [
    [i, (i + 1) % n, 1],
    [i, (i + 2 + ((i * i) % (n - 3))) % n, 0.01],
  ]).flat();
  return { kind: "leontief", coefficients: { rows: n, columns: n, entries } };
}

it.each([
  ["a game, by dense factors", () => generate("uniform-game", { size: 500 }), { linearSolver: "dense" }, 3e8],
  ["a large game", () => generate("covariant-game", { size: 1500 }), {}, 1e8],
  [
    "an exchange economy",
    () => generate("exchange-market", { size: 1500, options: { goods: 700 } }),
    { linearSolver: "dense" },
    3e8,
  ],
  ["an economy with every good priced", () => ring(900), {}, Number.POSITIVE_INFINITY],
  ["a network", () => generate("bandwidth", { size: 30_000 }), {}, Number.POSITIVE_INFINITY],
  [
    "a network, by dense factors",
    () => generate("bandwidth", { size: 2400 }),
    { linearSolver: "dense", earlyTermination: false },
    2e8,
  ],
  ["a chain, by sparse factors", () => fisherMarket("chain", "ties", 30_000), {}, Number.POSITIVE_INFINITY],
])("no step is long on %s", (_, make, settings, enough) => {
  const solver = homotopy(settings);
  const run = solver.start(parseProblem(make()), {
    seed: 1,
    strict: false,
    options: resolveOptions(solver.name, solver.options),
  });
  let [total, longest] = [0, 0];
  for (const { work } of run) {
    total += work;
    longest = Math.max(longest, work);
    if (total > enough) break;
  }
  expect(total).toBeGreaterThan(3 * LONGEST_STEP);
  expect(longest).toBeLessThan(LONGEST_STEP);
});
