import type { DenseMatrix } from "../../matrix.ts";
import type { Described, MatrixInput } from "../../parse/input.ts";

export interface GameNames {
  readonly players?: readonly string[];
  readonly rowStrategies?: readonly string[];
  readonly columnStrategies?: readonly string[];
}

/** Both matrices are m × n, and the row player picks the row. */
export interface Game extends Described, GameNames {
  readonly kind: "bimatrix";
  readonly rowPayoffs: DenseMatrix;
  readonly columnPayoffs: DenseMatrix;
}

export interface GameInput extends Described, GameNames {
  readonly kind: "bimatrix";
  readonly rowPayoffs: MatrixInput;
  readonly columnPayoffs?: MatrixInput;
  /** Needed when `columnPayoffs` is left out. */
  readonly zeroSum?: boolean;
}

export interface GamePoint<Value = number> {
  readonly row: ArrayLike<Value>;
  readonly column: ArrayLike<Value>;
}

export interface GameSolution {
  row: number[];
  column: number[];
  rowPayoff: number;
  columnPayoff: number;
}
