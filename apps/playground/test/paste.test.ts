import { expect, test } from "vitest";
import { payoffsOf } from "../src/problem/draft.ts";
import { FORMS } from "../src/problem/forms.ts";
import { withPasted } from "../src/problem/paste.ts";

const blank = (form) => ({ form, rowNames: ["", ""], columnNames: ["", ""], tables: {} });
const paste = (form, text) => withPasted(blank(form), FORMS[form].tables[0], [0, 0], text);
const shown = (draft) => payoffsOf(draft).map((cells) => cells.map((row) => row.join(" ")).join("; "));

test.each([
  "3,3\t0,5\n5,0\t1,1",
  "3,3 0,5\n5,0 1,1",
  "(3, 3) (0, 5)\n(5, 0) (1, 1)",
  '"3,3","0,5"\r\n"5,0","1,1"',
  "3,3;0,5\n5,0;1,1",
  "\tc\td\nc\t3, 3\t0, 5\nd\t5, 0\t1, 1",
  "c d\nc 3,3 0,5\nd 5,0 1,1",
])("%j is the prisoner's dilemma", (text) => {
  expect(shown(paste("game", text).draft)).toEqual(["3 0; 5 1", "3 5; 0 1"]);
});

test("pairs end a zero-sum game unless they sum to zero, and the other reading is offered", () => {
  expect(paste("zero-sum", "1,-1\t-2,2").draft.form).toBe("zero-sum");
  const { draft, asDecimals } = paste("zero-sum", "3,3\t0,5");
  expect([draft.form, asDecimals.form]).toEqual(["game", "zero-sum"]);
  expect(shown(asDecimals)[0]).toBe("3.3 0.5; 0 0");
});

test("in a market a comma is a decimal mark, unless it may group thousands", () => {
  expect(paste("fisher", "0,5\t1,000").draft.tables.coefficients[0]).toEqual(["0.5", "1,000"]);
});

test("cells that the table cannot hold change nothing", () => {
  expect(paste("game", "1,1\t".repeat(13))).toBeUndefined();
});
