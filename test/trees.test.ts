// Gambit's public game trees. Their values are from HiGHS.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { readProblem, writeProblem } from "@equipath/formats";
import { toPlainProblem } from "@equipath/model";
import { solve } from "@equipath/solve";
import { describe, expect, it } from "vitest";
import { outsideCases, readJson } from "./cases.ts";

const cases = Object.entries(outsideCases ? readJson(outsideCases, "trees", "expected.json") : {}).map(
  ([name, expected]) => ({ name, ...expected }),
);
const read = async (content) => (await readProblem({ name: "game.efg", content })).problem;
const load = (name) => read(readFileSync(join(outsideCases, "trees", `${name}.efg`)));
const withRecall = cases.filter(({ perfectRecall }) => perfectRecall);
/** Its reduced strategic form has 134 million cells. */
const TOO_LARGE = "cs";

describe.skipIf(!outsideCases)("Gambit's trees", () => {
  it.each(withRecall.filter(({ players }) => players === 2))("$name is solved", async ({ name, value }) => {
    const tree = await load(name);
    for (const settings of [{}, { exact: true }, { solver: "interior-point" }, { solver: "lemke" }]) {
      const { message, solution } = solve(tree, settings);
      expect(message).toBeUndefined();
      if (value !== undefined) expect(solution.payoffs[0]).toBeCloseTo(value, 9);
    }
  });

  it.each(withRecall.filter(({ players }) => players !== 2))(
    "$name, of $players players",
    async ({ name }) => {
      const tree = await load(name);
      if (name === TOO_LARGE) expect(() => solve(tree)).toThrow(/past the limit/);
      else expect(solve(tree).status).toBe("solved");
    },
  );

  it.each(withRecall)("$name reads back from .efg as the same game", async ({ name }) => {
    const tree = await load(name);
    expect(toPlainProblem(await read(writeProblem(tree, "efg")))).toEqual(toPlainProblem(tree));
  });

  it.each(cases.filter(({ perfectRecall }) => !perfectRecall))("$name is refused", async ({ name }) => {
    await expect(load(name)).rejects.toThrow(/line \d+.*information set \d+.* has imperfect recall/);
  });
});
