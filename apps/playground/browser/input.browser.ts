import { deflateRawSync } from "node:zlib";
import { strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import { VERSION_1_LINK } from "../test/links.ts";
import { visit } from "./support.ts";

const PENNIES = [
  ["heads", "0.75"],
  ["tails", "0.25"],
  ["column 1", "0.333333"],
  ["column 2", "0.666667"],
];

/** The least that counts as a workbook: one sheet of numbers. */
function workbook(rows: number[][]) {
  const cells = (row, i) => row.map((value, j) => `<c r="${"AB"[j]}${i + 1}"><v>${value}</v></c>`).join("");
  const data = rows.map((row, i) => `<row r="${i + 1}">${cells(row, i)}</row>`).join("");
  const type = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  return zipSync({
    "xl/workbook.xml": strToU8(
      `<workbook xmlns:r="${type}"><sheets><sheet name="A" sheetId="1" r:id="r1"/></sheets></workbook>`,
    ),
    "xl/_rels/workbook.xml.rels": strToU8(
      `<Relationships><Relationship Id="r1" Type="${type}/worksheet" Target="worksheets/sheet1.xml"/></Relationships>`,
    ),
    "xl/worksheets/sheet1.xml": strToU8(`<worksheet><sheetData>${data}</sheetData></worksheet>`),
  });
}

test("a pasted table is solved under its names, once the page is told what it holds", async () => {
  const { page, tab, paste, button, rows } = await visit();
  await tab("Paste");
  await page.getByRole("textbox", { name: "Table" }).focus();
  await paste("\tleft\tright\r\nup\t3\t0\r\ndown\t0\t1\r\n");
  await button("Read as a zero-sum game").click();
  expect(await rows()).toEqual([
    ["up", "0.25"],
    ["down", "0.75"],
    ["left", "0.25"],
    ["right", "0.75"],
  ]);
});

test("advice names the page's controls, and its button leads to the answer", async () => {
  const { page, choose, button, rows } = await visit();
  await choose({ "rates.csv": ",Ant,Bee\nAnt,,0.6\nBee,0.4,\n" });
  expect(await page.getByRole("alert").innerText()).toMatch(/^(?!.*--).*“Empty cells: 0.5”/);
  await button("Empty cells: 0.5").click();
  await button("Read as a zero-sum game").click();
  expect((await rows())[0]).toEqual(["Ant", "1"]);
});

test("cells pasted into the grid make it grow", async () => {
  const { example, pasteCells, rows } = await visit();
  await example("A zero-sum game: a penalty kick");
  await pasteCells("\ta\tb\tc\td\nw\t1\t0\t0\t0\nx\t0\t1\t0\t0\ny\t0\t0\t1\t0\nz\t0\t0\t0\t1\n");
  expect(await rows()).toEqual([..."wxyzabcd"].map((name) => [name, "0.25"]));
});

test("bad cells in the grid are marked, and mending them brings the answer back", async () => {
  const { page, example, idle, verdict, rows } = await visit();
  await example("A village of four trades");
  const cell = (name: string) => page.getByLabel(`Needs for one unit of utility: ${name}`);
  const marked = () =>
    page.locator("[aria-invalid=true]").evaluateAll((cells) => cells.map((bad) => bad.value));
  await cell("Miller, tools").fill("two");
  await cell("Smith, grain").fill("1/0");
  expect(await rows()).toEqual([]);
  expect(await page.getByRole("alert").innerText()).toMatch(/row 2, column 3.*"two"/);
  expect(await marked()).toEqual(["two", "1/0"]);
  await cell("Miller, tools").fill("1/2");
  await cell("Smith, grain").fill("-1");
  await idle();
  expect(await marked()).toEqual(["-1"]);
  await cell("Smith, grain").fill("1");
  expect(await verdict()).toBe("An equilibrium");
  expect(await marked()).toEqual([]);
});

test("a bad cell in a file is shown among its neighbours", async () => {
  const { page, choose } = await visit();
  await choose({ "game.csv": 'A title\n\n,a,b\nx,"1, 0","0, 1"\ny,"0, 1",oops\n' });
  expect(await page.getByRole("alert").innerText()).toContain("game.csv, row 5, column 3");
  expect(await page.locator(".excerpt mark").innerText()).toBe("oops");
});

test("a file may be dropped, be a workbook, or come with a second", async () => {
  const { page, choose, button, rows } = await visit();
  const values = async () => (await rows()).map(([, value]) => value);
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['NFG 1 R "" { "A" "B" } { 2 2 }\n\n4 0 0 1 0 1 1 0'], "game.nfg"));
    return transfer;
  });
  await page.dispatchEvent("body", "drop", { dataTransfer });
  expect(await values()).toEqual(["0.5", "0.5", "0.2", "0.8"]);

  await choose({
    "book.xlsx": workbook([
      [3, 0],
      [0, 1],
    ]),
  });
  await button("Read as a zero-sum game").click();
  expect(await values()).toEqual(["0.25", "0.75", "0.25", "0.75"]);

  await choose({ "a.csv": "4,0\n0,1\n", "b.csv": "0,1\n1,0\n" });
  expect(await values()).toEqual(["0.5", "0.5", "0.2", "0.8"]);
  await button("Swap the two").click();
  expect(await values()).toEqual(["0.2", "0.8", "0.5", "0.5"]);
});

