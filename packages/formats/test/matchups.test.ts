// Lists of match-ups: refused as they stand, and read whole by the option that the refusal names first.
import fc from "fast-check";
import { expect, test } from "vitest";
import { advised, read, reading, refusal, table } from "./helpers.ts";

const zeroSum = { as: "zero-sum" };
const NAMES = ["Fox", "Owl", "Elk", "Ant", "Bee"];

/** Each layout's headings, a line's values, and the payoff that they stand for. */
const share = (won, lost) => won / (won + lost);
const LAYOUTS = [
  ["victories,defeats", (won, lost) => [won, lost], share],
  ["voitot,tappiot", (won, lost) => [won, lost], share],
  ["Niederlagen,Siege", (won, lost) => [lost, won], share],
  ["games,wins,losses", (won, lost) => [won + lost, won, lost], share],
  ["played,won", (won, lost) => [won + lost, won], share],
  ["W,D,L", (won, lost) => [won, 2, lost], (won, lost) => (won + 1) / (won + lost + 2)],
  ["n,win_rate", (won, lost) => [won + lost, share(won, lost)], share],
  ["win %", (won, lost) => [100 * share(won, lost)], (won, lost) => 100 * share(won, lost)],
  ["edge", (won, lost) => [won - lost], (won, lost) => won - lost],
];

test("in any order, language and delimiter, the advice leads to the whole table", async () => {
  const count = fc.integer({ min: 1, max: 30 });
  const meeting = fc.record({
    won: count,
    lost: count,
    orders: fc.constantFrom([0], [1], [0, 1]),
    rank: fc.nat(),
  });
  const lists = fc.record({
    layout: fc.constantFrom(...LAYOUTS),
    size: fc.integer({ min: 3, max: 5 }),
    meetings: fc.array(meeting, { minLength: 10, maxLength: 10 }),
    delimiter: fc.constantFrom(",", ";", "\t", "|"),
    lead: fc.constantFrom(["", ""], ["league,", "A,"]),
    given: fc.constantFrom(zeroSum, { as: "symmetric" }, {}),
  });
  const property = fc.asyncProperty(lists, async ({ layout, size, meetings, delimiter, lead, given }) => {
    const [headings, valuesOf, payoffOf] = layout;
    const pairs = NAMES.slice(0, size).flatMap((a, i) => NAMES.slice(0, i).map((b) => [a, b]));
    const sides = pairs.map(([a, b], k) => [
      [a, b, meetings[k].won, meetings[k].lost],
      [b, a, meetings[k].lost, meetings[k].won],
    ]);
    const lines = sides
      .flatMap((both, k) =>
        meetings[k].orders.map((order) => ({ line: both[order], rank: meetings[k].rank })),
      )
      .sort((a, b) => a.rank - b.rank)
      .map(({ line: [a, b, won, lost] }) => `${lead[1]}${[a, b, ...valuesOf(won, lost)]}`);
    const content = [`${lead[0]}eka,toka,${headings}`, ...lines].join("\n").replaceAll(",", delimiter);
    const [advice] = advised((await refusal(content, given)).wording);
    const { problem } = await reading(content, { ...zeroSum, ...given, ...advice });
    const { rowStrategies: rows, columnStrategies: columns, rowPayoffs } = problem;
    expect([rows.length, columns.length]).toEqual([size, size]);
    for (const [a, b, won, lost] of [...sides.flat(), ...rows.map((name) => [name, name, 1, 1])])
      expect(rowPayoffs.data[rows.indexOf(a) * size + columns.indexOf(b)]).toBeCloseTo(
        payoffOf(won, lost),
        9,
      );
  });
  await fc.assert(property, { seed: 31, numRuns: 300 });
});

test.each([
  ["Fox Owl 7 3\nFox Elk 4 6\nOwl Elk 8 2", ".5 .7 .4 / .3 .5 .8 / .6 .2 .5"],
  ["a,b,.7\na,c,.4\nb,c,.8", ".5 .7 .4 / .3 .5 .8 / .6 .2 .5"],
  ["x,y,won,lost\n1,2,7,3\n1,3,4,6\n2,3,8,2", ".5 .7 .4 / .3 .5 .8 / .6 .2 .5"],
  ["p,q,a,b\n1,2,7,3\n1,3,4,6\n2,1,3,7\n2,3,8,2\n3,1,6,4\n3,2,2,8", ".5 .7 .4 / .3 .5 .8 / .6 .2 .5"],
  ["a,b,b_wins,a_wins\nFox,Owl,3,7\nFox,Elk,6,4\nOwl,Elk,2,8", ".5 .7 .4 / .3 .5 .8 / .6 .2 .5"],
  ["winner,loser,count\nx,y,7\nx,z,2\ny,x,3\ny,z,16\nz,x,3\nz,y,4", ".5 .7 .4 / .3 .5 .8 / .6 .2 .5"],
  ["deck,opp,wins,games\na,b,6,10\nb,a,4,10\na,a,5,10\nb,b,5,10", ".5 .6 / .4 .5"],
  ["attack,defence,won,lost\nair,wall,7,3\nair,moat,4,6\nsea,wall,3,7\nsea,moat,3,1", ".7 .4 / .3 .75"],
])("%j has one piece of advice, which leads to its table", async (content, expected) => {
  const [advice, ...others] = advised((await refusal(content, zeroSum)).wording);
  expect(others).toEqual([]);
  expect((await read(content, advice)).rowPayoffs).toEqual(table(expected));
});

test("a share is exact, and so is the other order's", async () => {
  const { rowPayoffs } = await read("a,b,won,lost\nx,y,1,2\nx,z,1,9\ny,z,1,1", { pairs: "won-lost" });
  expect([rowPayoffs[0], rowPayoffs[1][0], rowPayoffs[2][0]]).toEqual([[0.5, "1/3", 0.1], "2/3", 0.9]);
});

test("a pair that never met is refused, and may be called even", async () => {
  const [content, options] = ["a,b,won,lost\nx,y,3,1\nx,z,0,0\ny,z,1,3", { pairs: "won-lost" }];
  const [advice] = advised((await refusal(content, options)).wording);
  expect((await read(content, { ...options, ...advice })).rowPayoffs).toEqual(
    table(".5 .75 .5 / .25 .5 .25 / .5 .75 .5"),
  );
});

test.each([
  ["a,b,x,y,z\nFox,Owl,7,2,3\nFox,Elk,4,0,6\nOwl,Elk,8,1,2", { pairs: "won-lost" }, "head them"],
  ["p,q,edge\nFox,Owl,NaN\nFox,Elk,-1\nOwl,Elk,3", { pairs: "margin" }, '"NaN" is not a number'],
  ["p,q,edge\nFox,Owl,\nFox,Elk,-1\nOwl,Elk,3", { pairs: "margin" }, '"Fox" and "Owl"'],
  ["a,b,-2\na,c,1\nb,c,3", { pairs: "rate" }, "from 0 to 1"],
  ["a,b,2\na,c,1\nb,c,3", { pairs: "won-lost" }, "other order"],
  ["a,b,2\na,c,1\nb,c,3", { pairs: "margin", as: "economy" }, "leave out --as economy"],
  ["match,won,lost\nFox vs Owl,7,3\nFox vs Elk,4,6\nOwl vs Elk,8,2", zeroSum, "two names"],
  ["a,b,won,lost\nFox,Owl,7,3\nFox,Elk,4,6\nOwl,Elk,8,2", { ...zeroSum, names: "both" }, "2 values"],
])("%j is refused with %j", async (content, options, reason) => {
  expect((await refusal(content, options)).reason).toContain(reason);
});
