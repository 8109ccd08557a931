import { gzipSync } from "node:zlib";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { file, npy, read, reading, refusal, table, xlsx } from "./helpers.ts";

const zeroSum = { as: "zero-sum" };
const [A, B] = [table("1 2 0 / 0 5 6"), table("7 8 9 / 10 11 12")];
const GAME = { kind: "bimatrix", rowPayoffs: A, columnPayoffs: B };
const array = (values, shape = `${values.length},`) =>
  npy("<i4", shape, Int32Array.from(values.flat()).buffer);
const npz = (arrays) =>
  zipSync(Object.fromEntries(Object.entries(arrays).map(([key, bytes]) => [`${key}.npy`, bytes])));
const sparse = (format, arrays) =>
  npz({ format: npy("|S3", "", Buffer.from(format)), shape: array([2, 3]), ...arrays });

describe(".npz", () => {
  test("two arrays are a game, in the order of their names or else of the file", async () => {
    const [a, b] = [array(A, "2, 3"), array(B, "2, 3")];
    expect(await read(npz({ arr_0: a, arr_1: b }))).toEqual(GAME);
    expect(await read(npz({ B: b, A: a, labels: npy("<U1", "1,", [97, 0, 0, 0]) }))).toEqual(GAME);
    expect((await refusal(npz({ x: a, y: a, z: b }))).reason).toContain('3 is "z"');
    expect(await read(npz({ x: a, y: a, z: b }), { sheet: [2, 3] })).toEqual(GAME);
  });

  test("arrays named as fields need no flag", async () => {
    const lcp = await read(npz({ ub: array([4]), q: array([-1]), M: array([2], "1, 1") }));
    expect(lcp).toEqual({ kind: "lcp", M: [[2]], q: [-1], upper: [4] });
    const market = await read(npz({ supply: array([1, 2, 3]), A: array(A, "2, 3"), budgets: array([4, 5]) }));
    expect(market).toEqual({ kind: "fisher", coefficients: A, budgets: [4, 5], supply: [1, 2, 3] });
  });

  test.each([
    ["csr", { indptr: array([0, 2, 4]), indices: array([1, 0, 1, 2]), data: array([2, 1, 5, 6]) }],
    ["csc", { indptr: array([0, 1, 3, 4]), indices: array([0, 0, 1, 1]), data: array([1, 2, 5, 6]) }],
    ["coo", { row: array([1, 0, 0, 1, 1]), col: array([2, 0, 1, 1, 2]), data: array([4, 1, 2, 5, 2]) }],
    ["dia", { offsets: array([0, 1]), data: array([1, 5, 9, 9, 2, 6], "2, 3") }],
    ["bsr", { indptr: array([0, 3]), indices: array([0, 1, 2]), data: array([1, 0, 2, 5, 0, 6], "3, 2, 1") }],
  ])("SciPy's %s", async (format, arrays) => {
    expect((await read(sparse(format, arrays), zeroSum)).rowPayoffs).toEqual(A);
  });

  test.each([
    { indptr: array([0, 2e9, 1]), indices: array([0]), data: array([1]) },
    { indptr: array([0, 1, 1]), indices: array([3]), data: array([1]) },
    { indptr: array([0, 1, 1]), indices: array([0]), data: array([1, 2]) },
    { indices: array([0]), data: array([1]) },
  ])("a damaged matrix is refused %#", async (arrays) => {
    expect((await refusal(sparse("csr", arrays), zeroSum)).reason).toContain("damaged");
  });
});

test("with --as game, a (2, 2, 2) array is np.stack([A, B])", async () => {
  const stack = array([1, 2, 3, 4, 5, 6, 7, 8], "2, 2, 2");
  expect((await refusal(stack)).reason).toContain("--as game");
  expect(await read(stack, { as: "game" })).toMatchObject({
    rowPayoffs: table("1 2 / 3 4"),
    columnPayoffs: table("5 6 / 7 8"),
  });
});

describe("gzip", () => {
  test("holds any format, and the name under its ending still speaks", async () => {
    expect(await read(gzipSync(JSON.stringify(GAME)))).toEqual(GAME);
    expect(await read(file(gzipSync("2 2 3 1 0 2 5 0 6 7 10 8 11 9 12"), "g.gam.gz"))).toEqual(GAME);
    expect(
      (await read(Buffer.concat([gzipSync("1,2,0\n"), gzipSync("0,5,6\n")]), zeroSum)).rowPayoffs,
    ).toEqual(A);
  });

  test("is refused if cut short or changed", async () => {
    const bytes = gzipSync("1,2\n3,4\n", { level: 0 });
    expect((await refusal(bytes.subarray(0, 19), zeroSum)).reason).toContain("damaged");
    bytes[15]++;
    expect((await refusal(bytes, zeroSum)).reason).toContain("damaged");
  });
});

