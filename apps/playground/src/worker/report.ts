import { writeResult } from "@equipath/formats";
import type { FailureStatus, Problem, Ray, Result, Unsolved } from "@equipath/model";
import type { Answer, Report } from "../protocol.ts";
import { capitalized, firstOf, formatNumber } from "../text.ts";
import { answerOf } from "./answer.ts";

const MOST_LISTED = 8;

const VERDICTS: Readonly<Record<FailureStatus, string>> = {
  "secondary-ray": "Left on a ray",
  "trivial-solution": "Ended at the trivial solution",
  infeasible: "No solution exists",
  "iteration-limit": "Reached its limit",
  "time-limit": "Ran out of time",
  cancelled: "Stopped",
  stalled: "Stalled",
};

function unsolvedWording({ status, message, best, certificate }: Unsolved): Answer {
  const remarks = [
    certificate &&
      `The proof is y = (${firstOf(certificate.map(String), MOST_LISTED)}): y·w < 0 for every z within its bounds.`,
    best && `Its best point, with residual ${best.residual.toExponential(1)}, is in the JSON download.`,
  ];
  return {
    verdict: VERDICTS[status],
    detail: capitalized(message).replace(/\.?$/, "."),
    tables: [],
    remarks: remarks.filter((remark) => remark !== undefined),
  };
}

function describeRay({ origin, direction }: Ray): string {
  const moving = direction.z.flatMap((rate, k) => (rate === 0 ? [] : [k]));
  const line = (name: string, from: number, rate: number): string => {
    const slope = rate === 1 ? "λ" : `${formatNumber(rate)}λ`;
    const terms = [from !== 0 && formatNumber(from), rate !== 0 && slope].filter(Boolean);
    return `${name} = ${terms.join(" + ") || 0}`.replaceAll(" ", "\u00a0");
  };
  const lines = moving.map((k) => line(`z${k + 1}`, origin.z[k], direction.z[k]));
  return firstOf([line("z0", origin.z0, direction.z0), ...lines], MOST_LISTED);
}

export function reportOf(problem: Problem, result: Result, showsFractions: boolean, remark?: string): Report {
  const file = (format: "json" | "csv"): Blob => new Blob([writeResult(problem, result, format)]);
  const pivots = result.pivots?.slice(0, MOST_LISTED) ?? [];
  const answer =
    result.status === "solved" ? answerOf(problem, result, showsFractions) : unsolvedWording(result);
  return {
    ...answer,
    status: result.status,
    remarks: remark ? [remark, ...answer.remarks] : answer.remarks,
    pivots: pivots.map(({ entering, leaving }) => `${entering} enters, ${leaving} leaves`),
    ray: result.status !== "solved" && result.ray ? describeRay(result.ray) : undefined,
    files: { json: file("json"), csv: file("csv") },
  };
}
