import { complete, denseSolver } from "@equipath/linalg";
import { expect, it } from "vitest";
import { Iterate } from "../src/interior/iterate.ts";
import { followPath } from "../src/interior/path.ts";
import { PredictorCorrector } from "../src/interior/predictor-corrector.ts";
import { PATH_LIMITS } from "../src/interior/tuning.ts";

/** Follows the path of F, which is NaN outside its domain, to where z = mid(lower, z − F, upper). */
function solveNonlinear({ F, jacobian, lower, upper = lower.map(() => Infinity), size = 1 }) {
  const solver = denseSolver(lower.length);
  let [outside, steps] = [0, 0];
  const iterate = new Iterate({
    lower: Float64Array.from(lower),
    upper: Float64Array.from(upper),
    isAffine: false,
    solvesPerFactor: 10,
    *evaluate(z, into) {
      yield z.length;
      into.set(F([...z]));
      if (into.some(Number.isNaN)) outside++;
      return !into.some(Number.isNaN);
    },
    *factor(z, diagonal) {
      solver.values.set(jacobian([...z]).flat());
      yield* solver.factor({ diagonal, exchangeRows: true });
    },
    solve: (b) => solver.solve(b),
  });
  const { z } = iterate;
  const isRight = (w, i) => Math.abs(z[i] - Math.min(Math.max(z[i] - w, lower[i]), upper[i])) < 1e-11;
  const finisher = {
    *attempt() {
      yield z.length;
      return F([...z]).every(isRight);
    },
  };
  z.set(lower.map((_, i) => Math.min(size, upper[i] / 2)));
  const largest = Math.max(size, ...F([...z]).map(Math.abs));
  complete(iterate.startHere(() => largest));
  const path = followPath(new PredictorCorrector(iterate), finisher, PATH_LIMITS);
  let next = path.next();
  for (; !next.done; next = path.next()) if (next.value.log) steps++;
  solver.close();
  expect(next.value).toBe("solved");
  expect(steps).toBeLessThan(80);
  return { z: [...z], outside };
}

const near = (values) => values.map((value) => expect.closeTo(value, 9));

it.each([0.01, 1, 1000])("solves Cournot's market from a start of size %d", (size) => {
  // The price is 10 / Q. The third firm is too dear to sell, and the first is held to 0.25.
  const costs = [1, 2.5, 12];
  const total = (q) => q[0] + q[1] + q[2];
  const { z } = solveNonlinear({
    F: (q) => q.map((own, i) => costs[i] - (10 * (total(q) - own)) / total(q) ** 2),
    jacobian: (q) =>
      q.map((own, i) =>
        q.map((_, j) => (20 * (total(q) - own)) / total(q) ** 3 - (i === j ? 0 : 10 / total(q) ** 2)),
      ),
    lower: [0, 0, 0],
    upper: [0.25, Infinity, Infinity],
    size,
  });
  // The second firm's condition is 2.5 · Q² = 10 · 0.25.
  expect(z).toEqual(near([0.25, 0.75, 0]));
});

it("steps back from where F is not defined", () => {
  const { z, outside } = solveNonlinear({
    F: ([x, y]) => [Math.log(1 + x) + 5, y - x],
    jacobian: ([x]) => [
      [1 / (1 + x), 0],
      [-1, 1],
    ],
    lower: [-Infinity, 0],
  });
  expect(z).toEqual(near([Math.exp(-5) - 1, 0]));
  expect(outside).toBeGreaterThan(0);
});

it("damps a step where Newton's method alone would diverge", () => {
  const { z } = solveNonlinear({
    F: ([x]) => [Math.atan(x - 10)],
    jacobian: ([x]) => [[1 / (1 + (x - 10) ** 2)]],
    lower: [-Infinity],
  });
  expect(z).toEqual(near([10]));
});
