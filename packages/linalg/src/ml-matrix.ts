import { type Backend, type Block, type Floats, type Workspace, weigh } from "./backend.ts";
import { loadMlMatrix, type MlMatrix } from "./ml-matrix-library.ts";

function createWorkspace({ AbstractMatrix, LuDecomposition, Matrix }: MlMatrix): Workspace {
  /** Lets ml-matrix read and write a block where it lies. */
  class BlockView extends AbstractMatrix {
    declare rows: number;
    declare columns: number;
    private readonly source: Block<Floats>;

    constructor(source: Block<Floats>) {
      super();
      this.source = source;
      this.rows = source.rows;
      this.columns = source.columns;
    }

    override get(row: number, column: number): number {
      return this.source.data[row * this.source.stride + column];
    }

    override set(row: number, column: number, value: number): this {
      this.source.data[row * this.source.stride + column] = value;
      return this;
    }
  }

  function column(data: Floats, rows: number): BlockView {
    return new BlockView({ rows, columns: 1, stride: 1, data });
  }

  function row(data: Floats, columns: number): BlockView {
    return new BlockView({ rows: 1, columns, stride: columns, data });
  }

  const workspace: Workspace = {
    float64: (length) => new Float64Array(length),
    float32: (length) => new Float32Array(length),
    int32: (length) => new Int32Array(length),
    close() {},

    multiply(A, x, out) {
      out.set(new BlockView(A).mmul(column(x, A.columns)).getColumn(0));
    },

    addRows(A, weights, out, indices) {
      if ((indices?.length ?? A.rows) === 0 || A.columns === 0) return;
      const rows = indices ? new BlockView(A).subMatrixRow(Array.from(indices)) : new BlockView(A);
      row(out, A.columns).add(row(weights, rows.rows).mmul(rows));
    },

    sweep(A, x, rule, products, out) {
      workspace.multiply(A, x, products);
      const weights = products.subarray(0, A.rows).map((product, i) => weigh(rule, i, product));
      workspace.addRows<Floats>(A, weights, out);
    },

    gatherTransposed(C, A, rows, columns, scales) {
      if (C.rows === 0 || C.columns === 0) return;
      const chosen = new BlockView(A).selection(
        Array.from(rows.subarray(0, C.columns)),
        Array.from(columns.subarray(0, C.rows)),
      );
      new BlockView(C).setSubMatrix(chosen.mulColumnVector(column(scales, C.columns)).transpose(), 0, 0);
    },

    addOuter(A, x, y) {
      new BlockView(A).add(column(x, A.rows).mmul(row(y, A.columns)));
    },

    subtractGram(C, A, B) {
      new BlockView(C).sub(new BlockView(A).transpose().mmul(new BlockView(B)));
    },

    factor(A) {
      const lu = new LuDecomposition(new Matrix(new BlockView(A)));
      // The determinant itself would overflow, so the signs are multiplied.
      const { pivotSign } = lu as unknown as { pivotSign: number };
      const sign =
        lu.upperTriangularMatrix.diag().reduce((product, pivot) => product * Math.sign(pivot), pivotSign) ||
        0;
      return {
        sign,
        solve(b) {
          if (sign === 0) b.fill(Number.NaN, 0, A.rows);
          else b.set(lu.solve(new Matrix(column(b, A.rows))).getColumn(0));
        },
      };
    },
  };
  return workspace;
}

let shared: Workspace | undefined;

/** Plain JavaScript, for platforms with no WebAssembly and as a second opinion on the kernels. */
export const mlMatrixBackend: Backend = {
  name: "ml-matrix",
  open() {
    shared ??= createWorkspace(loadMlMatrix());
    return shared;
  },
};
