import { type Backend, type Block, block, type Workspace } from "./backend.ts";
import { dot } from "./vectors.ts";
import { complete, inSlices, type Work } from "./work.ts";

/** A row that keeps less than this of the longest row's length depends on the rows before it. */
const RANK_TOLERANCE = 1e-11;

/** A = L·Q, with row `order[k]` of A as the k-th pivot, and Q the product of the reflectors. */
interface Reflected {
  readonly order: number[];
  /** Reflector k acts on entries k and up, and has length √2, so that it maps x to x − v(v·x). */
  readonly reflectors: Float64Array[];
}

function reflect(reflector: Float64Array, x: Float64Array): void {
  const factor = dot(reflector, x);
  for (let k = 0; k < reflector.length; k++) x[k] -= factor * reflector[k];
}

/** Householder LQ in place, longest row first, until what is left of every row is below the tolerance. */
function* triangulate(space: Workspace, A: Block, tolerance: number): Work<Reflected> {
  const { rows, columns, data } = A;
  const rowFrom = (i: number, k: number): Float64Array => data.subarray(i * columns + k, (i + 1) * columns);
  const order = Array.from({ length: rows }, (_, i) => i);
  const reflectors: Float64Array[] = [];
  const [v, products] = [space.float64(columns), space.float64(rows)];
  const squares = new Float64Array(rows);
  yield* inSlices(rows, rows * columns, (from, to) => {
    for (let i = from; i < to; i++) squares[i] = dot(rowFrom(i, 0), rowFrom(i, 0));
  });
  const lastExact = squares.slice();
  const smallest = tolerance ** 2 * squares.reduce((most, square) => Math.max(most, square), 0);
  for (let k = 0; k < Math.min(rows, columns); k++) {
    let best = k;
    for (let i = k + 1; i < rows; i++) if (squares[order[i]] > squares[order[best]]) best = i;
    if (!(squares[order[best]] > smallest)) break;
    [order[k], order[best]] = [order[best], order[k]];
    v.set(rowFrom(best, 0));
    rowFrom(best, 0).set(rowFrom(k, 0));
    rowFrom(k, 0).set(v);

    const reflector = v.slice(k);
    const length = (reflector[0] < 0 ? -1 : 1) * Math.sqrt(dot(reflector, reflector));
    reflector[0] += length;
    const scale = 1 / Math.sqrt(length * reflector[0]);
    for (let j = 0; j < reflector.length; j++) reflector[j] *= scale;
    reflectors.push(reflector);

    const rest = {
      rows: rows - k,
      columns: columns - k,
      stride: columns,
      data: data.subarray(k * columns + k),
    };
    v.set(reflector);
    space.multiply(rest, v, products);
    for (let i = 0; i < rest.rows; i++) products[i] = -products[i];
    space.addOuter(rest, products, v);
    rowFrom(k, k + 1).fill(0);
    for (let i = k + 1; i < rows; i++) {
      const row = order[i];
      squares[row] -= data[i * columns + k] ** 2;
      // After heavy cancellation the running square has no digits left.
      if (squares[row] < 1e-8 * lastExact[row])
        squares[row] = lastExact[row] = dot(rowFrom(i, k + 1), rowFrom(i, k + 1));
    }
    yield 0.35 * rest.rows * rest.columns + 5 * (rows + columns);
  }
  return { order, reflectors };
}

/**
 * The shortest x among those that minimise ‖Ax − b‖, and the rank of A, by a complete orthogonal
 * decomposition. A may have any shape and rank, lie in any memory, and is left as it is.
 */
export function leastSquares(
  backend: Backend,
  A: Block,
  b: ArrayLike<number>,
): { x: Float64Array; rank: number } {
  return complete(leastSquaresInSlices(backend, A, b));
}

/** `leastSquares`, yielding its work after each reflection. */
export function* leastSquaresInSlices(
  backend: Backend,
  A: Block,
  b: ArrayLike<number>,
): Work<{ x: Float64Array; rank: number }> {
  const { rows, columns } = A;
  const space = backend.open(16 * (rows + 2) * (columns + 2));
  try {
    const L = block(space.float64(rows * columns), rows, columns);
    yield* inSlices(rows, rows * columns, (from, to) => {
      for (let i = from; i < to; i++)
        L.data.set(A.data.subarray(i * A.stride, i * A.stride + columns), i * columns);
    });
    const first = yield* triangulate(space, L, RANK_TOLERANCE);

    // L has `rank` independent columns. Triangulating Lᵀ = T·P leaves the square system Tᵀc = Pb.
    const rank = first.reflectors.length;
    const T = block(space.float64(rank * rows), rank, rows);
    yield* inSlices(rank, 2 * rows * rank, (from, to) => {
      for (let i = 0; i < rows; i++)
        for (let k = from; k < to; k++) T.data[k * rows + i] = L.data[i * columns + k];
    });
    const second = yield* triangulate(space, T, 0);
    const c = Float64Array.from(first.order, (i) => b[i]);
    for (const [k, reflector] of second.reflectors.entries()) reflect(reflector, c.subarray(k));
    const x = new Float64Array(columns);
    for (let k = second.reflectors.length - 1; k >= 0; k--) {
      const value = c[k] / T.data[k * rows + k];
      for (let j = 0; j < k; j++) c[j] -= value * T.data[k * rows + j];
      x[second.order[k]] = value;
    }
    for (let k = rank - 1; k >= 0; k--) reflect(first.reflectors[k], x.subarray(k));
    return { x, rank };
  } finally {
    space.close();
  }
}
