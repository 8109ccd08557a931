// The direct solvers of a backend that has none of its own.
import type { Backend } from "../backend.ts";
import { graphOf, identityOrder, type Pattern } from "../ordering/graph.ts";
import { forEachEntry, type Rows } from "../rows/kernels.ts";
import { inSlices, type Work } from "../work.ts";
import { analyze } from "./analysis.ts";
import { ExchangingLu } from "./exchanging.ts";
import { listRows } from "./fronts.ts";
import { costsOf, FrontalLu, shortFronts } from "./fronts-on-backend.ts";
import {
  checkRoom,
  type DenseOptions,
  type DirectOptions,
  type DirectSolver,
  type FactorOptions,
  type Pivots,
  type SparseSolver,
} from "./solver.ts";

interface Factors {
  factor(which: FactorOptions): Work<Pivots>;
  solve(b: Float64Array): Work;
  close?(): void;
}

function solverOver(
  A: Rows,
  costs: ReturnType<typeof costsOf>,
  { scales }: DenseOptions,
  factorsFor: (which: FactorOptions) => Factors,
): DirectSolver {
  let factors: Factors | undefined;
  let isFactored = false;
  const close = (): void => {
    factors?.close?.();
    [factors, isFactored] = [undefined, false];
  };
  return {
    ...costs,
    values: A.data,
    *factor(which = {}) {
      close();
      factors = factorsFor(which);
      const pivots = yield* factors.factor(which);
      isFactored = true;
      return pivots;
    },
    solve(b) {
      if (!factors || !isFactored) throw new Error("There is no finished factorization to solve with");
      return factors.solve(b);
    },
    multiply(vector, out, terms) {
      const x = vector.map((entry, j) => entry * (scales?.columns[j] ?? 1));
      return inSlices(A.rows, 2 * A.data.length + A.rows, (from, to) => {
        for (let i = from; i < to; i++) {
          let [sum, magnitude] = [0, 0];
          forEachEntry(A, i, (j, value) => {
            sum += value * x[j];
            magnitude += Math.abs(value * x[j]);
          });
          out[i] = (scales?.rows[i] ?? 1) * sum;
          if (terms) terms[i] = Math.abs(scales?.rows[i] ?? 1) * magnitude;
        }
      });
    },
    close,
  };
}

export function denseSolverOn(backend: Backend, size: number, options: DenseOptions): DirectSolver {
  const whole = [{ rows: options.order ?? identityOrder(size), pivots: size }];
  const costs = costsOf(shortFronts(whole));
  checkRoom(size, costs.bytes, options);
  const { values = new Float64Array(size * size), scales } = options;
  const entryAt = (i: number, j: number): number =>
    scales ? scales.rows[i] * values[i * size + j] * scales.columns[j] : values[i * size + j];
  const A = { rows: size, columns: size, data: values };
  return solverOver(
    A,
    costs,
    options,
    ({ exchangeRows }) => new FrontalLu(backend, exchangeRows ? whole : shortFronts(whole), entryAt),
  );
}

export function* sparseSolverOn(
  backend: Backend,
  pattern: Pattern,
  options: DirectOptions,
): Work<SparseSolver> {
  const { rows: size, rowStart, columnIndex } = pattern;
  const graph = yield* graphOf(pattern);
  const analysis = yield* analyze(graph, options.groups);
  const { order, firstPivot, sizes } = analysis;
  const [starts, places] = [
    new Int32Array(sizes.length + 1),
    new Int32Array(sizes.reduce((a, b) => a + b, 0)),
  ];
  yield* listRows(graph, analysis, starts, places);
  const fronts = shortFronts(
    Array.from(sizes, (_, f) => ({
      rows: places.subarray(starts[f], starts[f + 1]).map((place) => order[place]),
      pivots: firstPivot[f + 1] - firstPivot[f],
    })),
  );
  const costs = costsOf(fronts);
  checkRoom(size, costs.bytes, options);
  const A = { rows: size, columns: size, rowStart, columnIndex, data: new Float64Array(rowStart[size]) };
  const entryAt = (i: number, j: number): number => {
    for (let low = rowStart[i], end = rowStart[i + 1]; low < end; ) {
      const middle = (low + end) >>> 1;
      if (columnIndex[middle] === j) return A.data[middle];
      if (columnIndex[middle] < j) low = middle + 1;
      else end = middle;
    }
    return 0;
  };
  let exchanging: ExchangingLu | undefined;
  const solver = solverOver(A, costs, {}, ({ exchangeRows }) => {
    if (!exchangeRows) return new FrontalLu(backend, fronts, entryAt);
    exchanging ??= new ExchangingLu(pattern, A.data, (bytes) => checkRoom(size, bytes, options));
    return exchanging;
  });
  return {
    ...solver,
    *relax(x, { q, lower, upper }, factors) {
      const moves = factors.map(() => 0);
      for (const [sweep, omega] of factors.entries()) {
        yield* inSlices(size, 2 * A.data.length + 10 * size, (from, to) => {
          for (let i = from; i < to; i++) {
            let w = q[i];
            for (let k = rowStart[i]; k < rowStart[i + 1]; k++) w += A.data[k] * x[columnIndex[k]];
            const [before, diagonal] = [x[i], entryAt(i, i)];
            x[i] = Math.min(
              upper[i],
              Math.max(lower[i], diagonal > 0 ? before - (omega * w) / diagonal : before),
            );
            moves[sweep] += (x[i] - before) ** 2;
          }
        });
      }
      return moves.map(Math.sqrt);
    },
  };
}
