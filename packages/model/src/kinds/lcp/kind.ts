import type { ProblemKind } from "../../kind.ts";
import { givenForm } from "../../matrix.ts";
import type { Feature } from "../../solver.ts";
import { fitsDense } from "../../storage.ts";
import { rowsFromText, showFields } from "../text.ts";
import { boundsOf, hasBounds } from "./bounds.ts";
import { checkCertificate } from "./certificate.ts";
import { examineLcp } from "./exact.ts";
import { parseLcp } from "./parse.ts";
import type { Lcp, LcpInput, LcpSolution } from "./types.ts";
import { falseLcpClaim, verifyLcp } from "./verify.ts";

function lcp(M: string, q: number[]): LcpInput {
  return { kind: "lcp", M: rowsFromText(M), q };
}

function featuresOf(problem: Lcp): Feature[] {
  return [
    ...(hasBounds(problem) ? ["bounds" as const] : []),
    ...(fitsDense(problem.M) ? [] : ["sparse" as const]),
  ];
}

export const LCP: ProblemKind<Lcp, LcpSolution> = {
  name: "lcp",
  fields: ["M", "q", "lower", "upper"],
  nameFields: [],
  parse: parseLcp,
  samples: () => ({
    "an LCP solved by zero": lcp("1 2; 3 4", [1, 0]),
    "a diagonal LCP": lcp("2 0; 0 4", [-1, 3]),
    "a positive definite LCP": lcp("2 1; 1 2", [-5, -6]),
    "an infeasible LCP": lcp("0 1; -1 0", [-1, -1]),
    "a sparse LCP with upper bounds": {
      kind: "lcp",
      M: { rows: 2, columns: 2, entries: [0, 1].map((i) => [i, i, i + 1] as const) },
      q: [-1, -1],
      upper: [0.5, 1],
    },
    "an LCP with bounds and a free variable": {
      ...lcp("2 1 0; 1 2 -1; 0 1 1", [-9, 9, 1]),
      lower: [0, -1, null],
      upper: [2, null, null],
    },
  }),
  noun(problem) {
    if (hasBounds(problem)) return ["LCP with bounds", "LCPs with bounds"];
    return fitsDense(problem.M) ? ["LCP", "LCPs"] : ["large sparse LCP", "large sparse LCPs"];
  },
  features: featuresOf,
  size: ({ M }) => ({ entries: Math.max(givenForm(M).data.length, M.rows), order: M.rows }),

  layout: ({ M }) => [
    { field: "z", length: M.rows, label: "variables" },
    { field: "w", length: M.rows, derived: true },
  ],
  neutralPoint(problem) {
    const { lower, upper } = boundsOf(problem);
    return { z: lower.map((bound, i) => Math.min(Math.max(bound, 0), upper[i])) };
  },
  verify: verifyLcp,
  falseClaim: falseLcpClaim,
  examineExactly: examineLcp,

  classify: () => ({ noun: "a solution" }),
  describe(problem, solution, style, exact) {
    const show = showFields(solution, style, exact);
    const bounds = hasBounds(problem) ? Object.entries(boundsOf(problem)) : [];
    const showBound = (side: string, values: Float64Array, i: number): string =>
      Number.isFinite(values[i])
        ? style.number(values[i], exact && problem[side as "lower" | "upper"]?.literals?.[i])
        : "none";
    const table = {
      caption: "w = Mz + q",
      columns: ["i", "z", "w", ...bounds.map(([side]) => side)],
      values: solution.z ?? [],
      row: (i: number) => [
        String(i + 1),
        show("z", i),
        show("w", i),
        ...bounds.map(([side, values]) => showBound(side, values, i)),
      ],
    };
    return { tables: [table], remarks: [] };
  },

  exact: {
    whyNot: ({ M }) =>
      fitsDense(M) ? undefined : "exact arithmetic needs M dense, and it is too large for that",
  },
  infeasibility: { checkCertificate },
};
