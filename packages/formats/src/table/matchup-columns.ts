// What the values in a list of match-ups may be, and which columns then hold them.
import { joined, type Message, say, set } from "../advice.ts";
import { span } from "../matrices.ts";
import type { Pairs } from "../options.ts";
import { type Listing, reversesOf } from "./listing.ts";
import { roughValue } from "./numbers.ts";
import { inPlayersOrder } from "./profile-roles.ts";

/** The first that fits a heading is its meaning, so `win rate` is a rate and `games won` is won. */
const HEADINGS = {
  rate: /(?:\b|win)(?:rate|ratio)s?\b|pct|percent|\bprob|share|%|quote|taux|tasa|taxa|процент|率|^wr$/i,
  drawn: /draw|\btie[sd]?\b|^[dt]$|remis|unentsch|gelijk|\bnuls?\b|empat|paregg|ничь|平|分け|무/i,
  lost: /\blos[set]|defeat|^l$|niederl|nederl|verl[oiu]|d[ée]faite|perd|derrot|sconfitt|\bperse\b|pora[żz]|przegr|förlust|пораж|проигр|[负負敗败패]/i,
  won: /\bw[io]ns?\b|vi[ck]?tt?[oó]i?r|^w$|sieg|gew[io]nn|overwin|gagn|ganad|\bvint|zwyci|wygr|vinst|побед|выигр|[胜勝승]/i,
  margin: /margin|\bedge|advantage|diff|\bnet\b|spread/i,
  played:
    /games|matches|played|total|\bcounts?\b|samples|^n$|spiele|parti[dte]|jogos|matchs|игр|[场場]|試合/i,
} as const;

type Meaning = keyof typeof HEADINGS;

const WORDING: Record<Pairs, string> = {
  "won-lost": "the games won and lost",
  "won-played": "the games won and played",
  rate: "win rates",
  margin: "margins, so that the other order is the negative",
};

/** A column of values. */
interface Column {
  /** Its place among them. */
  readonly index: number;
  readonly meaning?: Meaning;
  /** NaN where a line has none. */
  readonly values: readonly number[];
}

function meaningOf({ roles: { header } }: Listing, j: number): Meaning | undefined {
  const heading = `${header?.cells[j] ?? ""}`.slice(0, 80).replace(/_|(?<=[a-z])(?=[A-Z\d])/g, " ");
  return (Object.keys(HEADINGS) as Meaning[]).find((key) => HEADINGS[key].test(heading));
}

function columnsOf(listing: Listing): Column[] {
  const { rows, columns } = listing.roles;
  return columns.map((j, index) => ({
    index,
    meaning: meaningOf(listing, j),
    values: rows.map(({ cells }) => roughValue(cells[j])),
  }));
}

const isWithin = ({ values }: Column, most: number): boolean =>
  !values.some((value) => value < 0 || value > most);
const isWhole = ({ values }: Column): boolean => !values.some((value) => value % 1);
const only = (columns: Column[]): Column[] | undefined => (columns.length === 1 ? columns : undefined);

/** Whether the test holds for each two lines that are one pair's two orders. Undefined if there are none. */
function inBothOrders(
  reverses: Int32Array,
  test: (line: number, reverse: number) => boolean,
): boolean | undefined {
  const lines = span(0, reverses.length).filter((line) => reverses[line] >= 0 && reverses[line] !== line);
  return lines.length > 0 ? lines.every((line) => test(line, reverses[line])) : undefined;
}

function findWonAndLost(listing: Listing, columns: Column[], reverses: Int32Array): Column[] | undefined {
  const counts = columns.filter((column) => isWithin(column, Number.POSITIVE_INFINITY));
  if (columns.length === 1) return only(counts);
  const headed = (meaning: Meaning): Column[] => counts.filter((column) => column.meaning === meaning);
  const [won, lost] = [headed("won"), headed("lost")];
  if (won.length === 1 && lost.length === 1) return [...won, ...lost, ...(only(headed("drawn")) ?? [])];
  // What both orders of a pair have alike, such as its games, is neither side's.
  const isOwn = ({ values }: Column): boolean => !inBothOrders(reverses, (k, l) => values[k] === values[l]);
  const open = counts.filter(({ meaning }) => !meaning || meaning === "won" || meaning === "lost");
  const own = open.some(isOwn) ? open.filter(isOwn) : open;
  const rest = won.length === 2 ? won : own.filter((column) => open.length < 3 || isWhole(column));
  if (rest.length !== 2 || lost.length === 2) return undefined;
  const { roles, keys } = listing;
  const places = rest.map(({ index }) => roles.columns[index]);
  const [first] = inPlayersOrder(roles.header?.cells ?? [], [keys[0].column, keys[1].column], places);
  const isTurned =
    won.length < 2 && won.length + lost.length > 0
      ? rest[0] === lost[0] || rest[1] === won[0]
      : first !== places[0];
  return [...(isTurned ? rest.toReversed() : rest), ...(only(headed("drawn")) ?? [])];
}

