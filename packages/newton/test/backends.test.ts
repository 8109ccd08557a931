import { generate } from "@equipath/generators";
import { mlMatrixBackend, registerBackend, wasmBackend } from "@equipath/linalg";
import { interiorPoint, solve } from "@equipath/solve";
import { afterEach, describe, expect, it, vi } from "vitest";
import { fisherMarket } from "./fisher-markets.ts";
import { grid, planted } from "./support.ts";

const dense = generate("contacts", { size: 30, seed: 1 });
const mesh = planted(grid([20, 20]), { bounded: true }).lcp;

const CASES = [
  ["active-set", "a dense LCP", dense],
  ["active-set", "a mesh", mesh],
  ["active-set", "a band", planted(grid([400])).lcp],
  ["interior-point", "a dense LCP", dense],
  ["interior-point", "a mesh", mesh],
  ["interior-point", "a linear program", generate("linear-program", { size: 240, seed: 1 })],
  ["interior-point", "a zero-sum tree", generate("leduc", { size: 2 })],
  ["interior-point", "a general tree", generate("leduc", { size: 2, options: { rake: 0.1 } })],
  ["interior-point", "a market with dense factors", fisherMarket("few goods", "caps", 40)],
  ["interior-point", "a market with sparse factors", fisherMarket("chain", "ties", 3100)],
  ["homotopy", "a Fisher market", fisherMarket("few goods", "caps", 40)],
  ["homotopy", "an economy", generate("uniform-economy", { size: 10, seed: 1 })],
  ["homotopy", "a game of many players", generate("four-rivals", { size: 12, seed: 1 })],
  ["logit", "a game", generate("uniform-game", { size: 5, seed: 1 })],
];

/** Workspaces with only what a backend must have, whose factorizations are counted. */
function counting(open) {
  const counts = { factors: 0, open: 0 };
  const openCounted = (bytes) => {
    const { factorInSlices: _, ...space } = open(bytes);
    counts.open++;
    return {
      ...space,
      factor(A, swaps) {
        counts.factors++;
        return space.factor(A, swaps);
      },
      close() {
        counts.open--;
        space.close();
      },
    };
  };
  return { counts, openCounted };
}

/** Counts every use of the default backend. */
function watchWasm() {
  const spies = ["open", "denseSolver", "sparseSolver"].map((method) => vi.spyOn(wasmBackend, method));
  return () => spies.flatMap((spy) => spy.mock.calls).length;
}

afterEach(() => vi.restoreAllMocks());

it.each([...CASES, ["auto", "a mesh", mesh]])("%s factors %s by ml-matrix alone", (solver, _, problem) => {
  const { counts, openCounted } = counting(mlMatrixBackend.open);
  vi.spyOn(mlMatrixBackend, "open").mockImplementation(openCounted);
  const wasmUses = watchWasm();
  expect(solve(problem, { solver, options: { backend: "ml-matrix" } }).status).toBe("solved");
  expect([counts.factors > 0, counts.open, wasmUses()]).toEqual([true, 0, 0]);
});

it.each([
  ["lemke", dense],
  ["lemke-howson", generate("uniform-game", { size: 10, seed: 1 })],
])("%s pivots by ml-matrix alone", (solver, problem) => {
  const [opened, wasmUses] = [vi.spyOn(mlMatrixBackend, "open"), watchWasm()];
  expect(solve(problem, { solver, options: { backend: "ml-matrix" } }).status).toBe("solved");
  expect([opened.mock.calls.length > 0, wasmUses()]).toEqual([true, 0]);
});

describe("a user's backend", () => {
  it.each(CASES)("serves %s on %s", (solver, _, problem) => {
    const { counts, openCounted } = counting(wasmBackend.open);
    registerBackend({ ...wasmBackend, name: "counting", open: openCounted });
    const wasmUses = watchWasm();
    expect(solve(problem, { solver, options: { backend: "counting" } }).status).toBe("solved");
    expect([counts.factors > 0, counts.open, wasmUses()]).toEqual([true, 0, 0]);
  });

  it.each([
    ["auto", mesh],
    ["lemke", dense],
    ["lemke-howson", generate("uniform-game", { size: 10, seed: 1 })],
  ])("is all that %s opens", (solver, problem) => {
    const open = vi.fn(mlMatrixBackend.open);
    registerBackend({ name: "counting", open });
    const wasmUses = watchWasm();
    expect(solve(problem, { solver, options: { backend: "counting" } }).status).toBe("solved");
    expect([open.mock.calls.length > 0, wasmUses()]).toEqual([true, 0]);
  });

  it("may be given to a factory", () => {
    const { counts, openCounted } = counting(wasmBackend.open);
    registerBackend({ name: "counting", open: openCounted });
    expect(solve(dense, { solver: interiorPoint({ backend: "counting" }) }).status).toBe("solved");
    expect(counts.factors).toBeGreaterThan(0);
  });

  it("must be registered, and under a name of its own", () => {
    expect(() => solve(dense, { solver: "active-set", options: { backend: "unknown" } })).toThrow(
      "one of wasm, ml-matrix",
    );
    expect(() => registerBackend({ ...wasmBackend })).toThrow("a name of its own");
  });
});
