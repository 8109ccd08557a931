import { READ_OPTIONS, readProblem } from "@equipath/formats";
import { expect, test } from "vitest";
import { buttonsFor, CONTROL_NAMES, inPageTerms } from "../src/problem/advice.ts";

const wordingOf = async (content, options) =>
  (await readProblem({ name: "t", content }, options).catch((error) => error)).wording;

test("each of the reader's options has a control", () => {
  expect(Object.keys(CONTROL_NAMES).sort()).toEqual(Object.keys(READ_OPTIONS).sort());
});

test.each([
  [{ setting: "empty", values: [0.5] }, "“Empty cells: 0.5”", 1],
  [
    { setting: "range", values: ["A1:D4"], with: { transpose: true, as: "economy" } },
    "“Range: A1:D4” and “Transpose” and “Read as an economy”",
    1,
  ],
  [{ setting: "names", values: ["both", "rows"] }, "“Names: both” or “Names: rows”", 2],
  [{ setting: "names" }, "“Names”", 0],
  [{ setting: "as", leaveOut: "lcp" }, "“Read as an LCP”", 0],
  [{ setting: "supply" }, "a name that ends in “supply”", 0],
])("%j is shown as %s", (remedy, shown, buttons) => {
  expect(inPageTerms(["use ", remedy])).toBe(`use ${shown}`);
  expect(buttonsFor(["use ", remedy])).toHaveLength(buttons);
});

test("a flag in a user's cell stays text", async () => {
  const wording = await wordingOf("1,2\n3,--as game", { as: "zero-sum" });
  expect(inPageTerms(wording)).toContain('"--as game" is not a number');
  expect(buttonsFor(wording)).toEqual([]);
});

test("the button for a table with totals reads its block", async () => {
  const content = ",a,b,Total\nx,3,5,8\ny,4,1,5";
  const [{ label, options }] = buttonsFor(await wordingOf(content, { as: "zero-sum" }));
  expect(label).toBe("Range: A1:C3");
  const { problem } = await readProblem({ name: "t", content }, { as: "zero-sum", ...options });
  expect([...problem.rowPayoffs.data]).toEqual([3, 5, 4, 1]);
});
