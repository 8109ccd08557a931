import { expect, test } from "vitest";
import { LIMITS, parseProblem } from "../src/index.ts";

const empty = (size) => ({ rows: size, columns: size, entries: [] });

test("an LCP may have as many unknowns as the limit", () => {
  const { M } = parseProblem({
    kind: "lcp",
    M: empty(LIMITS.unknowns),
    q: new Float64Array(LIMITS.unknowns),
  });
  expect(M.rows).toBe(1_000_000);
});

// Pages that are never written take no memory.
const data = new Float64Array(LIMITS.entries + 1);
const sparse = { rows: 1, columns: 1, rowStart: new Int32Array(2), columnIndex: new Int32Array(0), data };
const market = { kind: "fisher", coefficients: [[1]], budgets: [1], supply: [1] };

test.each(
  [
    [{ kind: "lcp", M: empty(1_000_001) }, "M: 1000001 unknowns is past an LCP's limit of 1000000"],
    [{ kind: "lcp", M: sparse }, "M: 100000001 non-zeros is past the limit"],
    [{ kind: "lcp", M: { ...empty(2), entries: new Array(LIMITS.entries + 1) } }, "M: 100000001 non-zeros"],
    [
      { kind: "leontief", coefficients: { rows: 10_001, columns: 10_001, data } },
      "10001 × 10001 is past the limit",
    ],
    [{ kind: "leontief", coefficients: empty(LIMITS.dimension + 1) }, "10000001 rows is past the limit"],
    [{ ...market, caps: data }, "caps: 100000001 entries is past the limit"],
    [{ ...market, budgets: ["1".repeat(4097)] }, "at most 4096 characters"],
    [{ kind: "strategic", payoffs: new Array(1001).fill([]) }, "1001 players is past the limit"],
    [{ kind: "extensive", root: new Array(1001).fill(0) }, "from 1 to 1000 players"],
  ].map(([input, message]) => ({ input, message })),
)("refuses with: $message", ({ input, message }) => {
  expect(() => parseProblem(input)).toThrow(message);
});
