import { kindOf, parseProblem, verify } from "@equipath/model";
import { expect, it } from "vitest";
import { resultChunks, writeResult } from "../src/index.ts";

function solved(input, point) {
  const problem = parseProblem(input);
  const { solution, residual } = verify(problem, point);
  return {
    status: "solved",
    solver: "test",
    solution: kindOf(problem).complete(problem, solution),
    residual,
  };
}

const market = {
  kind: "fisher",
  coefficients: [
    [1, 0],
    [2, 1],
    [1, 1],
  ],
  budgets: [2, 2, 0],
  supply: [8, 5],
};
const point = { prices: [1, 0], utilities: [4, 2, 0] };

it("has a row for each trader and a column for each good, with names that stay text", () => {
  const named = { ...market, traders: ["=web", "a, b", "idle"], goods: ["CPUs", 'GB "ECC"'] };
  expect(writeResult(named, solved(named, point), "allocation")).toBe(
    `trader,CPUs,"GB ""ECC"""\n'=web,4,0\n"a, b",4,2\nidle,0,0\n`,
  );
});

it("is in long form for a sparse market", () => {
  const entries = market.coefficients.flatMap((row, i) => row.map((need, j) => [i, j, need]));
  const sparse = { ...market, coefficients: { rows: 3, columns: 2, entries } };
  expect(writeResult(sparse, solved(sparse, point), "allocation")).toBe(
    "trader,good,amount\n1,1,4\n2,1,4\n2,2,2\n",
  );
});

it("is refused for a game", () => {
  const game = { kind: "bimatrix", rowPayoffs: [[1]], zeroSum: true };
  expect(() => writeResult(game, { status: "stalled" }, "allocation")).toThrow(/only for markets/);
});

it.each(["dense", "sparse"])("of a large %s market is written in pieces, as the same JSON", (layout) => {
  const rows = 60_000;
  const ones = new Array(rows).fill(1);
  const entries = ones.flatMap((_, i) => [
    [i, 0, 1],
    [i, 1, 0.1],
  ]);
  const coefficients = layout === "dense" ? ones.map(() => [1, 0.1]) : { rows, columns: 2, entries };
  const large = parseProblem({
    kind: "fisher",
    coefficients,
    budgets: ones.with(7, 0),
    supply: [rows - 1, rows],
  });
  const result = solved(large, { prices: [1, 0], utilities: ones.with(7, 0) });
  const chunks = [...resultChunks(large, result, "json")];
  expect(chunks.length).toBeGreaterThan(5);
  expect(chunks.join("") === writeResult(large, result, "json")).toBe(true);
  expect(structuredClone(result).solution.allocation).toHaveProperty(layout === "dense" ? "0" : "entries");
});
