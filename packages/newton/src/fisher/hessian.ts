import { RowMatrix, type Rows, type Work, type Workspace } from "@equipath/linalg";

/**
 * H = AᵀΘA + D, for diagonal Θ and D, on a working set of goods. It is only multiplied by. Its vectors have
 * an entry for each good of the set, in the order of `goods`.
 */
export class Hessian {
  /** The working set, rising. */
  goods: Int32Array;
  /** Θ, for every buyer. */
  readonly weights: Float64Array;
  /** D */
  readonly shift: Float64Array;
  /** Of AᵀΘA. */
  readonly diagonal: Float64Array;
  private readonly all: RowMatrix;
  private readonly allGoods: Int32Array;
  private readonly selected: RowMatrix;
  /** The buyer of each selected row, and their entry of Θ. */
  private readonly buyers: Int32Array;
  private readonly selectedWeights: Float64Array;

  static bytes(needs: Rows): number {
    return RowMatrix.bytes(needs) + 8 * (2 * needs.rows + needs.columns);
  }

  constructor(space: Workspace, needs: RowMatrix) {
    const { rows, columns, data } = needs.matrix;
    this.all = needs;
    this.allGoods = new Int32Array(columns).map((_, j) => j);
    this.goods = this.allGoods;
    this.weights = space.float64(rows);
    this.shift = new Float64Array(columns);
    this.diagonal = space.float64(columns);
    this.selected = new RowMatrix(space, { ...needs.matrix, data: data.subarray(0, needs.entries) });
    this.buyers = new Int32Array(rows);
    this.selectedWeights = space.float64(rows);
  }

  /** A's columns for the working set. */
  get needs(): RowMatrix {
    return this.goods === this.allGoods ? this.all : this.selected;
  }

  /** Makes these the working set, or else all goods. */
  *select(goods: Int32Array = this.allGoods): Work {
    if (goods === this.goods) return;
    this.goods = goods;
    if (goods !== this.allGoods) yield* this.selected.select(this.all, goods, this.buyers);
  }

  /** Call it once `weights` are written. It finds `diagonal`. */
  *update(): Work {
    const { needs, diagonal, rowWeights, weights, buyers } = this;
    diagonal.fill(0, 0, this.goods.length);
    yield* needs.slices(2, (from, to) => {
      if (needs === this.selected) for (let k = from; k < to; k++) rowWeights[k] = weights[buyers[k]];
      needs.kernels.addSquares(needs.matrix, from, to, rowWeights, diagonal);
    });
  }

  /** out += AᵀΘA·x */
  addProduct(x: Float64Array, out: Float64Array): Work {
    const { needs, rowWeights } = this;
    return needs.slices(2, (from, to) => needs.kernels.addNormal(needs.matrix, from, to, rowWeights, x, out));
  }

  private get rowWeights(): Float64Array {
    return this.needs === this.all ? this.weights : this.selectedWeights;
  }
}
