import {
  type Game,
  type GamePoint,
  type Meter,
  scaleStrategy,
  scaleStrategyBesideOutliers,
  verifyOnce,
} from "@equipath/model";
import type { Shape } from "../pivoting/columns.ts";
import { DenseColumns } from "../pivoting/dense-columns.ts";
import { verifyCost } from "../pivoting/tuning.ts";
import { largestAt, shareAbove } from "./best-reply-rank.ts";
import { Polytope, type PolytopeSettings, shapeOf } from "./polytope.ts";
import type { PolytopePair } from "./polytope-pair.ts";
import { ZERO_TOLERANCE } from "./tuning.ts";

function mixedStrategy(polytope: Polytope, threshold: number): Float64Array {
  // In this unit no weight overflows, however small the payoffs are.
  const unit = polytope
    .support(threshold)
    .reduce((least, j) => Math.min(least, polytope.divisors[j]), Infinity);
  const weights = polytope.weights(threshold, unit);
  let total = 0;
  for (let j = 0; j < weights.length; j++) total += weights[j];
  for (let j = 0; j < weights.length; j++) weights[j] = total > 0 ? weights[j] / total : 1 / weights.length;
  return weights;
}

/** How a strategy fares among its owner's replies to the opponent's best reply to it. */
function rankOf(game: Game, label: number, meter: Meter): number {
  const { rows, columns } = game.rowPayoffs;
  if (label < rows) {
    const cell = largestAt(game.columnPayoffs.data, label * columns, 1, columns, meter);
    return shareAbove(game.rowPayoffs.data, cell, cell % columns, columns, rows, meter);
  }
  const cell = largestAt(game.rowPayoffs.data, label - rows, columns, rows, meter);
  return shareAbove(game.columnPayoffs.data, cell, cell - (cell % columns), 1, columns, meter);
}

/** The two best-reply polytopes: the row player's strategies, then the column player's. */
export function gamePolytopes(game: Game, setting: PolytopeSettings): PolytopePair {
  const { rows, columns } = game.rowPayoffs;
  const { backend, meter, largest } = setting;
  const read = setting.careful ? scaleStrategyBesideOutliers : scaleStrategy;
  const shapes = [shapeOf(columns, rows, largest), shapeOf(rows, columns, largest)];
  const workspace = backend.open(
    shapes.reduce((bytes, shape) => bytes + DenseColumns.bytes(shape) + Polytope.bytes(shape), 0),
  );
  const side = (shape: Shape, data: Float64Array, own: number, other: number): Polytope => {
    const divisors = new Float64Array(shape.count);
    const strategies = new DenseColumns(workspace, meter, shape, (j, out) => {
      divisors[j] = read(data, j * own, other, out);
    });
    return new Polytope(workspace, strategies, divisors, setting);
  };
  const polytopes = [
    side(shapes[0], game.columnPayoffs.data, columns, 1),
    side(shapes[1], game.rowPayoffs.data, 1, columns),
  ];
  const point = (threshold: number): GamePoint => ({
    row: mixedStrategy(polytopes[0], threshold),
    column: mixedStrategy(polytopes[1], threshold),
  });
  return {
    polytopes,
    bestReplyRank: (label) => rankOf(game, label, meter),
    point: () => point(0),
    close: () => workspace.close(),
    verifyEndPoint() {
      for (const { basis } of polytopes) basis.refreshValues();
      for (const threshold of [ZERO_TOLERANCE, 0]) {
        meter.add(verifyCost(rows + columns, (rows + columns) * polytopes[0].basis.size));
        const equilibrium = point(threshold);
        if (verifyOnce(game, equilibrium).valid) return { equilibrium };
      }
      return {};
    },
  };
}
