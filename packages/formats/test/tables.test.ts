import { describe, expect, test } from "vitest";
import { CellError } from "../src/index.ts";
import { file, read, reading, refusal, table } from "./helpers.ts";

const zeroSum = { as: "zero-sum" };
const PAYOFFS = table("1.5 -2 3 / 4 0.25 6");
const CLEAN = "1.5,-2,3\n4,0.25,6\n";
const NAMED = ",a,b,c\nx,1.5,-2,3\ny,4,0.25,6\n";
const utf16 = (text) => Buffer.from(text, "utf16le");

describe("a table as it is really saved", () => {
  test.each(
    Object.entries({
      clean: CLEAN,
      "byte-order mark": Buffer.from(`\ufeff${CLEAN}`),
      "UTF-16": utf16(`\ufeff${CLEAN}`),
      "UTF-16, big-endian": utf16(`\ufeff${CLEAN}`).swap16(),
      "UTF-16 with no mark": utf16(CLEAN),
      "mixed line ends": "1.5,-2,3\r\n4,0.25,6\r",
      semicolons: "1.5;-2;3\n4;0.25;6",
      tabs: "1.5\t-2\t3\n4\t0.25\t6",
      "aligned with spaces": "  1.5    -2  3\n  4  \t0.25  6  \n",
      "spaces after commas": "1.5, -2, 3\n4, 0.25, 6",
      "all quoted": '"1.5", "-2", "3"\n"4","0.25","6"',
      "decimal commas": "1,5;-2;3\n4;0,25;6",
      "decimal commas between spaces": "1,5 -2 3\n4 0,25 6",
      "decimal commas in quotes": '"1,5",-2,3\n4,"0,25",6',
      "sep= line": "sep=;\r\n1,5;-2;3\r\n4;0,25;6",
      title: `Payoffs\n${CLEAN}`,
      "padded title": `Payoffs 2024,,\n,,\n${CLEAN}`,
      "title with a number": `Year,2024\n${CLEAN}`,
      "title between spaces": "The payoffs of game 3\n1.5 -2 3\n4 0.25 6",
      "title one word short": "Payoff matrix\n1.5 -2 3\n4 0.25 6",
      footnote: `${CLEAN}\nSource: a survey\n`,
      "empty rows and columns": "\n,1.5,,-2,3,\n,,,,,\n\n,4,,0.25,6,\n\n",
      "np.savetxt": "# a b 3\n1.500000000000000000e+00 -2.000000000000000000e+00 3.0e+00\n4. 2.5e-01 6\n",
      "pandas with its index": ",0,1,2\n0,1.5,-2,3\n1,4,0.25,6",
      "pandas, saved twice": "Unnamed: 0,0,1,2\n0,1.5,-2,3\n1,4,0.25,6",
      "pandas with no index": "0,1,2\n1.5,-2.0,3.0\n4.0,0.25,6.0",
      "pandas, printed": "     0     1  2\n0  1.5 -2.00  3\n1  4.0  0.25  6",
      "pandas under a title": "My own payoff table\n  0 1 2\n0 1.5 -2 3\n1 4 0.25 6",
      "percentages and a Unicode minus": "150%,−2,+3\n4,25 %,6",
      "full-width digits": "１．５,－２,３\n4,0.25,6",
      "tabs and spaces mixed": "1.5 -2\t3\n4 0.25\t6",
      currency: "$1.50,-$2,3 €\n$4,$0.25,$6",
      "Fortran's exponent": "1.5D+00 -2 3\n4 2.5D-01 6",
    }),
  )("%s", async (_, content) => {
    expect(await read(content, zeroSum)).toEqual(await read(JSON.stringify(PAYOFFS), zeroSum));
  });

  test.each([
    [NAMED, "xy", "abc"],
    [`Title\n\n${NAMED}`, "xy", "abc"],
    [`Year,2024\nRun,3\n${NAMED}`, "xy", "abc"],
    [`who${NAMED}`, "xy", "abc"],
    [`a,b,c\n${CLEAN}`, undefined, "abc"],
    ["x,1.5,-2,3\ny,4,0.25,6", "xy", undefined],
    ["a b c\nx 1.5 -2 3\ny 4 0.25 6", "xy", "abc"],
    ['"","V1","V2","V3"\n"1",1.5,-2,3\n"2",4,0.25,6', "12", ["V1", "V2", "V3"]],
    ['"V1" "V2" "V3"\n"1" 1.5 -2 3\n"2" 4 0.25 6', "12", ["V1", "V2", "V3"]],
    ["     [,1] [,2] [,3]\n[1,] 1.5 -2 3\n[2,] 4 0.25 6", ["[1,]", "[2,]"], ["[,1]", "[,2]", "[,3]"]],
    ["a,b,c,note\n1.5,-2,3,ok\n4,0.25,6,see 2", undefined, "abc"],
    ["Firm 1\t1.5\t-2\t3\nPlant 2\t4\t0.25\t6", ["Firm 1", "Plant 2"], undefined],
    [",7,8,9\nx,1.5,-2,3\ny,4,0.25,6", "xy", "789"],
    [",a,8,c\n5,1.5,-2,3\n9,4,0.25,6", "59", "a8c"],
    ["name,7,8,9\nx,1.5,-2,3\ny,4,0.25,6", "xy", "789"],
    ["id,a,b,c\n7,1.5,-2,3\n9,4,0.25,6", "79", "abc"],
    [",a,b,c\n0,1.5,-2,3\n1,4,0.25,6", undefined, "abc"],
    [",,Bob,,\n,,a,b,c\nAnn,x,1.5,-2,3\n,y,4,0.25,6", "xy", "abc"],
    ["| |a|b|c|\n|---|---|---|---|\n|x|1.5|-2|3|\n|y|4|0.25|6|", "xy", "abc"],
    [",G 1,G 2,NA\nT 1,1.5,-2,3\nT 2,4,0.25,6", ["T 1", "T 2"], ["G 1", "G 2", "NA"]],
  ])("names in %j", async (content, rows, columns) => {
    const { rowPayoffs, rowStrategies, columnStrategies } = await read(content, zeroSum);
    expect([rowPayoffs, rowStrategies, columnStrategies]).toEqual([
      PAYOFFS,
      rows && [...rows],
      columns && [...columns],
    ]);
  });

  test("Windows-1252 is noted, and another code page can be named", async () => {
    const bytes = Buffer.from("caf\xe9 \x80,b\n1,2\n", "latin1");
    const { problem, notes } = await reading(bytes, zeroSum);
    expect(problem.columnStrategies[0]).toBe("café €");
    expect(notes.join()).toContain("--encoding");
    expect((await read(bytes, { ...zeroSum, encoding: "windows-1251" })).columnStrategies[0]).toBe("cafй Ђ");
  });

  test.each([
    ["1/3,1 1/2,−½,12.5%", ["1/3", "3/2", "-1/2", 0.125]],
    ['"1,234",0.5,"1,234,567"', [1234, 0.5, 1234567]],
    ["1,234;0,5;1.234,5;1\u00a0000", [1.234, 0.5, 1234.5, 1000]],
    ["1\u202f000,5 2", [1000.5, 2]],
    ["1.234,2.345", [1.234, 2.345]],
    ["0.12345678901234567890,9007199254740993", ["0.12345678901234567890", "9007199254740993"]],
  ])("the numbers in %s", async (content, row) => {
    expect((await read(content, zeroSum)).rowPayoffs).toEqual([row]);
  });

  test("the summary and the notes say what was read", async () => {
    const { summary, notes, format } = await reading(file(`Title\n${NAMED}`, "GAME.CSV"), zeroSum);
    expect([format, summary]).toEqual([
      "csv",
      "2 × 3 zero-sum game, from a text table, with names on rows and columns",
    ]);
    expect(notes).toEqual(['GAME.CSV: skipped row 1 above the table ("Title")']);
  });
});

