import {
  createRandom,
  type Fractions,
  type Game,
  type Outcome,
  type PairingEconomy,
  type RunContext,
  stalled,
} from "@equipath/model";
import { type Answer, answerAt, isQuasiEquilibrium, propose, toCandidate } from "../answer.ts";
import type { PivotMeter, Steps } from "../meter.ts";
import { Basis } from "../pivoting/basis.ts";
import { lemkeHowson } from "../pivoting/paths.ts";
import { searchSupports } from "../pivoting/search.ts";
import { complementarySystem } from "../pivoting/system.ts";
import { PIVOTING } from "../tuning.ts";

export function searchWork(size: number, { options }: RunContext): number {
  return size <= (options.searchSize as number) ? Number.POSITIVE_INFINITY : PIVOTING.shortSearch;
}

function firstLabel(labels: number, { seed }: RunContext): number {
  return Math.floor(createRandom(seed)() * labels);
}

export function* solveGame(game: Game, context: RunContext, meter: PivotMeter): Steps<Outcome> {
  const system = complementarySystem(game, meter);
  const label = firstLabel(system.columns, context);
  return propose(yield* lemkeHowson(system, meter, label, (end) => answerAt(game, end.point(), meter)));
}

export function* solveEconomy(
  economy: PairingEconomy,
  context: RunContext,
  meter: PivotMeter,
): Steps<Outcome> {
  const system = complementarySystem(economy, meter);
  let quasi: Answer | undefined;
  function* acceptTrue(utilities: Fractions): Steps<Answer | undefined> {
    const answer = yield* answerAt(economy, utilities, meter);
    if (!answer || !isQuasiEquilibrium(answer)) return answer;
    if (!quasi) yield { ...meter.step(), fallback: toCandidate(answer) };
    quasi ??= answer;
    return undefined;
  }
  const label = firstLabel(system.columns, context);
  const answer = yield* lemkeHowson(system, meter, label, (end) => acceptTrue(end.point()));
  if (answer) return propose(answer);

  const supports = searchSupports(economy, Basis.origin(system, meter), acceptTrue);
  const search = yield* meter.within(searchWork(system.columns, context), supports);
  if (search?.found || !quasi) return propose(search?.found);
  if (!search)
    return stalled("no-progress", "only quasi-equilibria were found: raise searchSize to try every support");
  return {
    ...stalled("no-progress", "the economy has only quasi-equilibria: every support was searched"),
    exhaustive: true,
  };
}
