import { parseProblem } from "@equipath/model";
import { solve } from "@equipath/solve";
import { expect, test } from "vitest";
import { scratch } from "../../cli/test/support.ts";
import { judge } from "../src/run/judge.ts";
import { judgeOutput } from "../src/run/outputs.ts";
import { loadPrograms, usersTolerance } from "../src/run/programs.ts";

const pennies = parseProblem({
  kind: "bimatrix",
  zeroSum: true,
  rowPayoffs: [
    [1, -1],
    [-1, 1],
  ],
});

test.each([
  ["0.5,0.5", "solved", "solved"],
  ["0.50001,0.49999", "approximate", "wrong"],
  ["0.51,0.49", "wrong", "wrong"],
])(
  "a user's program that answers %s is judged as Gambit is, unless it states a tolerance",
  (row, usual, strict) => {
    const own = { command: ["own"], probe: ["own"], input: "nfg", output: "gambit" };
    const file = scratch().file("programs.json", JSON.stringify({ own, strict: { ...own, tolerance: 0 } }));
    const programs = loadPrograms(file);
    const statusOf = (name) => judgeOutput(programs.get(name), pennies, `NE,${row},0.5,0.5`).status;
    expect(["gambit-lcp", "own", "strict"].map(statusOf)).toEqual([usual, usual, strict]);
    expect(programs.get("equipath-solve").tolerance).toBe(0);
  },
);

test.each([
  [0.5, "solved"],
  [0.50001, "approximate"],
  [0.51, "stalled"],
])("a user's solver that answers %d is judged as their program is", (p, status) => {
  const solver = {
    name: "own",
    accepts: () => true,
    *start() {
      yield { work: 1 };
      return { status: "candidate", candidate: { row: [p, 1 - p], column: [0.5, 0.5] } };
    },
  };
  expect(judge(pennies, solve(pennies, { solver }), usersTolerance()).status).toBe(status);
});
