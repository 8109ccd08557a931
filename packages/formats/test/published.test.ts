// Files in the layouts of other programs and of published data, and others of each one's kind.
import { readdirSync, readFileSync } from "node:fs";
import { solve } from "@equipath/solve";
import { strToU8, zipSync } from "fflate";
import { describe, expect, test, vi } from "vitest";
import { writeProblem, writeResult } from "../src/index.ts";
import { advised, file, npy, read, reading, refusal, table, xlsx } from "./helpers.ts";

const folder = new URL("../../../test/cases/layouts/", import.meta.url);
const saved = (name) => file(readFileSync(new URL(name, folder)), name);
const [zeroSum, economy] = [{ as: "zero-sum" }, { as: "economy" }];
const exactly = async (source, options) =>
  solve((await reading(source, options)).problem, { exact: true }).exact;
const notes = async (source, options) => (await reading(source, options)).notes.join("\n");
const doubles = (shape, values, order?) => npy("<f8", shape, new Float64Array(values).buffer, order);
const REGIONS = ["north grain", "north steel", "south grain", "south steel"];

/** The options with the one piece of advice that a refusal gives. */
async function withAdvice(source, options) {
  const [advice, ...others] = advised((await refusal(source, options)).wording);
  expect(others).toEqual([]);
  return { ...options, ...advice };
}

async function expectNamed(source, format) {
  const { reason, remedies } = await refusal(source);
  expect(reason).toContain(format);
  expect(reason).not.toContain("quote");
  expect(remedies).toEqual([]);
}

async function expectRegions(source) {
  expect(await read(source, { ...economy, transpose: true })).toMatchObject({
    traders: REGIONS,
    goods: REGIONS,
    coefficients: table("1 8 4 6 / 8 1 5 7 / 8 8 1 5 / 5 1 4 1"),
  });
}

const CASES = {
  async "markdown-rule.md"(source) {
    expect((await exactly(source, zeroSum)).rowPayoff).toBe("-5/2");
    expect(await read(source, { ...zeroSum, empty: "zero" })).toEqual(await read(source, zeroSum));
  },
  async "won-lost.csv"(source) {
    const options = await withAdvice(source, zeroSum);
    expect(await exactly(source, options)).toMatchObject({ row: ["1/2", "1/6", "1/3"], rowPayoff: "1/2" });
  },
  async "pairs-one-order.csv"(source) {
    const options = await withAdvice(source, zeroSum);
    expect(await exactly(source, options)).toMatchObject({ row: ["1/2", "1/6", "1/3"], rowPayoff: "0" });
  },
  "regions-axis-line.tsv": expectRegions,
  "regions-unit-column.tsv": expectRegions,
  async "use-table-extra-rows.csv"(source) {
    const options = await withAdvice(source, await withAdvice(source, economy));
    expect(options).toEqual({ ...economy, empty: "zero", range: "A1:C3", transpose: true });
    expect((await read(source, options)).coefficients).toEqual(table("4 6 / 9 0"));
  },
  async "efg-unnamed-sets.efg"(source) {
    expect((await exactly(source)).payoffs[0]).toBe("1/7");
  },
  async "efg-rounded-chance.efg"(source) {
    expect((await exactly(source)).payoffs[0]).toBe("11/3");
    expect(await notes(source)).toContain("0.16666667 is 1/6");
  },
  async "trailing.efg"(source) {
    expect((await exactly(source)).payoffs).toEqual(["1", "0"]);
    expect(await notes(source)).toContain("made by hand");
  },
  async "set-order.efg"(source) {
    const { problem } = await reading(source);
    for (const exact of [false, true])
      expect(writeResult(problem, solve(problem, { exact }), "gambit")).toBe("NE,1,0,0,1\n");
  },
  async "siconos-bounds.dat"(source) {
    expect((await read(source)).M).toEqual(table("3 1 / -1 2"));
    expect(solve((await reading(source)).problem).solution.z).toEqual([0.75, 0.75]);
  },
  async "siconos-mixed.dat"(source) {
    expect(solve((await reading(source)).problem).solution.z).toEqual([expect.closeTo(-5 / 3, 12), 0]);
  },
  async "siconos-blocks.dat"(source) {
    expect((await exactly(source)).z).toEqual(["1", "1"]);
  },
  async "size-matrix-q.lcp"(source) {
    expect((await exactly(source, await withAdvice(source, {}))).z).toEqual(["1", "1"]);
  },
  "matlab.mat": (source) => expectNamed(source, "MATLAB"),
  "explorer.xml": (source) => expectNamed(source, "Game Theory Explorer"),
  "node-lines.game": (source) => expectNamed(source, "LiteEFG"),
  "crc.npz": (source) => expectNamed(source, "checksum"),
  async "abc.npz"(source) {
    const { payoffs } = await read(source);
    expect(payoffs.flat(3)).toEqual([...Array(72).keys()]);
    expect(payoffs[2][1][2]).toEqual([68, 69, 70, 71]);
  },
  async "q1d.npz"(source) {
    expect((await exactly([file("1 0 0\n0 1 0\n0 0 1"), source], { as: "lcp" })).z).toEqual(["1", "0", "2"]);
  },
  async "dupbool.npz"(source) {
    expect((await read(source, zeroSum)).rowPayoffs).toEqual(table("1 0 / 0 1"));
  },
  async "herm.mtx"(source) {
    expect((await read(source, zeroSum)).rowPayoffs).toEqual(
      table("-2 -5 4 6 / -5 10 1 -1 / 4 1 -6 -2 / 6 -1 -2 -4"),
    );
  },
};

