// Rows and columns that sum up the others, and are no part of the problem.

import { quote } from "@equipath/model";
import { type Message, say, set } from "../advice.ts";
import type { ReadOptions } from "../options.ts";
import { isBlank } from "./cells.ts";
import { cellAt, cellError } from "./grid.ts";
import { riseAsLabels } from "./labels.ts";
import { WORDS } from "./names.ts";
import { roughValue } from "./numbers.ts";
import { rangeOf } from "./range.ts";
import { columnNamesOf, namesFlag, type Roles, rowNamesOf, type Side, sidesOf } from "./roles.ts";

/** Published totals are of the unrounded figures. This is a share of the sizes summed. */
const ROUNDING = 0.02;
/** Without a name to say so, a line is taken for sums only if they are right to a double's rounding. */
const EXACT = 1e-9;
/** Lines of each side that are tested, which keeps the work linear. */
const MOST_TESTED = 16;
const INPUT_OUTPUT = /intermediate|final (?:demand|use)|value added|households|total (?:output|input)/i;
/** The other lines around the block of an input–output table. */
const BORDER = /^(?:exports|imports|wages|taxes|government|investment|compensation|consumption)/i;

/** What a table of matches may list beside them. */
const STATISTIC = /win|rate|games|matches|played|score|points|rank|share|count|popularity|elo|%|^n$/i;

interface Total {
  readonly side: Side;
  readonly index: number;
  /** A certain one is refused, and another is noted. */
  readonly certain: boolean;
  /** Whether only its name speaks for it, or that name could be anything's. */
  readonly byName: boolean;
  /** Whether it is no sum, and only stands outside the block. */
  readonly isBorder?: boolean;
}

type Statistic = "sum" | "mean" | "min" | "max";

/** What a line of this name would hold, if it summed up the others. */
function statisticsOf(name: string): Statistic[] {
  if (!WORDS.summary.test(name)) return ["sum"];
  if (/\bmin/i.test(name)) return ["min"];
  return /\bmax/i.test(name) ? ["max"] : ["sum", "mean"];
}

/** Whether a line sums up the lines `from` up to `to`. Its cells before `first` are left aside. */
function summarizes(side: Side, index: number, [from, to]: readonly number[], first: number): boolean {
  const name = `${side.names?.[index]}`;
  const tolerance = WORDS.summary.test(name) ? ROUNDING : EXACT;
  const count = to - from - (index >= from && index < to ? 1 : 0);
  let held = count > 1 ? statisticsOf(name) : [];
  let evidence = 0;
  for (let k = first; k < side.length && held.length > 0; k++) {
    if (isBlank(side.value(index, k))) continue;
    let [sum, size, filled, min, max] = [0, 0, 0, Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY];
    for (let line = from; line < to; line++) {
      if (line === index || isBlank(side.value(line, k))) continue;
      const value = roughValue(side.value(line, k));
      sum += value;
      size += Math.abs(value);
      filled++;
      min = Math.min(min, value);
      max = Math.max(max, value);
    }
    const given = roughValue(side.value(index, k));
    const agrees = {
      sum: Math.abs(given - sum) <= size * tolerance,
      mean: Math.abs(given * filled - sum) <= size * tolerance,
      min: given === min,
      max: given === max,
    };
    held = held.filter((statistic) => agrees[statistic]);
    if (size > 0) evidence++;
  }
  return evidence > 1 && held.length > 0;
}

/** Whether the first line of a side may hold the names that the other side lacks. */
function startsWithLabels(side: Side, other: Side): boolean {
  return (
    !other.names &&
    riseAsLabels(Array.from({ length: Math.min(side.length, 3) }, (_, k) => side.value(0, k) ?? ""))
  );
}

function findTotals(side: Side, other: Side, reserved: readonly number[], pairs: boolean): Total[] {
  const { count, names = [] } = side;
  if (side.length < 2 && names.length === 0) return [];
  const last = count - 1;
  const named = [...names.keys()].filter(
    (k) => WORDS.summary.test(`${names[k]}`) || WORDS.total.test(`${names[k]}`),
  );
  const tested = new Set([...named.slice(0, MOST_TESTED), last].filter((k) => !reserved.includes(k)));
  // Labels that were read as values are in no sum.
  const [firstLine, firstCell] = [startsWithLabels(side, other), startsWithLabels(other, side)].map(Number);
  let start = firstLine;
  return [...tested].flatMap((index) => {
    const [name, isNamed] = [`${names[index]}`, named.includes(index)];
    const adds =
      !pairs &&
      [
        [0, index],
        [start, index],
        [0, count],
      ].some((lines) => [...new Set([0, firstCell])].some((first) => summarizes(side, index, lines, first)));
    const isMargin = name === "All" && index === last && other.names?.at(-1) === name && !pairs;
    // A strategy may well be called Max, or stand between two others as their Average, and be so.
    const isPlaced =
      (index === last && !/^m(?:in|ax)\w*$/i.test(name)) || /total|sum|\b(?:row|col)/i.test(name);
    const isUnnamed = names[index] === "" && names[0] !== "";
    const certain = WORDS.total.test(name) || isMargin || (adds && (isNamed ? isPlaced : isUnnamed));
    const isLikely = isNamed && index === last && /total|sum|overall|av|mean/i.test(name);
    if (!certain && !adds && !isLikely) return [];
    start = index + 1;
    return [{ side, index, certain, byName: !adds || isMargin }];
  });
}

