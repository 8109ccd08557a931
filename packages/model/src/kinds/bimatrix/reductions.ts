import { sum, zeroMatrix } from "../../matrix.ts";
import type { Reduction } from "../../reduction.ts";
import type { MarketPoint, PairingEconomy } from "../market/types.ts";
import { positivePayoffMap } from "./scaling.ts";
import type { Game, GamePoint } from "./types.ts";

/** A dense block of an economy's coefficients, outside which its traders want nothing. */
export interface EconomyBlock {
  readonly firstTrader: number;
  readonly firstGood: number;
  readonly rows: number;
  readonly columns: number;
  readRow(row: number, out: Float32Array | Float64Array): void;
  /** The same, in these columns alone. */
  readPart(row: number, columns: readonly number[], out: Float64Array): void;
}

export interface GameEconomy extends Reduction<PairingEconomy, Pick<MarketPoint, "utilities">, GamePoint> {
  /** By rising `firstGood`. They are read from the game on demand, while `problem` takes twice its memory. */
  readonly blocks: readonly EconomyBlock[];
}

function normalised(weights: Float64Array): Float64Array | undefined {
  const total = sum(weights);
  return total > 0 ? weights.map((weight) => weight / total) : undefined;
}

/** The strategies behind the utilities of a game's economy, whose first traders are the `rows` rows. */
export function strategiesFromUtilities(utilities: ArrayLike<number>, rows: number): GamePoint | undefined {
  const all = Float64Array.from(utilities);
  const [row, column] = [normalised(all.subarray(0, rows)), normalised(all.subarray(rows))];
  return row && column && { row, column };
}

function economyOf(blocks: readonly EconomyBlock[], size: number): PairingEconomy {
  const coefficients = zeroMatrix(size, size);
  for (const { firstTrader, firstGood, rows, readRow } of blocks) {
    for (let i = 0; i < rows; i++)
      readRow(i, coefficients.data.subarray((firstTrader + i) * size + firstGood));
  }
  return { kind: "leontief", coefficients };
}

/** Theorem 2: Aᵀ = [[0, C], [Rᵀ, 0]], where C is the row player's payoff and R the column player's. */
export function gameToEconomy({ rowPayoffs, columnPayoffs }: Game): GameEconomy {
  const { rows, columns } = rowPayoffs;
  const [mapRow, mapColumn] = [positivePayoffMap(rowPayoffs), positivePayoffMap(columnPayoffs)];
  const wantedByColumns: EconomyBlock = {
    firstTrader: rows,
    firstGood: 0,
    rows: columns,
    columns: rows,
    readRow(j, out) {
      for (let i = 0; i < rows; i++) out[i] = mapRow(rowPayoffs.data[i * columns + j]);
    },
    readPart(j, wanted, out) {
      for (const i of wanted) out[i] = mapRow(rowPayoffs.data[i * columns + j]);
    },
  };
  const wantedByRows: EconomyBlock = {
    firstTrader: 0,
    firstGood: rows,
    rows,
    columns,
    readRow(i, out) {
      for (let j = 0; j < columns; j++) out[j] = mapColumn(columnPayoffs.data[i * columns + j]);
    },
    readPart(i, wanted, out) {
      for (const j of wanted) out[j] = mapColumn(columnPayoffs.data[i * columns + j]);
    },
  };
  const blocks = [wantedByColumns, wantedByRows];
  let economy: PairingEconomy | undefined;
  return {
    blocks,
    get problem() {
      economy ??= economyOf(blocks, rows + columns);
      return economy;
    },
    lift: ({ utilities }) => strategiesFromUtilities(utilities, rows),
  };
}
