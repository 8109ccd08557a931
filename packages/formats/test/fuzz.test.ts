import { createRandom, InputError } from "@equipath/model";
import { unzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import { readProblem } from "../src/index.ts";
import { npy, xlsx } from "./helpers.ts";

const WORKBOOK = xlsx({
  A: [
    [null, "a", "b"],
    ["x", 1, 2],
    ["y", "1/2", 4],
  ],
});
const SAMPLES = {
  json: '{"kind":"bimatrix","title":"a\\u00e9","rowPayoffs":[[1.5e2,"1/3"],[-2,0]],"zeroSum":true}',
  "json table": "[[1,2],[3,4]]",
  "nfg payoffs": 'NFG 1 R "t" { "a" "b" } { 2 2 } 1 2 3/4 4 5 6 7.5 8',
  "nfg outcomes": 'NFG 1 R "t" { "a" "b" } { { "x" "y" } { "z" } } "" { { "" 1, 2 } { "" 3, 4 } } 2 0',
  lrs: "2 2\n\n1 2\n3 4\n\n5 6/7\n7 8\n",
  table: "Title\n;a;b\nx;1,5;2%\ny;3;1 1/2\n",
  "pandas table": ",0,1\n0,1,2\n1,3,4\n",
  pairs: ',L,R\nU,"3, 1",(0,2)\nD,"1, 1","2, 0"\n',
  fisher: ",a,budget\nx,1,2\nsupply,3,\n",
  stacked: "coefficients\n1 2\n3 4\n\nendowments\n1 0\n0 1\n",
  "mtx coordinate": "%%MatrixMarket matrix coordinate real symmetric\n2 2 2\n1 1 1.5\n2 1 3\n",
  "mtx array": "%%MatrixMarket matrix array real general\n2 2\n1\n2\n3\n4\n",
  npy: npy("<i2", "2, 2", Int16Array.of(1, 2, 3, 4).buffer),
  long: "row,column,payoff\na,a,0\na,b,1\nb,a,-1\nb,b,0\n",
  totals: ",01,02,Total\n01,1,2,3\n02,3,-,3\n",
  gamut: "# Actions: 2 1\n[1 1] : [ 3.0 3 ]\n[2 1] : [ 5 0 ]\n",
  npz: zipSync({ "M.npy": npy("|i1", "1, 1", [2]), "q.npy": npy("|i1", "1,", [1]) }, { level: 0 }),
  zip: WORKBOOK,
  sheet: unzipSync(WORKBOOK)["xl/worksheets/sheet1.xml"],
};
const PIECES = [...'",;\t\n {}[]()-./%#\\e019\0\xff', "\n\n", "99999999999", "1e999999999", "NaN"];
const OPTIONS = [
  {},
  {},
  { names: "both" },
  { names: "rows" },
  { names: "columns" },
  { empty: "zero" },
  { decimal: "comma" },
  { range: "B1:D3", transpose: true },
  { layout: "long", empty: "50%" },
];
const KINDS = [undefined, undefined, "zero-sum", "economy", "game", "lcp", "fisher", "symmetric"];

test.each(Object.keys(SAMPLES))(
  "mutations of %s give a problem or an InputError",
  async (sample) => {
    const random = createRandom(11);
    const below = (count) => Math.floor(random() * count);
    const pick = (items) => items[below(items.length)];
    const outcomes = new Set();
    for (let run = 0; run < 800; run++) {
      const bytes = [...Buffer.from(SAMPLES[sample])];
      for (let edits = 1 + below(3); edits > 0; edits--) {
        const from = below(bytes.length);
        const insert = pick([
          [],
          [below(256)],
          Buffer.from(pick(PIECES), "latin1"),
          bytes.slice(from, from + below(12)),
        ]);
        bytes.splice(below(bytes.length), pick([0, 1, 1, below(12)]), ...insert);
      }
      let content = Uint8Array.from(bytes);
      if (sample === "sheet")
        content = zipSync({ ...unzipSync(WORKBOOK), "xl/worksheets/sheet1.xml": content }, { level: 0 });
      try {
        await readProblem({ name: "f", content }, { as: pick(KINDS), ...pick(OPTIONS) });
        outcomes.add("read");
      } catch (error) {
        if (!(error instanceof InputError))
          throw new Error(JSON.stringify(Buffer.from(bytes).toString()), { cause: error });
        expect(error.message).not.toMatch(/\p{Cc}|undefined/u);
        outcomes.add("refused");
      }
    }
    expect(outcomes.size).toBe(2);
  },
  60_000,
);
