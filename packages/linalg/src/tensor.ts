/** Tensors of one shape, end to end, each stored with its last index changing fastest. */
export interface Tensors {
  readonly data: Float64Array;
  /** The entries of one tensor. */
  readonly cells: number;
  /** For each axis: its size, at least 2, and where its vector starts in x. The starts rise. */
  readonly axes: Int32Array;
}

/** All arrays come from the workspace that runs the kernel. */
export interface TensorKernels {
  /**
   * Contracts tensors `from` up to `to` with a vector on every axis. Tensor k's value goes to `values[first + k]`,
   * and its gradient in x, times `factor`, to that row of `out`, which must be zero. `scratch` must hold twice
   * the entries of those tensors and of one more.
   */
  contract(
    T: Tensors,
    from: number,
    to: number,
    x: Float64Array,
    factor: number,
    target: {
      readonly first: number;
      readonly values: Float64Array;
      readonly out: Float64Array;
      readonly stride: number;
      readonly scratch: Float64Array;
    },
  ): void;
  /**
   * Moves the axis of this `size` and `step` to the front, and takes from each fibre along it that fibre's
   * maximum. All is halved, so that nothing overflows. It covers fibres `from` up to `to`, and returns the largest
   * magnitude that it wrote.
   */
  subtractMaxima(
    T: Float64Array,
    size: number,
    step: number,
    from: number,
    to: number,
    out: Float64Array,
  ): number;
}

/** Adds the gradient of the subtensor at `cell`, times `weight`, to `row`, and returns its value. */
function addGradient(
  T: Tensors,
  axis: number,
  cell: number,
  weight: number,
  x: Float64Array,
  row: Float64Array,
): number {
  if (axis === T.axes.length) return T.data[cell];
  const size = T.axes[axis];
  const start = T.axes[axis + 1];
  let value = 0;
  for (let a = 0; a < size; a++) {
    const part = addGradient(T, axis + 2, cell * size + a, weight * x[start + a], x, row);
    row[start + a] += weight * part;
    value += x[start + a] * part;
  }
  return value;
}

/** For a workspace that has none of its own. */
export const plainTensorKernels: TensorKernels = {
  contract(T, from, to, x, factor, { first, values, out, stride }) {
    for (let k = from; k < to; k++)
      values[first + k] = addGradient(T, 0, k, factor, x, out.subarray((first + k) * stride));
  },
  subtractMaxima(T, size, step, from, to, out) {
    const fibres = out.length / size;
    let widest = 0;
    for (let fibre = from; fibre < to; fibre++) {
      const start = fibre + Math.floor(fibre / step) * step * (size - 1);
      let most = T[start];
      for (let a = 1; a < size; a++) most = Math.max(most, T[start + a * step]);
      for (let a = 0; a < size; a++) {
        out[a * fibres + fibre] = T[start + a * step] / 2 - most / 2;
        widest = Math.max(widest, -out[a * fibres + fibre]);
      }
    }
    return widest;
  },
};