test.each(readdirSync(folder))("%s", (name) => CASES[name](saved(name)));

test.each([
  "|a|b|\n|-|-|\n|1|2|\n|3|4|",
  "a|b\n-|-\n1|2\n3|4",
  "Title\n\n| |a|b|\n|-|:-:|-:|\n|x|1|2|\n|-|-|-|\n|y|3|4|",
  "a   b\n--  --\n1   2\n3   4",
  "+--+--+\n|a |b |\n+==+==+\n|1 |2 |\n|3 |4 |\n+--+--+",
  "┌─┬─┬─┐\n│ │a│b│\n├─┼─┼─┤\n│x│1│2│\n│y│3│4│\n└─┴─┴─┘",
  ",a,b\n--,--,--\nx,1,2\ny,3,4",
])("the rules in %j are no rows", async (content) => {
  for (const empty of ["refuse", "zero"])
    expect((await read(content, { ...zeroSum, empty })).rowPayoffs).toEqual(table("1 2 / 3 4"));
});

test("a row of dashes below Markdown's rule is a row", async () => {
  const { rowPayoffs } = await read("|a|b|\n|-|-|\n|-|-|\n|3|4|", { ...zeroSum, empty: "zero" });
  expect(rowPayoffs).toEqual(table("0 0 / 3 4"));
});

test.each([
  [",,N,,S,\n,,g,s,g,s", "N,g ,s S,g ,s", "g s"],
  ["Title\n\nregion,sector,unit,N,N,S,S\n,,,g,s,g,s", "N,g,t N,s,EUR S,g,t S,s,EUR", "g s"],
  [",,N,N,S,S\n,,g,s,g,s\n,,t,t,t,t", "N,g N,s S,g S,s", "g s"],
  ["r,,N,N,S,S\nsector,,g,s,g,s\n\nr,sector,,,,\n", "N,g N,s S,g S,s", "g s"],
  ["r,,N,N,S,S\ns,,1,2,1,2\nr,s,,,,", "N,1 N,2 S,1 S,2", "1 2"],
])("the levels of names under %j are joined", async (header, starts, inner) => {
  const coefficients = table("1 8 8 5 / 8 1 8 1 / 4 5 1 4 / 6 7 5 1");
  const content = [header, ...starts.split(" ").map((start, i) => `${start},${coefficients[i]}`)].join("\n");
  const names = ["N", "S"].flatMap((region) => inner.split(" ").map((sector) => `${region} ${sector}`));
  expect(await read(content, economy)).toMatchObject({ traders: names, goods: names, coefficients });
});

