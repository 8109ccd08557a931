// The sequence form with every digit of the tree, for answers in fractions.
import type { SparseMatrix, Vector } from "../../matrix.ts";
import {
  addRationals,
  formatRational,
  multiplyRationals,
  type Rational,
  rational,
  rationalToNumber,
  subtractRationals,
  toRational,
} from "../../rational.ts";
import type { Reduction } from "../../reduction.ts";
import type { Candidate } from "../../solver.ts";
import { denseOnDemand } from "../../storage.ts";
import { exceeds, ZERO } from "../../verify/fractions.ts";
import type { Lcp, LcpPoint } from "../lcp/types.ts";
import { walkInSlices } from "./exact.ts";
import { complete, mapInSlices, product, type Work } from "./long-fractions.ts";
import { differencesAbout, exactTotals, leafFrom, medianLeaf } from "./payoffs.ts";
import { byAction } from "./play.ts";
import { type Scaled, scaled } from "./scaling.ts";
import { behaviorAt, unknownsAt } from "./sequence-form.ts";
import { type FlatTree, NONE, type Tree, type TreePoint } from "./types.ts";
import { Unknowns } from "./unknowns.ts";

/** Each row's entries by column. Column −1 is q. */
type Rows = Map<number, Rational>[];

/**
 * The leaf that payoffs are measured from. The median keeps the digits of a point in doubles. The best makes
 * every payoff negative, so that Lemke's algorithm cannot end on a ray.
 */
export type Origin = "median" | "best";

export interface ExactSequenceForm
  extends Reduction<Lcp, LcpPoint & { exact?: LcpPoint<string> }, Candidate> {
  lower(point: TreePoint): LcpPoint;
}

function bestLeaf(tree: FlatTree, totals: readonly Rational[]): number {
  return totals.reduce(
    (best, total, node) => (tree.setAt[node] === NONE && exceeds(total, totals[best]) ? node : best),
    leafFrom(tree, 0),
  );
}

function* addPayoffs(
  tree: FlatTree,
  { ofAction, movers }: Unknowns,
  player: number,
  origin: Origin,
  rows: Rows,
): Work<Scaled> {
  const totals = exactTotals(tree, player);
  const centre = origin === "best" ? bestLeaf(tree, totals) : medianLeaf(tree, player);
  const payoffs = scaled(tree, differencesAbout(tree, player, centre));
  const { scale } = payoffs;
  const power = 2n ** BigInt(Math.abs(Math.round(Math.log2(scale))));
  const halfScale = scale < 1 ? rational(1n, 2n * power) : rational(power, 2n);
  const other = movers.find((mover) => mover !== player);
  yield* walkInSlices(tree, 1n, (node, chance, lasts) => {
    if (tree.setAt[node] !== NONE || lasts[player] === 0) return;
    const [row, column] = [rows[ofAction[lasts[player]]], other === undefined ? -1 : ofAction[lasts[other]]];
    const loss = multiplyRationals(subtractRationals(totals[centre], totals[node]), halfScale);
    const [sum, term] = [row.get(column), product(loss, chance)];
    row.set(column, sum ? addRationals(sum, term) : term);
  });
  return payoffs;
}

function* toVector(values: readonly Rational[]): Work<Vector> {
  const data = Float64Array.from(yield* mapInSlices(values, (part) => part.map(rationalToNumber)));
  return { data, literals: yield* mapInSlices(values, (part) => part.map(formatRational)) };
}

function* toMatrix(rows: Rows): Work<SparseMatrix> {
  const rowStart = new Int32Array(rows.length + 1);
  const cells = rows.flatMap((row, i) => {
    const own = [...row].filter(([column, { numerator }]) => column >= 0 && numerator !== 0n);
    rowStart[i + 1] = rowStart[i] + own.length;
    return own.sort(([a], [b]) => a - b);
  });
  const columnIndex = Int32Array.from(cells, ([column]) => column);
  return {
    rows: rows.length,
    columns: rows.length,
    rowStart,
    columnIndex,
    ...(yield* toVector(cells.map(([, value]) => value))),
  };
}

/** A set that its own player's moves leave out of reach gets an even mix. */
function exactBehavior(tree: FlatTree, { ofAction }: Unknowns, z: ArrayLike<string>): TreePoint<string> {
  const weights = Array.from(ofAction, (place) => (place < 0 ? ZERO : toRational(z[place])));
  const toMix = (list: Rational[]): string[] => {
    const { numerator, denominator } = list.reduce(addRationals);
    const shareOf = (weight: Rational): Rational =>
      numerator > 0n
        ? multiplyRationals(weight, rational(denominator, numerator))
        : rational(1n, BigInt(list.length));
    return list.map(shareOf).map(formatRational);
  };
  return { behavior: byAction(tree, weights).map((sets) => sets.map(toMix)) };
}

/** For a tree that `hasSequenceForm`. */
export function exactSequenceForm(tree: Tree, origin: Origin): ExactSequenceForm {
  return complete(exactSequenceFormInSlices(tree, origin));
}

export function* exactSequenceFormInSlices({ nodes }: Tree, origin: Origin): Work<ExactSequenceForm> {
  const unknowns = new Unknowns(nodes);
  const rows: Rows = Array.from({ length: unknowns.count }, () => new Map());
  unknowns.forEachConstraint((row, column, value) => rows[row].set(column, toRational(value)));
  const payoffs: Scaled[] = [];
  for (const player of unknowns.movers)
    payoffs.push(yield* addPayoffs(nodes, unknowns, player, origin, rows));
  return {
    problem: {
      kind: "lcp",
      M: denseOnDemand("M", yield* toMatrix(rows)),
      q: yield* toVector(rows.map((row) => row.get(-1) ?? ZERO)),
      lower: { data: unknowns.lowerBounds() },
    },
    lift: ({ z, exact }) => ({
      ...behaviorAt(nodes, unknowns, z),
      ...(exact && { exact: exactBehavior(nodes, unknowns, exact.z) }),
    }),
    lower: (point) => ({ z: unknownsAt(nodes, unknowns, payoffs, point) }),
  };
}
