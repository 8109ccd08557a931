import { isSparse, storedForm, toPlainProblem } from "@equipath/model";
import { describe, expect, test } from "vitest";
import { writeProblem } from "../src/index.ts";
import { advised, file, npy, read, reading, refusal, table, xlsx } from "./helpers.ts";

const doubles = (...values) => npy("<f8", `${values.length},`, Float64Array.from(values).buffer);
const mtx = (body) => `%%MatrixMarket matrix coordinate real general\n${body}`;
const NEEDS = table("1 4 / 3 1");
const MARKET = { kind: "fisher", coefficients: NEEDS, budgets: [1, 2], supply: [9, 18] };
const LCP = { kind: "lcp", M: table("2 1 / 1 2"), q: [-1.5, -2] };
const [fisher, lcp] = [{ as: "fisher" }, { as: "lcp" }];

describe("a Fisher market", () => {
  test.each([
    ["T,Share (%),CPU,RAM\nCapacity [units],,9,18\nx,1,1,4\ny,2,3,1", {}],
    ["resource,x,y,Capacity\ncpu,1,3,9\nram,4,1,18\nWeight,1,2,", {}],
    ["T,CPU,RAM,Weight\nx,1,4,1\ny,3,1,2\n\nTotal capacity,9,18", { as: "economy" }],
    ["T,weight,RAM,budget\nx,1,4,1\ny,3,1,2\nsupply,9,18,", {}],
    ["T,CPU,RAM,Geld\nx,1,4,1\ny,3,1,2\nTotal,9,18,3", fisher],
    ["Weight,CPU,RAM,Tenant\n1,1,4,x\n2,3,1,y\n,9,18,Capacity", {}],
    ["1,4,1\n3,1,2\n9,18", fisher],
    ["1,3,9\n4,1,18\n1,2,-", { ...fisher, transpose: true }],
    [npy("<f8", "3, 3", Float64Array.of(1, 4, 1, 3, 1, 2, 9, 18, Number.NaN).buffer), fisher],
    [["1,4\n3,1", doubles(1, 2), "9,18"], fisher],
    [[file("9\n18", "supply.txt"), file("[1, 2]", "net-budgets.json"), "1,4\n3,1"], {}],
    [["1,4\n3,1", { ...file("9 18"), field: "supply" }, { ...file("1\n2"), field: "budgets" }], {}],
    [xlsx({ Needs: NEEDS, Capacity: [[9, 18]], Weights: [[1], [2]] }), {}],
  ])("layout %#", async (content, options) => expect(await read(content, options)).toMatchObject(MARKET));

  test("under other names, it is advised and never read as an economy", async () => {
    const content = "T,CPU,RAM,Geld\nx,1,4,1\ny,3,1,2\nVorrat,9,18,";
    for (const as of [undefined, "economy"])
      expect(advised((await refusal(content, { as })).wording)).toEqual([fisher]);
  });

  test("stays sparse beside its vectors", async () => {
    const { problem } = await reading(
      [mtx("2 2 2\n2 1 3\n1 2 4"), "1\n2", "9\n18", doubles(Infinity, 5)],
      fisher,
    );
    expect(isSparse(problem.coefficients)).toBe(true);
    expect(toPlainProblem(problem).caps).toEqual([null, 5]);
  });

  test.each([
    [["1,4\n3,1", "1\n2"], "--supply"],
    [["1,4\n3,1", "1\n2\n3", file("9\n18", "s")], "budgets: needs 2 entries"],
    [["1,4\n3,1", "1\n2", file("9\n-18", "s")], "s, row 2, column 1: is negative"],
    [[",a,b\nx,1,4\ny,3,1", "y,2\nx,1", "9\n18"], "one order"],
    ["T,Weight,Budget,CPU\nx,1,1,4\nCapacity,,,9", "could each be"],
  ])("%j is refused", async (content, reason) =>
    expect((await refusal(content, fisher)).message).toContain(reason),
  );
});

describe("an LCP", () => {
  test.each(["-1,5\n-2", "q\n-1,5\n-2,0", '"-1,5"\n"-2,0"', "-1,5;-2"])("has the q %j", async (q) => {
    expect(await read(["2,1\n1,2", q], lcp)).toEqual(LCP);
  });

  test("a q that may be numbered rows or decimal commas is noted", async () => {
    const files = ["2;1\n1;2", "0,5\n1,5"];
    const [option] = advised((await reading(files, lcp)).noteWordings.flat());
    expect((await read(files, { ...lcp, ...option })).q).toEqual([0.5, 1.5]);
  });

  test.each([
    [["2,1\n1,2", "-1.5\n-2", "-inf\n0", "1\nnone"]],
    [["2,1\n1,2", "-1.5\n-2", "[null, 0]", doubles(1, Infinity)]],
    [["2,1,-1.5\n1,2,-2", { ...file("1\n-"), field: "upper" }, { ...file("free\n0"), field: "lower" }]],
    ["ub,a,b,q,lb\n1,2,1,-1.5,\n,1,2,-2,0"],
  ])("takes bounds %#", async (content) => {
    expect(await read(content, lcp)).toEqual({ ...LCP, lower: [null, 0], upper: [1, null] });
  });

  test("an infinity is no entry of q, nor a bound on the wrong side", async () => {
    expect((await refusal(["2", doubles(Infinity)], lcp)).reason).toContain("not a finite number");
    expect((await refusal(["2", "-1", "inf"], lcp)).reason).toContain("not a number");
  });

  test("too large to be dense is read and written sparse", async () => {
    const n = 200_000;
    const { problem } = await reading([mtx(`${n} ${n} 2\n${n} 1 3\n1 1 2`), mtx(`${n} 1 1\n1 1 -1`)], lcp);
    expect([...storedForm(problem.M).data]).toEqual([2, 3]);
    const back = await reading(writeProblem(problem, "json"));
    expect(storedForm(back.problem.M)).toEqual(storedForm(problem.M));
    expect(() => writeProblem(problem, "csv")).toThrow("use json");
  });
});

test.each([
  { ...LCP, lower: [null, "1/3"], upper: [1, null] },
  { ...LCP, lower: [null, null] },
  { kind: "lcp", M: [[0]], q: [1], upper: [2] },
  { ...MARKET, caps: [null, "1/3"] },
  { ...MARKET, caps: [1, 2], traders: ["capacity", "Total"], goods: ["cap", "weight"] },
])("no writer drops bounds or caps: %j", async (problem) => {
  for (const format of ["json", "csv"])
    expect(await read(writeProblem(problem, format), { as: problem.kind })).toEqual(problem);
});

test("a large sparse game is written as its non-zeros", () => {
  const game = {
    kind: "bimatrix",
    zeroSum: true,
    rowPayoffs: { rows: 5000, columns: 5000, entries: [[1, 2, 3]] },
  };
  expect(JSON.parse(writeProblem(game, "json")).columnPayoffs.entries).toEqual([[1, 2, -3]]);
  expect(() => writeProblem(game, "nfg")).toThrow("use json");
});
