import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { formatRational, toRational } from "@equipath/model";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { outsideCases, readJson } from "../../../test/cases.ts";
import { file, npy, read, reading, refusal, xlsx } from "./helpers.ts";

const zeroSum = { as: "zero-sum" };
const ROW = [
  [1, 2, 3],
  [4, 5, 6],
];
const COLUMN = ROW.map((row) => row.map((payoff) => payoff + 6));
const GAME = { kind: "bimatrix", rowPayoffs: ROW, columnPayoffs: COLUMN };

test.skipIf(!outsideCases)(
  "Gambit's 44 two-player files give their payoffs, and its 16 others are read",
  async () => {
    const folder = join(outsideCases, "games");
    const expected = readJson(folder, "expected.json");
    const fractions = (rows) => rows.map((row) => row.map((entry) => formatRational(toRational(entry))));
    const counts = [0, 0];
    for (const name of readdirSync(folder).filter((name) => name.endsWith(".nfg"))) {
      const source = file(readFileSync(join(folder, name)), name);
      const known = expected[name.slice(0, -4)];
      counts[known?.rowPayoffs ? 0 : 1]++;
      if (known?.rowPayoffs) {
        const { rowPayoffs, columnPayoffs } = await read(source);
        expect([fractions(rowPayoffs), fractions(columnPayoffs)]).toEqual([
          known.rowPayoffs,
          known.columnPayoffs,
        ]);
      } else expect((await read(source)).payoffs.length).toBeGreaterThan(2);
    }
    expect(counts).toEqual([44, 16]);
  },
);

describe(".nfg", () => {
  const head = 'NFG 1 R "" { "" "" }';

  test("the first player's strategy changes fastest, whatever the file is named", async () => {
    expect(await read(`${head} { 2 3 } 1 7 4 10 2 8 5 11 3 9 6 12`)).toEqual(GAME);
  });

  test("outcomes, the null outcome, escapes, exponents and CRLF", async () => {
    const text = `NFG 1 D "a \\"b\\"\r\nc" { "Zoë" "{" }\r\n{ { "x" "x" } 2 } "why"
      { { "" 1e3, -3/4 } { "o" .5 5. } } 2 0 1 1`;
    expect(await read(text)).toEqual({
      kind: "bimatrix",
      title: 'a "b"\nc',
      comment: "why",
      players: ["Zoë", "{"],
      rowStrategies: ["x", "x"],
      rowPayoffs: [
        [0.5, 1000],
        [0, 1000],
      ],
      columnPayoffs: [
        [5, "-3/4"],
        [0, "-3/4"],
      ],
    });
  });

  test.each([
    [`${head} { 1 2 }\n10 20 30`, "line 2, column 9: expected 4 payoffs"],
    [`${head} { 1 1 } 1 2 3`, "expected the end"],
    [`${head} { 1 1 } { { "" 1 2 } } 2`, "from 0 to 1"],
    [`${head} { 1 1 } { { "" 1 2 3 } } 1`, 'expected "}"'],
    [`${head} { 1 1 } 1 x`, '"x" is not a number'],
    ['EFG 2 R "" { "a" "b" }', "but the file ends"],
  ])("%s is refused", async (text, reason) => expect((await refusal(text)).message).toContain(reason));
});

describe("lrsnash", () => {
  test.each(["2 3\n\n1 2 3\n4 5 6\n\n7 8 9\n10 11 12\n", "2 3\r\n1 2 3 4 5 6 7 8 9 10 11 24/2"])(
    "%j",
    async (text) => {
      expect(await read(file(text, "game.txt"))).toEqual(GAME);
    },
  );

  test("a table of two columns stays a table under --as", async () => {
    const text = "2 2\r\n1 2\r\n3 4\r\n5 6\r\n7 8";
    expect((await reading(text)).format).toBe("lrs");
    expect((await read(text, zeroSum)).rowPayoffs).toHaveLength(5);
  });

  test("a missing payoff is an error", async () => {
    expect((await refusal(file("1 2\n10 20\n30", "G.LRS"))).reason).toContain("the file ends");
  });
});