test("a version 1 link opens, and so does the link that the page makes of it", async () => {
  const first = await visit(`#${VERSION_1_LINK}`);
  expect(await first.rows()).toEqual(PENNIES);
  await first.button("Share a link").click();
  const { hash } = new URL(await first.page.locator("input[readonly]").inputValue());
  const second = await visit(hash);
  expect(await second.rows()).toEqual(PENNIES);
  expect(await second.field("Title").inputValue()).toBe("Pennies at the café");
});

test("a link that is cut short is an error, and the page works on", async () => {
  const { page, example, verdict } = await visit(`#${VERSION_1_LINK.slice(0, -20)}`);
  expect(await page.getByRole("alert").innerText()).toContain("damaged");
  await example("An LCP: a quadratic program");
  expect(await verdict()).toBe("A solution");
});

test.each(["file", "link"])("names from a %s stay text", async (origin) => {
  const [script, image] = ["<script>alert(1)</script>", "<img src=x onerror=alert(2)>"];
  const names = { title: script, players: [image, "&amp;"], rowStrategies: [script, "\u0001\u00a0"] };
  const json = JSON.stringify({
    kind: "bimatrix",
    ...names,
    rowPayoffs: [
      [1, 0],
      [0, 1],
    ],
    zeroSum: true,
  });
  const link = `#v=1&p=${deflateRawSync(json).toString("base64url")}`;
  const { page, choose, rows, tab, download } = await visit(origin === "link" ? link : "");
  if (origin === "file") await choose({ "<b>.json": json });
  expect((await rows())[0]).toEqual([script, "0.5"]);
  expect((await rows(".equilibria tbody tr"))[0][1]).toContain(script);
  await page.locator(".replies text", { hasText: "<script>" }).waitFor();
  expect(await page.locator("main :is(script, img)").count()).toBe(0);
  await tab("How it was solved");
  await page.locator("path-figure text", { hasText: "<script>" }).waitFor();
  expect(await page.locator("main :is(script, img, b)").count()).toBe(0);

  const inFigure = await page.evaluate(
    (svg) => {
      const parsed = new DOMParser().parseFromString(svg, "image/svg+xml");
      return [
        parsed.querySelectorAll("script, img, parsererror").length,
        parsed.querySelector("text").textContent,
      ];
    },
    await download("Download SVG"),
  );
  expect(inFigure).toEqual([0, script]);
});