describe("an ambiguous table is refused at its cell, and the flag that the error names settles it", () => {
  test.each([
    ['1,"1,234"', [1, 2], { decimal: "point" }, "1 1234"],
    ["1;1,234", [1, 2], { decimal: "comma" }, "1 1.234"],
    ["1;1.234", [1, 2], { decimal: "comma" }, "1 1234"],
    ["T\n1,2\n3,", [3, 2], { empty: "zero" }, "1 2 / 3 0"],
    [",5\n7,3", [1, 1], { empty: "zero" }, "0 5 / 7 3"],
    [",10,20\n30,1,2\n40,3,4", [1, 1], { names: "both" }, "1 2 / 3 4"],
    ["0,1\n3,2\n1,4", [1, 1], { names: "columns" }, "3 2 / 1 4"],
    ["0,1\n3,2\n1,4", [1, 1], { names: "none" }, "0 1 / 3 2 / 1 4"],
    ["0,5\n1,6\n2,7", [1, 1], { names: "rows" }, "5 / 6 / 7"],
    ["a b\n10 1 2\n20 3 4", [1, 1], { names: "both" }, "1 2 / 3 4"],
    ["a,b\n1,5,2,5", [1, 1], { names: "none" }, "1 5 2 5"],
    ["x,2020,2021\na,1,2\nb,3,4", [1, 1], { names: "both" }, "1 2 / 3 4"],
    ["5 kg,2\n3 kg,4", [1, 1], { names: "rows" }, "2 / 4"],
    [",a,Total\nx,1,1", [1, 3], { names: "both" }, "1 1"],
    ["1,000\n2,500", [1, 2], { delimiter: "comma" }, "1 0 / 2 500"],
  ])("%j", async (content, [row, column], option, payoffs) => {
    const error = await refusal(content, zeroSum);
    expect(error).toBeInstanceOf(CellError);
    expect(error.cell).toEqual({ source: "t.csv", row, column });
    expect(error.message).toContain(`--${Object.entries(option)[0].join(" ")}`);
    expect((await read(content, { ...zeroSum, ...option })).rowPayoffs).toEqual(table(payoffs));
  });

  test("--empty zero keeps a row and a column that are all empty", async () => {
    const options = { ...zeroSum, empty: "zero" };
    expect((await read("1,,2\n,,\n3,,4", options)).rowPayoffs).toEqual(table("1 0 2 / 0 0 0 / 3 0 4"));
    expect((await read(",a,b\nx,,\ny,,4", options)).rowPayoffs).toEqual(table("0 0 / 0 4"));
  });

  test("a bare table lists the choices", async () => {
    for (const content of [CLEAN, "1 2\n3 4\n5 6"]) {
      expect((await refusal(content)).message).toMatch(/--as economy.*--as zero-sum.*--as lcp.*--as game/);
    }
  });
});

