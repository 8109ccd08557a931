// The equilibria of games of the strategic kind.
import {
  exactEntry,
  formatRational,
  indicesOf,
  pureEquilibria,
  type StrategicGame,
  toRational,
} from "@equipath/model";
import type { PivotMeter, Steps } from "../meter.ts";
import type { GameEquilibrium, StrategicEquilibrium } from "./types.ts";

export function toProfile({ row, column, rowPayoff, columnPayoff }: GameEquilibrium): StrategicEquilibrium {
  return { profile: [row, column], payoffs: [rowPayoff, columnPayoff] };
}

/** Reports each pure equilibrium, and pauses after it. */
export function* listPure(
  game: StrategicGame,
  meter: PivotMeter,
  report: (equilibrium: StrategicEquilibrium) => void,
): Steps<void> {
  const { shape, data } = game.payoffs[0];
  for (const { work, searched, found } of pureEquilibria(game)) {
    if (found !== undefined) {
      report({
        profile: indicesOf(shape, found).map((a, i) =>
          new Array<string>(shape[i]).fill("0").fill("1", a, a + 1),
        ),
        payoffs: game.payoffs.map((own) => formatRational(toRational(exactEntry(own, found)))),
      });
    }
    meter.fraction = searched / data.length;
    meter.add(work);
    yield meter.step();
  }
}
