import {
  checkDenseShape,
  type Matrix,
  type OptionSpec,
  type OptionSpecs,
  type OptionValues,
  type ProblemInput,
  type SparseMatrix,
  toDense,
} from "@equipath/model";
import type { Random } from "./matrices.ts";

export interface Family {
  readonly name: string;
  readonly description: string;
  readonly options: OptionSpecs;
  /** The least size that makes sense. */
  readonly smallestSize: number;
}

export interface Recipe extends Family {
  build(size: number, random: Random, options: OptionValues): ProblemInput;
}

/** Up to this many cells a sparse family is written as plain rows, which any tool reads. */
const LARGEST_PLAIN_MATRIX = 1_000_000;

export const LAYOUT: OptionSpec = {
  type: "choice",
  choices: ["auto", "dense", "sparse"],
  default: "auto",
  description: "How sparse needs are stored; auto is dense up to a million cells",
};

export function inLayout(sparse: SparseMatrix, { layout }: OptionValues): Matrix {
  const large = sparse.rows * sparse.columns > LARGEST_PLAIN_MATRIX;
  if (layout === "sparse" || (layout === "auto" && large)) return sparse;
  checkDenseShape("size", sparse.rows, sparse.columns);
  return toDense(sparse);
}

/** A family with no options. */
export function recipe(
  name: string,
  description: string,
  smallestSize: number,
  build: Recipe["build"],
): Recipe {
  return { name, description, options: {}, smallestSize, build };
}
