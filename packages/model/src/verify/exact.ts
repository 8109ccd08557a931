import { InputError, quote } from "../errors.ts";
import type { ProblemKind } from "../kind.ts";
import type { SolutionField } from "../layout.ts";
import { type Nested, placeName, valueAt } from "../layout.ts";
import { isList, isRecord } from "../parse/arrays.ts";
import type { ExactSolution, Problem, Solution } from "../problem.ts";
import { formatRational, type Rational, rationalToNumber } from "../rational.ts";
import { exceeds, type Findings, readFraction, readList, ZERO } from "./fractions.ts";
import { type Claims, malformed, RESIDUAL_TOLERANCE, type Verification } from "./report.ts";

function falseDerivedField(layout: SolutionField[], { fields }: Findings, exact: Claims): string | undefined {
  const wrong = layout.find((place) => {
    if (!place.derived || exact[place.field] === undefined) return false;
    const [name, truth] = [placeName(place), valueAt(fields, place) as Rational | Rational[]];
    const claims = Array.isArray(truth)
      ? readList({ [name]: valueAt(exact, place) }, name, truth.length)
      : [readFraction(exact[name], `exact.${name}`)];
    return [truth].flat().some((value, k) => exceeds(value, claims[k]) || exceeds(claims[k], value));
  });
  return wrong && `exact.${wrong.field} is not what the rest of the exact answer gives`;
}

/** The doubles beside the fractions must be the same point. */
function differingFloats(layout: SolutionField[], solution: object, answer: Claims): string | undefined {
  for (const place of layout) {
    const { derived, anyScale } = place;
    if (derived || answer[place.field] === undefined) continue;
    const [field, truth, given] = [
      placeName(place),
      valueAt(solution, place) as number[],
      valueAt(answer, place),
    ];
    if (!isList(given) || given.length !== truth.length) return `${field} must list ${truth.length} numbers`;
    const claims = Array.from(given, (value) => (typeof value === "number" ? value : Number.NaN));
    const scale = anyScale ? Math.abs(claims.reduce((sum, value) => sum + value, 0)) : 1;
    const slack = RESIDUAL_TOLERANCE * truth.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
    const k = truth.findIndex((value, index) => !(Math.abs(claims[index] / scale - value) <= slack));
    if (k >= 0) return `${field}, entry ${k + 1}, is ${truth[k]} in the exact answer, not ${quote(given[k])}`;
  }
  return undefined;
}

function mapFields<Value>({ fields }: Findings, convert: (value: Rational) => Value): object {
  const zero = convert(ZERO);
  const map = (field: Nested<Rational>): Nested<Value> =>
    Array.isArray(field) ? field.map(map) : field === ZERO ? zero : convert(field);
  return Object.fromEntries(Object.entries(fields).map(([name, field]) => [name, map(field)]));
}

/** Checks `answer.exact` with no tolerance, against the numbers as the user wrote them. */
export function verifyExactly(kind: ProblemKind, problem: Problem, answer: Claims): Verification {
  if (!isRecord(answer.exact)) return malformed("exact: must be an object");
  try {
    const findings = kind.examineExactly(problem, answer.exact);
    if (findings.fault) return malformed(`in exact arithmetic, ${findings.fault}`);
    const floats = mapFields(findings, rationalToNumber);
    if (!Object.values(floats).flat(Number.POSITIVE_INFINITY).every(Number.isFinite)) {
      return malformed("the answer holds a number too large for a double");
    }
    const layout = kind.layout(problem);
    const reason =
      falseDerivedField(layout, findings, answer.exact) ?? differingFloats(layout, floats, answer);
    if (reason) return malformed(reason);
    const solution = { ...floats, ...findings.labels } as object as Solution;
    return {
      valid: true,
      residual: 0,
      solution,
      exact: mapFields(findings, formatRational) as ExactSolution,
    };
  } catch (error) {
    if (error instanceof InputError) return malformed(error.message);
    throw error;
  }
}