test.each([
  "Zweig;Hof;Mühle;Summe;Haushalte\nHof;4;9;13;7\nMühle;6;1;7;24\nSchrott;1;2;3;0\nSumme;11;12;23;31\nLöhne;9;19;28;0",
  "Zweig;Hof;Mühle;Haushalte\nHof;4;9;7\nMühle;6;1;24\nSchrott;1;2;3\nLöhne;9;19;0",
])("the block of the use table %j is found by its names", async (content) => {
  expect((await read(content, await withAdvice(content, economy))).coefficients).toEqual(table("4 6 / 9 1"));
});

test.each(["2\n3 1 -4\n-1 2 -1", "# size\n2\n\n3,1\n-1,2\n\n-4\n-1\n"])(
  "%j is an LCP under its size",
  async (content) => {
    expect(await read(content, { as: "lcp" })).toMatchObject({ M: table("3 1 / -1 2"), q: [-4, -1] });
  },
);

describe("Siconos", () => {
  test("blocks of several sizes stay sparse", async () => {
    const content = "3\n1\n3\n3\n3\n2\n2\n1 3\n1 3\n3\n3\n0 2 3\n0 1 1\n0\n5\n1\n6 7\n2\n1 2 3 4\n-1 -2 -3\n";
    const { problem } = await reading(content);
    expect(JSON.parse(writeProblem(problem, "json")).M.entries).toHaveLength(7);
    expect([...problem.M.data]).toEqual([5, 6, 7, 0, 1, 3, 0, 2, 4]);
  });

  test("equations may follow complementarity conditions, and a copy in parts may follow q", async () => {
    const content = "1\n1\n1\n1\n0 1 2\n1 0\n0\n2\n2\n2 2\n3 -1\n1 2\n5 -1\n2\n3\n-1\n1\n-1\n5\n";
    expect(await read(content)).toMatchObject({ q: [5, -1], lower: [0, null] });
  });

  test.each(["bounds", "mixed", "blocks"])(
    "a file of %s without its last number is refused",
    async (layout) => {
      const content = `${saved(`siconos-${layout}.dat`).content}`.replace(/\S+\s*$/, "");
      expect((await refusal(content)).place).toMatch(/line \d+/);
    },
  );
});

test.each([
  ["t.agg", "2\n2\n0\n2 2\n", "action-graph"],
  ["t", "#BAGG\n3\n13\n", "action-graph"],
  ["t", '<?xml version="1.0"?>\n<a b="1, 2"/>', "XML"],
  ["t", "<table><tr><td>1</td></tr></table>", "HTML"],
  ["t", "\x89HDF\r\n\x1a\n\0\0", "HDF5"],
  ["t", "\x80\x04\x95\x10\0\0\0", "pickle"],
  ["t", "(lp0\n(lp1\nI1\naI2\naa.", "pickle"],
  ["t.mat", "\0\0\0\0\x02\0\0\0", "MATLAB"],
  ["t", "PAR1\x15\x04", "Parquet"],
  ["t", "3\n1\n0\n3\n3\n3 3\n1 0 0\n", "friction"],
  ["t", zipSync({ "content.xml": strToU8("<a/>") }), "OpenDocument"],
])("a format that is not read is named (%#)", (name, content, format) =>
  expectNamed(file(Buffer.from(content, "latin1"), name), format),
);

describe("an archive with one bit changed", () => {
  const archives = {
    stored: zipSync(
      { "A.npy": doubles("2, 2", [3, 0, 0, 1]), "B.npy": doubles("2, 2", [1, 0, 0, 3]) },
      { level: 0 },
    ),
    workbook: xlsx({ A: table("3 0 / 0 1"), B: table("1 0 / 0 3") }),
  };

  test.each(Object.keys(archives))("is refused, or reads the same: %s", async (name) => {
    const whole = await read(file(archives[name]));
    let checksums = 0;
    for (let at = 0; at < archives[name].length; at++) {
      const damaged = archives[name].with(at, archives[name][at] ^ (1 << (at % 8)));
      const outcome = await read(file(damaged)).catch((error) => error);
      if (outcome.name !== "InputError") expect(outcome).toEqual(whole);
      else if (outcome.reason.includes("checksum")) checksums++;
    }
    expect(checksums).toBeGreaterThan(50);
  });

  test("is told from a whole one without Node's checksum too", async () => {
    vi.stubGlobal("process", Object.create(process, { getBuiltinModule: { value: undefined } }));
    try {
      await expectNamed(saved("crc.npz"), "checksum");
      expect((await read(file(archives.workbook))).rowPayoffs).toEqual(table("3 0 / 0 1"));
    } finally {
      vi.unstubAllGlobals();
    }
  });
});

