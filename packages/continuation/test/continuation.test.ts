import { mlMatrixBackend, wasmBackend } from "@equipath/linalg";
import { describe, expect, it } from "vitest";
import { curveFrom, track } from "../src/index.ts";

function follow(system, start, isDone = (_point) => false, backend = undefined) {
  const tracker = track(curveFrom(system, backend), start, { stride: 0.5 });
  const steps = [];
  for (let attempts = 0; attempts < 2000; attempts++) {
    const { done, value } = tracker.next();
    if (done) return { steps, code: value };
    if (value.accepted) steps.push({ ...value, point: Array.from(value.point) });
    if (isDone(value.point)) return { steps };
  }
  throw new Error("the tracker neither arrived nor ended");
}

const plane = (value, slopes) => ({
  equations: 1,
  value: ([x, l]) => [value(x, l)],
  jacobian: ([x, l]) => [slopes(x, l)],
});
const circle = plane(
  (x, l) => x * x + l * l - 25,
  (x, l) => [2 * x, 2 * l],
);

describe("a curve made from a function", () => {
  it.each([wasmBackend, mlMatrixBackend])(
    "stays on a twisted cubic through both folds, on $name",
    (backend) => {
      const twisted = {
        equations: 2,
        value: ([x, y, l]) => [y - x * x, x * y - 3 * x - l],
        jacobian: ([x, y]) => [
          [-2 * x, 1, 0],
          [y - 3, x, -1],
        ],
      };
      const { steps } = follow(twisted, [-2, 4, -2], ([x]) => x > 2, backend);
      expect(steps.at(-1).turningPoints).toBe(2);
      for (const {
        point: [x, y, l],
      } of steps) {
        expect(y).toBeCloseTo(x * x, 2);
        expect(l).toBeCloseTo(x ** 3 - 3 * x, 2);
      }
    },
  );

  it("names the part that has the wrong shape", () => {
    expect(() => follow(circle, [5, 0, 0])).toThrow(/A point must have 2 entries, not 3/);
    expect(() => follow({ ...circle, jacobian: () => [[1]] }, [5, 0])).toThrow(/Row 1 of the Jacobian/);
  });
});

it.each([
  ["singular-start", circle, [0, 5]],
  ["closed-loop", circle, [5, 0]],
  // The line x = 0 is defined only up to λ = 1.
  [
    "step-too-small",
    plane(
      (x, l) => (l < 1 ? x : Number.NaN),
      () => [1, 0],
    ),
    [0, 0],
  ],
  // No point is near the curve, which lies at x = 10.
  [
    "corrector-failed",
    plane(
      (x) => x - 10,
      () => [1, 0],
    ),
    [0, 0],
  ],
])("ends with %s", (code, system, start) => {
  expect(follow(system, start).code).toBe(code);
});