/** How many of the first rows have the names of the first columns. */
function sharedBlock(roles: Roles): number {
  const [rows = [], columns = []] = [rowNamesOf(roles), columnNamesOf(roles)];
  const end = rows.findIndex((name, k) => !name || name !== columns[k]);
  return end < 0 ? rows.length : end;
}

/** Lines that have no namesake, in a table whose rows and columns otherwise have the same names. */
function findBorder(side: Side, other: Side, block: number, { as }: ReadOptions): Total[] {
  const [names, others] = [side.names ?? [], new Set(other.names)];
  const lone = [...names.keys()].filter((k) => !others.has(names[k]));
  const shared = names.length - lone.length;
  const isAround = (k: number): boolean =>
    (as ?? "economy") === "economy" &&
    (INPUT_OUTPUT.test(`${names[k]}`) ||
      BORDER.test(`${names[k]}`) ||
      (!!as && block > 1 && Math.min(side.count, other.count) > block));
  const isStatistic = (k: number): boolean => shared === others.size && STATISTIC.test(`${names[k]}`);
  const found = shared > 1 ? lone.filter((k) => isAround(k) || isStatistic(k)) : [];
  return found
    .slice(0, MOST_TESTED)
    .map((index) => ({ side, index, certain: false, byName: true, isBorder: true }));
}

/** The flags that keep only the values, if a block of the table holds them all. */
function adviceOn(
  roles: Roles,
  sides: readonly Side[],
  totals: readonly Total[],
  options: ReadOptions,
): Message | undefined {
  const { grid, header, rows, nameColumns, columns } = roles;
  const found = sides.map((side) => totals.filter((total) => total.side === side).map(({ index }) => index));
  const ends = sides.map(({ count }, k) => Math.min(count, ...found[k]));
  const isEconomy = (options.as ?? "economy") === "economy";
  const block = Math.min(sharedBlock(roles), ...ends);
  const [height, width] = isEconomy && block > 1 ? [block, block] : ends;
  if (height === 0 || width === 0) return undefined;
  const areLast = sides.every(({ count }, k) => found[k].length === count - [height, width][k]);
  const isFlowTable =
    height === width &&
    isEconomy &&
    (sides.some(({ names }) => names?.some((name) => INPUT_OUTPUT.test(`${name}`))) ||
      // In any language, it has final uses beside the block and value added below it.
      (block > 1 &&
        sides.every(
          ({ count }, k) =>
            count - block > totals.filter((total) => total.side === sides[k] && !total.isBorder).length,
        )));
  const isSquareBlock =
    height === width &&
    (block > 1 || found.every((indices) => indices.length > 0)) &&
    (options.as === "economy" || sides[0].names?.[height - 1] === sides[1].names?.[width - 1]);
  if (!areLast && !isFlowTable && !isSquareBlock) return undefined;
  const range = rangeOf(
    grid,
    header ?? rows[0],
    nameColumns[0] ?? columns[0],
    rows[height - 1],
    columns[width - 1],
  );
  if (!isFlowTable) return [set("range", range)];
  return say`${set("range", range, { transpose: true, ...(!options.as && { as: "economy" }) })} (an input–output table has each sector's needs in its column)`;
}

/** @throws CellError at a line that is surely one of totals, unless `--names` vouches for it */
export function auditTotals(
  roles: Roles,
  options: ReadOptions,
  reserved: readonly (readonly number[])[],
  notes: Message[],
): void {
  const { grid, header, nameColumns, pairs } = roles;
  const sides = sidesOf(roles);
  const totals = [1, 0].flatMap((k) => {
    const sums = findTotals(sides[k], sides[1 - k], reserved[k] ?? [], pairs);
    const border =
      reserved.length > 0 || pairs ? [] : findBorder(sides[k], sides[1 - k], sharedBlock(roles), options);
    return [...sums, ...border.filter(({ index }) => sums.every((sum) => sum.index !== index))];
  });
  if (totals.length === 0) return;
  const mention = ({ side, index }: Total): string =>
    side.names?.[index]
      ? `the ${side.line} ${quote(side.names[index])}`
      : `${side.line} ${cellAt(grid, ...side.place(index))[side.line]}`;
  const sure = totals.filter((total) => total.certain);
  const named = (sure.length > 0 ? sure : totals).slice(0, 4);
  const listed = named.map(mention).join(" and ");
  const [looks, them] = named.length > 1 ? ["look", "them"] : ["looks", "it"];
  const advice = reserved.flat().length > 0 ? undefined : adviceOn(roles, sides, totals, options);
  // In any language, the two lines of totals have one name.
  const [first, second] = totals.map(({ side, index }) => side.names?.[index]);
  const areTwins =
    totals.length === 2 &&
    !!first &&
    first === second &&
    totals.every(({ side, byName }) => !byName && side.count > 2) &&
    totals[0].side !== totals[1].side;
  const certain = options.names ? undefined : totals.find((total) => total.certain || areTwins);
  if (!certain) {
    notes.push(
      say`read ${listed} as values; if totals or the like, ${advice ? say`use ${advice}` : `remove ${them}`}`,
    );
    return;
  }
  const mayBeValues = named.every(({ byName }) => byName);
  const keep = mayBeValues
    ? say`; ${namesFlag(header !== undefined, nameColumns.length > 0)} is for values that only have such a name`
    : "";
  const reason = say`${listed} ${looks} like totals: ${advice ? say`leave ${them} out with ${advice}` : `remove ${them}`}${keep}`;
  throw cellError(grid, ...certain.side.place(certain.index), reason);
}