describe(".npy", () => {
  const values = ROW.flat();
  const doubles = (list) => Float64Array.from(list).buffer;

  test.each([
    ["<f8", doubles(values), "False"],
    ["<f8", doubles([1, 4, 2, 5, 3, 6]), "True"],
    [">f8", Buffer.from(doubles(values)).swap64(), "False"],
    ["<f4", Float32Array.from(values).buffer, "False"],
    ["<f2", Uint16Array.of(0x3c00, 0x4000, 0x4200, 0x4400, 0x4500, 0x4600).buffer, "False"],
    [">i2", Buffer.from(Int16Array.from(values).buffer).swap16(), "False"],
    ["<i8", BigInt64Array.from(values, BigInt).buffer, "False"],
    ["|u1", values, "False"],
  ])("%s %#", async (type, body, order) => {
    expect((await read(npy(type, "2, 3", body, order), zeroSum)).rowPayoffs).toEqual(ROW);
  });

  test("an int64 keeps every digit, and a vector serves as q", async () => {
    const q = npy("<i8", "1,", BigInt64Array.of(-(2n ** 53n) - 1n).buffer);
    expect((await read(["2", q], { as: "lcp" })).q).toEqual(["-9007199254740993"]);
  });

  test("three axes hold both players", async () => {
    expect(await read(npy("|i1", "2, 2, 3", [...values, ...COLUMN.flat()]))).toEqual(GAME);
    expect((await read(npy("|i1", "1, 2, 2", [1, 2, 3, 4]))).columnPayoffs).toEqual([[2, 4]]);
  });

  test.each([
    [npy("<f8", "1, 2", doubles([1, Number.NaN])), "row 1, column 2"],
    [npy("<f8", "2, 2", doubles([1])), "needs 32"],
    [npy("<c16", "1, 1", doubles([1, 0])), "not real numbers"],
    [npy("|O", "1, 1", []), "not real numbers"],
    [npy("|i1", "2, 2, 2", new Uint8Array(8)), "either end"],
  ])("refusal %#", async (bytes, reason) =>
    expect((await refusal(bytes, zeroSum)).message).toContain(reason),
  );
});

describe("Matrix Market", () => {
  const mtx = (form, body) => `%%MatrixMarket matrix ${form}\n% note 1\n${body}`;

  test.each([
    ["array real general", "2 3\n1\n4\n2\n5\n3\n6", ROW],
    [
      "array real symmetric",
      "2 2\n1\n2\n3",
      [
        [1, 2],
        [2, 3],
      ],
    ],
    [
      "array integer skew-symmetric",
      "2 2\n5",
      [
        [0, -5],
        [5, 0],
      ],
    ],
    [
      "coordinate real general",
      "2 2 2\n2 1 .5\n1 2 3",
      [
        [0, 3],
        [0.5, 0],
      ],
    ],
    [
      "coordinate pattern symmetric",
      "2 2 2\n1 1\n2 1",
      [
        [1, 1],
        [1, 0],
      ],
    ],
    [
      "coordinate integer Skew-Symmetric",
      "2 2 1\n2 1 9007199254740993",
      [
        [0, "-9007199254740993"],
        ["9007199254740993", 0],
      ],
    ],
  ])("%s", async (form, body, payoffs) => {
    expect((await read(mtx(form, body), zeroSum)).rowPayoffs).toEqual(payoffs);
  });

  test("a sparse economy stays sparse", async () => {
    const { coefficients } = await read(mtx("coordinate real general", "2 2 2\n2 1 5\n1 2 3"), {
      as: "economy",
    });
    expect(coefficients.entries).toEqual([
      [0, 1, 3],
      [1, 0, 5],
    ]);
  });

  test.each([
    ["coordinate real general", "2 2 2\n1 1 1\n1 1 2", "twice"],
    ["coordinate real general", "2 2 1\n0 1 1", "a row from 1 to 2"],
    ["coordinate real general", "2 2 1\n1 1 1\n2 2 2", "expected the end"],
    ["coordinate complex general", "1 1 1\n1 1 1 0", "line 1"],
    ["array real symmetric", "1 2\n1\n2", "not symmetric"],
  ])("%s %j is refused", async (form, body, reason) => {
    expect((await refusal(mtx(form, body), zeroSum)).message).toContain(reason);
  });
});

