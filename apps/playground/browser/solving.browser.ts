import { expect, test } from "vitest";
import { visit } from "./support.ts";

/** Exact pivoting on a random game of this size outlasts any test. */
async function startLongRun({ page, idle, generate }) {
  await page.getByLabel("Exact pivoting").check();
  await page.getByRole("checkbox", { name: "Homotopy" }).uncheck();
  await idle();
  await generate("covariant-game", 1000);
  await page.locator(".race tr", { hasText: "Exact pivoting" }).getByText("Running…").waitFor();
}

test("an example is solved, in fractions on request, and can be downloaded", async () => {
  const { page, verdict, rows, download } = await visit();
  expect(await verdict()).toBe("An equilibrium");
  await page.getByLabel("Fractions").check();
  // The three goods that are used up give u₂·3 + u₃ = u₁ + 2u₃ = 2u₁ + u₂ = 1.
  expect((await rows()).slice(4)).toEqual([
    ["Farmer", "5/13", "5/13 of flour, 10/13 of tools, 5/13 of cloth"],
    ["Miller", "3/13", "9/13 of grain, 3/13 of tools"],
    ["Smith", "4/13", "4/13 of grain, 8/13 of flour, 4/13 of cloth"],
    ["Weaver", "0", "nothing"],
  ]);
  expect(JSON.parse(await download("Download JSON")).exact.utilities[0]).toBe("5/13");
  expect(await download("Download CSV")).toMatch(/utilities,1,Farmer,0\.3846\d+,5\/13/);
  expect(await page.getByLabel("Lemke's pivots").innerText()).toMatch(/z0 enters.*The ray/s);
  await page.locator(".ray path").waitFor({ state: "attached" });
});

test("every example is solved, and fits a phone", async () => {
  const { page, example, verdict } = await visit("", { viewport: { width: 340, height: 700 } });
  await page.getByText("Edit the table").click();
  for (const label of await page.getByLabel("Example", { exact: true }).locator("option").allInnerTexts()) {
    await example(label);
    expect(await verdict(), label).toMatch(/^An? (Nash )?(equilibrium|solution)$/);
    await page.locator(".path svg").first().waitFor();
    expect(await page.evaluate(() => document.documentElement.scrollWidth), label).toBe(340);
  }
});

test("the turning points are marked, and the slider walks the path", async () => {
  const { page, button, idle, download } = await visit();
  await button("see one that does").click();
  await idle();
  const { turningPoints } = JSON.parse(await download("Download JSON")).stats;
  expect(turningPoints).toBeGreaterThan(10);
  await expect
    .poll(() => page.locator(".turning-points").first().locator("circle").count())
    .toBe(turningPoints);
  await page.getByLabel("Walk the path").press("Home");
  await page.keyboard.press("ArrowRight");
  expect(await page.locator(".walk strong").innerText()).toMatch(/^Step 2, t = 0\./);
  await page.locator(".cursor").first().waitFor({ state: "attached" });
});

test("strategies race, and all equilibria of a small game are listed", async () => {
  const { page, example, idle, button, rows, verdict } = await visit();
  await example("A game: an evening out");
  await page.getByRole("checkbox", { name: "Lemke–Howson" }).check();
  expect((await rows(".race tbody tr")).map((row) => row.slice(0, 2))).toEqual([
    ["Homotopy", "A Nash equilibrium"],
    ["Lemke", "Left on a ray"],
    ["Lemke–Howson", "A Nash equilibrium"],
  ]);
  await page.getByRole("radio", { name: "Lemke", exact: true }).check();
  expect(await verdict()).toBe("Left on a ray");
  await idle();
  await button("Find them all").click();
  expect((await rows(".equilibria tbody tr")).map((row) => row[3]).sort()).toEqual([
    "2, 3",
    "3, 2",
    "6/5, 6/5",
  ]);
});

test("when every chosen strategy fails, the others are offered", async () => {
  const { page, button, verdict } = await visit();
  await page.getByRole("checkbox", { name: "Homotopy" }).uncheck();
  expect(await verdict()).toBe("Left on a ray");
  await button("Try the other strategies").click();
  expect(await verdict()).toBe("An equilibrium");
});

test("a long run shows live progress, has no grid, and stops with its best point", async () => {
  const visitor = await visit();
  const { page, button, rows, download } = visitor;
  await startLongRun(visitor);
  const lane = page.locator(".race tr", { hasText: "Exact pivoting" });
  const before = await lane.innerText();
  await expect.poll(() => lane.innerText()).not.toBe(before);
  expect(await page.locator(".grid input").count()).toBe(0);
  await lane.getByRole("radio").check();
  // On a slow machine the page's deadline could pass first, and that is the next test's case.
  await page.evaluate("window.setTimeout = () => 0, 0");
  await button("Stop").click();
  expect((await rows(".race tbody tr"))[1][1]).toBe("Stopped");
  expect(JSON.parse(await download("Download JSON"))).toMatchObject({ status: "cancelled", best: {} });
});

test("Stop ends a worker that is stuck, and the next solve works", async () => {
  const visitor = await visit();
  const { page, button, rows, tab, example, verdict } = visitor;
  await startLongRun(visitor);
  const worker = page.workers().at(-1);
  const closed = new Promise((resolve) => worker.once("close", resolve));
  await worker.evaluate("self.onmessage = () => { for (;;); }, 0");
  await button("Stop").click();
  await closed;
  expect((await rows(".race tbody tr"))[1][1]).toBe("Stopped");
  await tab("Examples");
  await example("An LCP: a quadratic program");
  expect(await verdict()).toBe("A solution");
});

test("the keyboard alone picks, edits and asks for fractions", async () => {
  const { page, idle, rows } = await visit();
  const { keyboard } = page;
  const tabTo = async (target) => {
    for (let presses = 0; !(await target.evaluate((field) => field === document.activeElement)); presses++) {
      expect(presses).toBeLessThan(60);
      await keyboard.press("Tab");
    }
  };
  await tabTo(page.getByLabel("Example", { exact: true }));
  await keyboard.type("A zero");
  await idle();
  await tabTo(page.getByLabel("Rows"));
  await keyboard.press("ArrowUp");
  await tabTo(page.getByLabel("Columns"));
  await keyboard.press("ArrowUp");
  await tabTo(page.locator('[data-place="0,0"]'));
  for (const [text, key] of [
    ["2", "ArrowRight"],
    ["0", "Enter"],
    ["1", "Shift+Tab"],
    ["0", "Tab"],
  ]) {
    await keyboard.type(text);
    await keyboard.press(key);
  }
  await idle();
  await tabTo(page.getByLabel("Fractions"));
  await keyboard.press("Space");
  expect((await rows()).map(([, value]) => value)).toEqual(["1/3", "2/3", "1/3", "2/3"]);
  expect(await page.evaluate(() => document.activeElement.type)).toBe("checkbox");
});
