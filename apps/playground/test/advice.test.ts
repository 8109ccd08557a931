import { READ_OPTIONS, readProblem } from "@equipath/formats";
import { expect, test } from "vitest";
import { CONTROL_NAMES, inPageTerms, remediesIn } from "../src/problem/advice.ts";

test("each of the reader's options has a control", () => {
  expect(Object.keys(CONTROL_NAMES).sort()).toEqual(Object.keys(READ_OPTIONS).sort());
});

test.each([
  ["use --empty 0.5, the value", "use “Empty cells: 0.5”, the value"],
  [
    "with --as economy --range A1:D4 --transpose (so)",
    "with “Read as an economy” and “Range: A1:D4” and “Transpose” (so)",
  ],
  ["use --names if they are, or --empty NUMBER", "use “Names” if they are, or “Empty cells”"],
  ["so leave out --as lcp", "so clear “Read as an LCP”"],
  ['"--as game" is not a number', '"--as game" is not a number'],
])("%s", (message, shown) => expect(inPageTerms(message)).toBe(shown));

test("what is to be left out, or has no value, is no button", () => {
  expect(remediesIn('leave out --as lcp, or use --names; "--as game"')).toEqual([]);
});

test("the button for a table with totals reads its block", async () => {
  const source = { name: "t", content: ",a,b,Total\nx,3,5,8\ny,4,1,5" };
  const { reason } = await readProblem(source, { as: "zero-sum" }).catch((error) => error);
  const [{ label, options }] = remediesIn(reason);
  expect(label).toBe("Range: A1:C3");
  expect([...(await readProblem(source, { as: "zero-sum", ...options })).problem.rowPayoffs.data]).toEqual([
    3, 5, 4, 1,
  ]);
});
