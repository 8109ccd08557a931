// A zero-sum game from a list of match-ups: margins, win rates or counts, with each pair in one order or both.

import {
  type DenseMatrix,
  type Entry,
  exactEntry,
  formatRational,
  quote,
  rational,
  rationalToNumber,
  toRational,
} from "@equipath/model";
import { leaveOut, say } from "../advice.ts";
import type { Pairs } from "../options.ts";
import { cellError } from "./grid.ts";
import { type Listing, nameOfColumn, reversesOf, sharesNames, toKey } from "./listing.ts";
import { findColumns } from "./matchup-columns.ts";

/** The payoff of each line, from the columns that a reading takes. */
export interface Matchups {
  /** Undefined for a line that has no value, or no games. */
  payoff(line: number): Entry | undefined;
  /** The opponent's payoff. */
  opposite(payoff: Entry): Entry;
  /** What a strategy gets against itself. */
  readonly even: number;
  readonly note: string;
}

const NEEDED: Record<Pairs, string> = {
  margin: 'margins: head it "margin"',
  rate: 'win rates, from 0 to 1 or to 100: head it "rate"',
  "won-lost": 'the games won, and which those lost: head them "won" and "lost"',
  "won-played": 'the games won, and which those played: head them "won" and "played"',
};

/** A fraction as a double where that loses nothing, so that 7/10 is written as 0.7. */
function toEntry(top: bigint, bottom: bigint): Entry {
  const fraction = rational(top, bottom);
  const [value, text] = [rationalToNumber(fraction), formatRational(fraction)];
  return formatRational(toRational(value)) === text ? value : text;
}

/** Where one set of names meets itself, both sides get all of them, in the order in which they come. */
export function withCommonNames(listing: Listing): Listing {
  const { roles, keys } = listing;
  const [m, n] = keys.map(({ names }) => names.length);
  if (!sharesNames(listing) || roles.rows.length === m * n) return listing;
  const lines = roles.rows.flatMap((row, k) =>
    keys.map(({ names, indices }) => ({ ...row, cells: [names[indices[k]]] })),
  );
  const { names, indices } = toKey(lines, 0);
  const [first, second] = keys.map(({ column }, side) => ({
    column,
    names,
    indices: indices.filter((_, k) => k % 2 === side),
  }));
  return { roles, keys: [first, second] };
}

/** The list with only the columns that `pairs` takes, in its order. */
export function asMatchups(pairs: Pairs, listing: Listing): Listing {
  const { grid, header, rows, columns } = listing.roles;
  const found = findColumns(pairs, listing);
  if (found && !listing.roles.pairs)
    return withCommonNames({
      ...listing,
      roles: { ...listing.roles, columns: found.map((index) => columns[index]) },
    });
  const reason = say`nothing shows which column holds ${NEEDED[pairs]}, or ${leaveOut("pairs", pairs)}`;
  throw cellError(grid, header ?? rows[0], columns[0], reason);
}

/** `listing` is from `asMatchups`, and `values` are its numbers. */
export function toMatchups(
  pairs: Pairs,
  listing: Listing,
  values: DenseMatrix,
  isBlank: (line: number) => boolean,
): Matchups {
  const { grid, rows, columns } = listing.roles;
  const [first, second, third] = columns.map((j) => nameOfColumn(listing, j));
  const whole = pairs === "margin" ? 0 : pairs === "rate" && values.data.some((value) => value > 1) ? 100 : 1;
  const opposite = (payoff: Entry): Entry => {
    const { numerator, denominator } = toRational(payoff);
    return toEntry(BigInt(whole) * denominator - numerator, denominator);
  };
  const common = { opposite, even: whole / 2 };
  if (pairs === "margin" || pairs === "rate") {
    const note = `took ${first} for the ${pairs === "rate" ? `win rates, out of ${whole}` : "margins"}`;
    return { ...common, note, payoff: (line) => (isBlank(line) ? undefined : exactEntry(values, line)) };
  }
  const reverses = reversesOf(listing);
  const payoff = (line: number): Entry | undefined => {
    if (isBlank(line)) return undefined;
    if (!second && (reverses[line] < 0 || isBlank(reverses[line]))) {
      const [a, b] = listing.keys.map(({ names, indices }) => quote(names[indices[line]]));
      throw cellError(
        grid,
        rows[line],
        columns[0],
        `the games that ${a} lost to ${b} are missing: add a line for the other order`,
      );
    }
    const places = second ? columns.map((_, j) => line * columns.length + j) : [line, reverses[line]];
    const counts = places.map((place) => toRational(exactEntry(values, place)));
    const scale = counts.reduce((product, { denominator }) => product * denominator, 1n);
    const [won, other, drawn = 0n] = counts.map(
      ({ numerator, denominator }) => (numerator * scale) / denominator,
    );
    const played = pairs === "won-played" ? other : won + other + drawn;
    return played > 0n ? toEntry(2n * won + drawn, 2n * played) : undefined;
  };
  const rest = second
    ? `${second} for those ${pairs === "won-lost" ? "lost" : "played"}`
    : "the other order's for those lost";
  const draws = third ? `, with each of ${third} as half a win` : "";
  return {
    ...common,
    payoff,
    note: `took ${first} for the games won and ${rest}; a payoff is the share won${draws}`,
  };
}
