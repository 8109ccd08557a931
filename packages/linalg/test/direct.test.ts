import fc from "fast-check";
import { Matrix, solve } from "ml-matrix";
import { describe, expect, it } from "vitest";
import { eliminationTree } from "../src/direct/elimination-tree.ts";
import {
  complete,
  denseSolver,
  mlMatrixBackend,
  OutOfMemoryError,
  sparseSolver,
  wasmBackend,
} from "../src/index.ts";
import { nestedDissection } from "../src/ordering/dissection.ts";
import { graphOf, identityOrder } from "../src/ordering/graph.ts";
import { minimumDegree } from "../src/ordering/minimum-degree.ts";
import { expectClose, range, seeded } from "./support.ts";

/** Compressed rows, from a map of columns to values for each row. */
function compress(rows) {
  const entries = rows.map((row) => [...row].sort(([a], [b]) => a - b));
  const rowStart = new Int32Array(rows.length + 1);
  entries.forEach((row, i) => {
    rowStart[i + 1] = rowStart[i] + row.length;
  });
  const flat = entries.flat();
  const columnIndex = Int32Array.from(flat, ([j]) => j);
  return { rows: rows.length, rowStart, columnIndex, data: Float64Array.from(flat, ([, value]) => value) };
}

/** Diagonally dominant, with diagonals of both signs. The first `hubs` rows are full. */
function randomRows(size, perRow, hubs, symmetric, random) {
  const rows = range(size).map(() => new Map());
  const link = (i, j) => {
    rows[i].set(j, random());
    if (symmetric) rows[j].set(i, rows[i].get(j));
  };
  for (const i of range(size)) {
    for (const _ of range(perRow)) if (random() > -0.5) link(i, Math.floor(Math.abs(random()) * size));
    if (i < hubs) for (const j of range(size)) link(i, j);
  }
  return rows.map((row, i) => row.set(i, Math.sign(random()) * (row.size + 1)));
}

function gridRows(side) {
  return range(side * side).map((i) => {
    const [x, y] = [i % side, Math.floor(i / side)];
    const near = [x > 0 && i - 1, x < side - 1 && i + 1, y > 0 && i - side, y < side - 1 && i + side];
    return new Map([[i, 4], ...near.filter((j) => j !== false).map((j) => [j, -1])]);
  });
}

function load(kind, rows, options, backend?) {
  const matrix = compress(rows);
  const solver =
    kind === "sparse"
      ? complete(sparseSolver(matrix, options, backend))
      : denseSolver(rows.length, options, backend);
  const dense = () => rows.flatMap((row) => rows.map((_, j) => row.get(j) ?? 0));
  solver.values.set(kind === "sparse" ? matrix.data : dense());
  return solver;
}

function plainSolve(rows, b, { keep, diagonal } = {}) {
  const kept = range(rows.length).filter((i) => !keep || keep[i]);
  const x = new Float64Array(rows.length);
  if (kept.length === 0) return x;
  const A = kept.map((i) => kept.map((j) => (rows[i].get(j) ?? 0) + (i === j && diagonal ? diagonal[i] : 0)));
  const solution = solve(new Matrix(A), Matrix.columnVector(kept.map((i) => b[i])));
  kept.forEach((i, k) => {
    x[i] = solution.get(k, 0);
  });
  return x;
}

function solved(solver, b, which?) {
  complete(solver.factor(which));
  const x = b.slice();
  complete(solver.solve(x));
  return x;
}

