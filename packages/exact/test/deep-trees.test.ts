import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { readProblem } from "@equipath/formats";
import {
  backwardInduction,
  parseProblem,
  resolveOptions,
  type Step,
  type Tree,
  verify,
} from "@equipath/model";
import { expect, it } from "vitest";
import { exact, rationalize } from "../src/index.ts";
import { finish, pivot } from "./support.ts";

/** About twenty milliseconds. */
const LONGEST_STEP = 2e7;

function expectShortSteps(steps: readonly { work: number }[], fewest: number): void {
  expect(steps.length).toBeGreaterThan(fewest);
  expect(Math.max(...steps.map(({ work }) => work))).toBeLessThan(LONGEST_STEP);
}

/** In each round, chance ends the game with probability 1/3 by a game of pennies that is worth 2/3. */
function rounds(count: number): Tree {
  const guess = (round: number, side: number): object[] => [
    { player: 1, set: round, actions: ["h", "t"] },
    ...[0, 1].map((call) => (call === side ? [1 + side, -1 - side] : [0, 0])),
  ];
  const nodes = Array.from({ length: count }, (_, round) => [
    { chance: ["1/3", "2/3"] },
    { player: 0, actions: ["h", "t"] },
    ...guess(round, 0),
    ...guess(round, 1),
  ]).flat();
  return parseProblem({ kind: "extensive", nodes: [...nodes, [0, 0]] }) as Tree;
}

it("pauses all through the fractions of a tree 4000 moves deep", async () => {
  const content = gunzipSync(readFileSync(new URL("deep-4000.efg.gz", import.meta.url)));
  const tree = (await readProblem({ name: "deep.efg", content })).problem as Tree;
  const { value, steps } = finish(rationalize(tree, backwardInduction(tree)));
  expectShortSteps(steps, 200);
  expect(verify(tree, value).valid).toBe(true);
});

it("pauses while it writes a deep sequence form", () => {
  const solver = exact();
  const options = resolveOptions(solver.name, solver.options);
  const steps: Step[] = [];
  for (const step of solver.start(rounds(500), { seed: 1, strict: false, options })) {
    if (step.log) break;
    steps.push(step);
  }
  expectShortSteps(steps, 20);
});

it("gives the value of the rounds", () => {
  const tree = rounds(10);
  const worth = `${2n * (3n ** 10n - 2n ** 10n)}/${3n ** 11n}`;
  expect(verify(tree, pivot(tree).value.candidate).exact?.payoffs).toEqual([worth, `-${worth}`]);
});

it("checks an answer afresh once its owner has changed it", () => {
  const tree = rounds(2);
  const { candidate } = pivot(tree).value;
  expect(verify(tree, { exact: candidate.exact }).valid).toBe(true);
  candidate.exact.behavior[0][0] = ["1", "0"];
  expect(verify(tree, { exact: candidate.exact }).valid).toBe(false);
});
