import { inSlices, type Work } from "@equipath/linalg";
import {
  type Economy,
  type Game,
  gameToEconomy,
  isPairingEconomy,
  isSparse,
  type Point,
  pricesInSlices,
  supplyOf,
} from "@equipath/model";
import { kindOf } from "@equipath/model/internal";
import { scaledTable, type Table } from "./table.ts";

/** A block of A outside which its traders want nothing: an economy has one, and a game has two. */
export interface Sector {
  readonly firstTrader: number;
  readonly firstGood: number;
  readonly needs: Table;
}

/** A market in the units that the path is followed in: one unit of each good, and needs of at most about 1. */
export interface StandardForm {
  readonly problem: Game | Economy;
  /** The problem again, if it is a game. */
  readonly game?: Game;
  readonly traders: number;
  readonly goods: number;
  /** By rising `firstGood`. */
  readonly sectors: readonly Sector[];
  /** W, whose columns sum to 1. A pairing economy has W = I, and none is stored. */
  readonly owned?: Table;
  /** A point of this form in the problem's own terms. */
  lift(prices: ArrayLike<number>, utilities: ArrayLike<number>): Point;
  /** For a pairing form, the point that a solution u of LCP (4) stands for, if any. */
  liftUtilities(utilities: Float64Array): Work<Point | undefined>;
}

/** Theorem 2's economy, with the two zero blocks left out. The row player's strategies come first. */
function gameForm(game: Game): StandardForm {
  const { blocks, lift } = gameToEconomy(game);
  const size = game.rowPayoffs.rows + game.rowPayoffs.columns;
  return {
    problem: game,
    traders: size,
    goods: size,
    sectors: blocks.map((needs) => ({ firstTrader: needs.firstTrader, firstGood: needs.firstGood, needs })),
    game,
    lift: (_, utilities) => lift({ utilities }) ?? kindOf(game).neutralPoint(game),
    *liftUtilities(utilities) {
      yield 20 * size;
      return lift({ utilities });
    },
  };
}

/** Each trader's largest need, as a share of that good's supply. */
function* largestNeeds({ coefficients }: Economy, supply: Float64Array): Work<Float64Array> {
  const { rows, columns, data } = coefficients;
  const sparse = isSparse(coefficients) ? coefficients : undefined;
  const perUnit = supply.map((amount) => 1 / amount);
  const largest = new Float64Array(rows);
  yield* inSlices(rows, data.length, (from, to) => {
    for (let i = from; i < to; i++) {
      const start = sparse ? sparse.rowStart[i] : i * columns;
      const end = sparse ? sparse.rowStart[i + 1] : start + columns;
      let most = 0;
      for (let k = start; k < end; k++) {
        const need = data[k] * perUnit[sparse ? sparse.columnIndex[k] : k - start];
        if (need > most) most = need;
      }
      largest[i] = most;
    }
  });
  return largest;
}

function* marketForm(market: Economy): Work<StandardForm> {
  const supply = supplyOf(market);
  const bundleSizes = yield* largestNeeds(market, supply);
  const ownUtilities = (utilities: ArrayLike<number>): Float64Array =>
    bundleSizes.map((size, i) => utilities[i] / size);
  return {
    problem: market,
    traders: market.coefficients.rows,
    goods: market.coefficients.columns,
    sectors: [
      { firstTrader: 0, firstGood: 0, needs: yield* scaledTable(market.coefficients, bundleSizes, supply) },
    ],
    owned:
      market.endowments &&
      (yield* scaledTable(
        market.endowments,
        bundleSizes.map(() => 1),
        supply,
      )),
    lift: (prices, utilities) => ({
      prices: supply.map((amount, j) => prices[j] / amount),
      utilities: ownUtilities(utilities),
    }),
    *liftUtilities(utilities) {
      return isPairingEconomy(market) ? yield* pricesInSlices(market, ownUtilities(utilities)) : undefined;
    },
  };
}

export function* standardForm(problem: Game | Economy): Work<StandardForm> {
  return problem.kind === "bimatrix" ? gameForm(problem) : yield* marketForm(problem);
}

/** Dense pairing economies and games are what the shortcuts of single precision and lumping are made for. */
export function isDensePairing({ owned, sectors }: StandardForm): boolean {
  return !owned && "readRow" in sectors[0].needs;
}