describe(".xlsx", () => {
  test("two sheets are a game, and a sheet of notes is skipped", async () => {
    const { notes } = await reading(xlsx({ About: [["text"]], A: ROW, B: COLUMN }));
    expect(notes.join()).toMatch(/"About": skipped.*"A" holds the row player's/);
    expect(await read(file(xlsx({ A: ROW, B: COLUMN }), "G.XLSX"))).toEqual(GAME);
  });

  test("a title, an offset, names and pairs", async () => {
    const rows = [["Title"], [], [null, null, "L", 2], [null, "U", "3,1", "0,2"]];
    expect(await read(xlsx({ S: rows }))).toMatchObject({
      columnPayoffs: [[1, 2]],
      columnStrategies: ["L", "2"],
    });
  });

  test("a stored number is a double, whatever the decimal mark of the text cells", async () => {
    const rows = [[1.234, "0,5", { xml: "><f>1/10</f><v>0.10000000000000001</v>" }]];
    expect((await read(xlsx({ S: rows }), zeroSum)).rowPayoffs).toEqual([[1.234, 0.5, 0.1]]);
  });

  test("a far cell with only a style does not count", async () => {
    const sheet = '<row r="1"><c r="A1"><v>7</v></c></row><row r="90000"><c r="XFD90000" s="0"/></row>';
    expect((await read(xlsx({ S: sheet }), zeroSum)).rowPayoffs).toEqual([[7]]);
  });

  test("a tab with only a chart is an empty sheet", async () => {
    const parts = unzipSync(xlsx({ Chart: [], S: ROW }));
    const path = "xl/_rels/workbook.xml.rels";
    parts[path] = strToU8(
      strFromU8(parts[path]).replace('worksheet" Target="work', 'chartsheet" Target="chart'),
    );
    parts["xl/chartsheets/sheet1.xml"] = strToU8("<chartsheet></chartsheet>");
    expect((await read(zipSync(parts), { ...zeroSum, sheet: 2 })).rowPayoffs).toEqual(ROW);
  });

  test("--sheet chooses", async () => {
    const book = xlsx({ A: COLUMN, B: [[0]], C: ROW });
    expect((await refusal(book)).reason).toMatch(/3 is "C".*--sheet/);
    expect(await read(book, { sheet: [3, 1] })).toEqual(GAME);
    expect((await refusal(book, { sheet: 4 })).reason).toContain("--sheet");
    expect((await refusal(xlsx({ A: [[1]], B: [[2]] }), { as: "economy" })).reason).toContain("--sheet");
  });

  test.each([
    [' t="e"><f>1/0</f><v>#DIV/0!</v>', "#DIV/0!"],
    ["><f>A1+1</f><v></v>", "#UNCALCULATED!"],
    [' t="d"><v>2024-01-03T00:00:00Z</v>', "is a date"],
  ])("a row of %s does not vanish", async (xml, reason) => {
    const error = await refusal(
      xlsx({
        S: [
          [{ xml }, { xml }],
          [1, 2],
        ],
      }),
      zeroSum,
    );
    expect(error.cell).toEqual({ source: 't.csv, sheet "S"', row: 1, column: 1 });
    expect(error.reason).toContain(reason);
  });

  test("a cut workbook and an old one are refused", async () => {
    expect((await refusal(xlsx({ A: ROW }).subarray(0, 200))).reason).toContain("damaged");
    expect((await refusal(Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0))).reason).toContain(".xls");
  });
});

test("JSON is found from its content, and --as must agree with it", async () => {
  const text = JSON.stringify(GAME);
  expect(await read(file(`\ufeff${text}`, "-"), { as: "game" })).toEqual(GAME);
  expect((await refusal(text, { as: "economy" })).reason).toContain("leave out --as");
  expect((await refusal(text, zeroSum)).place).toBe("t.csv, columnPayoffs, row 1, column 1");
  expect((await refusal([text, text])).reason).toContain("alone");
  expect((await refusal(text, { as: "market" })).place).toBe("option as");
  expect((await refusal(" \n")).reason).toBe("is empty");
});
