// A result, with its long lists of numbers moved into binary blocks.
import {
  type AllocationTable,
  isSparse,
  kindOf,
  type Matrix,
  type Problem,
  type Result,
} from "@equipath/model";
import { type Fields, isRecord } from "./unpack.ts";

/** A shorter list is quicker to read as text than as a block. */
const SHORTEST_BLOCK = 64;

/** The allocation as a flat matrix, with the same entries as the result's own lists. */
function allocationMatrix({ amounts, scales }: AllocationTable): Matrix {
  const { rows, columns } = amounts;
  if (!isSparse(amounts))
    return { rows, columns, data: amounts.data.map((amount, k) => amount * scales[Math.floor(k / columns)]) };
  const rowStart = new Int32Array(rows + 1);
  const [columnIndex, data] = [new Int32Array(amounts.data.length), new Float64Array(amounts.data.length)];
  let count = 0;
  for (let i = 0; i < rows; rowStart[++i] = count) {
    for (let k = amounts.rowStart[i]; scales[i] > 0 && k < amounts.rowStart[i + 1]; k++) {
      if (amounts.data[k] === 0) continue;
      columnIndex[count] = amounts.columnIndex[k];
      data[count++] = amounts.data[k] * scales[i];
    }
  }
  return {
    rows,
    columns,
    rowStart,
    columnIndex: columnIndex.subarray(0, count),
    data: data.subarray(0, count),
  };
}

export class Packer {
  readonly blocks: ArrayBufferView[] = [];

  result(problem: Problem, result: object): unknown {
    const { solution } = result as Result;
    const table = solution && "allocation" in solution && kindOf(problem).allocation?.(problem, solution);
    if (!table) return this.value(result);
    // Reading a large market's `allocation` would list it, which can take longer than the solve.
    const others = Object.keys(solution).filter((field) => field !== "allocation");
    const fields = Object.fromEntries(
      others.map((field) => [field, this.value(Reflect.get(solution, field))]),
    );
    const allocation = this.matrix(allocationMatrix(table));
    return { ...(this.value({ ...result, solution: null }) as Fields), solution: { ...fields, allocation } };
  }

  private value(value: unknown): unknown {
    if (Array.isArray(value)) {
      if (!value.every((item) => typeof item === "number")) return value.map((item) => this.value(item));
      return value.length < SHORTEST_BLOCK ? value : this.array(new Float64Array(value));
    }
    if (!isRecord(value)) return value;
    const packed: Fields = {};
    for (const field in value) packed[field] = this.value(value[field]);
    return packed;
  }

  private matrix(matrix: Matrix): Fields {
    const { rows, columns, data } = matrix;
    if (!isSparse(matrix)) return this.array(data, [rows, columns]);
    const [rowStart, columnIndex] = [this.array(matrix.rowStart), this.array(matrix.columnIndex)];
    return { rows, columns, rowStart, columnIndex, data: this.array(data) };
  }

  private array(values: Float64Array | Int32Array, shape = [values.length]): Fields {
    return {
      block: this.blocks.push(values) - 1,
      type: values instanceof Int32Array ? "int32" : "float64",
      shape,
    };
  }
}
