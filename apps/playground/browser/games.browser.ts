import { expect, test } from "vitest";
import { visit } from "./support.ts";

const json = (problem: object) => ({ "game.json": JSON.stringify({ kind: "bimatrix", ...problem }) });
const table = (text: string) => text.split("; ").map((row) => row.split(" "));

test("a game marks its best replies, lists its equilibria unasked, and shows the one that is picked", async () => {
  const { page, payoffs, rows, texts } = await visit();
  expect(await payoffs()).toEqual(["3*,2*", "0,0", "0,0", "2*,3*"]);
  const outcomes = (await rows(".equilibria tbody tr")).map((row) => row[3]);
  expect(outcomes.toSorted()).toEqual(["2, 3", "3, 2", "6/5, 6/5"]);
  const pick = (outcome: string) => page.locator(".equilibria input").nth(outcomes.indexOf(outcome)).check();
  await pick("2, 3");
  expect(await payoffs("td.support")).toEqual(["2*,3*"]);
  await pick("6/5, 6/5");
  expect(await payoffs("td.support")).toHaveLength(4);
  expect(await texts(".game .chance")).toEqual(["0.6", "0.4", "0.4", "0.6"]);
});

test("the best replies of a 2 × 2 game meet at its equilibria, which can be picked there", async () => {
  const { page, texts } = await visit();
  expect(await texts(".replies .tick")).toEqual(["3/5", "0", "1", "2/5", "0", "1"]);
  const isOnBoth = await page.locator(".replies").evaluate((diagram) =>
    [...diagram.querySelectorAll(".dot")].map((dot) => {
      const { e: x, f: y } = dot.transform.baseVal[0].matrix;
      return [...diagram.querySelectorAll(".curve")].every((curve) => {
        curve.style.strokeDasharray = "none";
        curve.style.strokeLinecap = "round";
        return curve.isPointInStroke(new DOMPoint(x, y));
      });
    }),
  );
  expect(isOnBoth).toEqual([true, true, true]);
  await page.locator(".replies .dot", { hasText: "2" }).click();
  expect(await texts(".equilibria tbody tr:has(:checked) th")).toEqual(["2"]);
});

test("a 2 × n game has its upper envelope, and a dominated strategy is struck out", async () => {
  const { page, example, payoffs, texts } = await visit();
  await example("A 2 × 4 game: an inspection");
  expect(await page.locator(".envelope .reply").count()).toBe(4);
  expect(await page.locator(".envelope").isVisible()).toBe(true);
  expect(await texts(".envelope + .key li")).toEqual([
    "Best:",
    "evade from 0 to 1/4",
    "shade from 1/4 to 2/3",
    "honest from 2/3 to 1",
  ]);
  expect(await payoffs("td.struck")).toEqual(["2,1", "4*,5"]);
  expect(await texts(".dominance li")).toEqual(["Firm: “delay” is strictly dominated by “shade”."]);
});

test("dominance by a mixture, and weak dominance, are named", async () => {
  const { choose, texts } = await visit();
  await choose(json({ rowPayoffs: table("3 0; 0 3; 1 1"), columnPayoffs: table("1 1; 1 1; 2 1") }));
  expect(await texts(".dominance li")).toEqual([
    "Row player: “row 3” is strictly dominated by a mixture of “row 1” and “row 2”.",
    "Column player: “column 2” is weakly dominated by “column 1”.",
  ]);
});

test("a cell is typed as it is written, and the marks and the list follow", async () => {
  const { page, payoffs, rows } = await visit();
  await page.locator('[data-place="1,0"]').first().selectText();
  await page.keyboard.type("4,5");
  expect(await payoffs()).toEqual(["3,2*", "0,0", "4*,5*", "2*,3"]);
  expect((await rows(".equilibria tbody tr")).map((row) => row[3])).toEqual(["4, 5"]);
});

test("a zero-sum game keeps the second player's payoffs when it becomes a two-player game", async () => {
  const { choose, field, payoffs } = await visit();
  await choose(json({ rowPayoffs: table("2 -1/3; 0 1"), zeroSum: true }));
  await field("Row player's payoffs: row 1, column 1 (a best reply)").fill("5");
  await field("Kind").selectOption("Two-player game");
  expect(await payoffs()).toEqual(["5*,-5", "-1/3,1/3*", "0,0*", "1*,-1"]);
});

