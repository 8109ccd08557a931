import { expect, test } from "vitest";
import { measureKernels } from "../src/kernels/kernels.ts";
import { chartsOf } from "../src/report/charts.ts";
import { figureTable } from "../src/report/figures.ts";
import { paperTables } from "../src/report/paper.ts";
import { plan } from "../src/run/plan.ts";
import { loadPrograms } from "../src/run/programs.ts";
import { loadSuite, suiteNames } from "../src/suite.ts";

const run = (solver, seconds, more = {}) => ({
  group: "g",
  problem: "p",
  size: 100,
  seed: 1,
  timeLimit: 64,
  status: "solved",
  solver,
  seconds,
  ...more,
});

/** The result, and the verdict on the target. */
function figure(measure, needed, runs, more = {}) {
  const figures = [{ measure, needed, label: "", group: "g", solver: "ours", ...more }];
  const [, result, , target] = figureTable([{ suite: { figures }, runs }]).rows[1];
  return [result, target.split(": ")[1]];
}

test("a speed-up is a ratio of geometric means, against the fastest peer", () => {
  const both = (solver, a, b) => [run(solver, a), run(solver, b, { seed: 2 })];
  const runs = [...both("ours", 1, 4), ...both("slow", 50, 50), ...both("fast", 2, 32)];
  expect(figure("speedup", 5, runs)).toEqual(["4×", "missed"]);
});

test("a failure counts as the limit, and a bound proves only one side", () => {
  const failed = { status: "stalled" };
  expect(figure("speedup", 30, [run("ours", 2), run("peer", 0.1, failed)])).toEqual(["≥ 32×", "met"]);
  expect(figure("speedup", 40, [run("ours", 2), run("peer", 0.1, failed)])).toEqual(["≥ 32×", "not shown"]);
  expect(figure("speedup", 0.1, [run("ours", 2, failed), run("peer", 32)])).toEqual(["≤ 0.5×", "not shown"]);
  expect(figure("speedup", 1, [run("ours", 2, failed), run("peer", 2, failed)])).toEqual([
    "unknown",
    "not shown",
  ]);
  expect(figure("speedup", 1, [run("ours", 2)])[0]).toBe("not measured");
});

test("the best peer counts on each instance, unless one is named", () => {
  const both = (solver, a, b) => [run(solver, a), run(solver, b, { seed: 2 })];
  const runs = [...both("ours", 1, 1), ...both("first", 2, 50), ...both("second", 32, 8)];
  expect(figure("speedup", 5, runs)).toEqual(["4×", "missed"]);
  expect(figure("speedup", 5, runs, { against: "first" })).toEqual(["10×", "met"]);
});

test("a slack excuses a small loss, but not a large one or a failure", () => {
  const verdict = (ours) => figure("speedup", 1, [ours, run("peer", 0.01)], { slackSeconds: 0.05 })[1];
  expect(verdict(run("ours", 0.05))).toBe("met, within 50 ms");
  expect(verdict(run("ours", 0.07))).toBe("missed");
  expect(verdict(run("ours", 0.01, { status: "stalled", timeLimit: 0.02 }))).toBe("missed");
});

test("only an answer wins, and only a timely one is counted as verified", () => {
  const wrong = run("quick", 0.1, { status: "wrong" });
  expect(figure("winner", 1, [run("ours", 2), wrong, run("slow", 3)])[0]).toBe("ours");
  expect(figure("winner", 1, [run("ours", 4), wrong, run("slow", 3)])[0]).toBe("slow");
  expect(figure("winner", 1, [run("ours", 4, { status: "stalled" }), wrong])[0]).toBe("nobody");
  expect(figure("verified", 1, [run("ours", 63), run("ours", 65, { seed: 2 })])).toEqual(["50%", "missed"]);
});

test("an overrun is the worst of the runs that reached their limit", () => {
  const cut = (seconds, more) => run("ours", seconds, { status: "time-limit", timeLimit: 1, ...more });
  expect(figure("overrun", 0.25, [cut(1.1), cut(2.2, { solver: "longer", timeLimit: 2 })])).toEqual([
    "200 ms",
    "met",
  ]);
  expect(figure("overrun", 0.25, [cut(1.1), cut(1.5, { status: "solved" })])).toEqual(["500 ms", "missed"]);
  expect(figure("overrun", 0.25, [cut(4, { killed: true })])).toEqual(["≥ 3 s", "missed"]);
  expect(figure("overrun", 0.25, [cut(1.1), cut(0, { status: "crashed" })])).toEqual([
    "unknown",
    "not shown",
  ]);
});

test("a peak counts only with an answer", () => {
  expect(figure("peak-bytes", 2e9, [run("ours", 1, { peakBytes: 1e9 })])).toEqual(["1,000 MB", "met"]);
  expect(figure("peak-bytes", 2e9, [run("ours", 1, { peakBytes: 1e9, status: "stalled" })])[1]).toBe(
    "not shown",
  );
});

test("lists that differ give no speed-up", () => {
  const runs = [run("ours", 1, { digest: "a" }), run("peer", 9, { digest: "b" })];
  expect(figure("speedup", 2, runs)).toEqual(["unknown", "not shown"]);
});

test("a quasi-equilibrium does not match a true one, and 50 ms are excused", () => {
  const runs = [run("ours", 4), run("quasi", 0.1, { classification: "quasi-equilibrium" }), run("true", 2)];
  expect(figure("overhead", 1.5, runs)).toEqual(["2×", "missed"]);
  expect(figure("overhead", 1.5, [run("ours", 0.04), run("other", 0.01)])).toEqual([
    "4×",
    "met, within 50 ms",
  ]);
});

test("growth and memory", () => {
  const runs = [
    run("ours", 1, { size: 500, steps: 100, solveBytes: 8e6 }),
    run("ours", 48, { size: 2000, steps: 300, solveBytes: 96e6 }),
  ];
  expect(figure("step-exponent", 2.3, runs)).toEqual(["n^2", "met"]);
  expect(figure("memory", 2, runs)).toEqual(["3×", "missed"]);
  expect(figure("memory-ratio", 20, runs)).toEqual(["12×", "met"]);
});

test("the paper's figures stand beside ours", () => {
  const cell = { problem: "uniform-economy", size: 100 };
  const runs = [
    run("homotopy", 1, { ...cell, support: 5.7 }),
    run("lemke", 1, { ...cell, status: "secondary-ray" }),
  ];
  const [overview, table] = paperTables(runs);
  expect(overview.rows[1][1]).toBe("0.5×");
  expect(table.rows[1]).toEqual(expect.arrayContaining(["5.7 (11.4)", "1 s (4 s)", "1 secondary-ray"]));
});

test("names stay text in a chart", () => {
  for (const { svg } of chartsOf([run("<b>&", 1), run("<b>&", 2, { size: 200 }), run("other", 3)])) {
    expect(svg).toContain("&lt;b&gt;&amp;");
    expect(svg).not.toContain("<b>");
  }
});

test("every suite can be planned, and the paper's has all its instances", () => {
  const counts = suiteNames().map((name) => [name, plan(loadSuite(name), loadPrograms()).length]);
  expect(Object.fromEntries(counts).paper).toBe(2 * (4 * 14 * 15 + 2 * 5));
});

test("the kernels and their ceilings run", async () => {
  const runs = await measureKernels({ kernels: [32], repeatSeconds: 0.001 });
  expect(runs).toHaveLength(6);
  for (const { rate, ceiling } of runs) expect(Number.isFinite(rate / ceiling)).toBe(true);
});
