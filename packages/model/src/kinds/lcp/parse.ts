import { InputError } from "../../errors.ts";
import { LIMITS } from "../../limits.ts";
import { exactEntry, isSparse, type Vector } from "../../matrix.ts";
import { isRecord, parseLimits, parseMatrix, parseVector } from "../../parse/arrays.ts";
import { subtractRationals, toRational } from "../../rational.ts";
import { denseOnDemand } from "../../storage.ts";
import type { Lcp } from "./types.ts";

/** Refuses an LCP past the limit, before anything is allocated for it. */
export function checkUnknowns(place: string, count: unknown): void {
  if (typeof count === "number" && count > LIMITS.unknowns)
    throw new InputError(place, `${count} unknowns is past an LCP's limit of ${LIMITS.unknowns}`);
}

function checkLength(field: string, vector: Vector, n: number): Vector {
  if (vector.data.length === n) return vector;
  throw new InputError(field, `has length ${vector.data.length}, but M is ${n} × ${n}`);
}

/** Undefined if all are the default, so that every solver takes a problem that only spells the default out. */
function parseBounds(field: "lower" | "upper", input: unknown, n: number): Vector | undefined {
  if (input === undefined) return undefined;
  const absent = field === "lower" ? Number.NEGATIVE_INFINITY : Number.POSITIVE_INFINITY;
  const bounds = checkLength(field, parseLimits(field, input, absent), n);
  return bounds.data.every((bound) => bound === Math.max(absent, 0)) ? undefined : bounds;
}

function checkOrder(lower: Vector | undefined, upper: Vector): void {
  for (let i = 0; i < upper.data.length; i++) {
    if ((lower?.data[i] ?? 0) < upper.data[i]) continue;
    const [low, high] = [lower ? exactEntry(lower, i) : 0, exactEntry(upper, i)];
    if (low === high || subtractRationals(toRational(high), toRational(low)).numerator >= 0n) continue;
    const advice = lower ? "" : ', which is 0 unless "lower" gives another';
    throw new InputError(
      `upper, entry ${i + 1}`,
      `${high} is below the lower bound ${low} of z${i + 1}${advice}`,
    );
  }
}

export function parseLcp(input: Record<string, unknown>): Lcp {
  if (isRecord(input.M)) checkUnknowns("M", input.M.rows);
  const M = parseMatrix("M", input.M);
  const n = M.rows;
  if (M.columns !== n) throw new InputError("M", `is ${n} × ${M.columns}, not square`);
  const q = checkLength("q", parseVector("q", input.q), n);
  const [lower, upper] = [parseBounds("lower", input.lower, n), parseBounds("upper", input.upper, n)];
  if (upper) checkOrder(lower, upper);
  return {
    kind: "lcp",
    M: isSparse(M) ? denseOnDemand("M", M) : M,
    q,
    ...(lower && { lower }),
    ...(upper && { upper }),
  };
}
