// Best replies and dominance. Payoffs are compared as they were written, so that a tie is a tie.
import type { GameEquilibrium } from "@equipath/exact";

import { exactEntry, InputError, stridesOf, toIntegers, toRational, type Vector } from "@equipath/model";
import { solve } from "@equipath/solve";
import type { Dominance } from "../pictures.ts";

/** One player's payoffs, by their own strategy and then the other's, in some unit that makes them whole. */
export type OwnPayoffs = readonly (readonly bigint[])[];

export function wholePayoffs(payoffs: Vector): bigint[] {
  return toIntegers(Array.from(payoffs.data, (_, k) => toRational(exactEntry(payoffs, k))));
}

/** For each cell of a player's payoffs, whether no other strategy of theirs pays more. */
export function bestReplies(payoffs: readonly bigint[], shape: readonly number[], player: number): boolean[] {
  const [stride, size] = [stridesOf(shape)[player], shape[player]];
  return payoffs.map((payoff, cell) => {
    const first = cell - (Math.floor(cell / stride) % size) * stride;
    return Array.from({ length: size }, (_, a) => payoffs[first + a * stride]).every(
      (other) => other <= payoff,
    );
  });
}

/** A mixture does better against everything exactly if the zero-sum game of the gains has a positive value. */
function dominatingMixture(gains: OwnPayoffs): number[] | undefined {
  const unit = gains.flat().reduce((sum, gain) => sum + (gain < 0n ? -gain : gain), 1n);
  const rowPayoffs = gains.map((row) => row.map((gain) => `${gain}/${unit}`));
  try {
    const result = solve({ kind: "bimatrix", zeroSum: true, rowPayoffs }, { exact: true });
    const exact = result.status === "solved" && (result.exact as GameEquilibrium | undefined);
    if (!exact || !/^[1-9]/.test(exact.rowPayoff)) return undefined;
    return exact.row.flatMap((weight, k) => (weight === "0" ? [] : [k]));
  } catch (error) {
    // Gains that differ by more than the range of doubles make no game.
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** How a strategy is dominated: strictly by another, strictly by a mixture, or else weakly by another. */
export function dominanceOf(payoffs: OwnPayoffs, strategy: number): Dominance | undefined {
  const gains = payoffs.map((row) => row.map((payoff, j) => payoff - payoffs[strategy][j]));
  const strict = gains.findIndex((row) => row.every((gain) => gain > 0n));
  if (strict >= 0) return { isStrict: true, by: [strict] };
  const isEverBest = gains[0].some((_, j) => gains.every((row) => row[j] <= 0n));
  const mixture = isEverBest ? undefined : dominatingMixture(gains);
  if (mixture) return { isStrict: true, by: mixture };
  const weak = gains.findIndex((row) => row.every((gain) => gain >= 0n) && row.some((gain) => gain > 0n));
  return weak < 0 ? undefined : { isStrict: false, by: [weak] };
}
