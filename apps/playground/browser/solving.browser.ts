import { expect, test } from "vitest";
import { visit } from "./support.ts";

/** Exact pivoting on a random game of this size outlasts any test. */
async function startLongRun({ page, idle, tab, generate }) {
  await tab("How it was solved");
  await page.getByLabel("Exact pivoting").check();
  await page.getByRole("checkbox", { name: "Homotopy" }).uncheck();
  await idle();
  await generate("covariant-game", 1000);
  await page.locator(".race tr", { hasText: "Exact pivoting" }).getByText("Running…").waitFor();
}

test("the page opens on the problem and its answer, and the path is in the second view", async () => {
  const { page, tab, verdict } = await visit();
  const counts = () =>
    Promise.all([".game", "#answer", ".race", ".path"].map((part) => page.locator(part).count()));
  expect(await verdict()).toBe("A Nash equilibrium");
  expect(await counts()).toEqual([1, 1, 0, 0]);
  await tab("How it was solved");
  expect(await counts()).toEqual([0, 0, 1, 1]);
  expect(await page.getByLabel("Lemke's pivots").innerText()).toMatch(/z0 enters.*The ray/s);
  await page.locator(".ray path").waitFor({ state: "attached" });
  expect(await page.locator(".method").innerText()).not.toMatch(/strateg/i);
});

test("every example is solved, and both its views fit a phone", async () => {
  const { page, field, tab, example, verdict } = await visit("", { viewport: { width: 340, height: 700 } });
  const width = () => page.evaluate(() => document.documentElement.scrollWidth);
  for (const label of await field("Example").locator("option").allInnerTexts()) {
    await example(label);
    expect(await verdict(), label).toMatch(/^An? (Nash )?(equilibrium|solution)$/);
    expect(await width(), label).toBe(340);
    await tab("How it was solved");
    await page.locator(".path svg").first().waitFor();
    expect(await width(), label).toBe(340);
    await tab("Problem and answer");
  }
});

test("the turning points are marked, and the slider walks the path", async () => {
  const { page, example, tab, button, idle, download } = await visit();
  await example("Three players: who volunteers?");
  await tab("How it was solved");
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

test("solvers race, and one that fails does not hide the answer", async () => {
  const { page, tab, rows, verdict } = await visit();
  await tab("How it was solved");
  await page.getByRole("checkbox", { name: "Lemke–Howson" }).check();
  expect((await rows(".race tbody tr")).map((row) => row.slice(0, 2))).toEqual([
    ["Homotopy", "A Nash equilibrium"],
    ["Lemke", "Left on a ray"],
    ["Lemke–Howson", "A Nash equilibrium"],
  ]);
  await page.getByRole("radio", { name: "Lemke", exact: true }).check();
  expect(await page.locator(".path h2").innerText()).toMatch(/Lemke$/);
  await tab("Problem and answer");
  expect(await verdict()).toBe("A Nash equilibrium");
});

test("when every chosen solver fails, the others are offered", async () => {
  const { page, tab, button, verdict } = await visit();
  await tab("How it was solved");
  await page.getByRole("checkbox", { name: "Homotopy" }).uncheck();
  await tab("Problem and answer");
  expect(await verdict()).toBe("Left on a ray");
  await button("Try the other solvers").click();
  expect(await verdict()).toBe("A Nash equilibrium");
});

test("a long run shows live progress, and stops with its best point", async () => {
  const visitor = await visit();
  const { page, button, rows, download } = visitor;
  await startLongRun(visitor);
  const lane = page.locator(".race tr", { hasText: "Exact pivoting" });
  const before = await lane.innerText();
  await expect.poll(() => lane.innerText()).not.toBe(before);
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
  await tab("Problem and answer");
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
