import {
  type Failure,
  type Fractions,
  gcd,
  type Lcp,
  type Outcome,
  provesInfeasible,
  type Ray,
  rationalToNumber,
} from "@equipath/model";
import { answerAt, propose } from "../answer.ts";
import { guessCertificate } from "../floats/farkas.ts";
import { total } from "../lists.ts";
import type { PivotMeter, Steps } from "../meter.ts";
import type { Basis } from "../pivoting/basis.ts";
import { type Face, minimize, tighten } from "../pivoting/face.ts";
import { cover, lemke } from "../pivoting/paths.ts";
import { searchCones } from "../pivoting/search.ts";
import { complementarySystem, READING_WORK } from "../pivoting/system.ts";

function rayOf(basis: Basis, { numerators }: Fractions): Ray {
  const split = ({ numerators, denominator }: Fractions): Ray["origin"] => {
    const values = numerators.map((numerator) => rationalToNumber({ numerator, denominator }));
    return { z: values.slice(0, -1), z0: values[values.length - 1] };
  };
  const denominator = total(numerators);
  return { origin: split(basis.point()), direction: split({ numerators, denominator }) };
}

function infeasibleBy(lcp: Lcp, weights: readonly bigint[], meter: PivotMeter): Failure | undefined {
  const divisor = weights.reduce(gcd, 0n) || 1n;
  const certificate = weights.map((weight) => `${weight / divisor}`);
  meter.add(weights.filter((weight) => weight > 0n).length * weights.length * READING_WORK);
  if (!provesInfeasible(lcp, certificate)) return undefined;
  return {
    status: "infeasible",
    message: "no z ≥ 0 makes Mz + q ≥ 0, as the certificate shows",
    certificate,
  };
}

/** An LCP with z ≥ 0, as written. `searchWork` limits the search of its complementary cones. */
export function* solveLcp(lcp: Lcp, searchWork: number, meter: PivotMeter): Steps<Outcome> {
  const n = lcp.M.rows;
  const guess = yield* guessCertificate(lcp, meter);
  const shortcut = guess && infeasibleBy(lcp, guess, meter);
  if (shortcut) return shortcut;

  const start = (yield* cover(complementarySystem(lcp, meter), meter)) as { basis: Basis };
  const path = yield* lemke(start);
  if (path.end !== "ray") return propose(yield* answerAt(lcp, path.basis.point(n), meter));
  // If M is copositive-plus, the ray itself is the proof.
  const proof = infeasibleBy(lcp, path.direction.numerators.slice(0, n), meter);
  if (proof) return proof;

  const fixed = new Set<number>();
  const basis = yield* minimize({ basis: path.basis, fixed }, n);
  if (basis.state.values[n] > 0n) {
    const multipliers = (yield* basis.row(n, fixed)).slice(n + 1).map((entry) => -entry);
    return infeasibleBy(lcp, multipliers, meter) as Failure;
  }
  const feasible = (yield* tighten({ basis: basis.reperturbed(), fixed }, [n])) as Face;
  const search = yield* meter.within(searchWork, searchCones(feasible));
  if (search?.found) return propose(yield* answerAt(lcp, search.found.point(n), meter));
  if (search)
    return {
      status: "infeasible",
      message: "the LCP has no solution: every complementary cone was searched",
    };
  return {
    status: "secondary-ray",
    message: "Lemke's algorithm ended in a ray, yet some z ≥ 0 has w ≥ 0: raise searchSize to try every cone",
    ray: rayOf(path.basis, path.direction),
  };
}
