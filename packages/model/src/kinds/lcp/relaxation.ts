import { forEachInRow, givenForm, type Vector, zeroMatrix } from "../../matrix.ts";
import type { Reduction } from "../../reduction.ts";
import { RESIDUAL_TOLERANCE } from "../../verify/report.ts";
import { boundsOf } from "./bounds.ts";
import type { Lcp, LcpPoint } from "./types.ts";
import { largestMisses } from "./verify.ts";

function joined(first: Vector, second: Float64Array): Vector {
  return { data: Float64Array.from([...first.data, ...second]), literals: first.literals };
}

/**
 * The LCP in which each wᵢ may miss, by a new variable that has bounds and a row of zeros. Every point that
 * verifies solves the `outer` one, so if that is infeasible, none does. The solutions of the `inner` one
 * miss by half the tolerance, so they verify unless they are very large.
 */
export function relaxLcp(lcp: Lcp, side: "inner" | "outer"): Reduction<Lcp, LcpPoint, LcpPoint> {
  const given = givenForm(lcp.M);
  const n = given.rows;
  const misses =
    side === "outer" ? largestMisses(lcp) : lcp.q.data.map((q) => (RESIDUAL_TOLERANCE / 2) * Math.abs(q));
  const M = { ...zeroMatrix(2 * n, 2 * n), literals: [] as (string | undefined)[] };
  for (let i = 0; i < n; i++) {
    forEachInRow(given, i, (j, value, index) => {
      M.data[2 * n * i + j] = value;
      if (given.literals?.[index]) M.literals[2 * n * i + j] = given.literals[index];
    });
    M.data[2 * n * i + n + i] = 1;
  }
  const { lower, upper } = boundsOf(lcp);
  return {
    problem: {
      kind: "lcp",
      M,
      q: joined(lcp.q, new Float64Array(n)),
      lower: joined(
        lcp.lower ?? { data: lower },
        misses.map((miss) => -miss),
      ),
      upper: joined(lcp.upper ?? { data: upper }, misses),
    },
    lift: ({ z }) => ({ z: Array.from(z).slice(0, n) }),
  };
}
