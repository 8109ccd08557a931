import { type Backend, block, type Factorization, wasmBackend } from "@equipath/linalg";
import type { Curve } from "./curve.ts";

/** G(z) = 0, as n equations in n + 1 unknowns, the last of which is the parameter. */
export interface Equations {
  /** n */
  readonly equations: number;
  /** G(z): n values. */
  value(point: Float64Array): ArrayLike<number>;
  /** G′(z): n rows of n + 1 derivatives. */
  jacobian(point: Float64Array): ArrayLike<ArrayLike<number>>;
}

function copyChecked(what: string, values: ArrayLike<number> | undefined, out: Float64Array): void {
  if (values?.length !== out.length)
    throw new RangeError(`${what} must have ${out.length} entries, not ${values?.length ?? 0}`);
  out.set(values);
}

/**
 * The curve of a function and its Jacobian, with each bordered system solved by dense LU. Its methods throw
 * a RangeError if the point, the values or the Jacobian have the wrong shape.
 */
export function curveFrom(system: Equations, backend: Backend = wasmBackend): Curve {
  const n = system.equations;
  const size = n + 1;
  const space = backend.open(8 * size * (size + 2));
  const bordered = block(space.float64(size * size), size, size);
  const [solution, swaps, values] = [space.float64(size), space.int32(size), new Float64Array(n)];
  let factors: Factorization | undefined;

  function solveInto(out: Float64Array): boolean {
    factors?.solve(solution);
    out.set(solution);
    return solution.every(Number.isFinite);
  }

  return {
    linearize(point, border) {
      copyChecked("A point", border, bordered.data.subarray(n * size));
      copyChecked("The value", system.value(point), values);
      const rows = system.jacobian(point);
      for (let i = 0; i < n; i++) {
        const row = bordered.data.subarray(i * size, (i + 1) * size);
        copyChecked(`Row ${i + 1} of the Jacobian`, rows[i], row);
      }
      if (!values.every(Number.isFinite) || !bordered.data.every(Number.isFinite)) return false;
      factors = space.factor(bordered, swaps);
      return factors.sign !== 0;
    },
    correction(out) {
      for (let i = 0; i < n; i++) solution[i] = -values[i];
      solution[n] = 0;
      return solveInto(out);
    },
    tangent(out) {
      solution.fill(0)[n] = 1;
      return solveInto(out);
    },
    orientation: () => factors?.sign ?? 0,
  };
}
