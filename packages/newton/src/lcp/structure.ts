// What is learnt about M before it is factored: its symmetry, its scales, and which way its equations face.
import { type Box, equilibrate, halfScale, type Scales, type Work } from "@equipath/linalg";
import { entryAt, forEachInRow, type Matrix } from "@equipath/model";
import { symmetrizingSigns } from "./symmetry.ts";

export interface Structure {
  readonly M: Matrix;
  /** A row's scale is negative if it is an equation that has been turned round. */
  readonly scales: Scales;
  readonly symmetric: boolean;
  /** The rows of the scaled matrix whose sign is changed to make it symmetric. */
  readonly negated: readonly number[];
  /** Free variables whose row has no entry in common with their column: any equation, given in any order. */
  readonly unpaired: readonly number[];
  readonly hasPositiveDiagonal: boolean;
  /** Symmetric with a positive diagonal, as a semidefinite matrix is. */
  readonly seemsDefinite: boolean;
}

/** How many more of a row's entries have their mirror image's sign than the opposite. Undefined if none has an image. */
function likenessToColumn(M: Matrix, i: number, signs: Float64Array): number | undefined {
  let likeness: number | undefined;
  forEachInRow(M, i, (j, value) => {
    const image = entryAt(M, j, i);
    if (image !== 0) likeness = (likeness ?? 0) + signs[j] * Math.sign(value) * Math.sign(image);
  });
  return likeness;
}

/**
 * A free variable's row is an equation, so its sign is ours to choose. It gets the one that a monotone matrix has:
 * a positive diagonal, or else entries opposite to their mirror images, so that [Q, Aᵀ; A, 0] gets −A.
 */
function orient(M: Matrix, { lower, upper }: Box) {
  const n = M.rows;
  const diagonal = new Float64Array(n);
  const signs = new Float64Array(n).fill(1);
  const multipliers: number[] = [];
  let hasPositiveDiagonal = true;
  for (let i = 0; i < n; i++) {
    diagonal[i] = entryAt(M, i, i);
    if (diagonal[i] <= 0 && lower[i] === Number.NEGATIVE_INFINITY && upper[i] === Number.POSITIVE_INFINITY) {
      if (diagonal[i] === 0) multipliers.push(i);
      else signs[i] = -1;
      diagonal[i] *= signs[i];
    }
    hasPositiveDiagonal &&= diagonal[i] > 0;
  }
  const unpaired: number[] = [];
  for (const i of multipliers) {
    const likeness = likenessToColumn(M, i, signs);
    if (likeness === undefined) unpaired.push(i);
    else if (likeness > 0) signs[i] = -1;
  }
  return { diagonal, signs, unpaired, hasPositiveDiagonal };
}

/** Brings a positive diagonal near 1, which levels a semidefinite matrix. A row's scale mostly suits the next. */
function diagonalScales(diagonal: Float64Array): Float64Array {
  const scales = new Float64Array(diagonal.length);
  for (let i = 0, scale = 1; i < scales.length; i++) {
    const scaled = diagonal[i] * scale * scale;
    if (!(scaled >= 0.5 && scaled <= 2)) scale = halfScale(diagonal[i]);
    scales[i] = scale;
  }
  return scales;
}

export function* structureOf(M: Matrix, box: Box): Work<Structure> {
  const symmetrizing = yield* symmetrizingSigns(M);
  const symmetric = symmetrizing !== undefined;
  const { diagonal, signs, unpaired, hasPositiveDiagonal } = orient(M, box);
  const negated: number[] = [];
  for (let i = 0; symmetrizing && i < M.rows; i++)
    if (symmetrizing[i] * signs[i] !== symmetrizing[0] * signs[0]) negated.push(i);
  const seemsDefinite = symmetric && negated.length === 0 && hasPositiveDiagonal;
  const rows = diagonalScales(diagonal);
  const scales = { rows, columns: rows.slice() };
  yield 20 * M.rows;
  if (!seemsDefinite) yield* equilibrate(M, scales, symmetric ? "symmetric" : "shared");
  for (let i = 0; i < M.rows; i++) scales.rows[i] *= signs[i];
  return { M, scales, symmetric, negated, unpaired, hasPositiveDiagonal, seemsDefinite };
}