test.each([
  ["1x,2,3\n4,5,6", "row 1, column 1"],
  ["x,2\n4,5", "row 1, column 1"],
  ["NA,NA\n4,5", "row 1, column 1"],
  ["x,NaN,NaN\ny,4,5", "row 1, column 2"],
  ["#DIV/0!,2\n#N/A,5", "row 1, column 1"],
  ["1,2\nx,y", "row 2, column 1"],
  ["1,2\nx,y\n3,4", "row 2, column 1"],
  ["1,2,3\n4,5\n6,7,8", "row 2, column 3"],
  ["1,2\n3,4,5\n6,7", "row 2, column 3"],
  ["1 2\n3 4 5\n6 7 8", "row 1, column 3"],
  ["x,1\ny,2,3\nz,4,5", "row 1, column 3"],
  [",a,b\nx,,\ny,1,2", "row 2, column 2"],
  [",a,b\nx,1,2\ny,,", "row 3, column 2"],
  ["1.5;2,5", "row 1, column 2"],
  ["1,1/0", "row 1, column 2"],
  ["1,1e999999999", "row 1, column 2"],
  ["Firm 1 3 4\nFirm 2 5 6", "row 1, column 1"],
  ['1,2\n3,"4\n5,6', "row 2"],
])("the faulty table %j is refused at %s", async (content, place) => {
  expect((await refusal(content, zeroSum)).place).toBe(`t.csv, ${place}`);
});

