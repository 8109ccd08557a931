import { readdirSync, readFileSync } from "node:fs";
import { DOMParser } from "linkedom";
import { expect, test } from "vitest";
import { equipath, scratch } from "./support.ts";

const read = (path) => new DOMParser().parseFromString(readFileSync(path, "utf8"), "image/svg+xml");

test("--plot follows the homotopy, and marks each turning point", () => {
  const plot = scratch().file("path.svg");
  const economy = equipath(["generate", "uniform-economy", "--size", "100"]).stdout;
  const { solver, stats } = equipath(["solve", "-", "--plot", plot, "--json"], economy).json();
  expect(solver).toBe("homotopy");
  expect(stats.turningPoints).toBeGreaterThan(0);
  const svg = read(plot);
  expect(svg.documentElement.getAttribute("xmlns")).toBe("http://www.w3.org/2000/svg");
  expect(svg.querySelector(".turning-points").children).toHaveLength(stats.turningPoints);
});

test("--plot follows a small problem's path to its end, unless told not to", () => {
  const plot = scratch().file("path.svg");
  const steps = (...args) =>
    equipath(["solve", "examples/economy.json", "--json", ...args]).json().stats.iterations;
  const early = steps("--solver", "homotopy");
  const whole = steps("--solver", "homotopy", "--option", "earlyTermination=false");
  expect(whole).toBeGreaterThan(early);
  expect(steps("--plot", plot)).toBe(whole);
  expect(read(plot).documentElement.getAttribute("aria-label")).toContain(`${whole} steps`);
  expect(steps("--plot", plot, "--solver", "homotopy")).toBe(whole);
  expect(steps("--plot", plot, "--option", "homotopy.earlyTermination=true")).toBe(early);
});

test("--plot draws Lemke's ray, though there is no answer", () => {
  const plot = scratch().file("path.svg");
  expect(equipath(["solve", "examples/economy.json", "--solver", "lemke", "--plot", plot]).status).toBe(1);
  expect(read(plot).querySelectorAll(".ray path")).toHaveLength(1);
});

test("--plot leaves a chosen solver, and an LCP's, as they are", () => {
  const plot = scratch().file("path.svg");
  for (const args of [["examples/game.json", "--solver", "auto"], ["examples/lcp.json"]]) {
    expect(equipath(["solve", ...args, "--plot", plot, "--json"]).json().solver).toBe("auto");
  }
});

test("a run that is refused leaves the old picture, and the input, alone", () => {
  const { folder, file } = scratch();
  const [plot, problem] = [file("path.svg", "old"), file("game.json", '{"kind":"lcp","M":[[1]],"q":[-1]}')];
  const refused = [[plot, "--option", "unknown=1"], [problem], ["-"], [file("path.png")]];
  for (const args of refused) expect(equipath(["solve", problem, "--plot", ...args]).status).toBe(2);
  expect(readFileSync(plot, "utf8")).toBe("old");
  expect(readdirSync(folder).sort()).toEqual(["game.json", "path.svg"]);
});
