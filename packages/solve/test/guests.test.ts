import { exact } from "@equipath/exact";
import { lemke, lemkeHowson } from "@equipath/lemke";
import { InputError } from "@equipath/model";
import { auto, checkConformance, solve, solvers } from "@equipath/solve";
import { describe, expect, it } from "vitest";
import { isBuiltIn } from "../src/user/sandbox.ts";
import { endless, guest, lcpOf, pennies, quasiOnly, quasiPoint, returning, solveWithin } from "./support.ts";

const even = { row: [0.5, 0.5], column: [0.5, 0.5] };
const corner = { row: [1, 0], column: [1, 0] };

const scribbler = guest(function* (problem) {
  problem.rowPayoffs?.data.fill(0);
  problem.columnPayoffs?.data.fill(0);
  yield { work: 1 };
  return { status: "candidate", candidate: corner };
});

const BROKEN = {
  "proposes a wrong answer": returning({ status: "candidate", candidate: corner }),
  "makes a false claim": returning({ status: "candidate", candidate: { ...even, rowPayoff: 1 } }),
  "gives false fractions": returning({ status: "candidate", candidate: { ...even, exact: { ...corner } } }),
  "calls itself solved": returning({ status: "solved", solution: even }),
  "claims infeasible": returning({ status: "infeasible", message: "trust me" }),
  "borrows the exact strategy's name": returning({ status: "infeasible", message: "trust me" }, "auto"),
  "returns nothing": returning(undefined),
  "returns no candidate": returning({ status: "candidate" }),
  "returns no run": guest(() => 7),
  "is asynchronous": guest(async function* () {}),
  "changes the problem": scribbler,
  "throws at the start": guest(() => {
    throw new Error("broken");
  }),
  "yields nonsense and throws it": guest(function* () {
    yield* [null, { work: Number.NaN, point: 3 }, { work: -1, fallback: {} }];
    throw undefined;
  }),
};

describe("a user's solver", () => {
  it("is solved only through verification", () => {
    const result = solve(pennies, { solver: returning({ status: "candidate", candidate: even }) });
    expect(result).toMatchObject({ status: "solved", solver: "guest", solution: { rowPayoff: 0 } });
    const refused = solve(pennies, { solver: BROKEN["proposes a wrong answer"] });
    expect(refused.message).toMatch(/failed verification: the column player gains/);
  });

  it.each(Object.keys(BROKEN))("that %s stalls, spares auto, and fails conformance", (name) => {
    const solver = BROKEN[name];
    const alone = solve(pennies, { solver });
    expect(alone.status).toBe("stalled");
    expect(JSON.parse(JSON.stringify(alone))).toEqual(alone);
    const together = solve(pennies, { solver: auto({ strategies: [solver, "homotopy"] }) });
    expect(together).toMatchObject({
      status: "solved",
      winner: "homotopy",
      solution: { rowPayoff: expect.closeTo(0) },
    });
    expect(together.stats.strategies[0].status).toBe("stalled");
    expect(checkConformance(solver).passed).toBe(false);
  });

  it("cannot call a quasi-equilibrium an equilibrium", () => {
    const solver = returning({
      status: "candidate",
      candidate: { ...quasiPoint, classification: "equilibrium" },
    });
    expect(solve(quasiOnly, { solver }).message).toMatch(/only a quasi-equilibrium/);
  });

  it("proves infeasibility only with a certificate that holds", () => {
    const solver = returning({ status: "infeasible", message: "Farkas", certificate: [1] });
    expect(solve(lcpOf([[-1]], [-1]), { solver })).toMatchObject({ status: "infeasible", certificate: [1] });
    expect(solve(lcpOf([[1]], [-1]), { solver }).status).toBe("stalled");
    const impostor = returning({ status: "infeasible", message: "searched" }, "exact");
    expect(solve(lcpOf([[1]], [-1]), { solver: impostor }).status).not.toBe("infeasible");
  });

  it("may be the exact strategy from its own package, whose search is a proof", () => {
    // Feasible, but w1 = z2 − 1 needs z2 > 0, and then w2 = 1 is positive too.
    const M = [
      [0, 1],
      [0, 0],
    ];
    for (const solver of [exact(), "exact", "auto"]) {
      expect(solve(lcpOf(M, [-1, 1]), { solver }).status).toBe("infeasible");
    }
  });

  it("may refuse an option when alone, but not for all of auto", () => {
    const solver = guest(() => {
      throw new InputError("option depth", "is too deep for this problem");
    });
    expect(() => solve(pennies, { solver })).toThrow(InputError);
    expect(solve(pennies, { solver: auto({ strategies: [solver, "exact"] }) }).winner).toBe("exact");
  });

  it("cannot starve the others by reporting no work", () => {
    const idle = endless({ work: 0 });
    expect(solveWithin(2e9, pennies, { solver: auto({ strategies: [idle, "exact"] }) }).winner).toBe("exact");
    expect(idle.open).toBe(0);
  });
});

describe("the conformance suite", () => {
  it.each(solvers.map((solver) => [solver.name, solver]))("passes %s", (name, solver) => {
    const { failures, accepted, solved } = checkConformance(solver);
    expect(failures).toEqual([]);
    // One sample is infeasible, and Lemke's algorithm fails on games and economies by design.
    expect(solved).toBeGreaterThanOrEqual(name === "lemke" ? 2 : accepted - 1);
  });

  it("names the rule that is broken", () => {
    let calls = 0;
    const moody = guest(function* () {
      yield { work: ++calls };
      return { status: "stalled", message: "no" };
    });
    const rules = (solver) => [...new Set(checkConformance(solver).failures.map(({ rule }) => rule))];
    expect(rules(moody)).toEqual(["the same seed gives the same run"]);
    expect(rules(scribbler)).toContain("the problem is left as it was");
    expect(rules({ ...moody, accepts: () => false })).toEqual(["some sample is accepted"]);
    expect(rules({ ...endless(), accepts: ({ kind }) => kind === "fisher" })).toEqual([
      "a run ends with an outcome",
    ]);
  });
});

it("knows the factories of the other packages, but not a borrowed name", () => {
  expect([lemke(), lemkeHowson(), exact({ searchSize: 3 })].map(isBuiltIn)).toEqual([true, true, true]);
  expect(isBuiltIn({ ...exact(), start: scribbler.start })).toBe(false);
});
