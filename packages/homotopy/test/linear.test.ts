import { trackInSlices } from "@equipath/continuation";
import { generate } from "@equipath/generators";
import { complete, wasmBackend } from "@equipath/linalg";
import { createRandom, Meter } from "@equipath/model";
import { determinant, Matrix, solve } from "ml-matrix";
import { describe, expect, it } from "vitest";
import { standardForm } from "../src/market/form.ts";
import { MarketPath } from "../src/path.ts";
import { startOfPath } from "../src/perturbation.ts";
import { range } from "./support.ts";

const MARKETS = [
  ["uniform-economy", 70, {}],
  ["covariant-game", 71, {}],
  ["sparse-economy", 70, { goodsPerTrader: 4 }],
  ["exchange-market", 120, { goods: 21 }],
  ["exchange-market", 30, { goods: 50, goodsPerTrader: 4 }],
  ["exchange-market", 25, { goods: 40 }],
  ["sparse-economy", 60, { goodsPerTrader: 4 }, true],
  ["exchange-market", 40, { goods: 45, goodsPerTrader: 4 }, true],
];

const total = (values) => values.reduce((sum, value) => sum + value);

describe.each(MARKETS)("%s of %i traders, %j", (family, size, options, isSteered = false) => {
  const form = complete(standardForm(generate(family, { size, options })));
  const n = form.goods;
  const random = createRandom(7);
  const alpha = Float64Array.from(range(n), () => 0.3 * random());
  const weights = isSteered ? alpha.map(() => 0.2 + random()) : undefined;
  const gifts = isSteered ? Float64Array.from(range(form.traders), random) : undefined;
  const perturbation = { alpha, weights, gifts };
  const open = (linearSolver) =>
    new MarketPath(form, { backend: wasmBackend, linearSolver, perturbation, stride: 1 }, new Meter());

  const path = open("dense");
  const tracker = trackInSlices(path, startOfPath(perturbation));
  let waypoint = tracker.next().value;
  while (!(waypoint.point?.[n] >= 2)) waypoint = tracker.next().value;

  it("keeps the invariant eᵀp = n − t·αᵀp along the path", () => {
    const t = 1 - Math.exp(-waypoint.point[n]);
    expect(alpha.reduce((sum, a, j) => sum + (1 + t * a) * Math.exp(waypoint.point[j]), 0) / n).toBeCloseTo(
      isSteered ? (total(weights) + t * total(gifts)) / n : 1,
      2,
    );
  });

  it.each([
    ["dense", 1e-6],
    ["krylov", 1e-3],
  ])("has %s solves that agree with finite differences", (linearSolver, tolerance) => {
    const point = waypoint.point.map((value) => value + 0.02 * (random() - 0.5));
    const G = (k, shift) => {
      path.equations.moveTo(point.map((value, j) => (j === k ? value + shift : value)));
      return Matrix.columnVector(Array.from(path.equations.residual));
    };
    const jacobian = new Matrix(
      range(n + 1).map((k) => G(k, 1e-5).sub(G(k, -1e-5)).div(2e-5).getColumn(0)),
    ).transpose();
    jacobian.addRow(Array.from(waypoint.tangent));
    const expected = {
      correction: solve(jacobian, G(0, 0).neg().addRow([0])),
      tangent: solve(jacobian, Matrix.zeros(n, 1).addRow([1])),
    };

    const curve = open(linearSolver);
    curve.adapt(1e-3, 0);
    expect(complete(curve.linearize(point, waypoint.tangent, false))).toBe(true);
    for (const name of ["correction", "tangent"]) {
      const found = new Float64Array(n + 1);
      expect(complete(curve[name](found))).toBe(true);
      expect(
        Matrix.columnVector(Array.from(found)).sub(expected[name]).norm() / expected[name].norm(),
      ).toBeLessThan(tolerance);
    }
    // The solvers work with −G′, which has n rows.
    expect(curve.orientation()).toBe((-1) ** n * Math.sign(determinant(jacobian)));
  });
});