describe("games", () => {
  const game = { kind: "bimatrix", rowPayoffs: table("3 0 / 5 1"), columnPayoffs: table("1 -2 / 0.5 4") };

  test.each([
    '"3, 1","0, -2"\n"5, 0.5","1, 4"',
    '"3,1","0,-2"\n"5,0.5","1,4"',
    "(3,1),(0,-2)\n(5,0.5),(1,4)",
    "(3, 1) (0, -2)\n(5, 0.5) (1, 4)",
    "3, 1  0, -2\n5, 0.5  1, 4",
    "3,1 0,-2\n5,.5 1,4",
    "3, 1;0, -2\n5, 0,5;1, 4",
    "(3;1);(0;-2)\n(5;0,5);(1;4)",
    "[3, 1]\t[0, -2]\n[5, 50%]\t[1, 4]",
    ',0,1\n0,"(3, 1)","(0, -2)"\n1,"(5, 0.5)","(1, 4)"',
  ])("%j", async (content) => expect(await read(content)).toEqual(game));

  test("two files, or one table above the other", async () => {
    expect(await read(["3,0\n5,1", "1;-2\n0,5;4"])).toEqual(game);
    expect(await read("A\n3,0\n5,1\n\nB\n1,-2\n0.5,4", { as: "game" })).toEqual(game);
  });

  test("3,1 is two payoffs or one number, as --as says", async () => {
    const content = "3,1;0,2\n5,5;1,4";
    expect((await refusal(content)).message).toMatch(/row 2, column 2.*--as game/);
    expect((await read(content, { as: "game" })).columnPayoffs).toEqual(table("1 2 / 5 4"));
    expect((await read(content, { as: "economy" })).coefficients).toEqual(table("3.1 0.2 / 5.5 1.4"));
  });

  test.each([
    ['"3, 1",2\n"5, 0","1, 4"', {}, "is not two payoffs"],
    ['"3, 1, 2","0, 0"\n"5, 0","1, 4"', {}, "row 1, column 1"],
    ['"3, 1"', zeroSum, "leave out --as"],
    ["1,2\n3,4", { as: "game" }, "second file"],
    [["1,2\n3,4", "1,2"], {}, "1 × 2"],
    [["a,b\n1,2", "b,a\n1,2"], {}, "one order"],
    [[",a,b\nx,1,2\ny,3,4", ",x,y\na,1,2\nb,3,4"], {}, "transpose"],
    [["1", file("1", "endowments.csv")], {}, "--as economy"],
  ])("%j is refused", async (content, options, reason) => {
    expect((await refusal(content, options)).message).toContain(reason);
  });
});

describe("markets and LCPs", () => {
  test("a square shape tells pandas' header from a row of 0, 1", async () => {
    expect((await read("0,1\n3,2\n1,4", { as: "economy" })).coefficients).toEqual(table("3 2 / 1 4"));
    expect((await read("0,1\n1,0", { as: "economy" })).coefficients).toEqual(table("0 1 / 1 0"));
    expect((await refusal("1,2\n3,4\n5,6", { as: "economy" })).message).toContain("3 × 2, not square");
  });

  test("endowments come as a second file", async () => {
    const { endowments, goods } = await read(["a,b\n1,2", "3,4"], { as: "economy" });
    expect([endowments, goods]).toEqual([[[3, 4]], ["a", "b"]]);
  });

  test("a Fisher market has a budget column and a supply row", async () => {
    expect(await read(",cpu,ram,Budget\nx,1,4,5\ny,3,1,7\nSupply,9,18")).toEqual({
      kind: "fisher",
      traders: ["x", "y"],
      goods: ["cpu", "ram"],
      coefficients: table("1 4 / 3 1"),
      budgets: [5, 7],
      supply: [9, 18],
    });
    expect((await refusal("a,budget\n1,2\n3,4", { as: "economy" })).message).toContain("supply");
  });

  test.each([
    ["2,1,-1\n1,3,-4"],
    ["2,1\n1,3\n\n-1,-4"],
    [["2,1\n1,3", "q\n-1\n-4"]],
    [["0,1\n2,1\n1,3", "0\n-1\n-4"]],
  ])("the LCP %j", async (content) => {
    expect(await read(content, { as: "lcp" })).toEqual({ kind: "lcp", M: table("2 1 / 1 3"), q: [-1, -4] });
  });

  test("the model's errors point at the file's cell", async () => {
    const error = await refusal("Title\n,a,b\nx,1,2\ny,-3,4", { as: "economy" });
    expect(error.cell).toEqual({ source: "t.csv", row: 4, column: 2 });
    expect(error.reason).toContain("negative");
  });
});

test.each([",", ";"])("a title with a number does not change the delimiter %j", async (mark) => {
  const rows = `Firm 1${mark}5\nFirm 2${mark}3`;
  expect(await read(`The year 2024\n\n${rows}`, zeroSum)).toEqual(await read(rows, zeroSum));
});

test("a title that could be a row between spaces needs --delimiter", async () => {
  const content = "Year 2024\nFirm 1,5\nPlant 2,3";
  expect((await refusal(content, zeroSum)).message).toContain("--delimiter");
  expect((await read(content, { ...zeroSum, delimiter: "comma" })).rowPayoffs).toEqual([[5], [3]]);
  expect((await read(content, { ...zeroSum, delimiter: "space" })).rowPayoffs).toEqual([
    [2024],
    [1.5],
    [2.3],
  ]);
});
