import { parseProblem } from "@equipath/model";
import { parseHTML } from "linkedom";
import { expect, test } from "vitest";
import { drawFigure, PathRecorder } from "../src/index.ts";

function economy(goods, extra = {}) {
  const entries = Array.from({ length: goods }, (_, i) => [i, i, 1]);
  return parseProblem({ kind: "leontief", coefficients: { rows: goods, columns: goods, entries }, ...extra });
}

/** t = 0.95 + 0.02 sin s, which turns wherever s is an odd multiple of π/2. */
function follow(recorder, { steps, stepSize, path = 1, prices = [1, 3] }) {
  for (let step = 1; step <= steps; step++) {
    const arcLength = step * stepSize;
    const turningPoints = Math.floor(arcLength / Math.PI + 0.5);
    const log = { step, path, t: 0.95 + 0.02 * Math.sin(arcLength), arcLength, turningPoints };
    recorder.add({ solver: "homotopy", log, point: () => ({ prices, utilities: prices }) });
  }
  return recorder;
}

const figure = (path) => drawFigure(path, parseHTML("<html></html>").document);
const texts = (svg) => [...svg.querySelectorAll("text")].map((text) => text.textContent);

test("thinning keeps the ends, every turning point at its nearest step, and an even spread", () => {
  const { points, turningPoints } = follow(new PathRecorder(economy(2)), {
    steps: 50_000,
    stepSize: 0.01,
  }).path();
  expect(points.length).toBeLessThanOrEqual(1600);
  expect([points[0].step, points.at(-1).step, turningPoints]).toEqual([1, 50_000, 159]);
  const turns = points.filter((point) => point.turns);
  expect(turns).toHaveLength(159);
  for (const [k, { x }] of turns.entries())
    expect(Math.abs(x - (k + 0.5) * Math.PI)).toBeLessThanOrEqual(0.005);
  expect(Math.max(...points.slice(1).map(({ step }, k) => step - points[k].step))).toBeLessThan(200);
});

test("a path of nothing but folds is bounded too, and still counted", () => {
  const { points, turningPoints } = follow(new PathRecorder(economy(2)), {
    steps: 30_000,
    stepSize: 1,
  }).path();
  expect(points.length).toBeLessThanOrEqual(1600);
  expect(turningPoints).toBe(9549);
  const early = points.filter(({ step }) => step <= 15_000).length;
  expect(early / points.length).toBeGreaterThan(0.4);
});

test("a restart goes on to the right, as a line of its own", () => {
  const recorder = follow(new PathRecorder(economy(2)), { steps: 5, stepSize: 1 });
  const path = follow(recorder, { steps: 3, stepSize: 1, path: 2 }).path();
  expect(path.points.map(({ x }) => x)).toEqual([1, 2, 3, 4, 5, 6, 7, 8]);
  expect(path.turningPoints).toBe(3);
  expect(figure(path).querySelector("[aria-label=line]").querySelectorAll("path")).toHaveLength(2);
});

test("of many prices, the largest are followed, scaled to sum to 1", () => {
  const prices = Array.from({ length: 5000 }, (_, j) => j + 1);
  const [{ series, count }] = follow(new PathRecorder(economy(5000)), {
    steps: 2,
    stepSize: 1,
    prices,
  }).path().quantities;
  expect([count, series.length, series[0].name, series[7].name]).toEqual([5000, 8, "good 4993", "good 5000"]);
  expect(series[7].values[1]).toBeCloseTo(2 / 5001, 15);
});

test("folds in a narrow band get a panel of their own", () => {
  const recorder = follow(new PathRecorder(economy(2)), { steps: 100, stepSize: 0.1 });
  recorder.add({ solver: "homotopy", log: { step: 101, path: 1, t: 1, arcLength: 11, turningPoints: 3 } });
  const svg = figure(recorder.path());
  expect([...svg.querySelectorAll(".turning-points")].map(({ children }) => children.length)).toEqual([3, 3]);
  expect(svg.outerHTML).not.toMatch(/NaN|Infinity/);
});

test("names stay text, without the characters that XML forbids", () => {
  const problem = economy(2, { title: "</text><script>", goods: ["a&b", "\u0000\ud800"] });
  const svg = figure(follow(new PathRecorder(problem), { steps: 3, stepSize: 1 }).path());
  expect(texts(svg)).toEqual(expect.arrayContaining(["</text><script>", "a&b", "\ufffd\ufffd"]));
  expect(svg.outerHTML).toContain("&lt;/text&gt;&lt;script&gt;");
  expect(svg.outerHTML).toContain("a&amp;b");
});

test("a run without steps says so", () => {
  expect(texts(figure(new PathRecorder(economy(2)).path()))).toContain("This run has no path to draw.");
});

test("an interior point's steps are counted, though its log gives their lengths", () => {
  const recorder = new PathRecorder(economy(2));
  const point = () => ({ prices: [1, 3], utilities: [1, 3] });
  for (const step of [0.9, 0.5, 0.99])
    recorder.add({ solver: "interior-point", log: { gap: 1, step }, point });
  expect(recorder.path().points.map(({ x }) => x)).toEqual([1, 2, 3]);
  expect(texts(figure(recorder.path()))).toContain("steps");
});
