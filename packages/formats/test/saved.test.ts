// Files as people save them, each of which was once read as another problem, or not at all.
import { readdirSync, readFileSync } from "node:fs";
import { enumerate } from "@equipath/exact";
import { solve } from "@equipath/solve";
import { expect, test } from "vitest";
import { writeProblem } from "../src/index.ts";
import { advised, file, read, reading, refusal, table } from "./helpers.ts";

const folder = new URL("../../../test/cases/files/", import.meta.url);
const zeroSum = { as: "zero-sum" };
const close = (values) => values.map((value) => expect.closeTo(value, 9));
const exactly = async (source, options) =>
  solve((await reading(source, options)).problem, { exact: true }).exact;
const payoffs = async (source, options = zeroSum) => (await read(source, options)).rowPayoffs;
const notes = async (source, options) => (await reading(source, options)).notes.join("\n");

async function expectRefusal(source, options, [row, column], reason) {
  const error = await refusal(source, options);
  expect(error.cell).toMatchObject({ row, column });
  expect(error.reason).toMatch(reason);
  return error;
}

const CASES = {
  async "profile-lines.game"(source) {
    expect(await read(source)).toMatchObject({
      rowPayoffs: table("3 0 / 5 1"),
      columnPayoffs: table("3 5 / 0 1"),
    });
    expect(await exactly(source)).toEqual({
      row: ["0", "1"],
      column: ["0", "1"],
      rowPayoff: "1",
      columnPayoff: "1",
    });
  },
  async "long-form.csv"(source) {
    expect(await read(source, zeroSum)).toMatchObject({
      rowPayoffs: table("0 -2 / 2 0"),
      rowStrategies: ["ant", "bee"],
    });
  },
  async "io-code-header.csv"(source) {
    const block = table("29 4 1 / 5 17 13 / 22 5 6");
    expect(await payoffs(source)).toEqual(block);
    expect(await read(source, { as: "economy" })).toMatchObject({
      coefficients: block,
      goods: ["0101", "0102", "0201"],
    });
  },
  async "rows-numbered-from-1.csv"(source) {
    expect(await payoffs(source)).toEqual(table("1 6 4 8 / 2 5 9 7 / 3 4 6 5"));
    const [option] = advised((await reading(source, zeroSum)).noteWordings.flat());
    expect(option).toEqual({ names: "rows" });
    expect((await exactly(source, { ...zeroSum, ...option })).rowPayoff).toBe("17/3");
  },
  async "pandas-multiindex-rows.csv"(source) {
    expect(await payoffs(source)).toEqual(table("3 5 2 / 4 1 7 / 6 9 8"));
  },
  async "excel-dates-column.csv"(source) {
    expect(advised((await expectRefusal(source, zeroSum, [2, 1], /"2-Jan" is a date/)).wording)).toEqual([]);
  },
  async "excel-accounting-zero.csv"(source) {
    expect(await payoffs(source)).toEqual(table("0 3 1 / 0 1 4"));
  },
  async "excel-accounting-negative.csv"(source) {
    const [option] = advised((await expectRefusal(source, {}, [3, 2], /not two payoffs/)).wording);
    expect(await payoffs(source, option)).toEqual(table("-1500 -2250 / -2000 -1100"));
  },
  "xlsxwriter-formula.xlsx": (source) => expectRefusal(source, zeroSum, [2, 3], /never calculated/),
  "date-format-id-59.xlsx": (source) => expectRefusal(source, zeroSum, [1, 2], /is a date/),
  async "merged-value.xlsx"(source) {
    expect(await payoffs(source)).toEqual(table("5 5 / 1 3"));
    expect(await notes(source, zeroSum)).toContain("B2:C2");
  },
  async "winrates-blank-diagonal.csv"(source) {
    const options = advised((await expectRefusal(source, zeroSum, [2, 2], /is empty/)).wording);
    expect(options).toEqual([{ empty: 0.5 }]);
    expect(await exactly(source, { ...zeroSum, ...options[0] })).toMatchObject({
      row: ["1", "0", "0"],
      rowPayoff: "1/2",
    });
  },
  async "winrates-dashed-diagonal.csv"(source) {
    expect(await exactly(source, { ...zeroSum, empty: "50%" })).toMatchObject({
      column: ["1", "0", "0"],
      rowPayoff: "1/2",
    });
  },
  "winrates-records.csv": (source) =>
    expectRefusal(source, zeroSum, [2, 3], /"3-2-0 \(60%\)" is not a number/),
  async "symmetric-with-ties.csv"(source) {
    const mix = ["419/1369", "12/37", "506/1369"];
    expect(await exactly(source, { as: "symmetric" })).toMatchObject({ row: mix, column: mix });
  },
  async "tenants.csv"(source) {
    for (const as of [undefined, "fisher", "economy"]) {
      const { solution } = solve((await reading(source, { as })).problem);
      expect(solution.utilities).toEqual(close([16, 8, 40 / 3]));
      expect(solution.moneyPrices).toEqual(close([0, 15.625, 0]));
    }
    expect(advised((await refusal(source, zeroSum)).wording)).toEqual([{ as: "fisher" }]);
  },
  async "io-dashes-for-zero.csv"(source) {
    const { coefficients } = await read(source, { as: "economy", empty: "zero" });
    expect(coefficients).toEqual(table("130 20 0 / 22 80 54 / 50 0 42"));
  },
  async "io-flow-table.csv"(source) {
    for (const given of [{}, { as: "economy" }]) {
      const [option, ...more] = advised(
        (await expectRefusal(source, given, [1, 5], /Total intermediate use/)).wording,
      );
      expect([{ ...given, ...option }, more]).toEqual([
        { as: "economy", range: "A1:D4", transpose: true },
        [],
      ]);
      expect((await read(source, { ...given, ...option })).coefficients).toEqual(
        table("10 100 100 / 100 2000 2000 / 10 1500 5000"),
      );
    }
  },
  async "gametracer.gam"(source) {
    expect(await payoffs(source, {})).toEqual(table("3 3 / 2 5 / 0 6"));
    expect(enumerate((await reading(source)).problem).equilibria).toHaveLength(3);
  },
  async "sizes-then-matrix.dat"(source) {
    expect((await exactly(source, { as: "lcp" })).z).toEqual(["4/3", "7/3"]);
  },
  async "no-cell-addresses.xlsx"(source) {
    expect(await read(source)).toMatchObject({
      rowPayoffs: table("3 0 / 0 1"),
      columnPayoffs: table("1 0 / 0 3"),
    });
  },
  async "name-with-r-equals.xlsx"(source) {
    expect(await read(source, zeroSum)).toMatchObject({
      rowPayoffs: table("1 2 / 3 4"),
      rowStrategies: ["bid r=5", 'r = "x"'],
    });
  },
  async "subnormal.txt"(source) {
    expect([...(await reading(source, zeroSum)).problem.rowPayoffs.data]).toEqual([
      1, 2.03223080242e-313, 2, 3,
    ]);
  },
  async "trailing-comment.lrs"(source) {
    expect((await read(source)).columnPayoffs).toEqual(table("1 0 / 0 3"));
    expect(await notes(source)).toContain("battle of sexes");
  },
  async "backslash.nfg"(source) {
    expect((await read(source)).rowStrategies[0]).toBe("$\\alpha$");
  },
  async "leading-dot.json"(source) {
    const digits = "0.123456789012345678901234567890e3";
    expect(writeProblem((await reading(source)).problem, "nfg")).toContain(`\n${digits} -${digits}\n`);
  },
  async "longdouble.npy"(source) {
    expect((await refusal(source, zeroSum)).reason).toContain("long doubles, which are not read");
  },
};

test.each(readdirSync(folder))("%s", (name) => CASES[name](file(readFileSync(new URL(name, folder)), name)));
