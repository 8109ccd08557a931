import { describe, expect, test } from "vitest";
import { advised, npy, read, reading, refusal, table } from "./helpers.ts";

const zeroSum = { as: "zero-sum" };
const payoffs = async (content, options) => (await read(content, { ...zeroSum, ...options })).rowPayoffs;

describe("every cell has a role", () => {
  test.each(
    Object.entries({
      "long, between spaces": "a x 3\na y 5\nb x 4\nb y 1",
      "long, by column": "me;you;u\na;x;3\nb;x;4\na;y;5\nb;y;1",
      "long, numbered": "i,j,v\n2,1,4\n1,1,3\n1,2,5\n2,2,1",
      "long, values first": "v,r,c\n3,a,x\n5,a,y\n4,b,x\n1,b,y",
      "long, stacked by pandas": ",,0\na,x,3\n,y,5\nb,x,4\n,y,1",
      "long, with an index and remarks": ",r,c,v,note\n0,a,x,3,ok\n1,a,y,5,\n2,b,x,4,ok\n3,b,y,1,",
      "long, after a year": "2024,a,x,3\n2024,a,y,5\n2024,b,x,4\n2024,b,y,1",
      "long, columns in the rows' order": "a,b,5\na,a,3\nb,a,4\nb,b,1",
      "long, with both players": "row,col,u1,u2\na,x,3,-3\na,y,5,-5\nb,x,4,-4\nb,y,1,-1",
      "long, the column first": "payoff,column,row\n3,x,a\n5,y,a\n4,x,b\n1,y,b",
      "long, in Markdown": "|r|c|v|\n|:--|:--|--:|\n|é|x|3|\n|e\u0301|y|5|\n|b|x|4|\n|b|y|1|",
      "codes on both sides": "code,01,02\n01,3,5\n02,4,1",
      "codes on the left": "0101,3,5\n0102,4,1",
      "codes with points": "01.1,01.2\n3,5\n4,1",
      "codes and names": "Code,Name,a,b\n11,Farms,3,5\n21,Mines,4,1",
      "two numbered levels": ",,a,b\n1,1,3,5\n1,2,4,1",
      "two levels of header": ",A,A\n,1,2\np,3,5\nq,4,1",
      "years under a corner": "year,2020,2021\n2020,3,5\n2021,4,1",
      "dates that are names": "date,a,b\n2024-01-01,3,5\n2024-01-02,4,1",
      "dates of two years": "2023-12-31,3,5\n2024-12-31,4,1",
      "dates under an empty corner": ",a,b\n2-Jan,3,5\n3-Jan,4,1",
      "words that are months elsewhere": "Set 1,3,5\nSet 2,4,1",
      "a name that starts as a total": ",Peace,Total war\nx,3,5\ny,4,1",
      "padded numbers": "03,05\n04,01",
    }),
  )("%s", async (_, content) => expect(await payoffs(content)).toEqual(table("3 5 / 4 1")));

  test("accountants' zeros and negatives", async () => {
    expect(await payoffs(",L,R\nU, -   € ,(5)\nD,R$ -,($2.50)")).toEqual(table("0 -5 / 0 -2.5"));
  });

  test("one line for each pair, or two columns for each name, hold a whole game", async () => {
    const game = { rowPayoffs: table("3 0 / 5 1"), columnPayoffs: table("3 5 / 0 1") };
    expect(await read("C,C,3,3\nC,D,0,5\nD,C,5,0\nD,D,1,1")).toMatchObject(game);
    expect(await read("C,C,3,3\nC,D,0,5\n\nD,C,5,0\nD,D,1,1", { as: "game" })).toMatchObject(game);
    expect(await read(",C,,D,\nC,3,3,0,5\nD,5,0,1,1")).toMatchObject(game);
    expect(await read("C,C,(3,3)\nC,D,(0,5)\nD,C,(5,0)\nD,D,(1,1)")).toMatchObject(game);
    expect(await read(["C,C,3\nC,D,0\nD,C,5\nD,D,1", "C,C,3\nC,D,5\nD,C,0\nD,D,1"])).toMatchObject(game);
  });

  test.each([
    ["L;M;R\n02. Jan;3;1\n03. Mrz;1;4", [2, 1], "is a date"],
    ["L,M,R\n1月2日,3,1\n1月3日,1,4", [2, 1], "is a date"],
    ["02.янв;3;1\n03.фев;1;4", [1, 1], "is a date"],
    ["2-janv.,3-déc.\n3,1\n1,4", [1, 1], "is a date"],
    ["L,M,R\n3,1,Jan-02\n1,4,Jan-03", [2, 3], "is a date"],
    [",L,R\nU,2-Jan,3-Jan\nD,1,4", [2, 2], "is a date"],
    [",L,R\nU,1,4\n\nD,2-Jan,3-Jan", [4, 2], "is a date"],
    [",L,M,R\nU,5*,1,2\nD,3 (2),3,4", [2, 2], "not a number"],

    [",L,R\nU,about 5,\nD,1,3", [2, 2], "not a number"],
    ["r,c,v\na,a,NaN\na,b,1\nb,a,-1\nb,b,0", [2, 3], "not a number"],
    ["ant,x,3\nAnt,y,5\nbee,x,4\nbee,y,1", [1, 1], "spelling"],
    ["a,x,1\na,y,2\nb,x,3\nb,y,4\na,x,5", [5, 1], "also in row 1"],
    ["a,a,a,1\na,a,b,2\na,b,a,3\nb,a,a,4", [3, 3], "one column"],
    ["a vs a,0\na vs b,1\nb vs a,-1\nb vs b,0", [1, 1], "is two names"],
    [",a,b,c\na,.5,.6,.7\nb,,.5,.55\nc,,,.5", [3, 2], "both orders"],
    [",Total,a,b\nx,3,1,2\ny,7,3,4", [1, 2], "totals"],
  ])("%j is refused, with no flag that would misread it", async (content, [row, column], reason) => {
    const error = await refusal(content, zeroSum);
    expect(error.cell).toMatchObject({ row, column });
    expect(error.reason).toContain(reason);
    expect(advised(error.wording)).toEqual([]);
  });

  test.each([
    [",a,b,Summe\nx,3,5,8\ny,4,1,5", "3 5 / 4 1"],
    ["Title\n,a,b,Average\nx,3,5,4\ny,4,1,2.5", "3 5 / 4 1"],
    [",a,b,Row min\nx,3,5,3\ny,4,1,1\nCol max,4,5,", "3 5 / 4 1"],
    [",a,b,Yhteensä\nx,3,5,8\ny,4,1,5\nYhteensä,7,6,13", "3 5 / 4 1"],
    [",a,b,\nx,3,5,8\ny,4,1,5", "3 5 / 4 1"],
    [",,a,b\np,1,3,5\np,2,4,1\nAll,,7,6", "3 5 / 4 1"],
    ["a b Total\nx 3 5 8\ny 4 1 5", "3 5 / 4 1"],
    ["11,21,0301\n1,2,3\n4,5,6", "1 2 3 / 4 5 6"],
    ["1,2,3\n4,5,9\nn,100", "1 2 3 / 4 5 9"],
    [",0.6,0.7\n0.4,,0.55\n0.3,0.45,", "0.5 0.6 0.7 / 0.4 0.5 0.55 / 0.3 0.45 0.5"],
    [",a,b\na,,60\nb,38", "50 60 / 38 50"],
    [",a,b,c\na,x,6,7\nb,4,x,5\nc,3,5,x", "5 6 7 / 4 5 5 / 3 5 5"],
    [",a,b\na,—,2\nb,-2,—", "0 2 / -2 0"],
    ["a,b,.6\nb,a,.4\na,c,.5\nc,a,.5\nb,c,1\nc,b,0", "0.5 0.6 0.5 / 0.4 0.5 1 / 0.5 0 0.5"],
  ])("the only advice on %j leads to its table", async (content, expected) => {
    const [option, ...others] = advised((await refusal(content, zeroSum)).wording);
    expect(others).toEqual([]);
    expect(await payoffs(content, option)).toEqual(table(expected));
  });

  test.each([
    ["1,1,3\n1,2,5\n2,1,4\n2,2,1", "3 5 / 4 1"],
    ["3,5,8\n4,1,5\n7,6,13", "3 5 / 4 1"],
    ["bid,a,b\n10,3,5\n20,4,1\n30,2,2", "3 5 / 4 1 / 2 2"],
    ["111,112,211\n3,5,1\n4,1,1", "3 5 1 / 4 1 1"],
    [",Ant,Bee,Games\nAnt,3,5,120\nBee,4,1,80", "3 5 / 4 1"],
    ["a,x,3\na,y,5", "3 5"],
    ["0,3,5\n1,4,1", "3 5 / 4 1"],
  ])("%j keeps every number, and a note names the other reading", async (content, other) => {
    const { problem, noteWordings } = await reading(content, zeroSum);
    expect(problem.rowPayoffs.data.length).toBe(content.match(/\d+/g).length);
    expect(await payoffs(content, advised(noteWordings.flat())[0])).toEqual(table(other));
  });

  test("an economy's goods in another order than their owners are noted", async () => {
    expect((await reading(",b,a\na,1,2\nb,3,4", { as: "economy" })).notes.join()).toContain("another place");
  });

  test.each([
    ",Farms,Mills,Final demand,Total\nFarms,1,2,7,10\nMills,3,4,3,10\nValue added,6,4,,\nTotal,10,10,,",
    ",Farms,Mills,Households,Exports\nFarms,1,2,7,5\nMills,3,4,3,1",
  ])("the advice on an input–output table leaves only its sectors: %j", async (content) => {
    const [option] = advised((await refusal(content, { as: "economy" })).wording);
    expect((await read(content, { as: "economy", ...option })).coefficients).toEqual(table("1 3 / 2 4"));
  });

  test("a plain table has no note", async () => {
    for (const content of ["3,0\n5,1", ",a,b\nx,1,2\ny,3,4", "0,-1,1\n1,0,-1\n-1,1,0", "1,2\n3,4"])
      expect((await reading(content, zeroSum)).notes).toEqual([]);
  });
});