function findWonAndPlayed(columns: Column[], reverses: Int32Array): Column[] | undefined {
  const open = columns.length === 2 ? columns.filter(({ meaning }) => !meaning) : [];
  const headed = (meaning: Meaning): Column[] =>
    only(columns.filter((column) => column.meaning === meaning)) ?? open;
  const isPartOf = (part: Column, all: Column): boolean =>
    part !== all &&
    isWhole(part) &&
    !part.values.some((value, k) => value < 0 || value > all.values[k]) &&
    (all.meaning === "played" || inBothOrders(reverses, (k, l) => all.values[k] === all.values[l]) !== false);
  return headed("won")
    .flatMap((won) => headed("played").map((played) => [won, played]))
    .find(([won, played]) => isPartOf(won, played));
}

function find(pairs: Pairs, listing: Listing, columns: Column[], reverses: Int32Array): Column[] | undefined {
  if (pairs === "won-lost") return findWonAndLost(listing, columns, reverses);
  if (pairs === "won-played") return findWonAndPlayed(columns, reverses);
  const possible = columns.filter((column) => pairs === "margin" || isWithin(column, 100));
  const looksSo = (column: Column): boolean =>
    pairs === "rate" ? !isWhole(column) && isWithin(column, 1) : !isWithin(column, Number.POSITIVE_INFINITY);
  if (columns.length === 1) return only(possible);
  return only(possible.filter(({ meaning }) => meaning === pairs)) ?? only(possible.filter(looksSo));
}

/** The places, among the columns of values, of those that `pairs` names. Draws may follow the won and the lost. */
export function findColumns(pairs: Pairs, listing: Listing): number[] | undefined {
  return find(pairs, listing, columnsOf(listing), reversesOf(listing))?.map(({ index }) => index);
}

/** Whether the headings speak of games that were won, and of games that were lost or played. */
export function isRecord(listing: Listing): boolean {
  const meanings = listing.roles.columns.map((j) => meaningOf(listing, j));
  return meanings.includes("won") && (meanings.includes("lost") || meanings.includes("played"));
}

export function areAllKnown(listing: Listing): boolean {
  return listing.roles.columns.every((j) => meaningOf(listing, j));
}

/** What one column may hold. Its heading, its range and the pairs that come in both orders each narrow that. */
function readingsOfOne(column: Column, reverses: Int32Array): Pairs[] {
  const { meaning, values } = column;
  const sumsTo = (whole: number): boolean | undefined =>
    inBothOrders(reverses, (k, l) => !(Math.abs(values[k] + values[l] - whole) > whole / 5));
  const isShare = isWithin(column, 1) && !isWhole(column);
  const isRate =
    isWithin(column, 100) && meaning !== "margin" && sumsTo(isWithin(column, 1) ? 1 : 100) !== false;
  const isMargin = !(isRate && (meaning === "rate" || isShare)) && sumsTo(0) !== false;
  const isCount =
    /won|played/.test(`${meaning}`) &&
    isWhole(column) &&
    isWithin(column, Number.POSITIVE_INFINITY) &&
    sumsTo(0) !== undefined;
  const isPercent = values.reduce((sum, value) => sum + (value || 0), 0) > 25 * values.length;
  const readings = {
    "won-lost": isCount,
    ...(isShare || isPercent ? { rate: isRate, margin: isMargin } : { margin: isMargin, rate: isRate }),
  };
  return (Object.keys(readings) as (keyof typeof readings)[]).filter((pairs) => readings[pairs]);
}

/** The values of `--pairs` that fit a list, the likeliest first. */
export function adviceOnPairs(listing: Listing): Message[] {
  const [columns, reverses] = [columnsOf(listing), reversesOf(listing)];
  const found = (Object.keys(WORDING) as Pairs[]).filter((pairs) => find(pairs, listing, columns, reverses));
  // The games played may include draws, which would all count as lost.
  const isLostKnown = found.includes("won-lost") && columns.some(({ meaning }) => meaning === "lost");
  const readings =
    columns.length === 1
      ? readingsOfOne(columns[0], reverses)
      : found.filter((pairs) => pairs !== "won-played" || !isLostKnown);
  const ways = readings.map((pairs) => say`${set("pairs", pairs)} for ${WORDING[pairs]}`);
  return ways.length > 0 ? [say`use ${joined(ways, ", or ")}`] : [];
}
