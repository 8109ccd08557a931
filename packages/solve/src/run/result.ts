import {
  type Candidate,
  type Failure,
  type Outcome,
  type Problem,
  type Result,
  type Solved,
  type Stats,
  stalled,
  type Unsolved,
} from "@equipath/model";
import { kindOf } from "@equipath/model/internal";
import { type Best, isFiniteThroughout } from "./best-point.ts";
import { verifyOnce } from "./verification.ts";

/** What every result records, however the run ended. */
export type Provenance = Pick<Result, "solver" | "winner" | "stats" | "seed" | "options" | "pivots">;

function withProvenance<R extends Result>(result: Partial<R>, problem: Problem, from: Provenance): R {
  if (from.winner !== undefined) result.winner = from.winner;
  result.stats = from.stats;
  result.seed = from.seed;
  result.options = from.options;
  for (const field of kindOf(problem).nameFields) {
    const names = (problem as NonNullable<Result["names"]>)[field];
    if (names) result.names = { ...result.names, [field]: [...names] };
  }
  const inner = kindOf(problem).nested?.names(problem);
  if (inner) result.names = { ...result.names, ...inner };
  if (from.pivots) result.pivots = from.pivots;
  return result as R;
}

/** Only what JSON can hold. */
export function plainDetails({ stats }: Outcome): Stats["details"] {
  if (!stats?.details) return undefined;
  const plain: NonNullable<Stats["details"]> = {};
  for (const key of Object.keys(stats.details)) {
    const value = stats.details[key];
    if (typeof value === "string" || Number.isFinite(value)) plain[key] = value;
  }
  return plain;
}

/** The one place where a result is called solved. */
export function solvedResult(problem: Problem, candidate: Candidate, from: Provenance): Result {
  const verification = verifyOnce(problem, candidate);
  if (!verification.valid) {
    return unsolvedResult(problem, stalled("numerical-failure", verification.reason), undefined, from);
  }
  const { residual, exact } = verification;
  const solution = kindOf(problem).market?.complete(problem, verification.solution) ?? verification.solution;
  const result: Partial<Solved> = { status: "solved", solver: from.solver, solution, residual };
  if (exact) result.exact = exact;
  return withProvenance(result, problem, from);
}

export function unsolvedResult(
  problem: Problem,
  { status, reason, message, ray, certificate }: Failure,
  best: Best | undefined,
  from: Provenance,
): Unsolved {
  const result: Partial<Unsolved> = {
    status,
    ...(status === "stalled" && { reason }),
    solver: from.solver,
    message,
  };
  if (best) result.best = best;
  if (ray && isFiniteThroughout(ray)) result.ray = ray;
  if (certificate && status === "infeasible") result.certificate = certificate;
  return withProvenance(result, problem, from);
}

/** The strategies that died in a run which was then cut short, as the end of its message. */
export function describeDeaths({ strategies = [] }: Stats): string {
  const dead = strategies.filter(({ reason }) => reason === "solver-fault" || reason === "out-of-memory");
  return dead
    .map(({ solver, message = "" }) => `; ${message.startsWith(solver) ? "" : `${solver}: `}${message}`)
    .join("");
}

/** Says in the result that the run was refused WebAssembly memory. */
export function reportLackOfWasm(result: Result): void {
  result.warnings = [
    "WebAssembly memory could not be allocated, so linear algebra fell back to plain JavaScript (ml-matrix), which is slower. " +
      "Under a cap on address space (ulimit -v), start Node with --disable-wasm-trap-handler, or raise the cap",
  ];
  const { details } = result.stats;
  if (details?.backend) details.backend = "ml-matrix";
}
