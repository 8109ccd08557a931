import { Matrix } from "ml-matrix";
import { describe, expect, it } from "vitest";
import { block, complete, factorInSlices, mlMatrixBackend, RowMatrix, wasmBackend } from "../src/index.ts";

const entryOf = (i, j) => ((i * 7 + j * j * 3 + i * j) % 11 < 5 ? 0 : Math.sin(1 + i * 13 + j));
const wave = (array) => {
  for (let k = 0; k < array.length; k++) array[k] = Math.cos(k) + 2;
  return array;
};
const gap = (found, expected) =>
  Matrix.columnVector(Array.from(found)).sub(expected).norm() / expected.norm();

function rowsOf(A, sparse) {
  const { rows, columns } = A;
  if (!sparse) return { rows, columns, data: Float64Array.from(A.to1DArray()) };
  const [rowStart, columnIndex, data] = [[0], [], []];
  for (const row of A.to2DArray()) {
    columnIndex.push(...[...row.keys()].filter((j) => row[j]));
    data.push(...row.filter(Boolean));
    rowStart.push(data.length);
  }
  return {
    rows,
    columns,
    rowStart: Int32Array.from(rowStart),
    columnIndex: Int32Array.from(columnIndex),
    data: Float64Array.from(data),
  };
}

describe.each([wasmBackend, mlMatrixBackend])("$name", (backend) => {
  it.each([
    [7, 3, false],
    [9001, 9, false],
    [6, 4, true],
    [9001, 14, true],
    [40, 150, true],
  ])("%i × %i, sparse %s: the row kernels agree with ml-matrix", (m, n, sparse) => {
    const A = Matrix.zeros(m, n).apply(function (i, j) {
      this.set(i, j, entryOf(i, j));
    });
    const source = rowsOf(A, sparse);
    const space = backend.open(2 * RowMatrix.bytes(source) + 8 * (4 * m + n * (n + 9)));
    const rows = new RowMatrix(space, source);
    complete(rows.load(source));
    const [x, weights] = [wave(space.float64(n)), wave(space.float64(m))];
    const apply = (on, kernel, length, ...vectors) => {
      const out = space.float64(length);
      complete(on.slices(1, (from, to) => on.kernels[kernel](on.matrix, from, to, ...vectors, out)));
      return out;
    };
    const [X, W] = [x, weights].map((vector) => Matrix.columnVector(Array.from(vector)));
    const gram = A.transpose().mmul(A.clone().mulColumnVector(W));
    expect(gap(apply(rows, "multiply", m, x), A.mmul(X))).toBeLessThan(1e-12);
    expect(gap(apply(rows, "addRows", n, weights), A.transpose().mmul(W))).toBeLessThan(1e-12);
    expect(gap(apply(rows, "addNormal", n, weights, x), gram.mmul(X))).toBeLessThan(1e-12);
    expect(gap(apply(rows, "addSquares", n, weights), Matrix.columnVector(gram.diag()))).toBeLessThan(1e-12);

    const stride = n + (n % 2);
    const C = { stride, data: space.float64(n * stride) };
    complete(rows.slices(n, (from, to) => rows.kernels.addGram(rows.matrix, from, to, weights, C)));
    const lower = gram
      .to1DArray()
      .map(
        (_, k) => C.data[Math.max(k % n, Math.floor(k / n)) * stride + Math.min(k % n, Math.floor(k / n))],
      );
    expect(gap(lower, Matrix.columnVector(gram.to1DArray()))).toBeLessThan(1e-12);

    const [selected, origins] = [new RowMatrix(space, source), new Int32Array(m)];
    complete(selected.select(rows, Int32Array.of(0, 2), origins));
    const product = new Float64Array(m);
    for (const [k, value] of apply(selected, "multiply", selected.matrix.rows, x).entries())
      product[origins[k]] = value;
    expect(gap(product, A.subMatrixColumn([0, 2]).mmul(X.subMatrixRow([0, 1])))).toBeLessThan(1e-12);
    space.close();
  });
});

it("factors in slices of bounded work, to the same factors as at once", () => {
  const n = 701;
  const space = wasmBackend.open(16 * n * (n + 4));
  const [whole, sliced] = [0, 1].map(() => block(space.float64(n * n), n, n));
  for (let k = 0; k < n * n; k++) whole.data[k] = sliced.data[k] = Math.sin(k * k);
  const { sign } = space.factor(whole, space.int32(n));
  const factoring = factorInSlices(space, sliced, space.int32(n));
  const works = [];
  let next = factoring.next();
  for (; !next.done; next = factoring.next()) works.push(next.value);
  expect(next.value.sign).toBe(sign);
  expect(sliced.data.every((value, k) => Math.abs(value - whole.data[k]) < 1e-9)).toBe(true);
  expect(Math.max(...works)).toBeLessThan(2.2e6);
  expect(works.reduce((sum, work) => sum + work) / (n ** 3 / 30)).toBeCloseTo(1, 1);
  space.close();
});