describe.each(["sparse", "dense"])("the %s solver", (kind) => {
  it.each([
    [wasmBackend, 60],
    [mlMatrixBackend, 15],
    [{ name: "only workspaces", open: wasmBackend.open }, 30],
  ])("agrees with a plain dense solve, over many submatrices of one analysis: %j", (backend, numRuns) => {
    const shapes = fc.record({
      size: fc.oneof(fc.integer({ min: 1, max: 12 }), fc.integer({ min: 13, max: 230 })),
      perRow: fc.integer({ min: 0, max: 5 }),
      hubs: fc.integer({ min: 0, max: 2 }),
      symmetric: fc.boolean(),
      seed: fc.integer({ min: 1000, max: 1e9 }),
    });
    const agrees = ({ size, perRow, hubs, symmetric, seed }) => {
      const random = seeded(seed);
      const rows = randomRows(size, perRow, hubs, symmetric, random);
      const solver = load(kind, rows, { symmetric }, backend);
      const b = Float64Array.from(rows, random);
      for (const [dropped, precision, tolerance] of [
        [0, "float64", 1e-12],
        [-1, "float32", 1e-5],
        [0.8, "float32", 1e-5],
        [-1, "float64", 1e-12],
      ]) {
        const keep = Uint8Array.from(rows, () => Number(random() > dropped));
        const which = { keep, diagonal: Float64Array.from(rows, () => random() / 2), precision };
        expectClose(solved(solver, b, which), plainSolve(rows, b, which), tolerance);
      }
      const [product, terms] = [b.slice(), b.slice()];
      complete(solver.multiply(b, product, terms));
      const sums = (f) => rows.map((row) => [...row].reduce((sum, [j, value]) => sum + f(value * b[j]), 0));
      expectClose(product, sums(Number), 1e-11);
      expectClose(terms, sums(Math.abs), 1e-11);
      solver.close();
    };
    fc.assert(fc.property(shapes, agrees), { seed: 1, numRuns });
  });

  it("gives the determinant's sign on a backend that has only dense kernels", () => {
    for (const seed of range(20)) {
      const rows = randomRows(40, 2, 0, false, seeded(1000 + seed));
      // A diagonally dominant matrix has the determinant's sign of its diagonal.
      const negative = rows.filter((row, i) => row.get(i) < 0).length;
      expect(complete(load(kind, rows, {}, mlMatrixBackend).factor()).negative % 2).toBe(negative % 2);
    }
  });

  it("counts negative and vanishing pivots, and solves a consistent singular system", () => {
    const rows = [
      [1, 1, 0],
      [1, 1, 0],
      [0, 0, -2],
    ].map((row) => new Map(row.entries()));
    const solver = load(kind, rows, { symmetric: true });
    expect(complete(solver.factor())).toEqual({ negative: 1, replaced: 1 });
    const [a, b, c] = solved(solver, Float64Array.of(3, 3, 4));
    expect([a + b, c]).toEqual([3, -2]);
  });

  it.each([true, false])(
    "works in short slices, and starts afresh once abandoned (symmetric: %s)",
    (symmetric) => {
      const random = seeded();
      const rows = randomRows(1300, 12, 0, symmetric, random);
      const solver = load(kind, rows, { symmetric });
      const slices = [...solver.factor()];
      expect(slices.length).toBeGreaterThan(4);
      expect(Math.max(...slices)).toBeLessThan(3e6);
      const abandoned = solver.factor();
      abandoned.next();
      abandoned.next();
      const x = Float64Array.from(rows, random);
      expect(() => complete(solver.solve(x))).toThrow("no finished factorization");
      const b = Float64Array.from(rows, (row) => [...row].reduce((sum, [j, value]) => sum + value * x[j], 0));
      expectClose(solved(solver, b), x, 1e-12);
    },
  );

  it("refuses what does not fit, and says how much it needs", () => {
    const rows = gridRows(12);
    const { bytes } = load(kind, rows, {});
    expect(load(kind, rows, { maxBytes: bytes }).bytes).toBe(bytes);
    expect(() => load(kind, rows, { maxBytes: 1000 })).toThrow(
      /144 × 144 matrix needs \d+ kB .* limit is 1 kB/,
    );
  });
});

