import { parseProblem, verify } from "@equipath/model";
import { expect, test } from "vitest";
import { inFractions } from "../src/worker/fractions.ts";

function converted(corner, z) {
  const problem = parseProblem({
    kind: "lcp",
    M: [
      [1, 1],
      [1, corner],
    ],
    q: [-1, -1],
  });
  const steps = inFractions(problem, verify(problem, { z }));
  let next = steps.next();
  while (!next.done) next = steps.next();
  return [next.value.result.exact.z, next.value.remark];
}

test("an answer that is exact keeps its place in fractions, with no remark", () => {
  expect(converted(2, [1, 0])).toEqual([["1", "0"], undefined]);
});

test("where only another point is exact, the remark says so", () => {
  expect(converted("1.00000000000000000001", [0.25, 0.75])).toEqual([
    ["1", "0"],
    expect.stringContaining("another answer"),
  ]);
});
