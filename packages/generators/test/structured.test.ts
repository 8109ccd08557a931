import { createHash } from "node:crypto";
import { families, generate } from "@equipath/generators";
import {
  createRandom,
  InputError,
  isSparse,
  parseProblem,
  storedForm,
  toPlainProblem,
} from "@equipath/model";
import { describe, expect, it } from "vitest";
import { FIRST } from "../../../test/release/stored.ts";
import { normal } from "../src/draws.ts";
import { exp, log, sin } from "../src/elementary.ts";
import PINNED from "./pinned.json";

const structured = families.slice(FIRST.linesOf("families.jsonl").length);
const plain = (name, size, seed = 1) => toPlainProblem(generate(name, { size, seed }));
const transposed = (rows) => rows[0].map((_, j) => rows.map((row) => row[j]));
const added = (a, b) => a.map((row, i) => row.map((value, j) => value + b[i][j]));
const isZero = (rows) => rows.flat().every((value) => value === 0);
const sum = (values) => values.reduce((total, value) => total + value, 0);

/** By elimination with complete pivoting. */
function rankOf(given) {
  const rows = given.map((row) => [...row]);
  const floor = 1e-11 * Math.max(...rows.flat().map(Math.abs));
  for (let rank = 0; ; rank++) {
    const sizes = rows.flat().map(Math.abs);
    const at = sizes.indexOf(Math.max(...sizes));
    if (sizes[at] <= floor) return rank;
    const [pivot, j] = [[...rows[Math.floor(at / rows[0].length)]], at % rows[0].length];
    for (const [i, row] of rows.entries())
      rows[i] = row.map((value, k) => value - (row[j] * pivot[k]) / pivot[j]);
  }
}

/** The order of the fields does not count. */
function digest(name, size, seed) {
  const fields = Object.entries(plain(name, size, seed)).sort(([a], [b]) => (a < b ? -1 : 1));
  return createHash("sha256").update(JSON.stringify(fields)).digest("hex").slice(0, 16);
}

/** These grow as a power of the size. */
const hasManyPlayers = (name) => /rivals|bidders/.test(name);

describe.each(structured)("$name", ({ name, smallestSize }) => {
  it("names the same problems for good", () => {
    const [middle, large] = hasManyPlayers(name) ? [13, 18] : /kuhn|leduc/.test(name) ? [3, 5] : [49, 200];
    expect([digest(name, smallestSize, 3), digest(name, middle, 1), digest(name, large, 2)]).toEqual(
      PINNED[name],
    );
  });

  it("is valid down to its smallest size", () => {
    for (let seed = 0; seed < (name === "leduc" ? 2 : 24); seed++) {
      const problem = plain(name, smallestSize + (seed % 6), seed);
      expect(toPlainProblem(parseProblem(JSON.parse(JSON.stringify(problem))))).toEqual(problem);
    }
    expect(() => generate(name, { size: smallestSize - 1 })).toThrow(/^size: must be an integer from/);
  });
});

it.each(
  "blotto ranking unit-vector triple-morris input-output redundant-contacts friction classifier portfolio linear-program dense-least-squares murty".split(
    " ",
  ),
)("refuses a %s that cannot be held", (name) => {
  expect(() => generate(name, { size: 500_000 })).toThrow(InputError);
});

it.each([
  ["american-put", 3 * 40_000 - 2],
  ["obstacle", 5 * 40_000 - 4 * 200],
  ["torsion", 5 * 40_000 - 4 * 200],
])("keeps %s sparse", (name, nonZeros) => {
  const M = storedForm(generate(name, { size: 40_000 }).M);
  expect([isSparse(M), M.data.length]).toEqual([true, nonZeros]);
});

