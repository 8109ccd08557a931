// A result, with its long lists of numbers moved into binary blocks.
import {
  type AllocationTable,
  givenForm,
  isSparse,
  type Matrix,
  type Problem,
  type Result,
  type Tensor,
  toPlainProblem,
  type Vector,
} from "@equipath/model";
import { kindOf } from "@equipath/model/internal";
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

/** Whether it is a vector, a matrix or a tensor whose doubles lose no digit. */
function isInDoubles(value: unknown): value is Vector | Matrix | Tensor {
  return isRecord(value) && "data" in value && !givenForm(value as unknown as Matrix).literals;
}

export class Packer {
  readonly blocks: ArrayBufferView[] = [];

  result(problem: Problem, result: object): unknown {
    const { solution } = result as Result;
    const table =
      solution && "allocation" in solution && kindOf(problem).market?.allocation(problem, solution);
    if (!table) return this.value(result);
    // Reading a large market's `allocation` would list it, which can take longer than the solve.
    const others = Object.keys(solution).filter((field) => field !== "allocation");
    const fields = Object.fromEntries(
      others.map((field) => [field, this.value(Reflect.get(solution, field))]),
    );
    const allocation = this.matrix(allocationMatrix(table));
    return { ...(this.value({ ...result, solution: null }) as Fields), solution: { ...fields, allocation } };
  }

  /** A problem in its JSON form. Arrays of doubles go straight into blocks, and are never listed. */
  problem(problem: Problem): Fields {
    const [packed, rest]: Fields[] = [{}, {}];
    for (const [field, value] of Object.entries(problem)) {
      if (isInDoubles(value)) packed[field] = this.doubles(value);
      else if (Array.isArray(value) && value.length > 0 && value.every(isInDoubles))
        packed[field] = value.map((item) => this.doubles(item));
      else rest[field] = value;
    }
    return { ...toPlainProblem(rest as unknown as Problem, { largestDense: 0 }), ...packed };
  }

  /** Copied, since a reader may have left them in a block of the request, which the next request overwrites. */
  private doubles(array: Vector | Matrix | Tensor): Fields {
    if ("rows" in array) return this.matrix(structuredClone(givenForm(array)));
    return this.array(array.data.slice(), "shape" in array ? [...array.shape] : undefined);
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
