import { accumulate, type Graph, type Pattern, placesIn } from "../ordering/graph.ts";
import { inSlices, type Work } from "../work.ts";
import { analyze } from "./analysis.ts";
import { CompressedRows } from "./compressed.ts";
import { NO_PARENT } from "./elimination-tree.ts";
import { type Fronts, listRows } from "./fronts.ts";
import type { DirectOptions, SparseSolver } from "./solver.ts";
import { frontBytes, rowBytes, Storage } from "./storage.ts";

/** What a factorization of the whole matrix takes, found by walking the fronts as the kernels will. */
function measure({ count, firstPivot, parent, sizes }: Fronts, triangles: number) {
  const childBytes = new Float64Array(count);
  const children = new Int32Array(count);
  const room = { children, rows: 0, entries: 0, largestFront: 0, factorBytes: 0, stackBytes: 0 };
  let [factorsTop, stackTop] = [0, 0];
  for (let front = 0; front < count; front++) {
    const size = sizes[front];
    const pivots = firstPivot[front + 1] - firstPivot[front];
    const complement = 4 * triangles * (size - pivots) * (size - pivots + 1);
    room.rows += size;
    room.entries += pivots * (size - pivots / 2);
    room.largestFront = Math.max(room.largestFront, size);
    room.factorBytes = Math.max(room.factorBytes, factorsTop + frontBytes(size, triangles));
    factorsTop += pivots * triangles * rowBytes(size);
    stackTop += complement - childBytes[front];
    // Rows are copied in whole vectors.
    room.stackBytes = Math.max(room.stackBytes, stackTop + 16);
    if (parent[front] === NO_PARENT) continue;
    childBytes[parent[front]] += complement;
    children[parent[front]]++;
  }
  return room;
}

/** The matrix's entries, listed under the earlier of their row and column in the order of elimination. */
interface Entries {
  readonly start: Int32Array;
  /** The later of the two, with its bits flipped if that is the row. */
  readonly other: Int32Array;
  /** The entry's index in `values`. */
  readonly source: Int32Array;
}

function* listEntries(pattern: Pattern, order: Int32Array, symmetric: boolean, entries: Entries): Work {
  const { rows, rowStart, columnIndex } = pattern;
  const { start, other, source } = entries;
  const place = placesIn(order);
  const work = 4 * (rows + rowStart[rows]);
  yield* inSlices(rows, work, (from, to) => {
    for (let i = from; i < to; i++) {
      for (let k = rowStart[i], row = place[i]; k < rowStart[i + 1]; k++) {
        const column = place[columnIndex[k]];
        if (row <= column || !symmetric) start[Math.min(row, column) + 1]++;
      }
    }
  });
  accumulate(start);
  const next = start.slice();
  yield* inSlices(rows, work, (from, to) => {
    for (let i = from; i < to; i++) {
      for (let k = rowStart[i], row = place[i]; k < rowStart[i + 1]; k++) {
        const column = place[columnIndex[k]];
        if (row > column && symmetric) continue;
        const slot = next[Math.min(row, column)]++;
        other[slot] = row <= column ? column : ~row;
        source[slot] = k;
      }
    }
  });
}

export function* multifrontalSolver(
  pattern: Pattern,
  graph: Graph,
  options: DirectOptions,
): Work<SparseSolver> {
  const { rows: size } = pattern;
  const { symmetric = false } = options;
  const fronts = yield* analyze(graph, options.groups);
  const { count } = fronts;
  const triangles = symmetric ? 1 : 2;
  const room = measure(fronts, triangles);
  const { largestFront } = room;
  const stored = pattern.rowStart[size];
  const integers = 2 * stored + 3 * size + 7 * count + 2 * room.rows + 4 * largestFront;
  const ownBytes = CompressedRows.bytes(pattern) + 4 * integers + room.factorBytes + room.stackBytes;
  const storage = new Storage({ size, largestFront, ownBytes }, options);
  const { arena, kernels } = storage;
  const matrix = new CompressedRows(pattern, storage);

  const order = storage.copy(fronts.order);
  const [rowStart, rows] = [arena.int32(count + 1), arena.int32(room.rows)];
  yield* listRows(graph, fronts, rowStart, rows);
  const entries = { start: arena.int32(size + 1), other: arena.int32(stored), source: arena.int32(stored) };
  yield* listEntries(pattern, order, symmetric, entries);
  // The fields of `Tree` in assembly/direct/multifrontal.ts.
  const tree = storage.struct([
    ...[
      count,
      Number(symmetric),
      order,
      storage.copy(fronts.firstPivot),
      storage.copy(room.children),
      rowStart,
      rows,
    ],
    ...[entries.start, entries.other, entries.source, matrix.values, storage.diagonal, matrix.keep],
    ...[room.rows, count, count, count, count, size, largestFront, largestFront].map((n) => arena.int32(n)),
    ...[8 * largestFront, room.factorBytes, room.stackBytes].map((bytes) => arena.uint8(bytes)),
  ]);
  const substitute = (from: number) => kernels.solveTree(storage.wide, tree, from, storage.output.byteOffset);

  return matrix.solver({
    factorWork: triangles * fronts.work,
    solveWork: room.entries + 6 * room.rows + 10 * size,
    *factor() {
      kernels.startTree(tree);
      yield* storage.run(1, () => kernels.factorTree(storage.wide, tree));
    },
    solve: (b) => storage.solve(b, order, size, storage.run(2 * count, substitute)),
  });
}