describe("LCPs", () => {
  it.each([
    ["contacts", 45, 30],
    ["redundant-contacts", 12, 4],
    ["dense-least-squares", 20, 20],
  ])("%s of size %i is symmetric, of rank %i", (name, size, rank) => {
    const { M } = plain(name, size);
    expect(M).toEqual(transposed(M));
    expect(rankOf(M)).toBe(rank);
  });

  it("makes a linear program skew", () => {
    const { M } = plain("linear-program", 12);
    expect([isZero(M), isZero(added(M, transposed(M)))]).toEqual([false, true]);
  });

  it("discounts a constant at the interest rate in a put's interior", () => {
    for (const row of plain("american-put", 30).M.slice(1, -1))
      expect(sum(row)).toBeCloseTo(1 + 0.05 * 0.01, 12);
  });

  it("bounds torsion by the distance to the edge", () => {
    const { lower, upper } = plain("torsion", 9);
    expect(upper).toEqual([1, 1, 1, 1, 2, 1, 1, 1, 1].map((steps) => steps / 4));
    expect(lower).toEqual(upper.map((bound) => -bound));
  });

  it("frees a classifier's multiplier alone", () => {
    expect(plain("classifier", 2)).toMatchObject({
      q: [-1, -1, 0],
      lower: [0, 0, null],
      upper: [10, 10, null],
    });
  });

  it("couples a box's corners by its mass and inertia, and ends with its friction cones", () => {
    const { M } = plain("box-stack", 24);
    expect(M[0].slice(0, 4)).toEqual([4, 1, 1, -2]);
    expect(M[20].filter((value) => value !== 0)).toEqual([0.7, -1, -1, -1, -1]);
  });
});

describe("markets", () => {
  it("routes each flow of bandwidth over ten links", () => {
    const { coefficients } = generate("bandwidth", { size: 1000 });
    expect([coefficients.columns, sum(coefficients.data)]).toEqual([500, 10_000]);
  });

  it("gives a tenth of a cluster's tasks a GPU", () => {
    const gpus = plain("cluster", 10_000).coefficients.filter((task) => task[4] > 0);
    expect(Math.abs(gpus.length - 1000)).toBeLessThan(100);
  });

  it("lets no specialist need a good of their own", () => {
    const { coefficients, endowments } = plain("specialists", 30);
    for (const [i, needs] of coefficients.entries()) {
      expect(needs.filter((need, j) => need > 0 && endowments[i][j] === 0)).toHaveLength(20);
    }
  });
});

describe("games", () => {
  it.each([
    ["blotto", 2 * 69, 35],
    ["blotto", 2 * 70, 70],
    ["win-rates", 41, 20],
  ])("%s of size %i is symmetric and zero-sum, with %i strategies", (name, size, strategies) => {
    const { rowPayoffs, columnPayoffs } = plain(name, size);
    expect(rowPayoffs).toHaveLength(strategies);
    expect(columnPayoffs).toEqual(transposed(rowPayoffs));
    expect([isZero(rowPayoffs), isZero(added(rowPayoffs, columnPayoffs))]).toEqual([false, true]);
  });

  it("makes low-rank payoffs sum to rank 2", () => {
    const { rowPayoffs, columnPayoffs } = plain("low-rank", 30);
    expect(rankOf(added(rowPayoffs, columnPayoffs))).toBe(2);
  });

  it("leaves a unit-vector game no pure equilibrium", () => {
    for (let seed = 1; seed <= 20; seed++) {
      const { rowPayoffs, columnPayoffs } = plain("unit-vector", 6, seed);
      expect(transposed(rowPayoffs).map(sum)).toEqual([1, 1, 1]);
      for (const [i, row] of columnPayoffs.entries())
        expect(rowPayoffs[i][row.indexOf(Math.max(...row))]).toBe(0);
    }
  });

  it("gives the cheaper shop all the shoppers who compare", () => {
    const { rowPayoffs } = plain("sales", 6);
    expect(rowPayoffs[1][2] - rowPayoffs[1][0]).toBeCloseTo(0.5, 14);
  });
});

it("computes exp, log and sin as the engine does, to rounding", () => {
  for (let x = -30; x < 30; x += 0.0371) {
    expect(Math.abs(exp(x) / Math.exp(x) - 1)).toBeLessThan(1e-14);
    expect(Math.abs(log(Math.exp(-Math.abs(x))) + Math.abs(x))).toBeLessThan(1e-14);
    expect(Math.abs(sin(x) - Math.sin(x))).toBeLessThan(1e-14);
  }
});

it("draws normals with the right moments", () => {
  const draws = Array.from({ length: 100_000 }, normal(createRandom(1), 2));
  const moment = (power) => sum(draws.map((x) => (x / 2) ** power)) / draws.length;
  for (const [k, expected] of [0, 1, 0, 3].entries())
    expect(Math.abs(moment(k + 1) - expected)).toBeLessThan(0.02 * (k + 1));
});