describe("GAMUT, GameTracer and Siconos", () => {
  const lines = A.flatMap((row, i) =>
    row.map((payoff, j) => `[${i + 1}  ${j + 1}] :\t[ ${payoff}.0 ${B[i][j]} ]`),
  );

  test("GAMUT's lines come in any order, with or without comments", async () => {
    expect(await read(lines.join("\r\n"))).toEqual(GAME);
    expect(await read(`# Actions:\t2 3\n#\n${lines.toReversed().join("\n")}`)).toEqual(GAME);
  });

  test("GameTracer's first player changes fastest", async () => {
    expect(await read("2\n2 3\n\n1 0 2 5 0 6\n7 10 8 11 9 12")).toEqual(GAME);
  });

  test("Siconos lists M by column", async () => {
    expect((await read("2\n0\n2\n2\n2 2\n1 2\n3 4\n-5 -6\nfrom a circuit")).M).toEqual(table("1 3 / 2 4"));
  });

  test.each([
    [lines.slice(1).join("\n"), "no line for the actions [1 1]"],
    [`# Actions:\t2 3\n${lines.slice(0, 3).join("\n")}`, "no line for the actions [2 1]"],
    [[...lines, lines[0]].join("\n"), "twice"],
    ["2\n2\n2\n2\n2 2\n", "CSparse storage is not read"],
  ])("%j is refused", async (content, reason) => expect((await refusal(content)).reason).toContain(reason));
});

describe("a workbook", () => {
  /** With these parts added, and `</tag>` of each edited part preceded by more XML. */
  function book(rows, { styles, workbook = "", sheet = "", strings }) {
    const parts = unzipSync(xlsx({ S: rows }));
    const append = (path, xml) => {
      parts[path] = strToU8(strFromU8(parts[path]).replace(/<\/\w+>$/, (end) => xml + end));
    };
    append("xl/workbook.xml", workbook);
    append("xl/worksheets/sheet1.xml", sheet);
    if (styles) parts["xl/styles.xml"] = strToU8(`<styleSheet>${styles}</styleSheet>`);
    if (strings) parts["xl/sharedStrings.xml"] = strToU8(`<sst>${strings}</sst>`);
    return zipSync(parts);
  }
  const formatted = (id, code, rows = [[1, { xml: ' s="1"><v>46024</v>' }]]) =>
    book(rows, {
      styles: `<numFmts>${code ? `<numFmt numFmtId="${id}" formatCode="${code}"/>` : ""}</numFmts><cellXfs><xf/><xf numFmtId="${id}"/></cellXfs>`,
    });

  test.each([[16], [56], [164, "[$-407]d/\\ mmm"], [2, "[h]:mm"]])(
    "format %s %s is a date",
    async (id, code) => {
      expect((await refusal(formatted(id, code), zeroSum)).reason).toContain(
        '"2026-01-02T00:00:00.000Z" is a date',
      );
    },
  );

  test.each([[11], [12], [14, "0.0"], [164, "[Red]0 &quot;days&quot;;0\\m"], [164, "General"]])(
    "format %s %s is none",
    async (id, code) => {
      expect((await read(formatted(id, code), zeroSum)).rowPayoffs).toEqual([[1, 46024]]);
    },
  );

  test("a number shown with leading zeros is a code", async () => {
    const rows = [[101, 102].map((code) => ({ xml: ` s="1"><v>${code}</v>` })), [3, 5]];
    expect((await read(formatted(164, "0000", rows), zeroSum)).columnStrategies).toEqual(["0101", "0102"]);
  });

  test("a formula's 0 is a value, unless the workbook asks to be calculated", async () => {
    const [zero, four] = [0, 4].map((value) => ({ xml: `><f>A9</f><v>${value}</v>` }));
    const workbook = '<calcPr fullCalcOnLoad="true"/>';
    expect((await read(book([[1, zero]], {}), zeroSum)).rowPayoffs).toEqual([[1, 0]]);
    expect((await refusal(book([[1, zero]], { workbook }), zeroSum)).reason).toContain("never calculated");
    expect((await reading(book([[four, zero]], { workbook }), zeroSum)).notes.join()).toContain(
      "recalculated",
    );
  });

  test("a merged value fills its cells, and a merged title does not", async () => {
    const sheet = '<mergeCells><mergeCell ref="A1:B1"/><mergeCell ref="A2:A3"/></mergeCells>';
    expect((await read(book([["Title"], [5, 1], [null, 2]], { sheet }), zeroSum)).rowPayoffs).toEqual(
      table("5 1 / 5 2"),
    );
  });

  test("a shared string may come in runs, with a phonetic reading", async () => {
    const strings = "<si><r><t>a&amp;</t></r><r><t>_x0062_</t></r><rPh><t>no</t></rPh></si>";
    expect((await read(book([[{ xml: ' t="s"><v>0</v>' }, 1]], { strings }), zeroSum)).rowStrategies).toEqual(
      ["a&b"],
    );
  });
});
