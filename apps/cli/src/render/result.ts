import { printable, type Reading } from "@equipath/formats";
import type { Problem, Ray, Result, Unsolved } from "@equipath/model";
import { kindOf } from "@equipath/model/internal";
import { solutionBlocks } from "./solution.ts";
import { count, formatNumber, formatResidual, headingOf, listOf } from "./text.ts";

const ITEMS_IN_A_LINE = 12;

function howVerified(residual: number, isExact: boolean): string {
  return isExact ? "verified in exact arithmetic" : `verified with residual ${formatResidual(residual)}`;
}

function effortOf({ solver, winner, stats }: Result): string {
  const parts = [
    count(stats.iterations, "iteration"),
    ...(stats.turningPoints > 0 ? [count(stats.turningPoints, "turning point")] : []),
    `${stats.seconds.toFixed(3)} s`,
  ];
  return `Solver: ${solver}${winner ? ` (${winner})` : ""}, ${parts.join(", ")}`;
}

function rayLine({ origin, direction }: Ray): string {
  const list = (z: number[]): string => `(${listOf(z, ITEMS_IN_A_LINE, formatNumber)})`;
  const z0 = `${formatNumber(origin.z0)} + λ·${formatNumber(direction.z0)}`;
  return `Ray: z = ${list(origin.z)} + λ·${list(direction.z)}, z0 = ${z0}`;
}

function failureBlocks(problem: Problem, { pivots, ray, certificate, best }: Unsolved): string[] {
  const evidence = [
    pivots?.length &&
      `Pivots: ${listOf(pivots, ITEMS_IN_A_LINE, ({ entering, leaving }) => `${entering} for ${leaving}`)}`,
    ray && rayLine(ray),
    certificate && `Certificate: y = (${listOf(certificate, ITEMS_IN_A_LINE, String)})`,
  ];
  const blocks = [evidence.filter(Boolean).join("\n")];
  if (!best) return blocks;
  const warning = `Best point, which is not the answer asked for (residual ${formatResidual(best.residual)}):`;
  return [...blocks, warning, ...solutionBlocks(problem, best)];
}

function statusOf({ status, reason }: Unsolved): string {
  return reason ? `${status} (${reason})` : status;
}

/** A result as a short report for a person. */
export function renderResult(reading: Reading, result: Result): string {
  const { problem } = reading;
  const [verdict, blocks] =
    result.status === "solved"
      ? [
          `solved: ${kindOf(problem).classify(result.solution).noun}, ${howVerified(result.residual, !!result.exact)}`,
          solutionBlocks(problem, result.solution, result.exact),
        ]
      : [`${statusOf(result)}: ${printable(result.message)}`, failureBlocks(problem, result)];
  const head = [headingOf(reading), `Status: ${verdict}`, effortOf(result)].join("\n");
  // The end of the output is what stays in view, and a best point there would pass for an answer.
  const ending = result.status !== "solved" && result.best ? `Not solved. Status: ${verdict}` : "";
  return `${[head, ...blocks, ending].filter(Boolean).join("\n\n")}\n`;
}
