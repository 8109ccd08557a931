import { existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { type Browser, chromium } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { serveSite } from "../site.mjs";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome.exe"];

function findChromium() {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const paths = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  const found = process.env.EQUIPATH_CHROMIUM ?? paths.find((path) => existsSync(path));
  if (!found) throw new Error("No Chromium on the PATH: install it, or set EQUIPATH_CHROMIUM to its file.");
  return found;
}

let browser: Browser;
let server: Awaited<ReturnType<typeof serveSite>>;

beforeAll(async () => {
  browser = await chromium.launch({
    executablePath: findChromium(),
    args: ["--disable-gpu", "--disable-quic"],
  });
  server = await serveSite({ port: 0, base: "/some/sub/path/" });
});

afterAll(async () => {
  await browser?.close();
  await server?.close();
});

/** Opens the built page. The test fails on any request outside its folder, any error, and any dialog. */
export async function visit(fragment = "", settings = {}) {
  const home = server.resolvedUrls.local[0];
  const context = await browser.newContext({ viewport: { width: 1280, height: 900 }, ...settings });
  context.setDefaultTimeout(60_000);
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  const complaints: string[] = [];
  await context.route("**", (route) => {
    const url = route.request().url();
    if (url.startsWith(home)) return route.continue();
    complaints.push(`request to ${url}`);
    return route.abort();
  });
  const page = await context.newPage();
  page.on("pageerror", (error) => complaints.push(error.message));
  // What the content security policy refuses is reported here.
  page.on("console", (message) => message.type() === "error" && complaints.push(message.text()));
  page.on("dialog", (dialog) => complaints.push(`dialog ${dialog.message()}`) && dialog.dismiss());
  onTestFinished(async () => {
    await context.close();
    expect(complaints).toEqual([]);
  });

  const idle = () => page.locator("#work[data-busy=false]").waitFor();
  const button = (name: string) => page.getByRole("button", { name, exact: true });
  const tab = (name: string) => page.locator(".tabs label", { hasText: name }).click();
  const field = (name: string) => page.getByLabel(name, { exact: true });
  /** Through the clipboard, into whatever has the focus. */
  const paste = async (text: string) => {
    await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
    await page.keyboard.press("ControlOrMeta+V");
  };
  await page.goto(home + fragment);
  await idle();
  return {
    page,
    idle,
    button,
    tab,
    field,
    /** The text of each element that matches, once the page is at rest. */
    async texts(selector: string) {
      await idle();
      return (await page.locator(selector).allTextContents()).map((text) => text.trim().replace(/\s+/g, " "));
    },
    /** The cells of a game's table as `3,1`, with a star after each best reply. */
    async payoffs(selector = "td.cell") {
      await idle();
      return page
        .locator(selector)
        .evaluateAll((cells) =>
          cells.map((cell) =>
            [...cell.querySelectorAll(".payoff")]
              .map(
                (payoff) =>
                  (payoff.querySelector("input")?.value ?? payoff.textContent) +
                  ("best" in payoff.dataset ? "*" : ""),
              )
              .join(),
          ),
        );
    },
    /** The answer's heading, once the page is at rest. */
    async verdict() {
      await idle();
      return page.locator("#answer h2").innerText();
    },
    /** The cells of each row of the answer's tables. */
    async rows(selector = "#answer .listing tbody tr") {
      await idle();
      const cellsOf = (rows) => rows.map((row) => [...row.cells].map((cell) => cell.textContent.trim()));
      return page.locator(selector).evaluateAll(cellsOf);
    },
    async example(label: string) {
      await field("Example").selectOption({ label });
      await idle();
    },
    async generate(family: string, size: number) {
      await tab("Generate");
      await page.getByLabel("Family").selectOption(family);
      await page.getByLabel("Size").fill(String(size));
      await button("Generate and solve").click();
    },
    paste,
    async choose(files: Record<string, string | Uint8Array>) {
      await tab("File");
      const list = Object.entries(files).map(([name, content]) => ({
        name,
        mimeType: "",
        buffer: Buffer.from(content),
      }));
      await page.locator("input[type=file]").setInputFiles(list);
    },
    /** Pastes at the first cell of the table. */
    async pasteCells(text: string) {
      await page.locator('[data-place="0,0"]').first().focus();
      await paste(text);
    },
    async download(name: string) {
      const [file] = await Promise.all([page.waitForEvent("download"), button(name).click()]);
      return readFileSync(await file.path(), "utf8");
    },
  };
}