test.each(["A game: an evening out", "A zero-sum game: a penalty kick"])(
  "pairs pasted into the table of “%s” stay in the table",
  async (name) => {
    const { page, example, field, pasteCells, payoffs, verdict } = await visit();
    await example(name);
    for (const side of ["Rows", "Columns"]) await field(side).selectOption("2");
    await pasteCells("3,3\t0,5\n5,0\t1,1\n");
    expect(await payoffs()).toEqual(["3,3", "0,5*", "5*,0", "1*,1*"]);
    expect(await verdict()).toBe("A Nash equilibrium");
    expect(await page.locator("main").innerText()).not.toContain("--");
  },
);

test("a bad cell in a paste is marked where it is, and the paste can be undone", async () => {
  const { page, button, pasteCells, payoffs } = await visit();
  const before = await payoffs();
  await pasteCells("3,3\t0,5\n5,0\toops\n");
  expect(await payoffs()).toEqual(["3,3", "0,5", "5,0", "oops,"]);
  expect(await page.getByRole("alert").innerText()).toMatch(/row 2, column 2.*"oops"/);
  await button("Undo").click();
  expect(await payoffs()).toEqual(before);
});

test("a typed game drops the example's title, takes its own, and outlives a reload and another example", async () => {
  const { page, button, example, field, payoffs } = await visit();
  await page.locator('[data-place="0,0"]').first().fill("7");
  expect(await field("Title").inputValue()).toBe("");
  await field("Title").fill("Week 3");
  const typed = ["7*,2*", "0,0", "0,0", "2*,3*"];
  await page.reload();
  expect([await payoffs(), await field("Title").inputValue()]).toEqual([typed, "Week 3"]);
  await example("A village of four trades");
  await button("Back to your table").click();
  expect([await payoffs(), await field("Title").inputValue()]).toEqual([typed, "Week 3"]);
});

test("Fractions keeps to the equilibrium on show, whether solved or picked", async () => {
  const { page, field, texts } = await visit();
  const solved = await texts(".game .chance");
  await field("Fractions").check();
  expect(await texts(".game .chance")).toEqual(solved);
  await page.locator(".equilibria tr", { hasText: "6/5" }).click();
  expect(await texts(".game .chance")).toEqual(["3/5", "2/5", "2/5", "3/5"]);
  await field("Fractions").uncheck();
  expect(await texts(".game .chance")).toEqual(["0.6", "0.4", "0.4", "0.6"]);
});

test("Fractions says so when the answer in decimals is not exact", async () => {
  const { choose, field, rows, texts } = await visit();
  // In doubles w₁ + w₂ = 0. As written it is −10⁻²⁰, so there is no exact solution.
  await choose(json({ kind: "lcp", M: table("1 -1; -1 1"), q: [-1, "0.99999999999999999999"] }));
  const before = await rows();
  expect(await texts("#answer .note")).toEqual([]);
  await field("Fractions").check();
  expect(await rows()).toEqual(before);
  expect(await texts("#answer .note")).toEqual([expect.stringContaining("holds up to rounding")]);
});

test("a payoff of 0 is not shown as its rounding error, and a small payoff is not shown as 0", async () => {
  const { choose, texts } = await visit();
  await choose(json({ rowPayoffs: table("0 -0.1 0.7; 0.1 0 -0.3; -0.7 0.3 0"), zeroSum: true }));
  expect(await texts("#answer caption")).toEqual([
    "Row player, with payoff 0",
    "Column player, with payoff 0",
  ]);
  await choose(json({ rowPayoffs: table("2e-20 0; 0 2e-20"), zeroSum: true }));
  expect((await texts("#answer caption"))[0]).toBe("Row player, with payoff 1e-20");
});

test("the list gives an unreadable fraction in decimals", async () => {
  const { choose, texts } = await visit();
  await choose(json({ rowPayoffs: table("1.000000000001 0; 0 2"), zeroSum: true }));
  expect((await texts(".equilibria .pair")).slice(0, 2)).toEqual(["row 1 ≈ 0.666667", "row 2 ≈ 0.333333"]);
});

test("on a phone, each name stays on the line of its fraction", async () => {
  const { page, example } = await visit("", { viewport: { width: 320, height: 700 } });
  await example("A zero-sum game: a penalty kick");
  const drops = await page
    .locator(".equilibria .pair")
    .evaluateAll((pairs) =>
      pairs.map(
        ({ children: [name, fraction] }) =>
          fraction.getBoundingClientRect().top - name.getBoundingClientRect().top,
      ),
    );
  expect(drops).toEqual([0, 0, 0, 0, 0, 0]);
});
