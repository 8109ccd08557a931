// A zero that rounding has left as 3e-17 is shown as 0. The verifier says which those are, since only it knows
// the size of the terms behind each number. Files keep every digit.
import { kindOf } from "../kinds/list.ts";
import type { Point, Problem, Solution } from "../problem.ts";
import { ROUNDING, ZERO_TOLERANCE } from "./report.ts";
import { verify } from "./verify.ts";

/** A derived number is rounding if a claim of this many times as much would pass for it. */
const MAGNIFIED = 1e5;
/** Verifying again would be felt past this many entries. */
const MOST_ENTRIES = 4e6;

type Numbers = number | Numbers[];

function scaledBelow(numbers: Numbers, limit: number, factor: number): Numbers {
  if (Array.isArray(numbers)) return numbers.map((inner) => scaledBelow(inner, limit, factor));
  return Math.abs(numbers) <= limit ? factor * numbers || 0 : numbers;
}

/** The magnitudes that are not zero, from the smallest. */
function sizesIn(numbers: Numbers): Float64Array {
  const flat = ([numbers] as number[]).flat(Number.POSITIVE_INFINITY);
  return Float64Array.from(flat.filter(Boolean), Math.abs).sort();
}

function fieldsOf(problem: Problem, solution: Solution, areDerived: boolean): [string, Numbers][] {
  const layout = kindOf(problem).layout(problem);
  const fields = layout.flatMap(({ field, derived = false }) => (derived === areDerived ? [field] : []));
  return [...new Set(fields)].map((field) => [field, Reflect.get(solution, field)]);
}

/** The solution without the unknowns that are tiny beside the rest, if it is then as good an answer. */
function withZeroedUnknowns(problem: Problem, solution: Solution): Solution {
  const kind = kindOf(problem);
  const fields = fieldsOf(problem, solution, false).map(([field, numbers]) => {
    const sizes = sizesIn(numbers);
    const limit = ZERO_TOLERANCE * (sizes.at(-1) ?? 0);
    return { entry: [field, scaledBelow(numbers, limit, 0)], isChanged: sizes[0] <= limit };
  });
  if (!fields.some(({ isChanged }) => isChanged)) return solution;
  const check = verify(problem, Object.fromEntries(fields.map(({ entry }) => entry)) as Point);
  const isAsGood = check.valid && check.residual <= ROUNDING;
  return isAsGood && kind.classify(check.solution).noun === kind.classify(solution).noun
    ? check.solution
    : solution;
}

/** A verified solution, as it is shown to a person. */
export function withoutRounding(problem: Problem, found: Solution): Solution {
  const kind = kindOf(problem);
  if (kind.size(problem).entries > MOST_ENTRIES) return found;
  const solution = withZeroedUnknowns(problem, found);
  const derived = fieldsOf(problem, solution, true).map(([field, numbers]) => {
    const sizes = sizesIn(numbers);
    // Searches for the most entries, from the smallest, that are rounding. Mostly there are none.
    let [accepted, refused] = [0, sizes.length + 1];
    for (let count = 1; count < refused && count > accepted; count = (accepted + refused) >> 1) {
      const claims = { [field]: scaledBelow(numbers, sizes[count - 1], MAGNIFIED) };
      if (kind.falseClaim(problem, solution, claims)) refused = count;
      else accepted = count;
    }
    return [field, scaledBelow(numbers, sizes[accepted - 1] ?? 0, 0)];
  });
  return { ...solution, ...Object.fromEntries(derived) };
}
