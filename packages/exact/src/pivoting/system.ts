import {
  exactEntry,
  type Fractions,
  forEachInRow,
  type Game,
  givenForm,
  indexOfCell,
  type Lcp,
  type Matrix,
  overCommonDenominator,
  type PairingEconomy,
  type Rational,
  toRational,
  type Vector,
} from "@equipath/model";
import { ascending, range, zeros } from "../lists.ts";
import type { PivotMeter } from "../meter.ts";

export type ExactProblem = Game | PairingEconomy | Lcp;

/**
 * Cx + s = b with x ≥ 0 and s ≥ 0. Variable j is xⱼ, and variable `columns + i` is the slack sᵢ. Each column
 * has its own denominator, so only the columns that a path meets are ever read.
 */
export interface System {
  readonly columns: number;
  readonly rhs: Fractions;
  column(j: number): Fractions;
}

/** Every variable's value at a vertex, as integers over one positive denominator. */
export interface Vertex {
  readonly values: readonly bigint[];
  readonly determinant: bigint;
}

/** Turning one decimal into a fraction. */
export const READING_WORK = 3000;
const ZERO_WORK = 100;

export function entryAt(values: Vector, index: number): Rational {
  return toRational(exactEntry(values, index));
}

export function rowOf(matrix: Matrix, i: number): Rational[] {
  const row = new Array<Rational>(matrix.columns).fill(toRational(0));
  forEachInRow(matrix, i, (j, _, index) => {
    row[j] = entryAt(matrix, index);
  });
  return row;
}

export function cellOf(matrix: Matrix, i: number, j: number): Rational {
  const index = indexOfCell(matrix, i, j);
  return index < 0 ? toRational(0) : entryAt(matrix, index);
}

function lazySystem(
  columns: number,
  rhs: Fractions,
  read: (j: number) => Fractions,
  meter?: PivotMeter,
): System {
  const known: Fractions[] = new Array(columns);
  const column = (j: number): Fractions => {
    if (!known[j]) {
      known[j] = read(j);
      for (const entry of known[j].numerators) meter?.add(entry ? READING_WORK : ZERO_WORK);
    }
    return known[j];
  };
  return { columns, rhs, column };
}

function ones(length: number): Fractions {
  return { numerators: zeros(length).fill(1n), denominator: 1n };
}

/** Adding a constant to all of a player's payoffs against one strategy changes no best reply. */
function madePositive(payoffs: Rational[]): Fractions {
  const { numerators, denominator } = overCommonDenominator(payoffs);
  const [least] = numerators.toSorted(ascending);
  return { numerators: numerators.map((value) => value - least + 1n), denominator };
}

/** The best-reply polytopes of the game on these rows and columns: {x ≥ 0, Bᵀx ≤ 1} and {y ≥ 0, Ay ≤ 1}. */
export function bestReplyPolytopes(
  { rowPayoffs: A, columnPayoffs: B }: Game,
  [rows, columns]: readonly (readonly number[])[],
  meter: PivotMeter,
): [System, System] {
  const againstRow = (k: number): Fractions =>
    madePositive(columns.map((j) => entryAt(B, rows[k] * B.columns + j)));
  const againstColumn = (k: number): Fractions =>
    madePositive(rows.map((i) => entryAt(A, i * A.columns + columns[k])));
  return [
    lazySystem(rows.length, ones(columns.length), againstRow, meter),
    lazySystem(columns.length, ones(rows.length), againstColumn, meter),
  ];
}

/** A game's two polytopes as one square system: x, then y, with Q's slacks before P's. */
export function bothPolytopes(P: System, Q: System): System {
  const [m, n] = [P.columns, Q.columns];
  const read = (j: number): Fractions => {
    const { numerators, denominator } = j < m ? P.column(j) : Q.column(j - m);
    return { numerators: j < m ? zeros(m).concat(numerators) : numerators.concat(zeros(n)), denominator };
  };
  return lazySystem(m + n, ones(m + n), read);
}

/** The problem as a square system in which xᵢ·sᵢ = 0 is wanted. For a game or an economy, that is LCP (4). */
export function complementarySystem(problem: ExactProblem, meter: PivotMeter): System {
  if (problem.kind === "bimatrix") {
    const { rows, columns } = problem.rowPayoffs;
    return bothPolytopes(...bestReplyPolytopes(problem, [range(rows), range(columns)], meter));
  }
  if (problem.kind === "leontief") {
    const A = problem.coefficients;
    return lazySystem(A.rows, ones(A.rows), (i) => overCommonDenominator(rowOf(A, i)), meter);
  }
  const [M, q] = [givenForm(problem.M), problem.q];
  const negatedColumn = (j: number): Fractions => {
    const { numerators, denominator } = overCommonDenominator(range(M.rows).map((i) => cellOf(M, i, j)));
    return { numerators: numerators.map((value) => -value), denominator };
  };
  const rhs = overCommonDenominator(range(M.rows).map((i) => entryAt(q, i)));
  return lazySystem(M.rows, rhs, negatedColumn, meter);
}

/** The first `length` x's, in the problem's own units. */
export function inOwnUnits(
  system: System,
  { values, determinant }: Vertex,
  length: number = system.columns,
): Fractions {
  return {
    numerators: values.slice(0, length).map((value, j) => value && value * system.column(j).denominator),
    denominator: determinant * system.rhs.denominator,
  };
}

/** The system with one more column, the last. */
export function withColumn(system: System, numerators: readonly bigint[]): System {
  const column = (j: number): Fractions =>
    j < system.columns ? system.column(j) : { numerators, denominator: 1n };
  return { columns: system.columns + 1, rhs: system.rhs, column };
}
