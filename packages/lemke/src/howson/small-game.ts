// On a small game, a few paths on full tableaux cost less than setting up the revised form.
import { type Game, type GamePoint, verifyOnce } from "@equipath/model";
import type { Progress } from "./progress.ts";
import { SmallTableau } from "./small-tableau.ts";
import { SMALL_GAME } from "./tuning.ts";

/** Shared by all runs, which is safe since no search yields. */
let tableaux: readonly [SmallTableau, SmallTableau] | undefined;

export function isSmall({ rowPayoffs: { rows, columns } }: Game): boolean {
  return Math.max(rows, columns) <= SMALL_GAME.strategies;
}

/** Follows one label after another under a cap. The first end is returned if it verifies. */
export function searchSmallGame(
  game: Game,
  progress: Progress,
): { candidate: GamePoint; label: number; length: number } | undefined {
  const { rows, columns } = game.rowPayoffs;
  const { meter } = progress;
  const cap = SMALL_GAME.cap + SMALL_GAME.capPerCell * rows * columns;
  tableaux ??= [new SmallTableau(), new SmallTableau()];
  for (let label = 0; label < rows + columns && meter.total < SMALL_GAME.work; label++) {
    tableaux[0].reset(game.columnPayoffs, true);
    tableaux[1].reset(game.rowPayoffs, false);
    const side = label < rows ? 0 : 1;
    let missing = label;
    let length = 0;
    do missing = tableaux[(side + length++) % 2].pivot(missing);
    while (missing >= 0 && missing !== label && length < cap);
    progress.paths++;
    progress.pivots += length;
    meter.add(length * (rows + 1) * (columns + 1));
    if (missing < 0) break;
    if (missing !== label) continue;
    const candidate = { row: tableaux[0].mix(), column: tableaux[1].mix() };
    const { valid, residual } = verifyOnce(game, candidate);
    return valid && residual <= SMALL_GAME.residual ? { candidate, label, length } : undefined;
  }
  return undefined;
}