describe("the flags that shape a table", () => {
  const NAMED = "Title\n,a,b,c\nx,1,2,3\ny,4,5,oops";

  test("--range keeps the cells' places in the file", async () => {
    expect(await payoffs(NAMED, { range: "b3:$C$4" })).toEqual(table("1 2 / 4 5"));
    expect((await refusal(NAMED, { ...zeroSum, range: "C3:D4" })).cell).toMatchObject({ row: 4, column: 4 });
    expect((await refusal(NAMED, { ...zeroSum, range: "F9:G9" })).reason).toContain("nothing in the cells");
    expect((await refusal(NAMED, { ...zeroSum, range: "B2" })).place).toBe("option range");
  });

  test("--transpose takes the names along", async () => {
    expect(await read(NAMED, { ...zeroSum, range: "A2:D3", transpose: true })).toMatchObject({
      rowPayoffs: table("1 / 2 / 3"),
      rowStrategies: ["a", "b", "c"],
    });
  });

  test("both shape an array, and neither a whole problem", async () => {
    const array = npy("|i1", "2, 3", [1, 2, 3, 4, 5, 6]);
    expect(await payoffs(array, { range: "B1:C2", transpose: true })).toEqual(table("2 5 / 3 6"));
    expect((await refusal('NFG 1 R "" { "" "" } { 1 1 } 1 2', { transpose: true })).reason).toContain(
      "for tables",
    );
  });

  test.each([
    [0.5, 0.5],
    ["50%", 0.5],
    ["1/3", "1/3"],
    ["-2,5", -2.5],
  ])("--empty %s", async (empty, entry) => {
    expect(await payoffs(",a,b\nx,,7\ny,--,3", { empty })).toEqual([
      [entry, 7],
      [entry, 3],
    ]);
  });

  test("--empty takes only a number", async () => {
    for (const empty of ["half", "1/0", "1..2"])
      expect((await refusal("1", { ...zeroSum, empty })).place).toBe("option empty");
  });

  test("--as symmetric needs the same strategies on both sides", async () => {
    const as = "symmetric";
    expect((await read("3,0\n5,1", { as })).columnPayoffs).toEqual(table("3 5 / 0 1"));
    expect((await refusal(",b,a\na,3,0\nb,5,1", { as })).reason).toContain("one order");
    expect((await refusal("3,0,1\n5,1,1", { as })).reason).toContain("square");
    expect((await refusal('NFG 1 R "" { "" "" } { 1 1 } 1 2', { as })).reason).toContain("transpose");
  });
});