test("arrays that count the players are put in that order, and each keeps its own memory order", async () => {
  const [u3, u1] = [doubles("1, 2, 2", [9, 11, 10, 12], "True"), doubles("1, 2, 2", [1, 2, 3, 4])];
  const content = zipSync({ "u3.npy": u3, "u1.npy": u1, "u2.npy": doubles("1, 2, 2", [5, 6, 7, 8]) });
  expect((await read(file(content))).payoffs.flat(3)).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]);
});

describe("chance's probabilities", () => {
  const lottery = (written) => {
    const probabilities = written.split(" ");
    const leaves = probabilities.map((_, k) => `t "" ${k + 1} { ${k} }`);
    return [
      `EFG 2 R "" { "A" }\nc "" 1 { ${probabilities.map((p) => `"" ${p}`).join(" ")} } 0`,
      ...leaves,
    ].join("\n");
  };

  test.each([
    ["0.333 0.333 0.333", "1/3 1/3 1/3"],
    ["0.3333 0.6666", "1/3 2/3"],
    ["0.5 0.166667 0.0833333 0.25 0", "0.5 1/6 1/12 0.25 0"],
    ["0.3333333432674408 0.6666666865348816", "1/3 2/3"],
    ["0.271828 0.314159 0.414012", "271828/999999 314159/999999 138004/333333"],
  ])("%s are rounded from %s", async (written, meant) => {
    const toNumber = (entry) => `${entry}`.split("/").reduce((top, bottom) => top / bottom);
    const { chance } = (await read(lottery(written))).nodes[0];
    expect(chance.map((p) => +toNumber(p))).toEqual(meant.split(" ").map((p) => +toNumber(p)));
  });

  test.each(["0.5 0.499", "0.3 0.3 0.3", "0.333333 0.333333 0.333233"])("%s are refused", async (written) => {
    expect((await refusal(lottery(written))).reason).toContain("not 1");
  });
});

describe("names that Gambit 16.7 refuses", () => {
  test("a number that a later strategy or player has by default is marked, and reads back", async () => {
    const rowPayoffs = table("1 2 / 3 4 / 5 6");
    const names = { players: ["2", "1"], rowStrategies: ["3", "2", "1"], columnStrategies: ["1", "2"] };
    const game = { kind: "bimatrix", rowPayoffs, columnPayoffs: rowPayoffs, ...names };
    const text = writeProblem(game, "nfg");
    expect(text).toContain('{ "2&#;1" "1" }\n{ { "3&#;1" "2" "1" } { "1" "2" } }');
    expect(await read(text)).toEqual(game);
  });

  test("so are a player called Chance, and nodes or a player's sets that share a name", async () => {
    const move = (set) => `p "n" 1 ${set} "bid&#38;#;1" { "a" } 0`;
    const tree = await read(`EFG 2 R "" { "Chance" }\n${move(1)}\n${move(2)}\nt "n" 1 "" { 1 }`);
    const text = writeProblem(tree, "efg");
    const labels = text.match(/"[^"\n]*"/g).filter((label) => label !== '""' && label !== '"a"');
    expect(new Set(labels).size).toBe(6);
    expect(labels).not.toContain('"Chance"');
    expect(await read(text)).toEqual(tree);
  });
});

test("JSON that is nested too deep points to a tree's flat form", async () => {
  const content = `{"kind": "extensive", "root": ${'{"player": 0, "children": ['.repeat(40)}[1]${"]}".repeat(40)}}`;
  expect((await refusal(content)).reason).toContain('"nodes"');
});
