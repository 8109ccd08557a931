import { generate } from "@equipath/generators";
import { parseProblem, toPlainProblem } from "@equipath/model";
import { expect, test } from "vitest";
import { FIRST } from "../../../test/release/stored.ts";
import { LARGEST_GRID, resized, toDraft, toInput, withBlock } from "../src/problem/draft.ts";
import { FORMS } from "../src/problem/forms.ts";

const throughGrid = (problem) => toPlainProblem(parseProblem(toInput(toDraft(problem))));
const economy = toDraft(
  parseProblem({
    kind: "leontief",
    coefficients: [
      [1, 2],
      [3, 4],
    ],
  }),
);
const [needs] = FORMS.economy.tables;

test.each(FIRST.linesOf("families.jsonl"))("$name comes through the grid unchanged", ({ name, options }) => {
  const problem = generate(name, { size: 7, options: "goods" in options ? { goods: 3 } : {} });
  expect(throughGrid(problem)).toEqual(toPlainProblem(problem));
});

test.each([
  {
    kind: "lcp",
    title: "t",
    M: [
      ["1/3", 2],
      [3, "0.12345678901234567890123"],
    ],
    q: [-1, "2/7"],
  },
  { kind: "bimatrix", players: ["A", "B"], rowPayoffs: [["1/3"]], columnPayoffs: [[-1 / 3]] },
  { kind: "fisher", goods: ["a", "b"], coefficients: [[1, 2]], budgets: [3], supply: [4, 5] },
])("no digit or name of a $kind problem is lost", (input) => {
  expect(throughGrid(parseProblem(input))).toEqual(input);
});

test("a large problem never becomes a grid", () => {
  expect(toDraft(generate("uniform-economy", { size: LARGEST_GRID + 1 }))).toBeUndefined();
  expect(withBlock(economy, needs, 0, LARGEST_GRID - 1, [["1", "2"]])).toBeUndefined();
});

test("a square table grows both ways, and shrinking it can be undone", () => {
  const grown = withBlock(economy, needs, 1, 1, [["5", "6"]]);
  const cells = [
    ["1", "2", "1"],
    ["3", "5", "6"],
    ["1", "1", "1"],
  ];
  expect(toInput(grown).coefficients).toEqual(cells);
  expect(toInput(resized(resized(grown, 1, 1), 3, 3)).coefficients).toEqual(cells);
});
