import type { Fractions } from "@equipath/model";
import { range } from "../lists.ts";
import type { PivotMeter, Steps } from "../meter.ts";
import type { Basis } from "../pivoting/basis.ts";
import { tighten } from "../pivoting/face.ts";
import { cover, lemke } from "../pivoting/paths.ts";
import { innerPoint } from "../pivoting/search.ts";
import { complementarySystem, type ExactProblem } from "../pivoting/system.ts";
import { RATIONALIZING } from "../tuning.ts";

/** Any solution on a singular support. That is a linear program, in which the floats have no say. */
function* solveCone(
  problem: ExactProblem,
  start: Basis,
  support: readonly number[],
): Steps<Fractions | undefined> {
  const n = start.system.columns - 1;
  const used = new Set(support);
  const zero = range(n).map((i) => (used.has(i) ? n + 1 + i : i));
  const face = yield* tighten({ basis: start, fixed: new Set() }, [n, ...zero]);
  if (!face) return undefined;
  const inner = problem.kind === "leontief" ? yield* innerPoint(face) : undefined;
  const { numerators, denominator } = inner ?? face.basis.point();
  return { numerators: numerators.slice(0, n), denominator };
}

/** A solution by exact pivots, for a support whose equations gave none. Lemke's algorithm starts at its basis. */
export function* repairSupport(
  problem: ExactProblem,
  support: readonly number[],
  meter: PivotMeter,
): Steps<Fractions | undefined> {
  const system = complementarySystem(problem, meter);
  const start = yield* cover(system, meter, support);
  if (!start)
    return yield* solveCone(problem, ((yield* cover(system, meter)) as { basis: Basis }).basis, support);
  const path = yield* lemke(start, RATIONALIZING.repair.pivots);
  return path.end === "solution" ? path.basis.point(system.columns) : undefined;
}
