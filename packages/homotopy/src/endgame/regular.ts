import { type Backend, block, factorInSlices, largestMagnitude, type Work } from "@equipath/linalg";
import type { Meter } from "@equipath/model";
import { metered } from "../metering.ts";
import { ENDGAME } from "../tuning.ts";

/** Solves in place, by LU of the matrix that `write` fills in. False if a solution shows that it is singular. */
export function* solveRegular(
  backend: Backend,
  meter: Meter,
  write: (data: Float64Array) => Work<unknown>,
  sides: readonly Float64Array[],
): Work<boolean> {
  const size = sides[0].length;
  const space = backend.open(8 * size * (size + 2));
  try {
    const [A, x] = [block(space.float64(size * size), size, size), space.float64(size)];
    yield* metered(meter, write(A.data));
    const factors = yield* metered(meter, factorInSlices(space, A, space.int32(size)), true);
    if (factors.sign === 0) return false;
    for (const side of sides) {
      x.set(side);
      factors.solve(x);
      side.set(x);
    }
    return sides.every((side) => largestMagnitude(side) < ENDGAME.singularGrowth);
  } finally {
    space.close();
  }
}
