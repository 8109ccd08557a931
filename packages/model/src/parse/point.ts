import { kindOf, pointFields } from "../kinds/list.ts";
import { type SolutionField, setValueAt, valueAt } from "../layout.ts";
import type { Point, Problem } from "../problem.ts";
import { rationalToNumber, toRational } from "../rational.ts";
import type { Result } from "../result.ts";
import { isList, isRecord } from "./arrays.ts";

/** Fractions, and decimals too long for a double, arrive as text. */
function toNumber(value: unknown): number {
  if (typeof value !== "string") return typeof value === "number" ? value : Number.NaN;
  try {
    return rationalToNumber(toRational(value));
  } catch {
    return Number.NaN;
  }
}

function finiteValues(list: ArrayLike<unknown>): Float64Array | undefined {
  const values = new Float64Array(list.length);
  for (let k = 0; k < values.length; k++) {
    values[k] = toNumber(list[k]);
    if (!Number.isFinite(values[k])) return undefined;
  }
  return values;
}

/** The values in a longer list. They go by name where both lists have the names, and otherwise first. */
function extended(
  problem: Problem,
  place: SolutionField,
  values: Float64Array,
  earlierNames: unknown,
): Float64Array {
  const field = kindOf(problem).nameFields.find(
    (name) => place.names && Reflect.get(problem, name) === place.names,
  );
  const earlier = field && isRecord(earlierNames) ? earlierNames[field] : undefined;
  const indexOf = new Map<unknown, number>(place.names?.map((name, k) => [name, k]));
  const isNamed =
    Array.isArray(earlier) &&
    earlier.length === values.length &&
    indexOf.size === place.length &&
    earlier.every((name) => indexOf.has(name));
  const longer = new Float64Array(place.length ?? 0);
  values.forEach((value, k) => {
    longer[isNamed ? (indexOf.get(earlier[k]) as number) : k] = value;
  });
  return longer;
}

/** A copy of the point that a result or a solution holds, if it fits this problem and is finite. */
export function pointIn(problem: Problem, answer: unknown): Point | undefined {
  const source = isRecord(answer) ? (answer.solution ?? answer.best ?? answer) : undefined;
  if (!isRecord(source)) return undefined;
  const point = kindOf(problem).neutralPoint(problem);
  for (const place of pointFields(problem)) {
    const list = valueAt(source, place);
    const values = isList(list) ? finiteValues(list) : undefined;
    if (!values) return undefined;
    const hasGrown = place.mayGrow && values.length > 0 && values.length < (place.length ?? 0);
    if (values.length !== place.length && !hasGrown) return undefined;
    setValueAt(point, place, hasGrown ? extended(problem, place, values, (answer as Result).names) : values);
  }
  return point;
}
