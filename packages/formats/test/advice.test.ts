// Every message that names a value for a setting, with a file that each value then reads rightly.
import { InputError } from "@equipath/model";
import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { advised, file, npy, read, reading, refusal, table, xlsx } from "./helpers.ts";

const [zeroSum, economy, lcp] = [{ as: "zero-sum" }, { as: "economy" }, { as: "lcp" }];
const doubles = (shape, values) => npy("<f8", shape, new Float64Array(values).buffer);
const [A, B] = [table("3 5 / 4 1"), table("1 2 / 7 6")];
const arrays = file(
  zipSync(Object.fromEntries([A, B, B].map((rows, k) => [`arr_${k}.npy`, doubles("2, 2", rows.flat())]))),
);
const sheets = file(xlsx({ a: A, b: B, c: B }));
const NFG = 'NFG 1 R "" { "" "" } { 2 2 } 3 1 4 7 5 2 1 6';

/** What the error says, or else the notes. */
async function wordingOf(input, options) {
  try {
    return (await reading(input, options)).noteWordings.flat();
  } catch (error) {
    if (error instanceof InputError) return error.wording;
    throw error;
  }
}

const asText = (options) => Object.entries(options).flat().join(" ");

// For each piece of advice, in the order given: the first matrix that it leads to, or null if more is then needed.
test.each([
  [
    ",a,b\nx,3,5\ny,4,1",
    {},
    {
      "as economy": "3 5 / 4 1",
      "as zero-sum": "3 5 / 4 1",
      "as symmetric": "3 5 / 4 1",
      "as lcp": null,
      "as game": null,
    },
  ],
  ["3,5\n4,1", { as: "game" }, { "as zero-sum": "3 5 / 4 1" }],
  [
    "3,1;5,2\n4,7;1,6",
    {},
    {
      "as game": "3 5 / 4 1",
      "as economy": "3.1 5.2 / 4.7 1.6",
      "as zero-sum": "3.1 5.2 / 4.7 1.6",
      "as lcp": null,
    },
  ],
  ['"(2,000)","(1,000)"\n"(3,000)","(4,000)"', {}, { "as zero-sum": "-2000 -1000 / -3000 -4000" }],
  ['"(2,100)","(1,100)"\n"(3,100)","(4,100)"', {}, { "as zero-sum": "-2100 -1100 / -3100 -4100" }],
  [
    [file("3,5\n4,1"), file("1,2\n7,6", "endowments.csv")],
    {},
    { "as economy": "3 5 / 4 1", "as game": "3 5 / 4 1" },
  ],
  [[file("3,5\n4,1"), file("1,2\n7,6")], zeroSum, { "as game": "3 5 / 4 1" }],
  [file(doubles("2, 2, 2", [A, B].flat(2))), {}, { "as game": "3 5 / 4 1" }],
  [",cpu,ram,geld\nx,3,5,1\ny,4,1,2\nvorrat,9,9,", economy, { "as fisher": "3 5 / 4 1" }],
  ["2\n3 5\n4 1\n-1 -1", {}, { "as lcp": "3 5 / 4 1" }],
  ["3;5\n4;1,000", zeroSum, { "decimal point": "3 5 / 4 1000", "decimal comma": "3 5 / 4 1" }],
  ["3\t5\n4\t1.000", zeroSum, { "decimal comma": "3 5 / 4 1000" }],
  ["3;5\n4;1,5", { ...zeroSum, decimal: "point" }, { "decimal comma": "3 5 / 4 1.5" }],
  ["3,500\n4,001", zeroSum, { "delimiter comma": "3 500 / 4 1" }],
  ["x 1\ny 2,5\nz 3,7", zeroSum, { "delimiter comma": "5 / 7", "delimiter space": "1 / 2.5 / 3.7" }],
  ["3,5\n4,-", economy, { "empty zero": "3 5 / 4 0" }],
  [",a,b\na,,.7\nb,.3,", zeroSum, { "empty 0.5": ".5 .7 / .3 .5" }],
  [",a,b\na,,.7\nb,.3,", { ...zeroSum, empty: "zero" }, { "empty 0.5": ".5 .7 / .3 .5" }],
  ["col,a,b\nrow,,\nx,3,5\ny,4,1", zeroSum, { "names both": "3 5 / 4 1", "empty zero": "0 0 / 3 5 / 4 1" }],
  [
    ",7,2\n9,3,5\n8,4,1",
    zeroSum,
    { "names both": "3 5 / 4 1", "names none empty zero": "0 7 2 / 9 3 5 / 8 4 1" },
  ],
  [
    "0,3,5\n1,4,1\n2,7,6",
    zeroSum,
    { "names rows": "3 5 / 4 1 / 7 6", "names none": "0 3 5 / 1 4 1 / 2 7 6" },
  ],
  ["0,1\n3,5\n4,1", zeroSum, { "names columns": "3 5 / 4 1", "names none": "0 1 / 3 5 / 4 1" }],
  ["1,3,5\n2,4,1\n3,7,9", zeroSum, { "names rows": "3 5 / 4 1 / 7 9" }],
  [
    "t,2020,2021\nx,3,5\ny,4,1",
    zeroSum,
    { "names both": "3 5 / 4 1", "names rows": "2020 2021 / 3 5 / 4 1" },
  ],
  ["a,b\n2,3,5\n7,4,1", zeroSum, { "names none": "2 3 5 / 7 4 1", "names both": "3 5 / 4 1" }],
  ["a,b,c\n3,5\n4,1", zeroSum, { "names none": "3 5 / 4 1", "names rows": "5 / 1" }],
  ["5kg,3,5\n7kg,4,1", zeroSum, { "names rows": "3 5 / 4 1" }],
  [",id,a,b\nx,1,3,5\ny,2,4,1", zeroSum, { "range B1:D3": "3 5 / 4 1", "names both": "1 3 5 / 2 4 1" }],
  [",a,b,Total\nx,3,5,8\ny,4,1,5", zeroSum, { "range A1:C3": "3 5 / 4 1" }],
  [",a,b,Total\nx,3,5,2\ny,4,1,9", zeroSum, { "range A1:C3": "3 5 / 4 1", "names both": "3 5 2 / 4 1 9" }],
  ["3,5,8\n4,1,5\n7,6,13", zeroSum, { "range A1:B2": "3 5 / 4 1" }],
  ["3,5,2\n4,1,7\n2024", zeroSum, { "range A1:C2": "3 5 2 / 4 1 7" }],
  [",a,b,Households\na,3,4,9\nb,5,1,2\nWages,8,8,1", economy, { "range A1:C3 transpose true": "3 5 / 4 1" }],
  ["1,1,3\n1,2,5\n2,1,4\n2,2,1", zeroSum, { "layout long": "3 5 / 4 1" }],
  [
    "1,1,3\n1,2,5\n2,1,4\n2,2,1\n3,1,7\n3,2,6",
    zeroSum,
    { "layout long": "3 5 / 4 1 / 7 6", "layout matrix": "1 1 3 / 1 2 5 / 2 1 4 / 2 2 1 / 3 1 7 / 3 2 6" },
  ],
  [
    "r,c,p,q\na,x,3,1\na,y,5,15\nb,x,4,1\nb,y,1,1",
    zeroSum,
    {
      "pairs won-lost": ".75 .25 / .8 .5",
      "as game": "3 5 / 4 1",
      "range A1:C5": "3 5 / 4 1",
      "layout matrix": "3 1 / 5 15 / 4 1 / 1 1",
    },
  ],
  [
    "a,b,20\na,c,40\nb,c,70",
    zeroSum,
    { "pairs rate": "50 20 40 / 80 50 70 / 60 30 50", "pairs margin": "0 20 40 / -20 0 70 / -40 -70 0" },
  ],
  [
    "a,x,u,1,2,3\na,y,u,4,5,6\nb,x,u,7,8,9\nb,y,u,3,2,1",
    zeroSum,
    { "layout matrix": "1 2 3 / 4 5 6 / 7 8 9 / 3 2 1" },
  ],
  [arrays, {}, { "sheet 1,2": "3 5 / 4 1" }],
  [arrays, zeroSum, { "sheet 1": "3 5 / 4 1" }],
  [sheets, {}, { "sheet 1": null, "sheet 1,2": "3 5 / 4 1" }],
])("the advice on case %# leads to what it says", async (input, options, outcomes) => {
  const advice = advised(await wordingOf(input, options));
  expect(advice.map(asText)).toEqual(Object.keys(outcomes));
  for (const change of advice) {
    const [expected, settings] = [outcomes[asText(change)], { ...options, ...change }];
    const problem = await (expected ? read : refusal)(input, settings);
    if (expected) expect(problem.rowPayoffs ?? problem.coefficients ?? problem.M).toEqual(table(expected));
  }
});

test.each([
  [NFG, lcp],
  [NFG, { as: "symmetric" }],
  [NFG, { transpose: true }],
  ['"3, 1","5, 2"\n"4, 7","1, 6"', zeroSum],
])("%j is read once %j is left out, as advised", async (content, options) => {
  const { remedies } = await refusal(content, options);
  expect(remedies).toEqual(Object.entries(options).map(([setting, leaveOut]) => ({ setting, leaveOut })));
  expect((await read(content)).rowPayoffs).toEqual(A);
});

test("an error lists the values of one setting together, and its text names them as flags", async () => {
  const { remedies, reason } = await refusal("3;5\n4;1,000", zeroSum);
  expect(remedies).toEqual([{ setting: "decimal", values: ["point", "comma"] }]);
  expect(reason).toContain("with --decimal point");
  expect(new InputError("here", "is wrong")).toMatchObject({ remedies: [], wording: ["is wrong"] });
});
