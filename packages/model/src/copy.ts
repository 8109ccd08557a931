import { type Matrix, sparseBehind } from "./matrix.ts";
import type { Problem } from "./problem.ts";
import { denseOnDemand } from "./storage.ts";

type Callable = (...given: unknown[]) => unknown;

/**
 * A function cannot be copied, so all that passes to and from it is. It may keep its arguments, or return an
 * array of its own, and whoever held either could change what it gives next.
 */
function isolated(place: string, original: Callable, holder: unknown): Callable {
  return (...given) => {
    const own = given.map((argument) => copyOf(place, argument));
    const result = original.apply(holder, own);
    // It may give its result by writing into an argument.
    for (const [k, argument] of given.entries())
      if (argument instanceof Float64Array) argument.set(own[k] as Float64Array);
    return copyOf(place, result);
  };
}

function copyOf(place: string, value: unknown, holder?: unknown): unknown {
  if (typeof value === "function") return isolated(place, value as Callable, holder);
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map((item) => copyOf(place, item, value));
  if (value instanceof Float64Array) return value.slice();
  const sparse = sparseBehind(value as Matrix);
  if (sparse) return denseOnDemand(place, structuredClone(sparse));
  if (ArrayBuffer.isView(value) || value instanceof Map || (value as Matrix).data instanceof Float64Array)
    return structuredClone(value);
  return Object.fromEntries(
    Object.entries(value).map(([field, item]) => [field, copyOf(field, item, value)]),
  );
}

/** A deep copy, through which the original cannot be changed. What is sparse stays so, and functions still work. */
export function copyProblem(problem: Problem): Problem {
  return copyOf("problem", problem) as Problem;
}
