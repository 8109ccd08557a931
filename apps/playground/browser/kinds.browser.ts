import { expect, test } from "vitest";
import { visit } from "./support.ts";

test("a market shows who gets what and what is scarce, in fractions on request, and can be downloaded", async () => {
  const { page, example, field, rows, texts, download } = await visit();
  await example("A village of four trades");
  await field("Fractions").check();
  // The three goods that are used up give u₂·3 + u₃ = u₁ + 2u₃ = 2u₁ + u₂ = 1.
  expect(await rows(".allocation :is(tbody, tfoot) tr")).toEqual([
    ["Farmer", "0", "5/13", "10/13", "5/13"],
    ["Miller", "9/13", "0", "3/13", "0"],
    ["Smith", "4/13", "8/13", "0", "4/13"],
    ["Weaver", "0", "0", "0", "0"],
    ["Left over", "0", "0", "0", "4/13"],
    ["Supply", "1", "1", "1", "1"],
  ]);
  expect(await texts(".bars [data-scarce] > bdi")).toEqual(["grain", "flour", "tools"]);
  const [miller, smith] = await page
    .locator(".bars li:first-child .parts > *")
    .evaluateAll((parts) => parts.map((part) => part.getBoundingClientRect().width));
  expect(miller / smith).toBeCloseTo(9 / 4, 1);
  expect(JSON.parse(await download("Download JSON")).exact.utilities[0]).toBe("5/13");
  expect(await download("Download CSV")).toMatch(/utilities,1,Farmer,0\.3846\d+,5\/13/);
});

test("a pairing economy lists its equilibria on request", async () => {
  const { example, button, texts } = await visit();
  await example("A village of four trades");
  await button("Find them all").click();
  expect((await texts(".equilibria tbody tr")).join()).toContain("Farmer 5/13 Miller 3/13 Smith 4/13");
});

test("a tree is drawn with its information sets and the equilibrium's probabilities", async () => {
  const { page, example, field, texts } = await visit();
  await example("A tree: a bluff");
  await field("Fractions").check();
  const ben = ["call: 2/3", "pass: 1/3"];
  expect(await texts(".tree .edge")).toEqual([
    ...["high: 1/2", "raise: 1", ...ben, "fold: 0"],
    ...["low: 1/2", "raise: 1/3", ...ben, "fold: 2/3"],
  ]);
  expect(await texts(".tree .leaf")).toEqual(["2, -2", "1, -1", "-1, 1", "-2, 2", "1, -1", "-1, 1"]);
  expect(await texts(".tree [data-set]:has(.set) .node")).toEqual(["Ben", "Ben"]);

  await example("A tree: Kuhn's poker");
  expect((await texts("#answer caption"))[0]).toBe("Ann, with payoff -1/18");
  expect(await page.locator(".tree .set").count()).toBe(12);
});

test("a tree opens from Gambit's file, with its names as text", async () => {
  const { page, choose, texts } = await visit();
  const lines = [
    'EFG 2 R "Entry" { "<img src=x>" "Firm" } ""',
    'p "" 1 1 "" { "<script>" "out" } 0',
    't "" 1 "" { 2, 1 }',
    't "" 2 "" { 0, 3 }',
  ];
  await choose({ "entry.efg": lines.join("\n") });
  expect(await texts(".tree .edge")).toEqual(["<script>: 1", "out: 0"]);
  expect(await texts(".tree .node")).toEqual(["<img src=x>"]);
  expect(await page.locator("main :is(script, img)").count()).toBe(0);
});

test("of a large tree, the top is drawn", async () => {
  const { generate, texts, verdict } = await visit();
  await generate("kuhn", 8);
  expect(await verdict()).toBe("A Nash equilibrium");
  expect((await texts(".tree .node")).length).toBeLessThan(100);
  expect(await texts(".problem .key li")).toContain("Only the top of this large tree is drawn");
});

test("a game of three opens from a file, as a table for each choice of the third", async () => {
  const { page, choose, payoffs, texts } = await visit();
  // Each gets 1, 2 or 3 for their second strategy, whatever the others do.
  const cells = "0 0 0 1 0 0 0 2 0 1 2 0 0 0 3 1 0 3 0 2 3 1 2 3";
  await choose({ "three.nfg": `NFG 1 R "" { "A" "B" "C" } { 2 2 2 }\n\n${cells}` });
  expect(await payoffs("td.support")).toEqual(["1*,2*,3*"]);
  expect(await page.locator(".game").count()).toBe(2);
  expect(await texts("#answer caption")).toEqual([
    "A, with payoff 1",
    "B, with payoff 2",
    "C, with payoff 3",
  ]);
});

test("a game of three lists its pure equilibria, and shows the one that is picked", async () => {
  const { page, example, payoffs, rows, texts } = await visit();
  await example("Three players: who volunteers?");
  expect(await texts(".equilibria h2")).toEqual(["Pure equilibria"]);
  expect((await rows(".equilibria tbody tr")).map((row) => row[4]).sort()).toEqual([
    "2, 3, 3",
    "3, 3, 1",
    "3, 3/2, 3",
  ]);
  await page.locator(".equilibria tr", { hasText: "3, 3, 1" }).click();
  expect(await payoffs("td.support")).toEqual(["3*,3*,1*"]);
});

test("an LCP with bounds opens from a file, and its bounds can be edited", async () => {
  const { choose, field, rows } = await visit();
  const z = async () => (await rows()).map(([, value]) => value);
  await choose({ "box.json": JSON.stringify({ kind: "lcp", M: [[2]], q: [-6], upper: [1] }) });
  expect(await z()).toEqual(["1"]);
  await field("Upper: row 1").fill("");
  expect(await z()).toEqual(["3"]);
});

test("a problem too large for a picture shows its tables", async () => {
  const { page, generate, texts } = await visit();
  await generate("covariant-game", 60);
  expect(await texts("#answer caption")).toHaveLength(2);
  expect(await page.locator(".problem").count()).toBe(0);
});
