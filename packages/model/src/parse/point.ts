import { kindOf } from "../kinds/list.ts";
import { setValueAt, valueAt } from "../layout.ts";
import type { Point, Problem } from "../problem.ts";
import { rationalToNumber, toRational } from "../rational.ts";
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

/** A copy of the point that a result or a solution holds, if it has this problem's shape and is finite. */
export function pointIn(problem: Problem, answer: unknown): Point | undefined {
  const source = isRecord(answer) ? (answer.solution ?? answer.best ?? answer) : undefined;
  if (!isRecord(source)) return undefined;
  const kind = kindOf(problem);
  const point = kind.neutralPoint(problem);
  for (const place of kind.layout(problem)) {
    if (place.derived) continue;
    const list = valueAt(source, place);
    if (!isList(list) || list.length !== place.length) return undefined;
    const values = finiteValues(list);
    if (!values) return undefined;
    setValueAt(point, place, values);
  }
  return point;
}