describe("sparse LU with exchanges", () => {
  const shuffled = (rows, random) =>
    rows
      .map((row) => [random(), row])
      .sort(([a], [b]) => a - b)
      .map(([, row]) => row);

  it.each([1, 2, 9, 60, 150])("solves a matrix of order %i whose rows are shuffled", (size) => {
    const random = seeded(size);
    const rows = shuffled(randomRows(size, 3, size % 3, false, random), random);
    const solver = load("sparse", rows, {});
    const b = Float64Array.from(rows, random);
    const keep = Uint8Array.from(rows, () => Number(random() > -0.5));
    for (const which of [{}, { keep, diagonal: Float64Array.from(rows, () => 2 + random()) }])
      expectClose(solved(solver, b, { ...which, exchangeRows: true }), plainSolve(rows, b, which), 1e-9);
  });

  it("solves a consistent system with an empty row and a repeated one", () => {
    const rows = [new Map([[1, 2]]), new Map(), new Map([[1, 2]])];
    expect([...solved(load("sparse", rows, {}), Float64Array.of(6, 0, 6), { exchangeRows: true })]).toEqual([
      0, 3, 0,
    ]);
  });

  it("refuses to grow past the limit", () => {
    const rows = gridRows(30);
    const solver = load("sparse", rows, { maxBytes: load("sparse", rows, {}).bytes + 1e5 });
    expect(() => complete(solver.factor({ exchangeRows: true }))).toThrow(OutOfMemoryError);
  });
});

describe("dense LU with row exchanges", () => {
  it.each([2, 7, 64, 65, 203])("solves a matrix of order %i with a zero diagonal", (size) => {
    const random = seeded(size);
    const rows = range(size).map((i) => new Map(range(size).map((j) => [j, i === j ? 0 : random()])));
    const b = Float64Array.from(rows, random);
    const which = { exchangeRows: true, keep: Uint8Array.from(rows, (_, i) => Number(i !== 4)) };
    expectClose(solved(load("dense", rows, {}), b, which), plainSolve(rows, b, which), 1e-8);
  });

  it("refuses an order past what WebAssembly can address", () => {
    expect(() => denseSolver(100_000)).toThrow(OutOfMemoryError);
  });
});

describe("the analysis", () => {
  const fillOf = (graph, order) => complete(eliminationTree(graph, order)).counts.reduce((a, b) => a + b);
  function orderBy(ordering, graph) {
    const order = new Int32Array(graph.size);
    complete(ordering(graph, new Uint8Array(graph.size), order));
    return order;
  }

  it.each([minimumDegree, nestedDissection])(
    "orders every node, and counts the fill exactly: %o",
    (ordering) => {
      for (const seed of range(30)) {
        const graph = complete(
          graphOf(compress(randomRows(5 + 4 * seed, seed % 4, 0, false, seeded(seed + 999)))),
        );
        const { order, counts } = complete(eliminationTree(graph, orderBy(ordering, graph)));
        expect(order.toSorted()).toEqual(identityOrder(graph.size));
        const { start, neighbours } = graph;
        const near = range(graph.size).map(
          (i) => new Set([i, ...neighbours.subarray(start[i], start[i + 1])]),
        );
        const byElimination = Int32Array.from(order, (i) => {
          const clique = [...near[i]].filter((j) => j !== i);
          for (const j of clique) near[j] = new Set([...near[j], ...clique].filter((k) => k !== i));
          return clique.length + 1;
        });
        expect(counts).toEqual(byElimination);
      }
    },
  );

  it.each([minimumDegree, nestedDissection])("leaves a grid a quarter of its band's fill: %o", (ordering) => {
    const graph = complete(graphOf(compress(gridRows(100))));
    expect(fillOf(graph, orderBy(ordering, graph))).toBeLessThan(100 ** 3 / 4);
  });

  it("keeps memory and work in proportion to the entries when some rows are full", () => {
    const size = 20_000;
    const analysis = sparseSolver(compress(randomRows(size, 0, 2, true, seeded())), { symmetric: true });
    let [work, next] = [0, analysis.next()];
    for (; !next.done; next = analysis.next()) work += next.value;
    expect(work).toBeLessThan(2000 * size);
    expect(next.value.bytes).toBeLessThan(1000 * size);
  });

  it("refuses one triangle of a symmetric matrix", () => {
    const upper = compress([new Map([[1, 1]]), new Map()]);
    expect(() => complete(sparseSolver(upper, { symmetric: true }))).toThrow("both triangles");
  });
});
