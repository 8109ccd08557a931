// A zero that rounding has left as 1e-20 is shown as 0. The verifier says which those are, since only it
// knows the size of the terms behind each number. The downloads keep every digit.

import { type Point, type Problem, type Solution, verify } from "@equipath/model";
import { kindOf } from "@equipath/model/internal";

/** An unknown this far below the largest of its field may be rounding. */
const ZERO_TOLERANCE = 1e-12;

type Numbers = number | Numbers[];

function zeroed(numbers: Numbers, limit: number): Numbers {
  if (Array.isArray(numbers)) return numbers.map((inner) => zeroed(inner, limit));
  return Math.abs(numbers) <= limit ? 0 : numbers;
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

function withZeroedUnknowns(problem: Problem, solution: Solution): Solution {
  const kind = kindOf(problem);
  const fields = fieldsOf(problem, solution, false).map(([field, numbers]) => {
    const sizes = sizesIn(numbers);
    const limit = ZERO_TOLERANCE * (sizes.at(-1) ?? 0);
    return { entry: [field, zeroed(numbers, limit)], isChanged: sizes[0] <= limit };
  });
  if (!fields.some(({ isChanged }) => isChanged)) return solution;
  const check = verify(problem, Object.fromEntries(fields.map(({ entry }) => entry)) as Point);
  return check.valid && kind.classify(check.solution).noun === kind.classify(solution).noun
    ? check.solution
    : solution;
}

export function withoutRounding(problem: Problem, found: Solution): Solution {
  const solution = withZeroedUnknowns(problem, found);
  const derived = fieldsOf(problem, solution, true).map(([field, numbers]) => {
    const sizes = sizesIn(numbers);
    // Bisects for the most entries, from the smallest, that may as well be 0.
    let [accepted, refused] = [0, sizes.length + 1];
    while (refused - accepted > 1) {
      const middle = (accepted + refused) >> 1;
      const claims = { [field]: zeroed(numbers, sizes[middle - 1]) };
      if (kindOf(problem).falseClaim(problem, solution, claims)) refused = middle;
      else accepted = middle;
    }
    return [field, zeroed(numbers, sizes[accepted - 1] ?? 0)];
  });
  return { ...solution, ...Object.fromEntries(derived) };
}
